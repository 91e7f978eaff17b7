package org.switchback.plugin.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.geometry.Renumbering;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.plugin.units.UnitSystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potential;

/**
 * Structures read as one cluster.
 *
 * @param frames the reduced coordinates of each structure, in the model's atom order; none for a formula
 * @param inputUnit the unit in which the first structure was given
 * @param explanation one line that says which units were chosen, and why
 */
public record Interpretation(
        ClusterModel model, List<double[]> frames, UnitSystem units, LengthUnit inputUnit, String explanation) {

    /**
     * Reads structures of one composition, in any atom order. The first gives the model.
     *
     * @throws BadInputException naming the structure and the cause
     */
    public static Interpretation of(List<IAtomContainer> structures, ModelOptions options) {
        if (structures.isEmpty()) {
            throw new BadInputException("there is no structure to start from");
        }
        Interpreter interpreter = new Interpreter(options);
        Interpretation first = interpreter.interpret(structures.get(0));
        List<double[]> frames = new ArrayList<>(first.frames);
        for (IAtomContainer structure : structures.subList(1, structures.size())) {
            Interpretation next = interpreter.interpret(structure);
            if (!isSameCluster(first.model, next.model)) {
                throw new BadInputException(Containers.origin(structure) + ": structure " + (frames.size() + 1) + " is "
                        + describe(next.model) + ", but the first is " + describe(first.model)
                        + "; all starts must be the same cluster");
            }
            frames.add(new Renumbering(next.model.labels(), first.model.labels()).apply(next.coordinates()));
        }
        return new Interpretation(first.model, List.copyOf(frames), first.units, first.inputUnit, first.explanation);
    }

    /** A cluster without coordinates, from a number of argon atoms or a formula such as {@code Ar10Xe3}. */
    public static Interpretation ofFormula(String formula, ModelOptions options) {
        Potential named = PotentialSetup.named(options);
        if (named != null && named.isCalculator()) {
            Formula.requireCapitals(formula);
        }
        List<String> labels = Formula.labels(formula);
        if (labels.size() < 2) {
            throw new BadInputException(
                    "a cluster needs 2 to " + ClusterModel.MAX_ATOMS + " atoms, found " + labels.size());
        }
        Material material = Material.of(labels, options, Stated.NOTHING);
        RealAtoms.requireSpace(material.potential(), options.dimension());
        boolean reduced = options.lengthUnit() == LengthUnit.REDUCED;
        material = reduced ? material : Objects.requireNonNullElse(material.ofMetals(), material);
        if (!reduced && material.potential().excludesMolecules() && Covalence.isHydride(material.species())) {
            throw new NoPotentialException(formula, Covalence.refusal(material.species()));
        }
        if (!material.unknown().isEmpty() && !reduced && !Material.isChosen(options)) {
            throw new NoPotentialException(formula, material.whyUnknown());
        }
        ClusterModel model =
                new ClusterModel(material.potential(), labels, Objects.requireNonNullElse(options.dimension(), 3));
        return new Interpretation(
                model,
                List.of(),
                material.units(),
                LengthUnit.REDUCED,
                (material.isPhysical() ? "Potential: " : "Units: reduced; ") + material.describe());
    }

    /** The reduced coordinates of the first structure. */
    public double[] coordinates() {
        return frames.get(0);
    }

    private static boolean isSameCluster(ClusterModel first, ClusterModel second) {
        Potential one = first.potential();
        Potential other = second.potential();
        return Labels.composition(first.labels()).equals(Labels.composition(second.labels()))
                && first.dimension() == second.dimension()
                && one.name().equals(other.name())
                && one.parameters().equals(other.parameters())
                && one.textParameters().equals(other.textParameters());
    }

    private static String describe(ClusterModel model) {

        return Labels.composition(model.labels()) + " (" + ModelKeys.describe(model.potential()) + ", "
                + model.dimension() + "D)";
    }
}

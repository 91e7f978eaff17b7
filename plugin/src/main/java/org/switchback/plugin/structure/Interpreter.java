package org.switchback.plugin.structure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.geometry.Plane;
import org.switchback.geometry.Spacing;
import org.switchback.plugin.structure.ModelKeys.Stated;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potential;

/**
 * Reads the frames of one file as clusters, one at a time. Frames may differ in size and species. A unit that was told
 * from one frame's distances holds for later frames whose own distances are unclear.
 */
public final class Interpreter {
    private final ModelOptions options;
    private final UnitDetector units;
    private final @Nullable RealAtoms real;
    private @Nullable Setting latest;

    private record Setting(
            Stated stated,
            Map<String, Double> electrons,
            Material material,
            ClusterModel model,
            @Nullable Setting ofMetals) {
        static Setting of(
                Stated stated, Map<String, Double> electrons, Material material, List<String> labels, int dimension) {
            Material metals = material.ofMetals();
            return new Setting(
                    stated,
                    electrons,
                    material,
                    new ClusterModel(material.potential(), labels, dimension),
                    metals == null ? null : of(stated, electrons, metals, labels, dimension));
        }
    }

    public Interpreter(ModelOptions options) {
        this.options = options;
        this.units = new UnitDetector(options);
        this.real = RealAtoms.under(options);
    }

    /**
     * One frame as a cluster. Frames that repeat the labels and keys of the one before share its model.
     *
     * @throws NoPotentialException for a lone atom, a drawing, a filled cell, too many atoms, or elements without
     *     parameters
     * @throws BadInputException if the frame is unsound or its unit is unclear
     */
    public Interpretation interpret(IAtomContainer frame) {
        FreeAtoms free = new FreeAtoms(frame);
        String origin = Containers.origin(frame);
        int atoms = free.labels().size();
        String obstacle = real == null ? free.obstacle(isPlanar(frame)) : RealAtoms.obstacle(free);

        if (obstacle != null) {
            throw new NoPotentialException(origin, obstacle);
        }
        if (atoms < 2 || atoms > ClusterModel.MAX_ATOMS) {
            throw new NoPotentialException(
                    origin, "a cluster needs 2 to " + ClusterModel.MAX_ATOMS + " atoms, found " + atoms);
        }
        Spacing spacing = Containers.requireApart(frame, free.coordinates());
        try {
            return interpret(frame, free, spacing.median());
        } catch (NoPotentialException failure) {
            throw new NoPotentialException(origin, failure.reason());
        } catch (BadInputException failure) {
            throw new BadInputException(origin + ": " + failure.getMessage(), failure);
        }
    }

    /** Whether the options or the frame's keys say that its atoms live in a plane. */
    public boolean isPlanar(IAtomContainer frame) {
        Integer dimension = options.dimension();
        return dimension != null ? dimension == 2 : "2".equals(Containers.text(frame, "model_dimension"));
    }

    private Interpretation interpret(IAtomContainer frame, FreeAtoms free, double spacing) {
        double[] coordinates = free.coordinates();
        Stated keys = ModelKeys.read(frame);
        LengthUnit stated = options.lengthUnit() != null ? options.lengthUnit() : ModelKeys.lengthUnit(frame);
        LengthUnit known = real == null ? stated : real.check(frame, free, stated, keys);
        Setting setting = setting(free.labels(), keys, real == null ? Map.of() : real.electrons(frame, keys));
        refuseMolecules(setting, coordinates, stated, spacing);
        LengthUnit unit = known != null ? known : units.detect(setting.material(), setting.model(), spacing);
        Setting ofMetals = setting.ofMetals();
        if (unit != LengthUnit.REDUCED && ofMetals != null) {
            setting = ofMetals;
            unit = stated != null ? stated : units.detect(setting.material(), setting.model(), spacing);
        }
        Material material = setting.material();
        if (unit != LengthUnit.REDUCED) {
            if (!material.unknown().isEmpty()) {
                throw new NoPotentialException(material.whyUnknown());
            }
            for (int i = 0; i < coordinates.length; i++) {
                coordinates[i] /= unit.perReduced(material.units());
            }
        }
        if (setting.model().dimension() == 2) {
            Plane.flatten(coordinates);
        }
        String reason = options.lengthUnit() != null
                ? "as given"
                : stated != null ? "from the length_unit key" : "from the nearest-neighbour distances";
        return new Interpretation(
                setting.model(),
                List.of(coordinates),
                material.units(),
                unit,
                "Input units: " + unit.name().toLowerCase(Locale.ROOT) + " (" + reason + "); " + material.describe()
                        + free.notes() + otherCalculator(keys, material.potential()));
    }

    private static String otherCalculator(Stated keys, Potential potential) {
        boolean differs = !keys.calculator().isEmpty()
                && potential.isCalculator()
                && !keys.calculator().equals(potential.textParameters());
        return differs ? "; the file was written under another calculator, or other arguments" : "";
    }

    private void refuseMolecules(Setting setting, double[] coordinates, @Nullable LengthUnit stated, double spacing) {
        Material material = setting.material();
        boolean reduced = stated == LengthUnit.REDUCED;
        double angstroms = stated == null || reduced ? 1 : stated.angstroms();
        double bond = setting.model().scale().length() * material.units().angstroms();
        // A file's keys, or a size that suits one element, say that a model cluster is meant.
        boolean meant = setting.stated().angstroms() != null
                || (reduced && (options.lengthUnit() == null || !Covalence.isHydride(material.species())))
                || (options.sigma() != null
                        && material.species().size() == 1
                        && UnitDetector.fits(LengthUnit.ANGSTROM, spacing * angstroms, bond));
        if (!meant
                && material.potential().excludesMolecules()
                && Covalence.isMolecular(setting.model().labels(), coordinates, angstroms)) {
            throw new NoPotentialException(Covalence.refusal(material.species()));
        }
    }

    private Setting setting(List<String> labels, Stated stated, Map<String, Double> electrons) {
        if (latest == null
                || !latest.electrons().equals(electrons)
                || !latest.model().labels().equals(labels)
                || !latest.stated().equals(stated)) {
            Material material = Material.of(labels, options.withParameters(electrons), stated);
            int dimension =
                    Objects.requireNonNullElse(options.dimension(), Objects.requireNonNullElse(stated.dimension(), 3));
            RealAtoms.requireSpace(material.potential(), dimension);
            latest = Setting.of(stated, electrons, material, labels, dimension);
        }
        return latest;
    }
}

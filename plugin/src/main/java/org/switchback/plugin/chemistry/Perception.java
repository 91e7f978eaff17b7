package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.vecmath.Point3d;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IBond.Order;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.stereo.StereoElementFactory;
import org.switchback.geometry.Motifs;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Electrons;
import org.switchback.potential.ClusterModel;

/**
 * The chemistry of a model whose energies come from a calculator, read from coordinates alone. Immutable.
 *
 * @param multiplicity null if the calculator does not say, and then as low as the electrons allow
 */
public record Perception(
        ClusterModel model, int charge, @Nullable Integer multiplicity) {
    /** Null for a model potential, which knows no electrons. */
    public static @Nullable Perception of(ClusterModel model) {
        if (!model.usesCalculator()) {
            return null;
        }
        Map<String, Double> parameters = model.potential().parameters();
        int multiplicity = parameters.getOrDefault(Electrons.MULTIPLICITY, 0.0).intValue();
        return new Perception(
                model,
                parameters.getOrDefault(Electrons.CHARGE, 0.0).intValue(),
                multiplicity < 1 ? null : multiplicity);
    }

    /**
     * Whether covalent bonds shape it, so that motifs of packing mean nothing: not if all atoms are metals or noble
     * gases.
     */
    public static boolean isMolecular(ClusterModel model) {
        return model.usesCalculator()
                && model.labels().stream()
                        .distinct()
                        .map(label -> Element.of(Elements.ofString(label)))
                        .anyMatch(element -> !element.isMetal() && element.group() != 18);
    }

    /** The analysis of motifs, which for a molecule finds none. */
    public static Motifs motifsOf(ClusterModel model) {
        return isMolecular(model) ? Motifs.none(model.contacts()) : new Motifs(model.contacts());
    }

    /** A new container in Å, with its bonds. */
    public IAtomContainer molecule(double[] coordinates) {
        IAtomContainer molecule = Containers.of(SilentChemObjectBuilder.getInstance(), model.labels(), coordinates);
        perceive(molecule, charge, multiplicity);
        return molecule;
    }

    /** Empty text for a cluster with more rings than SMILES can number. */
    public String smiles(double[] coordinates) {
        return Smiles.of(molecule(coordinates));
    }

    /**
     * Tests whether coordinates show this molecule, as any stereoisomer if the text names none.
     *
     * @throws org.switchback.BadInputException if the text is no SMILES
     */
    public Predicate<double[]> recognising(String smiles, boolean eitherHand) {
        IAtomContainer wanted = Embedding.parsed(smiles);
        Predicate<double[]> test = coordinates -> Smiles.describes(wanted, molecule(coordinates));
        return eitherHand
                ? test.or(coordinates ->
                        test.test(Arrays.stream(coordinates).map(x -> -x).toArray()))
                : test;
    }

    /** Gives bare atoms, in any unit of length, the bonds that they have at these coordinates in Å. */
    public void addBonds(IAtomContainer structure, double[] coordinates) {
        List<Point3d> shown = new ArrayList<>();
        for (IAtom atom : structure.atoms()) {
            int x = 3 * shown.size();
            shown.add(atom.getPoint3d());
            atom.setPoint3d(new Point3d(coordinates[x], coordinates[x + 1], coordinates[x + 2]));
        }
        perceive(structure, charge, multiplicity);
        structure.atoms().forEach(atom -> atom.setPoint3d(shown.get(atom.getIndex())));
    }

    /** Gives bare atoms in Å their bonds, formal charges, unpaired electrons and stereochemistry. */
    static void perceive(IAtomContainer molecule, int charge, @Nullable Integer multiplicity) {
        Connectivity connectivity = new Connectivity(molecule);
        LewisStructure lewis = new LewisStructure(connectivity, charge, multiplicity == null ? null : multiplicity - 1);
        for (int atom = 0; atom < connectivity.atoms(); atom++) {
            molecule.getAtom(atom).setFormalCharge(lewis.state(atom).charge());
            for (int electron = 0; electron < lewis.state(atom).unpaired(); electron++) {
                molecule.addSingleElectron(atom);
            }
        }
        for (Connectivity.Link link : connectivity.links()) {
            boolean cations = IntStream.of(link.first(), link.second())
                    .allMatch(atom -> connectivity.element(atom).isIonic()
                            && lewis.state(atom).charge() > 0);
            if (!cations) {
                molecule.addBond(
                        link.first(),
                        link.second(),
                        List.of(Order.SINGLE, Order.DOUBLE, Order.TRIPLE).get(lewis.order(link) - 1));
            }
        }
        if (IntStream.range(0, connectivity.atoms()).anyMatch(connectivity::followsLewis)) {
            addStereo(molecule, connectivity);
        }
    }

    /** CDK's centres and double bonds, but for those on a metal or in a cluster, which have no such meaning. */
    private static void addStereo(IAtomContainer molecule, Connectivity connectivity) {
        for (IStereoElement<?, ?> element :
                StereoElementFactory.using3DCoordinates(molecule).createAll()) {
            IChemObject focus = element.getFocus();
            IAtom atom = focus instanceof IBond bond ? bond.getBegin() : (IAtom) focus;
            if (connectivity.followsLewis(atom.getIndex())) {
                molecule.addStereoElement(element);
            }
        }
    }
}

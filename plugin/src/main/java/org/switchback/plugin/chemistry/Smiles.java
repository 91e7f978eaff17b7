package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.graph.GraphUtil;
import org.openscience.cdk.graph.invariant.Canon;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.isomorphism.AtomMatcher;
import org.openscience.cdk.isomorphism.BondMatcher;
import org.openscience.cdk.isomorphism.VentoFoggia;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/**
 * Writes SMILES through CDK. Its canonical form with stereochemistry needs InChI's native code, so the order is set
 * here.
 */
final class Smiles {
    /** Symmetries of the heavy atoms that are tried, so that the two ends of a meso form give one text. */
    private static final int MOST_SYMMETRIES = 200;

    private static final int PLAIN = SmiFlavor.Stereo | SmiFlavor.UseAromaticSymbols;

    private Smiles() {}

    /**
     * The same text for any order of the atoms, without hydrogens where they can be implied. Empty if there is none.
     */
    static String of(IAtomContainer molecule) {
        try {
            IAtomContainer heavy = withoutHydrogens(molecule);
            long[] ranks = Canon.label(heavy, GraphUtil.toAdjList(heavy));
            // Ends first, and carbon before others, give the texts that people write: CC(=O)O, and not C(C)(=O)O.
            int[] order = IntStream.range(0, ranks.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingInt(
                                    atom -> heavy.getAtom(atom).getBondCount())
                            .thenComparingInt(atom -> heavy.getAtom(atom).getAtomicNumber())
                            .thenComparingLong(atom -> ranks[atom]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            String least = written(reordered(heavy, order), PLAIN);
            if (heavy.stereoElements().iterator().hasNext()) {
                for (int[] image : symmetries(heavy)) {
                    String other = written(
                            reordered(
                                    heavy,
                                    Arrays.stream(order)
                                            .map(atom -> image[atom])
                                            .toArray()),
                            PLAIN);
                    least = other.compareTo(least) < 0 ? other : least;
                }
            }
            return least;
        } catch (CDKException | IllegalStateException tooManyRings) {
            return "";
        }
    }

    /** A copy with its aromatic rings marked, which keeps the hydrogen of an imine whose side it alone can tell. */
    private static IAtomContainer withoutHydrogens(IAtomContainer molecule) {
        IAtomContainer copy;
        try {
            copy = molecule.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException("CDK's containers can be cloned", impossible);
        }
        copy.atoms().forEach(atom -> atom.setMapIdx(0));
        for (IStereoElement<?, ?> element : copy.stereoElements()) {
            if (element instanceof IDoubleBondStereochemistry stereo) {
                for (IBond side : stereo.getBonds()) {
                    for (IAtom atom : side.atoms()) {
                        if (Element.of(atom).isHydrogen() && copy.getConnectedBondsCount(side.getOther(atom)) == 2) {
                            // CDK keeps an isotope, and this flavour of SMILES does not show its mass.
                            atom.setMassNumber(1);
                        }
                    }
                }
            }
        }
        AtomContainerManipulator.suppressHydrogens(copy);
        if (AtomContainerManipulator.getMaximumBondOrder(copy) != IBond.Order.SINGLE) {
            Cycles.markRingAtomsAndBonds(copy);
            Aromaticity.apply(Aromaticity.Model.Daylight, copy);
        }
        return copy;
    }

    /**
     * Whether a molecule is the wanted one, which may leave its stereochemistry open. The molecule may lose its own.
     */
    static boolean describes(IAtomContainer wanted, IAtomContainer molecule) {
        if (!wanted.stereoElements().iterator().hasNext()) {
            molecule.setStereoElements(new ArrayList<>());
        }
        return of(wanted).equals(of(molecule));
    }

    /** Every atom with its number from 1, hydrogens too. Empty if there is none. */
    static String mapped(IAtomContainer molecule) {
        // Heavy atoms first, so that each molecule starts at one.
        int[] order = IntStream.range(0, molecule.getAtomCount())
                .boxed()
                .sorted(Comparator.comparing(
                        atom -> Element.of(molecule.getAtom(atom)).isHydrogen()))
                .mapToInt(Integer::intValue)
                .toArray();
        try {
            return written(reordered(molecule, order), SmiFlavor.Stereo | SmiFlavor.AtomAtomMap);
        } catch (CDKException | IllegalStateException tooManyRings) {
            return "";
        }
    }

    private static List<int[]> symmetries(IAtomContainer molecule) {
        IAtomContainer flat =
                reordered(molecule, IntStream.range(0, molecule.getAtomCount()).toArray());
        flat.setStereoElements(new ArrayList<>());
        long[] classes = Canon.symmetry(flat, GraphUtil.toAdjList(flat));
        return Arrays.stream(VentoFoggia.findIdentical(flat, AtomMatcher.forElement(), BondMatcher.forOrder())
                        .matchAll(flat)
                        .limit(MOST_SYMMETRIES)
                        .toArray())
                .filter(image ->
                        IntStream.range(0, image.length).allMatch(atom -> classes[atom] == classes[image[atom]]))
                .toList();
    }

    /** A view of the same atoms in this order, with the bonds sorted to match: the writer follows both. */
    private static IAtomContainer reordered(IAtomContainer molecule, int[] order) {
        int[] places = new int[order.length];
        IAtomContainer sorted = molecule.getBuilder().newAtomContainer();
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
            sorted.addAtom(molecule.getAtom(order[place]));
        }
        List<IBond> bonds = new ArrayList<>();
        molecule.bonds().forEach(bonds::add);
        bonds.sort(Comparator.comparingInt(bond -> {
            int begin = places[bond.getBegin().getIndex()];
            int end = places[bond.getEnd().getIndex()];
            return Math.min(begin, end) * order.length + Math.max(begin, end);
        }));
        bonds.forEach(sorted::addBond);
        molecule.stereoElements().forEach(sorted::addStereoElement);
        return sorted;
    }

    private static String written(IAtomContainer molecule, int flavour) throws CDKException {
        return new SmilesGenerator(flavour).create(molecule);
    }
}

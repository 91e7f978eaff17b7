package org.switchback.plugin.chemistry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IElement;

/**
 * The bond lengths in Å and the angles that a molecule's graph suggests. Its rings and aromatic bonds must be marked.
 */
record UsualShape(IAtomContainer molecule) {
    /** In sums of covalent radii, for orders 1 to 3, and in an aromatic ring. */
    private static final double[] LENGTHS = {0.97, 0.85, 0.77};

    private static final double AROMATIC_LENGTH = 0.905;

    private static final double TETRAHEDRAL = 109.5;

    static double length(IBond bond) {
        double share = bond.isAromatic()
                ? AROMATIC_LENGTH
                : LENGTHS[Math.min(3, bond.getOrder().numeric()) - 1];
        return share
                * (Element.of(bond.getBegin()).radius()
                        + Element.of(bond.getEnd()).radius());
    }

    List<IAtom> neighbours(IAtom atom) {
        return molecule.getConnectedAtomsList(atom);
    }

    boolean isAmide(IBond bond) {
        return Stream.of(bond.getBegin(), bond.getEnd())
                .anyMatch(atom -> atom.getAtomicNumber() == IElement.N
                        && bond.getOther(atom).getAtomicNumber() == IElement.C
                        && molecule.getConnectedBondsList(bond.getOther(atom)).stream()
                                .anyMatch(next -> next.getOrder() == IBond.Order.DOUBLE
                                        && next.getOther(bond.getOther(atom)).getAtomicNumber() == IElement.O));
    }

    /** Neighbours and lone pairs: 2 for a straight atom, 3 for a flat one, 4 for a tetrahedral one. */
    int domains(IAtom atom) {
        Element element = Element.of(atom);
        int neighbours = atom.getBondCount();
        if (element.isMetal()) {
            return neighbours;
        }
        int lone = element.valenceElectrons() - atom.getFormalCharge() - (int) molecule.getBondOrderSum(atom);
        int domains = neighbours + Math.max(0, lone + 1) / 2;
        boolean conjugated = atom.isAromatic()
                || molecule.getConnectedBondsList(atom).stream().anyMatch(this::isAmide);
        return conjugated && neighbours <= 3 ? Math.min(3, domains) : domains;
    }

    /** In degrees. A small ring takes the angle of its polygon, and the other bonds share what that leaves. */
    double angle(IAtom first, IAtom centre, IAtom second) {
        int domains = domains(centre);
        int ring = smallRing(first, centre, second);
        if (ring > 0) {
            return ring == 5 && domains > 3 ? 104 : 180 - 360.0 / ring;
        }
        List<IAtom> around = neighbours(centre);
        int[] rings = around.stream()
                .flatMapToInt(one -> around.stream()
                        .filter(other -> other.getIndex() < one.getIndex())
                        .mapToInt(other -> smallRing(one, centre, other)))
                .filter(size -> size > 0)
                .toArray();
        if (domains == 3) {
            double taken =
                    Arrays.stream(rings).mapToDouble(size -> 180 - 360.0 / size).sum();
            return (360 - taken) / (3 - rings.length);
        }
        return domains <= 2
                ? 180
                : TETRAHEDRAL + Arrays.stream(rings).map(size -> 4 * (5 - size)).sum();
    }

    /** The size of a ring of 3 to 5 atoms that holds this angle; 0 if there is none. */
    private int smallRing(IAtom first, IAtom centre, IAtom second) {
        if (!first.isInRing() || !second.isInRing()) {
            return 0;
        }
        Set<IAtom> reached = new HashSet<>(List.of(first));
        for (int size = 3; size <= 5; size++) {
            List.copyOf(reached).forEach(atom -> reached.addAll(neighbours(atom)));
            reached.remove(centre);
            if (reached.contains(second)) {
                return size;
            }
        }
        return 0;
    }

    static double across(IAtom first, IAtom centre, IAtom second, double degrees) {
        double one = length(centre.getBond(first));
        double other = length(centre.getBond(second));
        return Math.sqrt(one * one + other * other - 2 * one * other * Math.cos(Math.toRadians(degrees)));
    }

    /** The distance between the substituents of a flat bond, on one side of it or on opposite ones. */
    double span(IAtom before, IBond bond, IAtom after, boolean cis) {
        double first = length(bond.getBegin().getBond(before));
        double last = length(bond.getEnd().getBond(after));
        double opening = Math.toRadians(angle(before, bond.getBegin(), bond.getEnd()));
        double closing = Math.toRadians(angle(bond.getBegin(), bond.getEnd(), after));
        return Math.hypot(
                length(bond) - first * Math.cos(opening) - last * Math.cos(closing),
                first * Math.sin(opening) + (cis ? -last : last) * Math.sin(closing));
    }
}

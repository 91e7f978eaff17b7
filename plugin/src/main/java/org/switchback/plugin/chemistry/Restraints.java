package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.ShortestPaths;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IElement;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;
import org.openscience.cdk.stereo.ExtendedTetrahedral;
import org.switchback.BadInputException;
import org.switchback.geometry.DistanceGeometry;
import org.switchback.numeric.Geometry;

/** The shape that a molecule's graph asks for, as bounds in Å. It need only be good enough for a calculator to relax. */
final class Restraints {
    /** In sums of covalent radii, for orders 1 to 3, and in an aromatic ring. */
    private static final double[] LENGTHS = {0.97, 0.85, 0.77};

    private static final double AROMATIC_LENGTH = 0.905;

    private static final double BOND_WEIGHT = 4;
    private static final double ANGLE_WEIGHT = 1;
    private static final double CLASH_WEIGHT = 0.3;

    /** Atoms three bonds apart are nudged this gently towards being staggered. */
    private static final double STAGGER_WEIGHT = 0.03;

    private static final double TETRAHEDRAL = 109.5;

    /** In Å³: well under the volume of any tetrahedral centre, with three neighbours or with four. */
    private static final double LEAST_VOLUME = 1.5;

    /** In Å³: what the four substituents span once the two ends stand nearly at right angles. */
    private static final double ALLENE_VOLUME = 12;

    private final IAtomContainer molecule;
    private final DistanceGeometry geometry;
    private final List<Predicate<double[]>> checks = new ArrayList<>();

    /** For one connected molecule with all its hydrogens, whose rings and aromatic bonds are marked. */
    Restraints(IAtomContainer molecule) {
        this.molecule = molecule;
        this.geometry = new DistanceGeometry(molecule.getAtomCount());
        for (IBond bond : molecule.bonds()) {
            fix(bond.getBegin(), bond.getEnd(), length(bond), BOND_WEIGHT);
            if (bond.isAromatic() || bond.getOrder() == IBond.Order.DOUBLE || isAmide(bond)) {
                flatten(bond);
            }
        }
        molecule.atoms().forEach(this::spreadNeighbours);
        molecule.atoms().forEach(this::keepClear);
        for (IStereoElement<?, ?> element : molecule.stereoElements()) {
            if (element instanceof ITetrahedralChirality centre) {
                fixHand(centre);
            } else if (element instanceof IDoubleBondStereochemistry bond) {
                fixSides(bond);
            } else if (element instanceof ExtendedTetrahedral allene) {
                boundHand(indices(allene.peripherals()), allene.winding(), ALLENE_VOLUME);
            } else {
                throw new BadInputException(
                        "only tetrahedral centres, allenes and double bonds can be given a configuration;"
                                + " leave the other out, or give a structure file");
            }
        }
    }

    DistanceGeometry geometry() {
        return geometry;
    }

    /** Whether every centre and double bond has the configuration that was asked for. */
    boolean hasStereo(double[] coordinates) {
        return checks.stream().allMatch(check -> check.test(coordinates));
    }

    /** In Å: how near an atom comes to one of another molecule, as in a hydrogen bond. */
    static double contactRadius(IAtom atom) {
        Element element = Element.of(atom);
        Double radius = Elements.ofNumber(element.number()).vdwRadius();
        return element.isMetal() || radius == null ? element.radius() : 0.85 * radius;
    }

    private static double length(IBond bond) {
        double share = bond.isAromatic()
                ? AROMATIC_LENGTH
                : LENGTHS[Math.min(3, bond.getOrder().numeric()) - 1];
        return share
                * (Element.of(bond.getBegin()).radius()
                        + Element.of(bond.getEnd()).radius());
    }

    private void fix(IAtom first, IAtom second, double distance, double weight) {
        geometry.boundDistance(first.getIndex(), second.getIndex(), distance, distance, weight);
    }

    private List<IAtom> neighbours(IAtom atom) {
        return molecule.getConnectedAtomsList(atom);
    }

    private boolean isAmide(IBond bond) {
        return Stream.of(bond.getBegin(), bond.getEnd())
                .anyMatch(atom -> atom.getAtomicNumber() == IElement.N
                        && bond.getOther(atom).getAtomicNumber() == IElement.C
                        && molecule.getConnectedBondsList(bond.getOther(atom)).stream()
                                .anyMatch(next -> next.getOrder() == IBond.Order.DOUBLE
                                        && next.getOther(bond.getOther(atom)).getAtomicNumber() == IElement.O));
    }

    /** Neighbours and lone pairs: 2 for a straight atom, 3 for a flat one, 4 for a tetrahedral one. */
    private int domains(IAtom atom) {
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

    private void spreadNeighbours(IAtom centre) {
        List<IAtom> around = neighbours(centre);
        for (int i = 0; i < around.size(); i++) {
            for (int j = 0; j < i; j++) {
                IAtom first = around.get(i);
                IAtom second = around.get(j);
                if (around.size() > 4) {
                    // Pushed as far apart as they go, five make a bipyramid and six an octahedron.
                    geometry.boundDistance(
                            first.getIndex(),
                            second.getIndex(),
                            across(first, centre, second, 120),
                            Double.POSITIVE_INFINITY,
                            STAGGER_WEIGHT);
                } else if (first.getBond(second) == null) {
                    fix(first, second, across(first, centre, second, angle(first, centre, second)), ANGLE_WEIGHT);
                }
            }
        }
        if (around.size() == 3 && domains(centre) == 3) {
            makeCoplanar(centre, around.get(0), around.get(1), around.get(2));
        }
    }

    /** In degrees. A small ring takes the angle of its polygon, and the other bonds share what that leaves. */
    private double angle(IAtom first, IAtom centre, IAtom second) {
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

    private static double across(IAtom first, IAtom centre, IAtom second, double degrees) {
        double one = length(centre.getBond(first));
        double other = length(centre.getBond(second));
        return Math.sqrt(one * one + other * other - 2 * one * other * Math.cos(Math.toRadians(degrees)));
    }

    private void makeCoplanar(IAtom first, IAtom second, IAtom third, IAtom fourth) {
        geometry.boundVolume(first.getIndex(), second.getIndex(), third.getIndex(), fourth.getIndex(), 0, 0);
    }

    private void flatten(IBond bond) {
        if (domains(bond.getBegin()) != 3 || domains(bond.getEnd()) != 3) {
            return;
        }
        for (IAtom before : neighbours(bond.getBegin())) {
            for (IAtom after : neighbours(bond.getEnd())) {
                if (!bond.contains(before) && !bond.contains(after) && !before.equals(after)) {
                    makeCoplanar(before, bond.getBegin(), bond.getEnd(), after);
                }
            }
        }
    }

    private void keepClear(IAtom atom) {
        ShortestPaths paths = new ShortestPaths(molecule, atom);
        for (int other = 0; other < atom.getIndex(); other++) {
            double contact = contactRadius(atom) + contactRadius(molecule.getAtom(other));
            int bonds = paths.distanceTo(other);
            if (bonds == 3) {
                geometry.boundDistance(atom.getIndex(), other, 1.2 * contact, Double.POSITIVE_INFINITY, STAGGER_WEIGHT);
            } else if (bonds > 3) {
                geometry.boundDistance(atom.getIndex(), other, 1.1 * contact, Double.POSITIVE_INFINITY, CLASH_WEIGHT);
            }
        }
    }

    /**
     * With the centre in each corner's place in turn, so that it lies among its neighbours and not beside them. CDK puts
     * the centre itself in the place of a lone pair.
     */
    private void fixHand(ITetrahedralChirality centre) {
        for (int replaced = 0; replaced < centre.getLigands().length; replaced++) {
            int[] corners = indices(centre.getLigands());
            corners[replaced] = molecule.indexOf(centre.getChiralAtom());
            if (Arrays.stream(corners).distinct().count() == corners.length) {
                boundHand(corners, centre.getStereo(), LEAST_VOLUME);
            }
        }
    }

    private int[] indices(IAtom[] atoms) {
        return Arrays.stream(atoms).mapToInt(molecule::indexOf).toArray();
    }

    private void boundHand(int[] corners, ITetrahedralChirality.Stereo winding, double least) {
        // Two corners exchanged turn the other way.
        boolean clockwise = winding == ITetrahedralChirality.Stereo.CLOCKWISE;
        int second = corners[clockwise ? 2 : 3];
        int third = corners[clockwise ? 3 : 2];
        geometry.boundVolume(corners[0], corners[1], second, third, least, Double.POSITIVE_INFINITY);
        checks.add(at -> DistanceGeometry.volume(at, corners[0], corners[1], second, third) > 0);
    }

    private void fixSides(IDoubleBondStereochemistry stereo) {
        IBond bond = molecule.getBond(molecule.indexOf(stereo.getStereoBond()));
        boolean together = stereo.getStereo() == IDoubleBondStereochemistry.Conformation.TOGETHER;
        for (IAtom before : neighbours(bond.getBegin())) {
            for (IAtom after : neighbours(bond.getEnd())) {
                if (!bond.contains(before) && !bond.contains(after)) {
                    long named = Arrays.stream(stereo.getBonds())
                            .filter(side -> side.contains(before) || side.contains(after))
                            .count();
                    boolean cis = together == (named != 1);
                    double near = span(before, bond, after, true);
                    double far = span(before, bond, after, false);
                    fix(before, after, cis ? near : far, ANGLE_WEIGHT);
                    checks.add(at -> cis
                            == (Math.sqrt(Geometry.squaredDistance(at, before.getIndex(), after.getIndex()))
                                    < 0.5 * (near + far)));
                }
            }
        }
    }

    /** The distance between the substituents of a flat bond, on one side of it or on opposite ones. */
    private double span(IAtom before, IBond bond, IAtom after, boolean cis) {
        double first = length(bond.getBegin().getBond(before));
        double last = length(bond.getEnd().getBond(after));
        double opening = Math.toRadians(angle(before, bond.getBegin(), bond.getEnd()));
        double closing = Math.toRadians(angle(bond.getBegin(), bond.getEnd(), after));
        return Math.hypot(
                length(bond) - first * Math.cos(opening) - last * Math.cos(closing),
                first * Math.sin(opening) + (cis ? -last : last) * Math.sin(closing));
    }
}

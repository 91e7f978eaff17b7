package org.switchback.plugin.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.ShortestPaths;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;
import org.openscience.cdk.stereo.ExtendedTetrahedral;
import org.switchback.BadInputException;
import org.switchback.geometry.DistanceGeometry;
import org.switchback.numeric.Geometry;

/**
 * The shape that a molecule's graph asks for, as bounds in Å. It need only be good enough for a calculator to relax.
 */
final class Restraints {

    private static final double BOND_WEIGHT = 4;
    private static final double ANGLE_WEIGHT = 1;
    private static final double CLASH_WEIGHT = 0.3;

    /** Atoms three bonds apart are nudged this gently towards being staggered. */
    private static final double STAGGER_WEIGHT = 0.03;

    /** In Å³: well under the volume of any tetrahedral centre, with three neighbours or with four. */
    private static final double LEAST_VOLUME = 1.5;

    /** In Å³: what the four substituents span once the two ends stand nearly at right angles. */
    private static final double ALLENE_VOLUME = 12;

    private final IAtomContainer molecule;
    private final UsualShape usual;
    private final DistanceGeometry geometry;
    private final List<Predicate<double[]>> checks = new ArrayList<>();

    /** For one connected molecule with all its hydrogens, whose rings and aromatic bonds are marked. */
    Restraints(IAtomContainer molecule) {
        this.molecule = molecule;
        this.usual = new UsualShape(molecule);
        this.geometry = new DistanceGeometry(molecule.getAtomCount());
        for (IBond bond : molecule.bonds()) {
            fix(bond.getBegin(), bond.getEnd(), UsualShape.length(bond), BOND_WEIGHT);
            if (bond.isAromatic() || bond.getOrder() == IBond.Order.DOUBLE || usual.isAmide(bond)) {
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

    private void fix(IAtom first, IAtom second, double distance, double weight) {
        geometry.boundDistance(first.getIndex(), second.getIndex(), distance, distance, weight);
    }

    private void spreadNeighbours(IAtom centre) {
        List<IAtom> around = usual.neighbours(centre);
        for (int i = 0; i < around.size(); i++) {
            for (int j = 0; j < i; j++) {
                IAtom first = around.get(i);
                IAtom second = around.get(j);
                if (around.size() > 4) {
                    // Pushed as far apart as they go, five make a bipyramid and six an octahedron.
                    geometry.boundDistance(
                            first.getIndex(),
                            second.getIndex(),
                            UsualShape.across(first, centre, second, 120),
                            Double.POSITIVE_INFINITY,
                            STAGGER_WEIGHT);
                } else if (first.getBond(second) == null) {
                    fix(
                            first,
                            second,
                            UsualShape.across(first, centre, second, usual.angle(first, centre, second)),
                            ANGLE_WEIGHT);
                }
            }
        }
        if (around.size() == 3 && usual.domains(centre) == 3) {
            makeCoplanar(centre, around.get(0), around.get(1), around.get(2));
        }
    }

    private void makeCoplanar(IAtom first, IAtom second, IAtom third, IAtom fourth) {
        geometry.boundVolume(first.getIndex(), second.getIndex(), third.getIndex(), fourth.getIndex(), 0, 0);
    }

    private void flatten(IBond bond) {
        if (usual.domains(bond.getBegin()) != 3 || usual.domains(bond.getEnd()) != 3) {
            return;
        }
        for (IAtom before : usual.neighbours(bond.getBegin())) {
            for (IAtom after : usual.neighbours(bond.getEnd())) {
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
     * With the centre in each corner's place in turn, so that it lies among its neighbours and not beside them. CDK
     * puts the centre itself in the place of a lone pair.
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
        for (IAtom before : usual.neighbours(bond.getBegin())) {
            for (IAtom after : usual.neighbours(bond.getEnd())) {
                if (!bond.contains(before) && !bond.contains(after)) {
                    long named = Arrays.stream(stereo.getBonds())
                            .filter(side -> side.contains(before) || side.contains(after))
                            .count();
                    boolean cis = together == (named != 1);
                    double near = usual.span(before, bond, after, true);
                    double far = usual.span(before, bond, after, false);
                    fix(before, after, cis ? near : far, ANGLE_WEIGHT);
                    checks.add(at -> cis
                            == (Math.sqrt(Geometry.squaredDistance(at, before.getIndex(), after.getIndex()))
                                    < 0.5 * (near + far)));
                }
            }
        }
    }
}

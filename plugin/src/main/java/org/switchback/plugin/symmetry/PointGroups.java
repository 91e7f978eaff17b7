package org.switchback.plugin.symmetry;

import java.util.Set;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Positions;
import org.switchback.geometry.SymmetryFinder;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.structure.Labels;

/**
 * The point group of any molecule or cluster, from its elements and 3D coordinates. Bonds and dummy atoms are ignored,
 * and isotopes differ.
 *
 * <pre>{@code
 * PointGroup group = PointGroups.of(benzene);
 * group.symbol(); // "D6h"
 * group.order();  // 24
 * }</pre>
 *
 * <p>A linear structure is {@code Cinfv} or {@code Dinfh}, and a single atom {@code Kh}.
 */
public final class PointGroups {
    /** In bond lengths. Molecules come from other programs, which seldom converge a geometry beyond 0.01 Å. */
    private static final double MOLECULE_TOLERANCE = 1e-2;

    private static final Set<String> NOBLE_GASES = Set.of("He", "Ne", "Ar", "Kr", "Xe");

    private PointGroups() {}

    /**
     * Finds the group at the default tolerance: 0.01 bond lengths, or for a noble-gas cluster the 0.002 that a search
     * uses. The bond length is the median distance from an atom to its nearest neighbour.
     *
     * @param molecule left unchanged
     * @return the Schoenflies symbol and the order
     * @throws BadInputException if there is no atom, or one has no finite 3D position
     */
    public static PointGroup of(IAtomContainer molecule) {
        FreeAtoms atoms = spatial(molecule);
        Positions positions = atoms.positions();
        boolean cluster =
                NOBLE_GASES.containsAll(Labels.elements(atoms.labels()).values());
        double share = cluster ? SymmetryFinder.DEFAULT_TOLERANCE : MOLECULE_TOLERANCE;
        return find(positions, share * positions.bond());
    }

    /**
     * Finds the group at a given tolerance.
     *
     * @param molecule left unchanged
     * @param tolerance the furthest that an operation may leave an atom from a like one, in the coordinates' unit
     * @return the Schoenflies symbol and the order
     * @throws BadInputException if the tolerance is not positive, there is no atom, or one has no finite 3D
     *     position
     */
    public static PointGroup of(IAtomContainer molecule, double tolerance) {
        return find(spatial(molecule).positions(), SymmetryFinder.checkTolerance(tolerance));
    }

    private static FreeAtoms spatial(IAtomContainer molecule) {
        FreeAtoms atoms = new FreeAtoms(molecule);
        if (atoms.isDrawing()) {
            throw new BadInputException(Containers.origin(molecule) + ": a 2D drawing has no point group");
        }
        return atoms;
    }

    private static PointGroup find(Positions positions, double tolerance) {
        return new SymmetryFinder(positions.species()).find(positions.coordinates(), tolerance);
    }
}

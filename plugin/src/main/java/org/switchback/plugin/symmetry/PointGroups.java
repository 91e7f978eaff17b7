package org.switchback.plugin.symmetry;

import java.util.Set;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.explore.PointGroup;
import org.switchback.geometry.Positions;
import org.switchback.geometry.SymmetryFinder;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Labels;

/**
 * The point group of any molecule or cluster, from its elements and 3D coordinates. Bonds are ignored.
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
     * @throws org.switchback.BadInputException if there is no atom, or one has no finite position
     */
    public static PointGroup of(IAtomContainer molecule) {
        Positions positions = Containers.positions(molecule);
        boolean cluster =
                NOBLE_GASES.containsAll(Labels.elements(positions.labels()).values());
        double share = cluster ? SymmetryFinder.DEFAULT_TOLERANCE : MOLECULE_TOLERANCE;
        return find(positions, share * positions.bond());
    }

    /**
     * Finds the group at a given tolerance.
     *
     * @param molecule left unchanged
     * @param tolerance the furthest that an operation may leave an atom from a like one, in the coordinates' unit
     * @return the Schoenflies symbol and the order
     * @throws org.switchback.BadInputException if the tolerance is not positive, there is no atom, or one has no finite
     *     position
     */
    public static PointGroup of(IAtomContainer molecule, double tolerance) {
        return find(Containers.positions(molecule), SymmetryFinder.checkTolerance(tolerance));
    }

    private static PointGroup find(Positions positions, double tolerance) {
        return new SymmetryFinder(positions.species()).find(positions.coordinates(), tolerance);
    }
}

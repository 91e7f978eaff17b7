package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.switchback.BadInputException;
import org.switchback.explore.PointGroup;

/**
 * Finds point groups by overlaying a structure on itself in every possible way. It never looks for axes in the moments
 * of inertia, so nearly spherical clusters are no special case. Reusable, and for one thread.
 */
public final class SymmetryFinder {
    /** In bond lengths: above the rounding of a file with three decimals in Å, below nearly all real distortions. */
    public static final double DEFAULT_TOLERANCE = 2e-3;

    private static final PointGroup NONE = new PointGroup("C1", 1);

    private final Shape shape;
    private final Overlay overlay;
    private final AnchorSearch anchors;
    private final Group trivial;

    /** An operation, and the furthest that it leaves an atom from a like one. */
    private record Fit(double miss, Operation operation) {}

    /** Makes room for structures whose atoms have these species numbers. */
    public SymmetryFinder(int[] species) {
        shape = new Shape(species);
        overlay = new Overlay(shape, shape, false);
        anchors = new AnchorSearch(overlay);
        trivial = Group.trivial(species.length);
    }

    /** Returns the tolerance if it is usable, and otherwise throws {@link BadInputException}. */
    public static double checkTolerance(double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("the symmetry tolerance must be a positive distance, found " + tolerance);
        }
        return tolerance;
    }

    /** A group whose every operation leaves each atom within {@code tolerance} of a like atom. */
    public PointGroup find(double[] coordinates, double tolerance) {
        if (shape.load(coordinates).size() == 1) {
            return new PointGroup("Kh", 1);
        }
        // Half a turn about the line moves an atom by twice its distance from it.
        if (2 * shape.thickness() <= tolerance) {
            return hasEqualEnds(tolerance) ? new PointGroup("Dinfh", 2) : new PointGroup("Cinfv", 1);
        }
        Map<Permutation, Fit> fits = new LinkedHashMap<>();
        anchors.find(Tolerances.ofEachAtom(tolerance), true, () -> {
            if (overlay.mirrored() || !overlay.pairsEachWithItself()) {
                overlay.refit();

                Fit fit = new Fit(overlay.largestMiss(), new Operation(overlay.matrix()));
                if (fit.miss() <= tolerance) {
                    fits.put(new Permutation(overlay.pairing(), overlay.mirrored()), fit);
                }
            }
            return false;
        });
        return fits.isEmpty() ? NONE : closedGroup(fits);
    }

    private boolean hasEqualEnds(double tolerance) {
        return anchors.find(Tolerances.ofEachAtom(tolerance), true, () -> {
            overlay.refit();
            return !overlay.pairsEachWithItself() && overlay.largestMiss() <= tolerance;
        });
    }

    /** Near the tolerance, two operations may pass while their product fails. The better fitting one then wins. */
    private PointGroup closedGroup(Map<Permutation, Fit> fits) {
        List<Map.Entry<Permutation, Fit>> bestFirst = new ArrayList<>(fits.entrySet());
        bestFirst.sort(Comparator.comparingDouble(entry -> entry.getValue().miss()));
        Group group = trivial;
        PointGroup name = NONE;
        for (Map.Entry<Permutation, Fit> entry : bestFirst) {
            Group larger = group.with(entry.getKey(), fits.keySet());
            if (larger != null && !larger.equals(group)) {

                PointGroup largerName = larger.name(member ->
                        Objects.requireNonNull(fits.get(member)).operation().isNearerMirrorThanInversion());
                if (largerName != null) {
                    group = larger;
                    name = largerName;
                }
            }
        }
        return name;
    }
}

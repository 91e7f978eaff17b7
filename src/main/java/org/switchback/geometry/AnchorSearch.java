package org.switchback.geometry;

import java.util.function.BooleanSupplier;

/**
 * Finds every overlay of two shapes. The centroid and two anchor atoms fix a rotation, so it is enough to try each pair
 * of atoms that the anchors could go to. The anchors are the outermost atom and the one furthest from its direction, so
 * that their own error is not magnified.
 */
public final class AnchorSearch {
    private final Overlay overlay;
    private final Frame fromFrame;
    private final Frame toFrame;

    public AnchorSearch(Overlay overlay) {
        this.overlay = overlay;
        fromFrame = new Frame(overlay.flat);
        toFrame = new Frame(overlay.flat);
    }

    /** Asks {@code enough} at each match, while the overlay holds it. Returns whether it said yes. */
    public boolean find(Tolerances tolerances, boolean allowMirror, BooleanSupplier enough) {
        return find(tolerances, allowMirror, Integer.MAX_VALUE, enough);
    }

    /** Whether one of the first few pairs leads to a match, which the overlay then holds. */
    public boolean guess(Tolerances tolerances, boolean allowMirror, int pairs) {
        return find(tolerances, allowMirror, pairs, () -> true);
    }

    private boolean find(Tolerances tolerances, boolean allowMirror, int pairs, BooleanSupplier enough) {
        int pairsLeft = pairs;
        Shape from = overlay.from;
        Shape to = overlay.to;
        int first = outermost(from);
        int second = overlay.flat ? first : furthestFromLine(from, first);
        double span = from.distance(first, second);
        fromFrame.fromAtoms(from, first, second);
        for (int one = to.speciesEnd[first] - 1; one >= to.speciesStart[first]; one--) {
            if (Math.abs(to.radii[one] - from.radii[first]) > tolerances.anchor()) {
                continue;
            }
            for (int other = to.speciesStart[second]; other < to.speciesEnd[second]; other++) {
                if ((one == other) == (first == second)
                        && Math.abs(to.radii[other] - from.radii[second]) <= tolerances.anchor()
                        && Math.abs(to.distance(one, other) - span) <= 2 * tolerances.anchor()) {
                    if (pairsLeft-- == 0) {
                        return false;
                    }
                    toFrame.fromAtoms(to, one, other);
                    if (matches(false, tolerances, enough) || (allowMirror && matches(true, tolerances, enough))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean matches(boolean mirror, Tolerances tolerances, BooleanSupplier enough) {
        return overlay.tryFrames(fromFrame, toFrame, mirror, tolerances) && enough.getAsBoolean();
    }

    private static int outermost(Shape shape) {
        int outermost = 0;
        for (int start = 0; start < shape.size(); start = shape.speciesEnd[start]) {
            int last = shape.speciesEnd[start] - 1;
            if (shape.radii[last] >= shape.radii[outermost]) {
                outermost = last;
            }
        }
        return outermost;
    }

    /** The atom furthest from the line through the centroid and this atom; the atom itself if all are on the line. */
    private static int furthestFromLine(Shape shape, int rank) {
        double[] points = shape.points;
        int furthest = rank;
        double largest = 0;
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i + 1] * points[3 * rank + 2] - points[i + 2] * points[3 * rank + 1];
            double y = points[i + 2] * points[3 * rank] - points[i] * points[3 * rank + 2];
            double z = points[i] * points[3 * rank + 1] - points[i + 1] * points[3 * rank];
            double squared = x * x + y * y + z * z;
            if (squared > largest) {
                largest = squared;
                furthest = i / 3;
            }
        }
        return furthest;
    }
}

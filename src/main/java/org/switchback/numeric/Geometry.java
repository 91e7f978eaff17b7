package org.switchback.numeric;

/** Measures of a set of points stored as x, y, z of each in turn. */
public final class Geometry {
    private Geometry() {}

    public static double squaredDistance(double[] points, int first, int second) {
        double x = points[3 * first] - points[3 * second];
        double y = points[3 * first + 1] - points[3 * second + 1];
        double z = points[3 * first + 2] - points[3 * second + 2];
        return x * x + y * y + z * z;
    }

    /** Moves the centroid to the origin, in place. */
    public static void centre(double[] points) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < points.length; i += 3) {
            x += points[i];
            y += points[i + 1];
            z += points[i + 2];
        }
        double share = 3.0 / points.length;
        for (int i = 0; i < points.length; i += 3) {
            points[i] -= x * share;
            points[i + 1] -= y * share;
            points[i + 2] -= z * share;
        }
    }

    /** The root-mean-square distance from the centroid. It changes by no more than the points' own RMS movement. */
    public static double radiusOfGyration(double[] points) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < points.length; i += 3) {
            x += points[i];
            y += points[i + 1];
            z += points[i + 2];
        }
        double share = 3.0 / points.length;
        return Math.sqrt(Math.max(0, share * (Vectors.dot(points, points) - share * (x * x + y * y + z * z))));
    }

    /** The squared length of one atom's part of a displacement. */
    public static double squaredMove(double[] displacement, int atom) {
        double x = displacement[3 * atom];
        double y = displacement[3 * atom + 1];
        double z = displacement[3 * atom + 2];
        return x * x + y * y + z * z;
    }

    /** Scales a step by {@code wanted}, or by less so that no atom moves beyond the limit; returns the factor used. */
    public static double cap(double[] step, double wanted, double limit) {
        // No atom's part exceeds the whole, whose length is far quicker to find.
        boolean safe = wanted * Vectors.norm(step) <= limit;
        double factor = safe ? wanted : Math.min(wanted, limit / largestMove(step));
        if (factor != 1) {
            Vectors.scale(step, factor);
        }
        return factor;
    }

    /** The length of the largest single atom's part of a displacement. */
    public static double largestMove(double[] displacement) {
        double largest = 0;
        for (int atom = 0; atom < displacement.length / 3; atom++) {
            double squared = squaredMove(displacement, atom);
            if (squared > largest) {
                largest = squared;
            }
        }
        return Math.sqrt(largest);
    }
}

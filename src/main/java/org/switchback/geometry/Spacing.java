package org.switchback.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.switchback.numeric.Geometry;

/**
 * The nearest-neighbour distances of a structure, which are infinite for a lone atom.
 *
 * @param median of each atom's distance to its nearest neighbour, so that a few strays or clashes do not count
 * @param closest the distance between the atoms {@code first} and {@code second}, the nearest pair
 */
public record Spacing(double median, double closest, int first, int second) {
    public static Spacing of(double[] points) {
        int[] partner = partners(points);
        double[] nearest = new double[partner.length];
        int tightest = 0;
        for (int atom = 0; atom < nearest.length; atom++) {
            nearest[atom] = nearest.length < 2
                    ? Double.POSITIVE_INFINITY
                    : Geometry.squaredDistance(points, atom, partner[atom]);
            tightest = nearest[atom] < nearest[tightest] ? atom : tightest;
        }
        Arrays.sort(nearest);
        return new Spacing(
                Math.sqrt(nearest[nearest.length / 2]),
                Math.sqrt(nearest[0]),
                Math.min(tightest, partner[tightest]),
                Math.max(tightest, partner[tightest]));
    }

    /** Each atom's nearest neighbour. */
    public static int[] partners(double[] points) {
        int atoms = points.length / 3;
        int axis = longestAxis(points);
        int[] order = IntStream.range(0, atoms)
                .boxed()
                .sorted(Comparator.comparingDouble(atom -> points[3 * atom + axis]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] nearest = new double[atoms];
        int[] partner = new int[atoms];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < atoms; i++) {
            int atom = order[i];
            // Outwards along the axis, until the gap on it alone exceeds the best distance so far.
            for (int step = -1; step <= 1; step += 2) {
                for (int j = i + step; j >= 0 && j < atoms; j += step) {
                    double gap = points[3 * order[j] + axis] - points[3 * atom + axis];
                    if (gap * gap >= nearest[atom]) {
                        break;
                    }
                    double squared = Geometry.squaredDistance(points, atom, order[j]);
                    if (squared < nearest[atom]) {
                        nearest[atom] = squared;
                        partner[atom] = order[j];
                    }
                }
            }
        }
        return partner;
    }

    private static int longestAxis(double[] points) {
        double[] centred = points.clone();
        Geometry.centre(centred);
        double[] spread = new double[3];
        for (int i = 0; i < centred.length; i++) {
            spread[i % 3] += Math.abs(centred[i]);
        }
        int longer = spread[1] > spread[0] ? 1 : 0;
        return spread[2] > spread[longer] ? 2 : longer;
    }
}

package org.switchback.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ideal structures, built from their lattices with bonds of about 1. */
final class Packings {
    private Packings() {}

    /** A ball of close-packed layers, which repeat after three for fcc and after two for hcp. */
    static double[] stacked(int period, double radius) {
        List<double[]> points = new ArrayList<>();
        for (int layer = -5; layer <= 5; layer++) {
            double shift = Math.floorMod(layer, period) / 3.0;
            for (int i = -8; i <= 8; i++) {
                for (int j = -8; j <= 8; j++) {
                    points.add(new double[] {
                        i + shift + (j + shift) / 2, (j + shift) * Math.sqrt(0.75), layer * Math.sqrt(2.0 / 3)
                    });
                }
            }
        }
        return within(points, radius);
    }

    static double[] bcc(double radius) {
        List<double[]> points = new ArrayList<>();
        for (int i = -6; i <= 6; i++) {
            for (int j = -6 + (i & 1); j <= 6; j += 2) {
                for (int k = -6 + (i & 1); k <= 6; k += 2) {
                    points.add(new double[] {i / Math.sqrt(3), j / Math.sqrt(3), k / Math.sqrt(3)});
                }
            }
        }
        return within(points, radius);
    }

    /** Mackay's, with the centre first. */
    static double[] icosahedron(int shells) {
        double golden = (1 + Math.sqrt(5)) / 2;
        double length = Math.hypot(1, golden);
        double[][] corners = new double[12][3];
        for (int i = 0; i < 12; i++) {
            corners[i][i / 4] = (i % 2 * 2 - 1) / length;
            corners[i][(i / 4 + 1) % 3] = (i / 2 % 2 * 2 - 1) * golden / length;
        }
        List<double[]> points = new ArrayList<>(List.of(new double[3]));
        for (int a = 0; a < 12; a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    if (touch(corners[a], corners[b])
                            && touch(corners[a], corners[c])
                            && touch(corners[b], corners[c])) {
                        addTetrahedron(points, new double[][] {corners[a], corners[b], corners[c]}, shells);
                    }
                }
            }
        }
        return within(points, Double.POSITIVE_INFINITY);
    }

    /** Five tetrahedra about an axis of this many bonds. */
    static double[] decahedron(int bonds) {
        double radius = Math.sqrt(0.75);
        double[][] ring = new double[6][];
        Arrays.setAll(ring, i ->
                new double[] {radius * Math.cos(0.4 * Math.PI * i), radius * Math.sin(0.4 * Math.PI * i), 0.5});
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            addTetrahedron(points, new double[][] {{0, 0, 1}, ring[i], ring[i + 1]}, bonds);
        }
        return within(points, Double.POSITIVE_INFINITY);
    }

    /** Boerdijk and Coxeter's chain of regular tetrahedra. */
    static double[] tetrahelix(int atoms) {
        List<double[]> points = new ArrayList<>();
        double radius = 3 * Math.sqrt(3) / 10;
        for (int i = 0; i < atoms; i++) {
            double angle = i * Math.acos(-2.0 / 3);
            points.add(new double[] {radius * Math.cos(angle), radius * Math.sin(angle), i / Math.sqrt(10)});
        }
        return within(points, Double.POSITIVE_INFINITY);
    }

    private static void addTetrahedron(List<double[]> points, double[][] edges, int size) {
        for (int i = 0; i <= size; i++) {
            for (int j = 0; i + j <= size; j++) {
                for (int k = 0; i + j + k <= size; k++) {
                    double[] point = new double[3];
                    for (int axis = 0; axis < 3; axis++) {
                        point[axis] = i * edges[0][axis] + j * edges[1][axis] + k * edges[2][axis];
                    }
                    if (points.stream().noneMatch(other -> distance(point, other) < 0.1)) {
                        points.add(point);
                    }
                }
            }
        }
    }

    private static boolean touch(double[] a, double[] b) {
        return distance(a, b) < 1.1;
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }

    private static double[] within(List<double[]> points, double radius) {
        return points.stream()
                .filter(point -> distance(point, new double[3]) < radius)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}

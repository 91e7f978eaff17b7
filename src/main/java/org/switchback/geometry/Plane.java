package org.switchback.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.switchback.BadInputException;
import org.switchback.numeric.Vectors;

/** Lays a flat structure in the plane z = 0. */
public final class Plane {
    /** In reduced lengths: above the rounding of a file with three decimals, and far below any real buckling. */
    private static final double FLATNESS = 2e-3;

    private Plane() {}

    /** Works in place, and leaves x and y as they are if the structure is already level. */
    public static void flatten(double[] points) {
        List<double[]> offsets = IntStream.range(0, points.length / 3)
                .mapToObj(i -> new double[] {
                    points[3 * i] - points[0], points[3 * i + 1] - points[1], points[3 * i + 2] - points[2]
                })
                .toList();
        if (offsets.stream().anyMatch(offset -> Math.abs(offset[2]) > FLATNESS)) {
            turnLevel(offsets, points);
        }
        for (int i = 2; i < points.length; i += 3) {
            points[i] = 0;
        }
    }

    private static void turnLevel(List<double[]> offsets, double[] points) {
        double[] along = largest(offsets, Vectors::norm).clone();
        Vectors.normalise(along);
        double[] normal = cross(along, largest(offsets, offset -> Vectors.norm(cross(along, offset))));
        // Atoms in a line leave the normal undefined; at zero it puts them all on the x axis.
        double length = Vectors.norm(normal);
        Vectors.scale(normal, length > FLATNESS ? 1 / length : 0);
        double[] across = cross(normal, along);
        for (int i = 0; i < offsets.size(); i++) {
            double height = Math.abs(Vectors.dot(offsets.get(i), normal));
            if (height > FLATNESS) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "--dimension 2 needs a flat structure, but atom %d lies %.3g reduced lengths out of the plane",
                        i + 1,
                        height));
            }
            points[3 * i] = Vectors.dot(offsets.get(i), along);
            points[3 * i + 1] = Vectors.dot(offsets.get(i), across);
        }
    }

    private static double[] largest(List<double[]> vectors, ToDoubleFunction<double[]> measure) {
        return vectors.stream().max(Comparator.comparingDouble(measure)).orElseThrow();
    }

    private static double[] cross(double[] first, double[] second) {
        double[] product = new double[3];
        Arrays.setAll(product, axis -> Axes.cross(first, second, 0, axis));
        return product;
    }
}

package org.switchback.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Vectors;

/** A point group about the origin, as 3 × 3 matrices whose rows are the images of the axes. */
public final class SymmetryGroup {
    /** That of Ih. */
    public static final int LARGEST_ORDER = 120;

    /** Dense packings have no higher axes. */
    private static final int HIGHEST_AXIS = 6;

    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private static final double[] INVERSION = {-1, 0, 0, 0, -1, 0, 0, 0, -1};
    private static final double[] HORIZONTAL_MIRROR = {1, 0, 0, 0, 1, 0, 0, 0, -1};
    private static final double[] VERTICAL_MIRROR = {1, 0, 0, 0, -1, 0, 0, 0, 1};
    private static final double[] DIAGONAL_MIRROR = {0, 1, 0, 1, 0, 0, 0, 0, 1};

    /** Cn and Cnv, which keep the plane z = 0. */
    public static final List<SymmetryGroup> PLANAR = IntStream.rangeClosed(1, HIGHEST_AXIS)
            .mapToObj(fold -> rotation(fold, 0, 0, 1))
            .flatMap(turn -> Stream.of(new SymmetryGroup(turn), new SymmetryGroup(turn, VERTICAL_MIRROR)))
            .toList();

    /** Cn, Cnv, Cnh, S2n, Dn, Dnh and Dnd; then T, Td, Th, O, Oh, I and Ih. */
    public static final List<SymmetryGroup> SPATIAL =
            Stream.concat(axial().stream(), polyhedral().stream()).toList();

    private final List<double[]> operations = new ArrayList<>();

    private SymmetryGroup(double[]... generators) {
        operations.add(IDENTITY);
        for (int known = 0; known < operations.size(); known++) {
            for (double[] generator : generators) {
                double[] product = product(operations.get(known), generator);
                if (operations.stream().allMatch(operation -> Vectors.distance(operation, product) > 1e-6)) {
                    operations.add(product);
                }
            }
        }
    }

    public static SymmetryGroup draw(int dimension, UniformRandomProvider random) {
        List<SymmetryGroup> family = dimension == 2 ? PLANAR : SPATIAL;
        return family.get(random.nextInt(family.size()));
    }

    public int order() {
        return operations.size();
    }

    /** Writes the image of {@code point} under one operation as point number {@code slot} of {@code images}. */
    public void apply(int operation, double[] point, double[] images, int slot) {
        double[] matrix = operations.get(operation);
        for (int axis = 0; axis < 3; axis++) {
            images[3 * slot + axis] =
                    point[0] * matrix[axis] + point[1] * matrix[3 + axis] + point[2] * matrix[6 + axis];
        }
    }

    private static List<SymmetryGroup> axial() {
        List<SymmetryGroup> groups = new ArrayList<>();
        double[] flip = rotation(2, 1, 0, 0);
        for (int fold = 2; fold <= HIGHEST_AXIS; fold++) {
            double[] turn = rotation(fold, 0, 0, 1);
            double[] improper = product(rotation(2 * fold, 0, 0, 1), HORIZONTAL_MIRROR);
            groups.add(new SymmetryGroup(turn));
            groups.add(new SymmetryGroup(turn, VERTICAL_MIRROR));
            groups.add(new SymmetryGroup(turn, HORIZONTAL_MIRROR));
            groups.add(new SymmetryGroup(improper));
            groups.add(new SymmetryGroup(turn, flip));
            groups.add(new SymmetryGroup(turn, flip, HORIZONTAL_MIRROR));
            groups.add(new SymmetryGroup(improper, flip));
        }
        return groups;
    }

    private static List<SymmetryGroup> polyhedral() {
        double[] twofold = rotation(2, 0, 0, 1);
        double[] threefold = rotation(3, 1, 1, 1);
        double[] fourfold = rotation(4, 0, 0, 1);
        double[] fivefold = rotation(5, 0, 1, (1 + Math.sqrt(5)) / 2);
        return List.of(
                new SymmetryGroup(threefold, twofold),
                new SymmetryGroup(threefold, twofold, DIAGONAL_MIRROR),
                new SymmetryGroup(threefold, twofold, INVERSION),
                new SymmetryGroup(threefold, fourfold),
                new SymmetryGroup(threefold, fourfold, INVERSION),
                new SymmetryGroup(threefold, fivefold),
                new SymmetryGroup(threefold, fivefold, INVERSION));
    }

    /** A turn by 1/fold of a circle, by Rodrigues' formula. */
    private static double[] rotation(int fold, double... axis) {
        Vectors.normalise(axis);
        double cosine = StrictMath.cos(2 * Math.PI / fold);
        double sine = StrictMath.sin(2 * Math.PI / fold);
        double[] cross = {0, axis[2], -axis[1], -axis[2], 0, axis[0], axis[1], -axis[0], 0};
        double[] matrix = new double[9];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = cosine * IDENTITY[i] + sine * cross[i] + (1 - cosine) * axis[i / 3] * axis[i % 3];
        }
        return matrix;
    }

    private static double[] product(double[] first, double[] second) {
        double[] product = new double[9];
        for (int i = 0; i < product.length; i++) {
            for (int k = 0; k < 3; k++) {
                product[i] += first[i - i % 3 + k] * second[3 * k + i % 3];
            }
        }
        return product;
    }
}

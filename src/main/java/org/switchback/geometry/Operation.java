package org.switchback.geometry;

import java.util.Arrays;
import org.switchback.numeric.Vectors;

/**
 * A symmetry operation about the origin: a 3 × 3 orthogonal matrix whose rows are the images of the axes. Immutable.
 */
public final class Operation {
    public static final Operation IDENTITY = new Operation(1, 0, 0, 0, 1, 0, 0, 0, 1);
    public static final Operation INVERSION = new Operation(-1, 0, 0, 0, -1, 0, 0, 0, -1);

    /** Products of exact operations differ by far less than this, and different ones by far more. */
    private static final double ROUNDING = 1e-6;

    private final double[] matrix;

    Operation(double... matrix) {
        this.matrix = matrix;
    }

    /** A turn by 1/fold of a circle, by Rodrigues' formula. */
    public static Operation turn(int fold, double... direction) {
        double[] axis = direction.clone();
        Vectors.normalise(axis);
        double cosine = StrictMath.cos(2 * Math.PI / fold);
        // Exactly zero for a half turn, which then keeps a flat structure exactly flat.
        double sine = fold <= 2 ? 0 : StrictMath.sin(2 * Math.PI / fold);
        double[] cross = {0, axis[2], -axis[1], -axis[2], 0, axis[0], axis[1], -axis[0], 0};
        double[] matrix = new double[9];
        Arrays.setAll(
                matrix, i -> cosine * IDENTITY.matrix[i] + sine * cross[i] + (1 - cosine) * axis[i / 3] * axis[i % 3]);
        return new Operation(matrix);
    }

    /** The reflection in the plane with this normal. */
    public static Operation mirror(double... normal) {
        return turn(2, normal).then(INVERSION);
    }

    /** This operation, then the other. */
    public Operation then(Operation other) {
        double[] product = new double[9];
        for (int row = 0; row < 3; row++) {
            other.apply(matrix, row, product, row);
        }
        return new Operation(product);
    }

    /** Writes the image of one of the points as one of the images, which may be that point itself. */
    public void apply(double[] points, int point, double[] images, int slot) {
        double x = points[3 * point];
        double y = points[3 * point + 1];
        double z = points[3 * point + 2];
        for (int axis = 0; axis < 3; axis++) {
            images[3 * slot + axis] = x * matrix[axis] + y * matrix[3 + axis] + z * matrix[6 + axis];
        }
    }

    boolean isSameAs(Operation other) {
        return Vectors.distance(matrix, other.matrix) < ROUNDING;
    }

    /** Of the improper operations that undo themselves, a reflection has trace 1 and the inversion −3. */
    boolean isNearerMirrorThanInversion() {
        return matrix[0] + matrix[4] + matrix[8] > -1;
    }
}

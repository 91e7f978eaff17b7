package org.switchback.geometry;

/** Three right-handed unit vectors fixed to a structure. In two dimensions the third is always z. */
final class Frame {
    /** A second direction this nearly parallel to the first (a squared sine) has lost its digits to cancellation. */
    private static final double PARALLEL = 1e-12;

    /** One vector in each row. */
    final double[] axes = new double[9];

    private final boolean flat;

    Frame(boolean flat) {
        this.flat = flat;
    }

    /** Points the first vector at one atom and the second towards another. */
    void fromAtoms(Shape shape, int first, int second) {
        System.arraycopy(shape.points, 3 * first, axes, 0, 3);
        System.arraycopy(shape.points, 3 * second, axes, 3, 3);
        complete();
    }

    /** Follows the two longest principal axes, each forwards (+1) or backwards (−1). */
    void fromAxes(Shape shape, int firstSign, int secondSign) {
        Jacobi principal = shape.axes();
        for (int k = 0; k < 3; k++) {
            axes[k] = firstSign * principal.component(0, k);
            axes[3 + k] = secondSign * principal.component(1, k);
        }
        complete();
    }

    private void complete() {
        if (flat) {
            axes[2] = 0;
        }
        if (squaredLength(0) == 0) {
            axes[0] = 1;
        }
        normalise(0);
        if (flat) {
            setSecond(-axes[1], axes[0], 0);
        } else {
            straightenSecond();
        }
        axes[6] = axes[1] * axes[5] - axes[2] * axes[4];
        axes[7] = axes[2] * axes[3] - axes[0] * axes[5];
        axes[8] = axes[0] * axes[4] - axes[1] * axes[3];
    }

    private void straightenSecond() {
        double before = squaredLength(3);
        double along = axes[0] * axes[3] + axes[1] * axes[4] + axes[2] * axes[5];
        setSecond(axes[3] - along * axes[0], axes[4] - along * axes[1], axes[5] - along * axes[2]);
        if (squaredLength(3) <= PARALLEL * before) {
            // On a line, any perpendicular will do.
            if (Math.abs(axes[0]) > Math.abs(axes[2])) {
                setSecond(-axes[1], axes[0], 0);
            } else {
                setSecond(0, -axes[2], axes[1]);
            }
        }
        normalise(3);
    }

    private void setSecond(double x, double y, double z) {
        axes[3] = x;
        axes[4] = y;
        axes[5] = z;
    }

    private double squaredLength(int row) {
        return axes[row] * axes[row] + axes[row + 1] * axes[row + 1] + axes[row + 2] * axes[row + 2];
    }

    private void normalise(int row) {
        double factor = 1 / Math.sqrt(squaredLength(row));
        axes[row] *= factor;
        axes[row + 1] *= factor;
        axes[row + 2] *= factor;
    }
}

package org.switchback.geometry;

import java.util.Arrays;

/** A rotation about the origin, perhaps with a reflection. In two dimensions it leaves z alone. Mutable. */
final class Rotation {
    /** By rows. */
    final double[] matrix = new double[9];

    private final boolean flat;
    private final double[] covariance = new double[9];
    private final Jacobi quaternions = new Jacobi(4);
    private boolean mirrored;

    Rotation(boolean flat) {
        this.flat = flat;
    }

    boolean mirrored() {
        return mirrored;
    }

    /** Becomes the map that takes one frame to the other, or to its mirror image. */
    void between(Frame from, Frame to, boolean mirror) {
        mirrored = mirror;
        double second = mirror && flat ? -1 : 1;
        double third = mirror && !flat ? -1 : 1;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                matrix[3 * row + column] = to.axes[row] * from.axes[column]
                        + second * to.axes[3 + row] * from.axes[3 + column]
                        + third * to.axes[6 + row] * from.axes[6 + column];
            }
        }
    }

    /** Becomes the map of this handedness that takes each point nearest to its partner, by least squares. */
    void fit(double[] from, double[] to, int[] partners, boolean mirror) {
        mirrored = mirror;
        Arrays.fill(covariance, 0);
        for (int i = 0; i < partners.length; i++) {
            int j = 3 * partners[i];
            for (int row = 0; row < 3; row++) {
                double coordinate = from[3 * i + row];
                covariance[3 * row] += coordinate * to[j];
                covariance[3 * row + 1] += coordinate * to[j + 1];
                covariance[3 * row + 2] += coordinate * to[j + 2];
            }
        }
        // Any improper map is a rotation after x → −x.
        for (int column = 0; mirror && column < 3; column++) {
            covariance[column] = -covariance[column];
        }
        if (flat) {
            fitInPlane(covariance);
        } else {
            fitInSpace(covariance);
        }
        for (int row = 0; mirror && row < 3; row++) {
            matrix[3 * row] = -matrix[3 * row];
        }
    }

    private void fitInPlane(double[] s) {
        double angle = StrictMath.atan2(s[1] - s[3], s[0] + s[4]);
        setQuaternion(StrictMath.cos(angle / 2), 0, 0, StrictMath.sin(angle / 2));
    }

    /** Horn's method: the best unit quaternion is a leading eigenvector. Sound on linear and planar input too. */
    private void fitInSpace(double[] s) {
        quaternions.set(0, 0, s[0] + s[4] + s[8]);
        quaternions.set(1, 1, s[0] - s[4] - s[8]);
        quaternions.set(2, 2, s[4] - s[0] - s[8]);
        quaternions.set(3, 3, s[8] - s[0] - s[4]);
        quaternions.set(0, 1, s[5] - s[7]);
        quaternions.set(0, 2, s[6] - s[2]);
        quaternions.set(0, 3, s[1] - s[3]);
        quaternions.set(1, 2, s[1] + s[3]);
        quaternions.set(1, 3, s[2] + s[6]);
        quaternions.set(2, 3, s[5] + s[7]);
        quaternions.solve();
        setQuaternion(
                quaternions.component(0, 0),
                quaternions.component(0, 1),
                quaternions.component(0, 2),
                quaternions.component(0, 3));
    }

    private void setQuaternion(double w, double x, double y, double z) {
        matrix[0] = 1 - 2 * (y * y + z * z);
        matrix[1] = 2 * (x * y - w * z);
        matrix[2] = 2 * (x * z + w * y);
        matrix[3] = 2 * (x * y + w * z);
        matrix[4] = 1 - 2 * (x * x + z * z);
        matrix[5] = 2 * (y * z - w * x);
        matrix[6] = 2 * (x * z - w * y);
        matrix[7] = 2 * (y * z + w * x);
        matrix[8] = 1 - 2 * (x * x + y * y);
    }

    /** One coordinate of the image of a point. */
    double image(double[] points, int point, int axis) {
        return matrix[3 * axis] * points[3 * point]
                + matrix[3 * axis + 1] * points[3 * point + 1]
                + matrix[3 * axis + 2] * points[3 * point + 2];
    }

    /** The squared distance from the image of a point to another. */
    double miss(double[] from, int point, double[] to, int partner) {
        double x = image(from, point, 0) - to[3 * partner];
        double y = image(from, point, 1) - to[3 * partner + 1];
        double z = image(from, point, 2) - to[3 * partner + 2];
        return x * x + y * y + z * z;
    }
}

package org.switchback.geometry;

import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.numeric.Vectors;

/** Random 3-vectors, whose z is zero in two dimensions, and heights along them. */
public final class Axes {
    private Axes() {}

    /** Overwrites {@code point} with a uniform draw from the unit ball or disc. */
    public static void inBall(double[] point, int dimension, UniformRandomProvider random) {
        double squared;
        do {
            for (int axis = 0; axis < 3; axis++) {
                point[axis] = axis < dimension ? random.nextDouble(-1, 1) : 0;
            }
            squared = Vectors.dot(point, point);
        } while (squared > 1 || squared == 0);
    }

    public static void unit(double[] direction, int dimension, UniformRandomProvider random) {
        inBall(direction, dimension, random);
        Vectors.normalise(direction);
    }

    /** How far along a direction an atom lies. */
    public static double height(double[] position, int atom, double[] direction) {
        return position[3 * atom] * direction[0]
                + position[3 * atom + 1] * direction[1]
                + position[3 * atom + 2] * direction[2];
    }

    /** One component of a direction's cross product with one of the points. */
    public static double cross(double[] direction, double[] points, int point, int axis) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        return direction[next] * points[3 * point + last] - direction[last] * points[3 * point + next];
    }
}

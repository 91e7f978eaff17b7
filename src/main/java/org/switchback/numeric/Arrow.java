package org.switchback.numeric;

/** A vector in space, for geometry that is not worth spelling out by components. */
public record Arrow(double x, double y, double z) {
    /** One atom's three numbers. */
    public static Arrow of(double[] points, int atom) {
        return new Arrow(points[3 * atom], points[3 * atom + 1], points[3 * atom + 2]);
    }

    public static Arrow between(double[] points, int from, int to) {
        return of(points, to).plus(-1, of(points, from));
    }

    public Arrow plus(double factor, Arrow other) {
        return new Arrow(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Arrow times(double factor) {
        return new Arrow(factor * x, factor * y, factor * z);
    }

    public double dot(Arrow other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Arrow cross(Arrow other) {
        return new Arrow(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Arrow unit() {
        return times(1 / length());
    }

    /** The part at right angles to a unit vector. */
    public Arrow across(Arrow axis) {
        return plus(-dot(axis), axis);
    }

    /** Turned by an angle in radians about a unit vector. */
    public Arrow turned(Arrow axis, double angle) {
        return plus(StrictMath.cos(angle) - 1, across(axis)).plus(StrictMath.sin(angle), axis.cross(this));
    }

    /** Overwrites one atom's three numbers. */
    public void store(double[] points, int atom) {
        points[3 * atom] = x;
        points[3 * atom + 1] = y;
        points[3 * atom + 2] = z;
    }
}

package org.switchback.refine.frugal;

import org.ejml.data.DMatrixRMaj;
import org.switchback.numeric.Arrow;

/**
 * An internal coordinate of a few atoms, with a weight: its stiffness in a model, or its part in a direction.
 *
 * @param atoms in the order of the chain; for a pyramid, the apex first
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Spring(Kind kind, double weight, int... atoms) {
    /** What is measured. */
    public enum Kind {
        DISTANCE,
        ANGLE,
        /** An angle near 180° has no gradient, and is measured by the components of the sum of its unit arms. */
        STRAIGHT_X,
        STRAIGHT_Y,
        STRAIGHT_Z,
        TORSION,
        /** The triple product of three unit arms, which is zero where they are flat. */
        PYRAMID
    }

    /** The most numbers that {@link #evaluate} writes. */
    public static final int SLOPES = 12;

    /** Returns the coordinate, and overwrites {@code slope} with its gradient, for each of {@link #atoms} in turn. */
    public double evaluate(double[] position, double[] slope) {
        return switch (kind) {
            case DISTANCE -> distance(position, slope);
            case ANGLE -> angle(position, slope);
            case STRAIGHT_X -> straight(position, new Arrow(1, 0, 0), slope);
            case STRAIGHT_Y -> straight(position, new Arrow(0, 1, 0), slope);
            case STRAIGHT_Z -> straight(position, new Arrow(0, 0, 1), slope);
            case TORSION -> torsion(position, slope);
            case PYRAMID -> pyramid(position, slope);
        };
    }

    /** From one value to another, the short way round. */
    public double change(double from, double to) {
        return kind == Kind.TORSION ? to - from - 2 * Math.PI * Math.rint((to - from) / (2 * Math.PI)) : to - from;
    }

    /** Adds a multiple of what {@link #evaluate} wrote to a vector over all atoms. */
    public void scatter(double[] slope, double factor, double[] target) {
        for (int i = 0; i < 3 * atoms.length; i++) {
            target[index(i)] += factor * slope[i];
        }
    }

    /** The rate of change along a vector over all atoms. */
    double rate(double[] slope, double[] direction) {
        double sum = 0;
        for (int i = 0; i < 3 * atoms.length; i++) {
            sum += slope[i] * direction[index(i)];
        }
        return sum;
    }

    /** Adds the weight times the outer product of two of its gradients. */
    void addProduct(double[] left, double[] right, DMatrixRMaj matrix) {
        for (int i = 0; i < 3 * atoms.length; i++) {
            double factor = weight * left[i];
            int row = index(i) * matrix.numCols;
            for (int k = 0; k < atoms.length; k++) {
                int at = row + 3 * atoms[k];
                matrix.data[at] += factor * right[3 * k];
                matrix.data[at + 1] += factor * right[3 * k + 1];
                matrix.data[at + 2] += factor * right[3 * k + 2];
            }
        }
    }

    private int index(int place) {
        return 3 * atoms[place / 3] + place % 3;
    }

    private double distance(double[] position, double[] slope) {
        Arrow arm = Arrow.between(position, atoms[0], atoms[1]);
        double length = arm.length();
        arm.times(-1 / length).store(slope, 0);
        arm.times(1 / length).store(slope, 1);
        return length;
    }

    private double angle(double[] position, double[] slope) {
        Arrow first = Arrow.between(position, atoms[1], atoms[0]);
        Arrow last = Arrow.between(position, atoms[1], atoms[2]);
        Arrow normal = first.cross(last);
        double area = normal.length();
        first.cross(normal).times(1 / (area * first.dot(first))).store(slope, 0);
        normal.cross(last).times(1 / (area * last.dot(last))).store(slope, 2);
        balance(slope, 1);
        return StrictMath.atan2(area, first.dot(last));
    }

    private double straight(double[] position, Arrow axis, double[] slope) {
        double sum = 0;
        for (int end = 0; end <= 2; end += 2) {
            Arrow arm = Arrow.between(position, atoms[1], atoms[end]);
            axis.across(arm.unit()).times(1 / arm.length()).store(slope, end);
            sum += arm.unit().dot(axis);
        }
        balance(slope, 1);
        return sum;
    }

    /** After Blondel and Karplus (1996), whose form has no singularity at 0° or 180°. */
    private double torsion(double[] position, double[] slope) {
        Arrow first = Arrow.between(position, atoms[1], atoms[0]);
        Arrow axis = Arrow.between(position, atoms[2], atoms[1]);
        Arrow last = Arrow.between(position, atoms[2], atoms[3]);
        Arrow near = first.cross(axis);
        Arrow far = last.cross(axis);
        double length = axis.length();
        Arrow atFirst = near.times(-length / near.dot(near));
        Arrow atLast = far.times(length / far.dot(far));
        atFirst.store(slope, 0);
        atLast.store(slope, 3);
        atFirst.times(-1 - first.dot(axis) / (length * length))
                .plus(-last.dot(axis) / (length * length), atLast)
                .store(slope, 1);
        balance(slope, 2);
        return StrictMath.atan2(far.cross(near).dot(axis) / length, near.dot(far));
    }

    private double pyramid(double[] position, double[] slope) {
        double volume = 0;
        for (int leg = 1; leg <= 3; leg++) {
            Arrow arm = Arrow.between(position, atoms[0], atoms[leg]);
            Arrow base = Arrow.between(position, atoms[0], atoms[1 + leg % 3])
                    .unit()
                    .cross(Arrow.between(position, atoms[0], atoms[1 + (leg + 1) % 3])
                            .unit());
            base.across(arm.unit()).times(1 / arm.length()).store(slope, leg);
            volume = base.dot(arm.unit());
        }
        balance(slope, 0);
        return volume;
    }

    /** Moving all atoms alike changes nothing, which fixes the gradient at one of them. */
    private void balance(double[] slope, int place) {
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int other = 0; other < atoms.length; other++) {
                sum += other == place ? 0 : slope[3 * other + axis];
            }
            slope[3 * place + axis] = -sum;
        }
    }
}

package org.switchback.refine;

/**
 * The lowest eigenpair of a symmetric tridiagonal matrix that grows a row at a time. It is solved after every Lanczos
 * step, where a general eigensolver would cost more than the Hessian-vector product.
 */
final class Tridiagonal {
    private static final int MAX_ITERATIONS = 40;
    private static final double PRECISION = 1e-9;

    private final double[] diagonal;
    private final double[] coupling;
    private final double[] vector;
    private int size;
    private double lowest;

    Tridiagonal(int capacity) {
        diagonal = new double[capacity];
        coupling = new double[capacity];
        vector = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    /** Adds a row. The matrix must be solved before the next is added. */
    void append(double onDiagonal, double toPrevious) {
        diagonal[size] = onDiagonal;
        coupling[size] = toPrevious;
        size++;
    }

    double solveLowest() {
        int last = size - 1;
        if (last == 0) {
            vector[0] = 1;
            lowest = diagonal[0];
            return lowest;
        }
        // Coupling the new row to the whole of the old lowest mode bounds the new eigenvalue from below.
        double halfGap = 0.5 * (diagonal[last] - lowest);
        double below = lowest + halfGap - Math.sqrt(halfGap * halfGap + coupling[last] * coupling[last]);
        double precision = PRECISION * (Math.abs(diagonal[last]) + coupling[last]);
        double value = below - precision;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double step = laguerreStep(value);
            if (!(step > precision)) {
                break;
            }
            value += step - 0.5 * precision;
        }
        lowest = value;
        solveVector(value);
        return value;
    }

    /**
     * From below all roots of the characteristic polynomial, Laguerre's method rises to the lowest and never passes.
     */
    private double laguerreStep(double value) {
        double inversePivot = 0;
        double slope = 0;
        double bend = 0;
        double first = 0;
        double second = 0;
        for (int k = 0; k < size; k++) {
            double ratio = coupling[k] * coupling[k] * inversePivot;
            inversePivot = 1 / (diagonal[k] - value - ratio);
            bend = ratio * (bend + 2 * slope * slope) * inversePivot;
            slope = (1 + ratio * slope) * inversePivot;
            first += slope;
            second += slope * slope + bend;
        }
        return size / (first + Math.sqrt(Math.max(0, (size - 1) * (size * second - first * first))));
    }

    /** The recurrence runs from the last row up, the direction in which it is stable. */
    private void solveVector(double value) {
        int last = size - 1;
        vector[last] = 1;
        double squares = 1;
        for (int k = last; k > 0; k--) {
            double beyond = k == last ? 0 : coupling[k + 1] * vector[k + 1];
            vector[k - 1] = ((value - diagonal[k]) * vector[k] - beyond) / coupling[k];
            squares += vector[k - 1] * vector[k - 1];
        }
        double factor = Math.copySign(1 / Math.sqrt(squares), vector[0]);
        for (int k = 0; k < size; k++) {
            vector[k] *= factor;
        }
    }

    /** An entry of the unit eigenvector, whose first entry is positive. */
    double component(int index) {
        return vector[index];
    }
}

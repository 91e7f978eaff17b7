package org.switchback.refine.frugal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Eigensystem;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Precision;
import org.switchback.potential.Surface;
import org.switchback.potential.SurfaceFailure;
import org.switchback.refine.Rejection;

/**
 * The Hessian at a point, measured afresh, for one call to each internal motion and one more. One-sided differences are
 * less exact than τ, so every eigenvalue that their error could bring near zero is measured again by central ones.
 * Immutable.
 */
public final class Certificate {
    /** An eigenvalue is trusted beyond this many times the error of the one-sided differences. */
    private static final double MARGIN = 3;

    /** In Å: for exact gradients, where rounding sets the limit. */
    private static final double LEAST_STEP = 1e-5;

    private final Surface surface;
    private final Precision precision;
    private final Foothold point;
    private final double[] values;
    private final double[][] modes;
    private final boolean exactEnough;
    private int calls = 1;

    /** Measures at the foothold's structure moved to the origin. Of its Hessian, only the directions are used. */
    public Certificate(Foothold near) {
        ClusterModel model = near.chemistry().model();
        double[] centred = near.position().clone();
        Geometry.centre(centred);
        this.surface = near.surface();
        this.precision = model.precision();
        this.point = Foothold.at(surface, near.chemistry(), centred);
        this.modes = directions(near);
        this.values = new double[modes.length];

        // The third derivative of a Morse bond. The step balances it against the noise.
        Bond bond = model.scale();
        double third = 3 * bond.stiffness() * Math.sqrt(bond.stiffness() / (2 * bond.depth()));
        double noise = precision.gradientError() * Math.sqrt(centred.length);
        double step = Math.max(LEAST_STEP, 2 * Math.sqrt(noise / third));
        DMatrixRMaj matrix = new DMatrixRMaj(modes.length, modes.length);
        for (int rank = 0; rank < modes.length; rank++) {
            fillRow(matrix, rank, Dense.sum(gradientAt(rank, step), -1, point.gradient()), step);
        }
        double doubt = MARGIN * Math.max(third * step, asymmetry(matrix, rank -> true));
        diagonalise(matrix);

        IntPredicate soft = rank -> Math.abs(values[rank]) < Math.max(doubt, 2 * precision.zeroCurvature());
        DMatrixRMaj sharper = CommonOps_DDRM.diag(values);
        double half = precision.differenceStep();
        for (int rank = 0; rank < modes.length; rank++) {
            if (soft.test(rank)) {
                fillRow(sharper, rank, Dense.sum(gradientAt(rank, half), -1, gradientAt(rank, -half)), 2 * half);
            }
        }
        this.exactEnough = asymmetry(sharper, soft) < precision.zeroCurvature();
        diagonalise(sharper);
    }

    /** At any structure, stationary or not. */
    public static Certificate at(ClusterModel model, double[] position) {
        return new Certificate(Foothold.atRest(model.newSurface(), new Chemistry(model), position, 0, null));
    }

    /** Orthonormal internal motions, near the modes: a difference along a soft one is then not spoilt by stiff ones. */
    private static double[][] directions(Foothold near) {
        Quadratic guess = new Quadratic(near, 0, 1);
        double[][] directions = new double[guess.count()][];
        Arrays.setAll(directions, rank -> near.chart().internal(guess.mode(rank)));
        return directions;
    }

    private double[] gradientAt(int rank, double distance) {
        calls++;
        double[] gradient = new double[point.position().length];
        surface.energyAndGradient(Dense.sum(point.position(), distance, modes[rank]), gradient);
        return gradient;
    }

    private void fillRow(DMatrixRMaj matrix, int row, double[] change, double distance) {
        for (int column = 0; column < modes.length; column++) {
            matrix.set(row, column, Vectors.dot(change, modes[column]) / distance);
        }
    }

    /** The norm of what should be zero, and so is all error, among the chosen rows and columns. */
    private static double asymmetry(DMatrixRMaj matrix, IntPredicate chosen) {
        double squares = 0;
        for (int row = 0; row < matrix.numRows; row++) {
            for (int column = 0; column < row; column++) {
                double half = 0.5 * (matrix.get(row, column) - matrix.get(column, row));
                squares += chosen.test(row) && chosen.test(column) ? 2 * half * half : 0;
            }
        }
        return Math.sqrt(squares);
    }

    private void diagonalise(DMatrixRMaj matrix) {
        Eigensystem solved = Eigensystem.of(
                        CommonOps_DDRM.add(0.5, matrix, 0.5, CommonOps_DDRM.transpose(matrix, null), null))
                .orElseThrow(SurfaceFailure::collapse);
        DMatrixRMaj basis = new DMatrixRMaj(modes);
        Arrays.setAll(values, solved::value);
        Arrays.setAll(modes, rank -> Dense.transposeTimes(basis, solved.vector(rank)));
    }

    /** The point that was measured, with this Hessian. */
    public Foothold point() {
        return point.knowing(hessian());
    }

    /** Whole and row by row, and symmetric to the bit. */
    public double[] hessian() {
        int size = point.position().length;
        double[] hessian = new double[size * size];
        for (int rank = 0; rank < modes.length; rank++) {
            for (int i = 0; i < hessian.length; i++) {
                hessian[i] += values[rank] * (modes[rank][i / size] * modes[rank][i % size]);
            }
        }
        return hessian;
    }

    /** What it cost. */
    public int calls() {
        return calls;
    }

    /** The internal eigenvalues, in ascending order. */
    public double[] values() {
        return values.clone();
    }

    /** The unit eigenvector of this rank; not a copy. */
    public double[] mode(int rank) {
        return modes[rank];
    }

    /** The number of eigenvalues under −τ. */
    public int index() {
        return (int) Arrays.stream(values)
                .filter(value -> value < -precision.zeroCurvature())
                .count();
    }

    /** The number of eigenvalues within τ of zero. */
    public int zeroModes() {
        return (int) Arrays.stream(values)
                .filter(value -> Math.abs(value) <= precision.zeroCurvature())
                .count();
    }

    /** Null if the point is stationary to this gradient norm and has this index, or else what is wrong with it. */
    public @Nullable Rejection check(int index, double gradientLimit) {
        if (!(point.gradientNorm() < gradientLimit)) {
            return Rejection.NOT_CONVERGED;
        }
        if (!exactEnough) {
            return Rejection.INEXACT_HESSIAN;
        }
        if (index() <= index && zeroModes() > 0) {
            return Rejection.ZERO_MODE;
        }
        return index() == index ? null : Rejection.WRONG_INDEX;
    }

    /** A step of this many Å along a mode. */
    public Foothold.Trial stepAlong(int rank, double distance) {
        return point().attempt(Dense.sum(new double[modes[rank].length], distance, modes[rank]));
    }
}

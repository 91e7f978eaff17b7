package org.switchback.refine;

import java.util.Arrays;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Eigensystem;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/** The internal eigenpairs of the dense Hessian at one point, stationary or not, in ascending order. */
final class Modes {
    /** In bond stiffnesses: the rounding of a dense diagonalisation, with a wide margin. */
    private static final double DENSE_ROUNDING = 1e-13;

    /** In bond stiffnesses: the rounding of vᵀHv from a product, in which a soft mode meets no stiff term. */
    private static final double PRODUCT_ROUNDING = 1e-16;

    /** A leftover force F in a bond of length L gives any motion across that bond a curvature of up to 2 F / L. */
    private static final double TENSION = 2;

    private final double[] values;
    private final Eigensystem solved;
    private final double length;
    private double rounding;

    private Modes(Eigensystem solved, int count, double length, double rounding) {
        this.values = Arrays.copyOf(solved.values(), count);
        this.solved = solved;
        this.length = length;
        this.rounding = rounding;
    }

    /** Eigenvalues and eigenvectors; null if the Hessian is not finite. */
    static @Nullable Modes at(CurvedSurface surface, ClusterModel model, double[] position) {
        Modes modes = solve(surface, model, position, true);
        if (modes != null) {
            modes.sharpenSoftest(surface, position, model.scale().stiffness());
        }
        return modes;
    }

    /** Eigenvalues alone; null if the Hessian is not finite. */
    static @Nullable Modes valuesAt(CurvedSurface surface, ClusterModel model, double[] position) {
        return solve(surface, model, position, false);
    }

    private static @Nullable Modes solve(
            CurvedSurface surface, ClusterModel model, double[] position, boolean withVectors) {
        InternalHessian hessian = new InternalHessian(surface, model);
        hessian.evaluate(position);
        double stiffness = model.scale().stiffness();
        double rounding = Math.max(DENSE_ROUNDING * stiffness, 2 * hessian.error());
        // Away from a stationary point the rotations are not eigenvectors, so both sides need projecting.
        projectRows(hessian);
        CommonOps_DDRM.transpose(hessian.matrix);
        projectRows(hessian);
        hessian.liftRigidModes(2 * NormOps_DDRM.inducedP1(hessian.matrix) + stiffness);
        InternalHessian.addLifts(hessian.matrix, hessian.lifts, hessian.liftCount);
        return (withVectors ? Eigensystem.of(hessian.matrix) : Eigensystem.valuesOf(hessian.matrix))
                .map(solved -> new Modes(
                        solved, hessian.rigid.internalCount(), model.scale().length(), rounding))
                .orElse(null);
    }

    private static void projectRows(InternalHessian hessian) {
        double[] row = new double[hessian.matrix.numCols];
        for (int start = 0; start < row.length * row.length; start += row.length) {
            System.arraycopy(hessian.matrix.data, start, row, 0, row.length);
            hessian.rigid.project(row);
            System.arraycopy(row, 0, hessian.matrix.data, start, row.length);
        }
    }

    /** An eigenvalue that is lost in the solver's rounding still has a good vector, if no other is near it. */
    private void sharpenSoftest(CurvedSurface surface, double[] position, double stiffness) {
        int softest = softest();
        boolean alone = Arrays.stream(values)
                        .filter(value -> Math.abs(value) < 100 * rounding)
                        .count()
                == 1;
        if (alone && rounding == DENSE_ROUNDING * stiffness) {
            double[] product = new double[position.length];
            surface.hessianTimes(position, vector(softest), product);
            values[softest] = Vectors.dot(vector(softest), product);
            rounding = PRODUCT_ROUNDING * stiffness;
        }
    }

    int count() {
        return values.length;
    }

    double[] values() {
        return values.clone();
    }

    double value(int rank) {
        return values[rank];
    }

    double[] vector(int rank) {
        return solved.vector(rank);
    }

    /** The rank of the eigenvalue nearest zero. */
    int softest() {
        int softest = 0;
        for (int rank = 1; rank < values.length; rank++) {
            softest = Math.abs(values[rank]) < Math.abs(values[softest]) ? rank : softest;
        }
        return softest;
    }

    /** The number of negative eigenvalues. */
    int index() {
        return (int) Arrays.stream(values).filter(value -> value < 0).count();
    }

    /** The size under which an eigenvalue may be due to rounding, or to a leftover gradient of this norm. */
    double resolution(double gradientNorm) {
        return rounding + TENSION * gradientNorm / length;
    }

    /** The move to where the gradient of the quadratic model vanishes. */
    double[] newtonStep(double[] gradient) {
        double[] step = new double[gradient.length];
        for (int rank = 0; rank < values.length; rank++) {
            Vectors.addScaled(step, -Vectors.dot(vector(rank), gradient) / values[rank], vector(rank));
        }
        return step;
    }
}

package org.switchback.refine;

import java.util.Arrays;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.switchback.BadInputException;
import org.switchback.numeric.Eigensystem;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/** All internal eigenvalues of the Hessian at any structure, stationary or not, by dense diagonalisation. */
public final class Spectrum {
    private final double[] eigenvalues;
    private final double zero;

    private Spectrum(double[] eigenvalues, double zero) {
        this.eigenvalues = eigenvalues;
        this.zero = zero;
    }

    /**
     * The spectrum at unit masses, with the rigid-body modes projected out.
     *
     * @throws BadInputException if the Hessian is not finite, as when atoms coincide
     */
    public static Spectrum of(ClusterModel model, double[] position) {
        InternalHessian hessian = new InternalHessian(CurvedSurface.of(model.newSurface()), model);
        hessian.evaluate(position);
        double zero = Math.max(model.precision().zeroCurvature(), hessian.error());
        // Away from a stationary point the rotations are not eigenvectors, so both sides need projecting.
        projectRows(hessian);
        CommonOps_DDRM.transpose(hessian.matrix);
        projectRows(hessian);
        double aboveAll =
                2 * NormOps_DDRM.inducedP1(hessian.matrix) + model.scale().stiffness();
        hessian.liftRigidModes(aboveAll);
        InternalHessian.addLifts(hessian.matrix, hessian.lifts, hessian.liftCount);
        Eigensystem solved = Eigensystem.valuesOf(hessian.matrix)
                .orElseThrow(
                        () -> new BadInputException("the Hessian is not finite; are two atoms in the same place?"));
        double[] eigenvalues = Arrays.copyOf(solved.values(), hessian.rigid.internalCount());
        return new Spectrum(eigenvalues, zero);
    }

    private static void projectRows(InternalHessian hessian) {
        double[] row = new double[hessian.matrix.numCols];
        for (int start = 0; start < row.length * row.length; start += row.length) {
            System.arraycopy(hessian.matrix.data, start, row, 0, row.length);
            hessian.rigid.project(row);
            System.arraycopy(row, 0, hessian.matrix.data, start, row.length);
        }
    }

    /** In ascending order. */
    public double[] eigenvalues() {
        return eigenvalues.clone();
    }

    /** The number of clearly negative eigenvalues. */
    public int index() {
        return (int) Arrays.stream(eigenvalues).filter(value -> value < -zero).count();
    }

    /** The number of eigenvalues that are too small to have a sign. */
    public int zeroModes() {
        return (int) Arrays.stream(eigenvalues)
                .filter(value -> Math.abs(value) <= zero)
                .count();
    }
}

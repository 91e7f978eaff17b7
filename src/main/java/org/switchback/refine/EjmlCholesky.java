package org.switchback.refine;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** The factorisation for a JVM without the vector module, and the yardstick for the one with it. */
final class EjmlCholesky implements Cholesky {
    private final CholeskyDecomposition_F64<DMatrixRMaj> decomposition;

    /** The last matrix given, which EJML overwrites with the factor. */
    private DMatrixRMaj factor = new DMatrixRMaj(0, 0);

    EjmlCholesky(int size) {
        this.decomposition = DecompositionFactory_DDRM.chol(size, true);
    }

    @Override
    public boolean exists(DMatrixRMaj matrix, double[][] lifts, int count) {
        InternalHessian.addLifts(matrix, lifts, count);
        factor = matrix;
        // EJML reports success on NaN, which always reaches the last pivot.
        int last = matrix.numRows - 1;
        return decomposition.decompose(matrix) && Double.isFinite(matrix.get(last, last));
    }

    @Override
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < factor.numRows; i++) {
            sum += 2 * Math.log(factor.get(i, i));
        }
        return sum;
    }
}

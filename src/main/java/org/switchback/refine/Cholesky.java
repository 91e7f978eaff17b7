package org.switchback.refine;

import org.ejml.data.DMatrixRMaj;
import org.switchback.numeric.Simd;

/** Tests a symmetric matrix for positive definiteness, by whether its Cholesky factor exists. */
interface Cholesky {
    /** The quickest implementation here, for one thread. */
    static Cholesky ofSize(int size, int maxLifts) {
        return Simd.isAvailable() ? new VectorCholesky(size, maxLifts) : new EjmlCholesky(size);
    }

    /** Whether A + Σ u uᵀ is positive definite, over the first {@code count} lifts u. A may be overwritten. */
    boolean exists(DMatrixRMaj matrix, double[][] lifts, int count);

    /** The natural logarithm of the determinant of the sum that {@link #exists} last found positive definite. */
    double logDeterminant();
}

package org.switchback.refine.frugal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;

/** EJML's dense operations, for vectors that are plain arrays. Arguments are left untouched unless that is said. */
final class Dense {
    private Dense() {}

    static double[] times(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.mult(matrix, column(vector), null).data;
    }

    static double[] transposeTimes(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.multTransA(matrix, column(vector), null).data;
    }

    /** Adds a multiple of an outer product to the matrix. */
    static void addProduct(DMatrixRMaj matrix, double factor, double[] left, double[] right) {
        VectorVectorMult_DDRM.rank1Update(factor, matrix, column(left), column(right));
    }

    /** Adds a multiple of the identity to the matrix. */
    static void shift(DMatrixRMaj matrix, double amount) {
        for (int i = 0; i < matrix.numRows; i++) {
            matrix.add(i, i, amount);
        }
    }

    static double[] sum(double[] vector, double factor, double[] addend) {
        double[] sum = vector.clone();
        Vectors.addScaled(sum, factor, addend);
        return sum;
    }

    private static DMatrixRMaj column(double[] vector) {
        return DMatrixRMaj.wrap(vector.length, 1, vector);
    }

    /** The lower Cholesky factor L of a positive definite matrix. */
    record Factor(DMatrixRMaj lower) {
        /** Null unless the matrix is finite and positive definite. */
        static @Nullable Factor of(DMatrixRMaj symmetric) {
            DMatrixRMaj lower = symmetric.copy();
            return new CholeskyDecompositionInner_DDRM(true).decompose(lower)
                            && Double.isFinite(CommonOps_DDRM.trace(lower))
                    ? new Factor(lower)
                    : null;
        }

        double[] solve(double[] right) {
            double[] solution = right.clone();
            TriangularSolver_DDRM.solveL(lower.data, solution, solution.length);
            TriangularSolver_DDRM.solveTranL(lower.data, solution, solution.length);
            return solution;
        }

        /** L⁻¹. */
        DMatrixRMaj inverse() {
            DMatrixRMaj inverse = lower.copy();
            TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
            return inverse;
        }

        DMatrixRMaj solve(DMatrixRMaj right) {
            DMatrixRMaj inverse = inverse();
            return CommonOps_DDRM.multTransA(inverse, CommonOps_DDRM.mult(inverse, right, null), null);
        }
    }
}

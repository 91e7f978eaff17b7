package org.switchback.refine.frugal;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;
import org.switchback.potential.SurfaceFailure;

/** EJML's dense operations, for vectors that are plain arrays. Arguments are left untouched unless that is said. */
final class Dense {
    private Dense() {}

    static double[] times(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.mult(matrix, column(vector), null).data;
    }

    static double[] transposeTimes(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.multTransA(matrix, column(vector), null).data;
    }

    /**
     * Of square matrices over all coordinates. By whole rows, which the compiler vectorises; EJML's loops it does not.
     */
    static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
        double[][] rows = right.get2DData();
        DMatrixRMaj product = left.createLike();
        double[] sum = new double[rows.length];
        for (int start = 0; start < product.data.length; start += sum.length) {
            Arrays.fill(sum, 0);
            for (int row = 0; row < rows.length; row += 3) {
                addRows(sum, left.data, start + row, rows[row], rows[row + 1], rows[row + 2]);
            }
            System.arraycopy(sum, 0, product.data, start, sum.length);
        }
        return product;
    }

    private static void addRows(double[] sum, double[] factors, int at, double[] x, double[] y, double[] z) {
        double first = factors[at];
        double second = factors[at + 1];
        double third = factors[at + 2];
        // Half of a triangular matrix is zero.
        if (first != 0 || second != 0 || third != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += first * x[i] + second * y[i] + third * z[i];
            }
        }
    }

    static DMatrixRMaj transposeTimes(DMatrixRMaj left, DMatrixRMaj right) {
        return times(CommonOps_DDRM.transpose(left, null), right);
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

        /** Of a matrix that is positive definite at any sound structure. */
        static Factor ofPositive(DMatrixRMaj symmetric) {
            return Optional.ofNullable(of(symmetric)).orElseThrow(SurfaceFailure::collapse);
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
            DMatrixRMaj whitening = inverse();
            return transposeTimes(whitening, times(whitening, right));
        }
    }
}

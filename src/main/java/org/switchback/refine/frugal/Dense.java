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

        /** By whole rows, which the compiler vectorises and EJML's solver, by columns, does not allow. */
        DMatrixRMaj solve(DMatrixRMaj right) {
            double[][] rows = right.get2DData();
            for (int row = 0; row < rows.length; row++) {
                for (int earlier = 0; earlier < row; earlier++) {
                    Vectors.addScaled(rows[row], -lower.unsafe_get(row, earlier), rows[earlier]);
                }
                Vectors.scale(rows[row], 1 / lower.unsafe_get(row, row));
            }
            for (int row = rows.length - 1; row >= 0; row--) {
                for (int later = row + 1; later < rows.length; later++) {
                    Vectors.addScaled(rows[row], -lower.unsafe_get(later, row), rows[later]);
                }
                Vectors.scale(rows[row], 1 / lower.unsafe_get(row, row));
            }
            return new DMatrixRMaj(rows);
        }
    }
}

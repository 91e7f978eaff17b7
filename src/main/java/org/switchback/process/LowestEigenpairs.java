package org.switchback.process;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.switchback.numeric.Eigensystem;
import org.switchback.numeric.Vectors;

/** The lowest few eigenvalues of a symmetric matrix, in ascending order, with orthonormal eigenvectors. */
final class LowestEigenpairs {
    /** How far below the lowest eigenvalue inverse iteration works, relative to the largest: well above rounding. */
    private static final double SHIFT = 1e-11;

    /** Each gains about eleven digits, so the second makes up for a start that was nearly orthogonal. */
    private static final int INVERSE_ITERATIONS = 2;

    private final int size;
    private final DMatrixRMaj matrix;
    private final double[] values;
    private final double[][] vectors;
    private final CholeskyDecomposition_F64<DMatrixRMaj> cholesky;
    private final DMatrixRMaj shifted;
    private final double[] guess;

    LowestEigenpairs(int size, int count) {
        this.size = size;
        this.matrix = new DMatrixRMaj(size, size);
        this.values = new double[count];
        this.vectors = new double[count][size];
        this.cholesky = new CholeskyDecompositionInner_DDRM(true);
        this.shifted = new DMatrixRMaj(size, size);
        // Irregular entries, so that no symmetry makes the guess orthogonal to the answer.
        this.guess = IntStream.rangeClosed(1, size)
                .mapToDouble(i -> StrictMath.sin((double) i * i))
                .toArray();
    }

    /** To be filled, row by row, before each {@link #solve}, which overwrites it. */
    double[] matrix() {
        return matrix.data;
    }

    /** Returns false if the matrix is not finite. */
    boolean solve() {
        if (!Double.isFinite(CommonOps_DDRM.elementSum(matrix))) {
            return false;
        }
        if (size == 2) {
            solveTwoByTwo(matrix.data[0], matrix.data[1], matrix.data[3]);
            return true;
        }
        shifted.setTo(matrix);
        Eigensystem solved = (values.length == 1 ? Eigensystem.valuesOf(matrix) : Eigensystem.of(matrix)).orElse(null);
        if (solved == null) {
            return false;
        }
        if (values.length == 1) {
            return solveLowestOnly(solved.value(0), solved.value(size - 1));
        }
        for (int rank = 0; rank < values.length; rank++) {
            values[rank] = solved.value(rank);
            Vectors.copy(solved.vector(rank), vectors[rank]);
        }
        return true;
    }

    /** One vector by inverse iteration costs far less than all of them by the QR algorithm. */
    private boolean solveLowestOnly(double lowest, double highest) {
        double largest = Math.max(Math.abs(lowest), Math.abs(highest));
        values[0] = lowest;
        double unit = largest > 0 ? largest : 1;
        CommonOps_DDRM.divide(shifted, unit);
        for (int i = 0; i < size; i++) {
            shifted.add(i, i, SHIFT - lowest / unit);
        }
        if (!cholesky.decompose(shifted)) {
            return false;
        }
        Vectors.copy(guess, vectors[0]);
        for (int i = 0; i < INVERSE_ITERATIONS; i++) {
            TriangularSolver_DDRM.solveL(shifted.data, vectors[0], size);
            TriangularSolver_DDRM.solveTranL(shifted.data, vectors[0], size);
        }
        Vectors.normalise(vectors[0]);
        return true;
    }

    /**
     * In closed form, and exact for a diagonal matrix, so that a huge gradient on one axis cannot leak to the other.
     */
    private void solveTwoByTwo(double xx, double xy, double yy) {
        double halfDifference = 0.5 * (xx - yy);
        double halfGap = Math.sqrt(halfDifference * halfDifference + xy * xy);
        double x = halfDifference > 0 ? -xy : halfGap - halfDifference;
        double y = halfDifference > 0 ? halfGap + halfDifference : -xy;
        double length = Math.sqrt(x * x + y * y);
        values[0] = 0.5 * (xx + yy) - halfGap;
        vectors[0][0] = length == 0 ? 1 : x / length;
        vectors[0][1] = length == 0 ? 0 : y / length;
        if (values.length > 1) {
            values[1] = 0.5 * (xx + yy) + halfGap;
            vectors[1][0] = -vectors[0][1];
            vectors[1][1] = vectors[0][0];
        }
    }

    double value(int rank) {
        return values[rank];
    }

    double[] vector(int rank) {
        return vectors[rank];
    }
}

package org.switchback.numeric;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a dense symmetric matrix in ascending order, and on request its orthonormal eigenvectors. */
public final class Eigensystem {
    private final EigenDecomposition_F64<DMatrixRMaj> solver;
    private final int[] ascending;

    private Eigensystem(EigenDecomposition_F64<DMatrixRMaj> solver) {
        this.solver = solver;
        this.ascending = IntStream.range(0, solver.getNumberOfEigenvalues())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> solver.getEigenvalue(i).real))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The eigenvalues alone, which cost far less. Overwrites the matrix. Empty if it is not finite. */
    public static Optional<Eigensystem> valuesOf(DMatrixRMaj symmetric) {
        return solve(symmetric, false);
    }

    /** The eigenvalues and eigenvectors. Overwrites the matrix. Empty if it is not finite. */
    public static Optional<Eigensystem> of(DMatrixRMaj symmetric) {
        return solve(symmetric, true);
    }

    private static Optional<Eigensystem> solve(DMatrixRMaj symmetric, boolean withVectors) {
        // EJML's solver draws shifts from a generator of its own, so a reused one would round by its history.
        EigenDecomposition_F64<DMatrixRMaj> solver =
                DecompositionFactory_DDRM.eig(symmetric.numRows, withVectors, true);
        return Double.isFinite(CommonOps_DDRM.elementSum(symmetric)) && solver.decompose(symmetric)
                ? Optional.of(new Eigensystem(solver))
                : Optional.empty();
    }

    /** All eigenvalues, in a new array. */
    public double[] values() {
        return IntStream.range(0, ascending.length).mapToDouble(this::value).toArray();
    }

    /** The eigenvalue of this rank, from 0 for the lowest. */
    public double value(int rank) {
        return solver.getEigenvalue(ascending[rank]).real;
    }

    /** The unit eigenvector of this rank, not copied. Only {@link #of} computes them. */
    public double[] vector(int rank) {
        return solver.getEigenVector(ascending[rank]).data;
    }
}

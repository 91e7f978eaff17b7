package org.switchback.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.EjmlParameters;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

class CholeskyTest {
    /** The matrix is built from chosen eigenvalues, the least of them a hair to one side of zero. */
    @Property(tries = 150, seed = "9")
    void existsExactlyWhenEveryEigenvalueIsPositive(
            @ForAll @IntRange(min = 1, max = 100) int size, @ForAll @IntRange(max = 7) int count, @ForAll int seed) {
        Random random = new Random(seed);
        double[][] lifts = new double[count][];
        for (int k = 0; k < count; k++) {
            lifts[k] = random.doubles(size, -3, 3).toArray();
        }
        for (Cholesky cholesky : List.of(new EjmlCholesky(size), Cholesky.ofSize(size, 7))) {
            for (double least : new double[] {-1e-7, Double.NaN, 1e-7}) {
                double[] eigenvalues = random.doubles(size, 1, 700).toArray();
                eigenvalues[0] = least;
                DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricWithEigenvalues(size, random, eigenvalues);
                for (double[] lift : lifts) {
                    for (int i = 0; i < size * size; i++) {
                        matrix.data[i] -= lift[i / size] * lift[i % size];
                    }
                }
                assertThat(cholesky.exists(matrix, lifts, count)).isEqualTo(least > 0);
            }
        }
    }

    /** From this size on EJML factorises in blocks, and leaves the matrix in their layout. */
    @Example
    void ejmlsBlockFormGivesTheSameVerdicts() {
        int size = EjmlParameters.SWITCH_BLOCK64_CHOLESKY + 2;
        Cholesky cholesky = new EjmlCholesky(size);
        for (double coupling : new double[] {1.001, Double.NaN, 0.999}) {
            DMatrixRMaj matrix = CommonOps_DDRM.identity(size);
            matrix.set(3, 70, coupling);
            matrix.set(70, 3, coupling);
            assertThat(cholesky.exists(matrix, new double[0][], 0)).isEqualTo(coupling < 1);
        }
    }
}

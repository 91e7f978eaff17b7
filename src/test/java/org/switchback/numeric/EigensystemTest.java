package org.switchback.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class EigensystemTest {
    /** A chain of n equal springs between walls has the eigenvalues 2 − 2 cos(kπ / (n + 1)), and sines as modes. */
    @Test
    void aChainOfSpringsHasItsClosedFormInAscendingOrder() {
        int size = 9;
        DMatrixRMaj chain = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            chain.set(i, i, 2);
            if (i > 0) {
                chain.set(i, i - 1, -1);
                chain.set(i - 1, i, -1);
            }
        }
        double[] values = Eigensystem.valuesOf(chain.copy()).orElseThrow().values();
        Eigensystem whole = Eigensystem.of(chain).orElseThrow();
        for (int rank = 0; rank < size; rank++) {
            double angle = (rank + 1) * Math.PI / (size + 1);
            assertThat(values[rank]).isCloseTo(2 - 2 * Math.cos(angle), within(1e-12));
            assertThat(Math.abs(whole.vector(rank)[0]))
                    .isCloseTo(Math.sqrt(2.0 / (size + 1)) * Math.sin(angle), within(1e-12));
        }
    }

    @Test
    void aMatrixThatIsNotFiniteHasNone() {
        assertThat(Eigensystem.valuesOf(new DMatrixRMaj(new double[][] {{1, 0}, {0, Double.NaN}})))
                .isEmpty();
    }
}

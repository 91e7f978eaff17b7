package org.switchback.refine.frugal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.switchback.numeric.Vectors;

class AlgebraTest {
    @Property(tries = 30, seed = "1")
    void productsAndSolutionsAreThoseOfEjml(@ForAll @IntRange(min = 1, max = 9) int atoms, @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj left = RandomMatrices_DDRM.rectangle(3 * atoms, 3 * atoms, -1, 1, random);
        DMatrixRMaj positive = RandomMatrices_DDRM.symmetricPosDef(3 * atoms, random);
        assertThat(Dense.transposeTimes(left, positive).data)
                .containsExactly(CommonOps_DDRM.multTransA(left, positive, null).data, within(1e-12));
        assertThat(CommonOps_DDRM.mult(positive, Dense.Factor.of(positive).solve(left), null).data)
                .containsExactly(left.data, within(1e-10));
    }

    /** With G = AᵀA and H = AᵀDA for a diagonal D, the solutions are D's entries and the columns of A⁻¹. */
    @Property(tries = 30, seed = "1")
    void theLowestModeIsFoundFromNearbyAndNoOtherPassesForIt(
            @ForAll @IntRange(min = -5, max = 2) int tenths, @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj root = RandomMatrices_DDRM.symmetricPosDef(6, random);
        DMatrixRMaj values = CommonOps_DDRM.diag(0.1 * tenths, 0.5, 0.9, 1, 1.2, 3);
        DMatrixRMaj norm = CommonOps_DDRM.mult(root, root, null);
        DMatrixRMaj hessian = CommonOps_DDRM.mult(root, CommonOps_DDRM.mult(values, root, null), null);
        CommonOps_DDRM.invert(root);
        double[][] modes = root.get2DData();

        LowestMode found = LowestMode.near(Dense.sum(modes[0], 0.1, modes[1]), hessian, norm);
        assertThat(found.curvature()).isCloseTo(0.1 * tenths, within(1e-9));
        assertThat(Vectors.distance(found.vector(), modes[0])).isLessThan(1e-5);

        LowestMode misled = LowestMode.near(Dense.sum(modes[1], 1e-3, modes[0]), hessian, norm);
        assertThat(misled == null ? 0.1 * tenths : misled.curvature()).isCloseTo(0.1 * tenths, within(1e-9));
    }
}

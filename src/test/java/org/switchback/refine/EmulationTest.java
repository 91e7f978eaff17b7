package org.switchback.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Assumptions;
import org.switchback.numeric.Emulation;
import org.switchback.numeric.Simd;
import org.switchback.numeric.Vectors;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.LennardJones;

/** The plain loops give the bits of the vector kernels, or a seeded run would depend on when they end. */
class EmulationTest {
    private static void assertSameBits(Supplier<double[]> work) {
        Assumptions.assumeTrue(Simd.isAvailable(), "needs a processor with wide vectors");
        double[] onVectors = work.get();
        Emulation.set(true);
        try {
            assertThat(work.get()).isEqualTo(onVectors);
        } finally {
            Emulation.set(false);
        }
    }

    @Property(seed = "1", tries = 200)
    void sumsAndCombinations(@ForAll @IntRange(min = 1, max = 70) int length, @ForAll int seed) {
        Random random = new Random(seed);
        double[] first = random.doubles(length, -3, 3).toArray();
        double[] second = random.doubles(length, -3, 3).toArray();
        assertSameBits(() -> new double[] {Vectors.dot(first, second)});
        assertSameBits(() -> {
            double[] result = first.clone();
            Vectors.combine(0.3, result, -1.7, second, result);
            return result;
        });
    }

    @Property(seed = "1", tries = 100)
    void lennardJones(@ForAll @IntRange(min = 2, max = 40) int atoms, @ForAll int seed, @ForAll boolean planar) {
        Random random = new Random(seed);
        double[] position = random.doubles(3L * atoms, -2, 2).toArray();
        double[] direction = random.doubles(3L * atoms, -1, 1).toArray();
        for (int z = 2; planar && z < position.length; z += 3) {
            position[z] = 0;
            direction[z] = 0;
        }
        CurvedSurface surface =
                new LennardJones().withParameters(Map.of("sigma:A", 1.1)).surface(Collections.nCopies(atoms, "A"));
        double[] result = new double[position.length];
        assertSameBits(() -> new double[] {surface.energyAndGradient(position, result)});
        assertSameBits(() -> {
            surface.energyAndGradient(position, result);
            return result.clone();
        });
        assertSameBits(() -> {
            surface.hessianTimes(position, direction, result);
            return result.clone();
        });
    }

    /** The least eigenvalue is tiny, so that the determinant shows a difference in any bit of the factor. */
    @Property(seed = "1", tries = 40)
    void cholesky(@ForAll @IntRange(min = 1, max = 70) int size, @ForAll int seed) {
        Random random = new Random(seed);
        double[] eigenvalues = random.doubles(size, 1, 700).toArray();
        eigenvalues[0] = 1e-7;
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricWithEigenvalues(size, random, eigenvalues);
        double[][] lifts = {random.doubles(size, -1e-4, 1e-4).toArray()};
        Cholesky cholesky = Cholesky.ofSize(size, 1);
        assertSameBits(() -> {
            assertThat(cholesky.exists(matrix.copy(), lifts, 1)).isTrue();
            return new double[] {cholesky.logDeterminant()};
        });
    }
}

package org.switchback.refine.frugal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.switchback.numeric.Vectors;

/** The lowest solution of H v = λ G v, with vᵀG v = 1. From a good guess it costs a tenth of all solutions. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LowestMode(double curvature, double[] vector) {
    /**
     * The shift lies below the guess's curvature by this share of it and this much more, or else by some times that.
     */
    private static final double SHARE_BELOW = 0.1;

    private static final double LEAST_BELOW = 2e-3;
    private static final double WIDENING = 4;
    private static final int MAX_SHIFTS = 3;

    /** The square of the angle by which the last iteration may turn the vector. */
    private static final double SETTLED = 1e-11;

    private static final int MAX_ITERATIONS = 30;

    /**
     * By inverse iteration, with a shift that a Cholesky factor proves to be under every eigenvalue. Null if that is
     * slow.
     */
    static @Nullable LowestMode near(double[] guess, DMatrixRMaj hessian, DMatrixRMaj norm) {
        double above = Vectors.dot(guess, Dense.times(hessian, guess)) / Vectors.dot(guess, Dense.times(norm, guess));
        double gap = LEAST_BELOW + SHARE_BELOW * Math.abs(above);
        for (int shift = 0; shift < MAX_SHIFTS; shift++, gap *= WIDENING) {
            Dense.Factor shifted = Dense.Factor.of(CommonOps_DDRM.add(hessian, gap - above, norm, null));
            if (shifted != null) {
                return iterate(guess, shifted, hessian, norm);
            }
        }
        return null;
    }

    private static @Nullable LowestMode iterate(
            double[] guess, Dense.Factor shifted, DMatrixRMaj hessian, DMatrixRMaj norm) {
        double[] weighed = Dense.times(norm, guess);
        Vectors.scale(weighed, 1 / Math.sqrt(Vectors.dot(guess, weighed)));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] vector = shifted.solve(weighed);
            double[] before = weighed;
            weighed = Dense.times(norm, vector);
            double scale = 1 / Math.sqrt(Vectors.dot(vector, weighed));
            Vectors.scale(vector, scale);
            Vectors.scale(weighed, scale);
            if (2 * (1 - Vectors.dot(vector, before)) < SETTLED) {
                return new LowestMode(Vectors.dot(vector, Dense.times(hessian, vector)), vector);
            }
        }
        return null;
    }
}

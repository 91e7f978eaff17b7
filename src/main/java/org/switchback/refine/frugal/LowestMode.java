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
    private static final int MAX_SHIFTS = 6;

    /** The square of the angle by which the last iteration may turn the vector. */
    private static final double SETTLED = 1e-11;

    /** After so many iterations a nearer shift pays for its factor. */
    private static final int ITERATIONS = 10;

    private static final double NARROWING = 12;

    /**
     * By inverse iteration, with a shift that a Cholesky factor proves to be under every eigenvalue. Null if that is
     * slow.
     */
    static @Nullable LowestMode near(double[] guess, DMatrixRMaj hessian, DMatrixRMaj norm) {
        double[] vector = guess.clone();
        double gap = LEAST_BELOW + SHARE_BELOW * Math.abs(curvature(vector, hessian, norm));
        for (int shift = 0; shift < MAX_SHIFTS; shift++) {
            double below = curvature(vector, hessian, norm) - gap;
            Dense.Factor shifted = Dense.Factor.of(CommonOps_DDRM.add(hessian, -below, norm, null));
            if (shifted != null && settles(vector, shifted, norm)) {
                return new LowestMode(curvature(vector, hessian, norm), vector);
            }
            gap *= shifted == null ? WIDENING : 1 / NARROWING;
        }
        return null;
    }

    private static double curvature(double[] vector, DMatrixRMaj hessian, DMatrixRMaj norm) {
        return Vectors.dot(vector, Dense.times(hessian, vector)) / Vectors.dot(vector, Dense.times(norm, vector));
    }

    /** Iterates on the vector in place. */
    private static boolean settles(double[] vector, Dense.Factor shifted, DMatrixRMaj norm) {
        double[] weighed = Dense.times(norm, vector);
        Vectors.scale(weighed, 1 / Math.sqrt(Vectors.dot(vector, weighed)));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Vectors.copy(shifted.solve(weighed), vector);
            double[] before = weighed;
            weighed = Dense.times(norm, vector);
            double scale = 1 / Math.sqrt(Vectors.dot(vector, weighed));
            Vectors.scale(vector, scale);
            Vectors.scale(weighed, scale);
            if (2 * (1 - Vectors.dot(vector, before)) < SETTLED) {
                return true;
            }
        }
        return false;
    }
}

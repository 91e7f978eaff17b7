package org.switchback.potential;

import java.io.Serializable;
import org.switchback.Internal;

/**
 * The tolerances that follow from a model's scales and from how exact its gradients are, in reduced units.
 *
 * @param gradientError the error of one component of a gradient, as the potential declares it
 * @param energyError the error of an energy, taken as that of the gradient over one bond length
 * @param gradientFloor the lowest gradient norm that a refiner can be sure to reach; 0 for exact gradients
 * @param polishedGradient the norm to converge to before certifying
 * @param gradientLimit the norm that a certified point must be under
 * @param differenceStep the step of central differences of the gradient
 * @param zeroCurvature τ: an eigenvalue beyond it has a sign at any point under the limit
 */
@Internal
public record Precision(
        double gradientError,
        double energyError,
        double gradientFloor,
        double polishedGradient,
        double gradientLimit,
        double differenceStep,
        double zeroCurvature)
        implements Serializable {
    /** The limit for exact gradients. */
    public static final double GRADIENT_LIMIT = 1e-6;

    /** For exact gradients: near the cube root of the machine epsilon, where truncation and rounding balance. */
    static final double DIFFERENCE_STEP = 1e-5;

    /** In bond forces: a little over the limit for Lennard-Jones, to which the identity's tolerances are suited. */
    private static final double POLISHED_FORCE = 2e-8;

    /** τ for exact gradients, in bond stiffnesses: well above what the leftover gradient does to the rotations. */
    private static final double ZERO_CURVATURE = 1e-5;

    /** In norms of the noise. Two evaluations of one point may differ by the first, which the limit allows for. */
    private static final double FLOOR = 2;

    private static final double POLISHED = 4;

    /**
     * A central difference errs by h² U⁗ / 6. A Morse bond has U⁗ = 3.5 stiffness² / depth, and an atom has about four.
     */
    private static final double TRUNCATION = 4 * 3.5 / 6;

    /** τ is this many times the expected error of an eigenvalue. */
    private static final double MARGIN = 2;

    /** For a gradient of {@code size} components that may each be off by {@code error}. */
    static Precision of(double error, Bond scale, int size) {
        double noise = error * Math.sqrt(size);
        double truncation = TRUNCATION * scale.stiffness() * scale.stiffness() / scale.depth();
        // The step that minimises noise / h + truncation · h², the error of an eigenvalue.
        double step = Math.max(DIFFERENCE_STEP, Math.cbrt(noise / (2 * truncation)));
        double curvatureError = error == 0 ? 0 : noise / step + truncation * step * step;
        double polished = Math.max(POLISHED * noise, Math.min(GRADIENT_LIMIT, POLISHED_FORCE * scale.force()));
        return new Precision(
                error,
                error * scale.length(),
                FLOOR * noise,
                polished,
                Math.max(polished + FLOOR * noise, GRADIENT_LIMIT),
                step,
                Math.max(MARGIN * curvatureError, ZERO_CURVATURE * scale.stiffness()));
    }

    /** Whether gradients are exact but for rounding. */
    public boolean isExact() {
        return gradientError == 0;
    }
}

package org.switchback.refine;

import java.util.Locale;
import org.switchback.BadInputException;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CountingSurface;
import org.switchback.potential.FiniteDifferenceSurface;
import org.switchback.potential.Precision;
import org.switchback.potential.Surface;

/**
 * Holds a potential to the precision that it declares. Over five points on a very short line a smooth gradient has no
 * fourth difference, so what is left is noise, with 70 times the variance of one value.
 */
public final class NoiseCheck {
    private static final double[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};
    private static final double VARIANCE = 70;

    /** In bond lengths: too short for any real bend, and long enough to change a position in single precision. */
    private static final double SPACING = 1e-6;

    /** A kink in a table can lie across one line. Noise lies across all. */
    private static final int LINES = 3;

    /** Scatter of up to this share of the gradient itself is rounding, as between clashing atoms. */
    private static final double ROUNDING = 1e-12;

    /** A declaration is a bound, which the message puts this many standard deviations out. */
    private static final double BOUND = 3;

    private NoiseCheck() {}

    /**
     * Measures the noise near a position, usually at the cost of five gradients.
     *
     * @throws BadInputException if it is more than the model's tolerances allow for
     */
    public static void require(CountingSurface surface, ClusterModel model, double[] position) {
        double allowed = allowedScatter(surface, model);
        double sum = 0;
        for (int line = 1; line <= LINES; line++) {
            double scatter = scatter(surface, position, SPACING * model.scale().length(), line);
            if (!(scatter > allowed)) {
                return;
            }
            sum += scatter;
        }
        throw new BadInputException(String.format(
                Locale.ROOT,
                "the gradient of potential %s is noisy: its components scatter by %.1e, but it declares %s. Compute it"
                        + " more exactly, or have Potential.gradientError() return %.0e",
                model.potential().name(),
                sum / LINES,
                model.precision().isExact()
                        ? "no error"
                        : "an error of " + model.precision().gradientError(),
                BOUND * sum / LINES));
    }

    /** More would keep a refiner from converging, or make an eigenvalue from differences less exact than τ. */
    private static double allowedScatter(CountingSurface surface, ClusterModel model) {
        Precision precision = model.precision();
        double norm = precision.polishedGradient() / 3;
        if (surface.uncounted() instanceof FiniteDifferenceSurface) {
            norm = Math.min(norm, precision.zeroCurvature() * precision.differenceStep());
        }
        return norm / Math.sqrt(model.size());
    }

    private static double scatter(Surface surface, double[] position, double spacing, int line) {
        double[] point = new double[position.length];
        double[] gradient = new double[position.length];
        double[] difference = new double[position.length];
        for (int k = 0; k < FOURTH_DIFFERENCE.length; k++) {
            for (int i = 0; i < point.length; i++) {
                point[i] = position[i] + k * spacing * StrictMath.sin(line + (double) line * i * i);
            }
            surface.energyAndGradient(point, gradient);
            Vectors.addScaled(difference, FOURTH_DIFFERENCE[k], gradient);
        }
        return Vectors.norm(difference) / Math.sqrt(VARIANCE * point.length) - ROUNDING * Vectors.norm(gradient);
    }
}

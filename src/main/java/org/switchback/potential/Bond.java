package org.switchback.potential;

import java.io.Serializable;
import org.switchback.BadInputException;

/**
 * The scales of one contact, from which the search takes its cut-offs, steps and temperatures.
 *
 * @param length the distance of lowest energy
 * @param depth the energy gained at that distance, positive
 * @param stiffness the second derivative of the energy there
 */
public record Bond(double length, double depth, double stiffness) implements Serializable {
    private static final double FARTHEST = 100;
    private static final double NEAREST = 0.01;
    private static final double SCAN_RATIO = 0.98;
    private static final int BISECTIONS = 50;

    /** A force counts as an attraction once it is this many times the noise. */
    private static final double CLEAR_OF_NOISE = 100;

    /** Throws {@link BadInputException} unless all three are positive and finite. */
    public Bond {
        if (!(length > 0 && depth > 0 && stiffness > 0 && Double.isFinite(length + depth + stiffness))) {
            throw new BadInputException("a bond's length, depth and stiffness must be positive and finite");
        }
    }

    /** The scale of gradients: what a harmonic bond would exert if stretched by its own length. */
    public double force() {
        return stiffness * length;
    }

    /**
     * Finds the outermost well of a two-atom surface, coming in from afar. Distances at which it fails are passed over.
     */
    static Bond measure(Surface pair) {
        double[] gradient = new double[6];
        double apart = Double.NaN;
        double noise = 0;
        double strongest = 0;
        for (double distance = FARTHEST; distance > NEAREST; distance *= SCAN_RATIO) {
            double energy;
            try {
                energy = energyAt(pair, distance, gradient);
            } catch (SurfaceFailure failure) {
                continue;
            }
            apart = Double.isNaN(apart) ? energy : apart;
            // A pair has no net force and none across its axis, so these show the noise.
            noise = Math.max(
                    noise, Math.abs(gradient[0] + gradient[3]) + Math.abs(gradient[4]) + Math.abs(gradient[5]));
            double slope = gradient[3];
            if (strongest > CLEAR_OF_NOISE * noise && slope < 0) {
                double length = bisect(pair, distance, distance / SCAN_RATIO, gradient);
                double step = Math.max(1e-5, 0.01 * Math.cbrt(noise / strongest)) * length;
                double rise = slopeAt(pair, length + step, gradient) - slopeAt(pair, length - step, gradient);
                return new Bond(length, apart - energyAt(pair, length, gradient), rise / (2 * step));
            }
            strongest = slope > strongest ? slope : strongest;
        }
        throw new BadInputException("the potential does not bind two atoms; override Potential.bond with its scales");
    }

    private static double bisect(Surface pair, double repelled, double attracted, double[] gradient) {
        double inner = repelled;
        double outer = attracted;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = 0.5 * (inner + outer);
            if (slopeAt(pair, middle, gradient) < 0) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        return 0.5 * (inner + outer);
    }

    private static double slopeAt(Surface pair, double distance, double[] gradient) {
        energyAt(pair, distance, gradient);
        return gradient[3];
    }

    private static double energyAt(Surface pair, double distance, double[] gradient) {
        return pair.energyAndGradient(new double[] {0, 0, 0, distance, 0, 0}, gradient);
    }
}

package org.switchback.explore;

import org.switchback.Internal;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Precision;

/**
 * How near a structure must be to an entry to count as that entry.
 *
 * @param energy the largest energy difference worth an alignment
 * @param distance the largest root-mean-square distance per atom after it
 */
@Internal
public record Closeness(double energy, double distance) {
    /** In bond depths. At a gradient norm of 1e-6 even a very soft mode leaves a far smaller error. */
    private static final double CERTIFIED_ENERGY = 1e-6;

    /** In bond lengths: above the error of a certified point, below the distance between neighbouring ones. */
    private static final double CERTIFIED_DISTANCE = 2e-4;

    private static final double SOFT_MODE = 0.05;

    /**
     * The test for a point that is still converging. It allows for the way still to go, if the softest mode has at
     * least {@link #SOFT_MODE} of a bond's stiffness; a softer point just fails the test and is refined further.
     */
    public static Closeness converging(ClusterModel model, double gradientNorm) {
        double remaining = gradientNorm / (SOFT_MODE * model.scale().stiffness());
        Closeness least = certified(model);
        return new Closeness(
                least.energy + 0.5 * gradientNorm * remaining, least.distance + remaining / Math.sqrt(model.atoms()));
    }

    /** The test between two certified points. Noise can leave each adrift along a mode as soft as τ. */
    public static Closeness certified(ClusterModel model) {
        Precision precision = model.precision();
        double drift = 2 * precision.gradientFloor() / precision.zeroCurvature();
        return new Closeness(
                CERTIFIED_ENERGY * model.scale().depth()
                        + 4 * precision.energyError()
                        + precision.gradientFloor() * drift,
                Math.max(CERTIFIED_DISTANCE * model.scale().length(), drift / Math.sqrt(model.atoms())));
    }
}

package org.switchback.explore.continuous;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Continuous;
import org.switchback.explore.SearchSettings;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;

/** The parameters of the walkers: the run's own where it has any, and else from the scales of a bond. */
final class Tuning {
    /**
     * ε of the first and the last walker, in bond depths. A cluster melts between the two, so the cool walkers keep to
     * the low minima and the hot ones reach the high saddles.
     */
    private static final double COOLEST = 0.16;

    private static final double HOTTEST = 0.36;

    /** ν, in bond stiffnesses: a phase lasts about as long as a climb takes from the well to its rim. */
    private static final double SWITCH_RATE = 0.4;

    /** η. V then turns as fast as X moves, and needs no shorter step. */
    private static final double RELAXATION_TIME = 1;

    /**
     * The curvature, in bond stiffnesses, that noise keeps V above the lowest on average. Without it every climb from a
     * minimum takes the same way.
     */
    private static final double DIRECTION_HEAT = 0.5;

    /** δ, in inverse bond stiffnesses, unless the start has a mode that is too stiff for it. */
    private static final double LONGEST_STEP = 0.1;

    /** Power iteration is within about a tenth of the largest curvature after this many products. */
    private static final int PRODUCTS = 8;

    private final SearchSettings settings;
    private final ClusterModel model;
    final double switchRate;
    final double relaxationTime;
    final double directionTemperature;

    Tuning(SearchSettings settings, ClusterModel model) {
        Continuous given = Objects.requireNonNull(settings.continuous());
        double stiffness = model.scale().stiffness();
        this.settings = settings;
        this.model = model;
        this.switchRate = Objects.requireNonNullElse(settings.switchRate(), SWITCH_RATE * stiffness);
        this.relaxationTime = Objects.requireNonNullElse(given.relaxationTime(), RELAXATION_TIME);
        // By equipartition, each coordinate of V adds ε′η / 2 to its curvature.
        this.directionTemperature = Objects.requireNonNullElse(
                given.directionTemperature(), 2 * DIRECTION_HEAT * stiffness / (model.size() * relaxationTime));
    }

    /** ε of the walker with this number from 0. They rise in equal ratios, and a lone walker has the middle one. */
    double temperature(int walker) {
        double height = settings.walkers() == 1 ? 0.5 : walker / (settings.walkers() - 1.0);
        return Objects.requireNonNullElse(
                settings.temperature(),
                COOLEST
                        * StrictMath.pow(HOTTEST / COOLEST, height)
                        * model.scale().depth());
    }

    /** δ for a walker that begins here: at most half of the step at which X or V would become unstable. */
    double timeStep(CurvedSurface surface, double[] minimum, UniformRandomProvider random) {
        double[] direction = new double[minimum.length];
        double[] product = new double[minimum.length];
        Arrays.setAll(direction, i -> i % 3 < model.dimension() ? random.nextDouble() - 0.5 : 0);
        Vectors.normalise(direction);
        double stiffest = 0;
        for (int i = 0; i < PRODUCTS; i++) {
            surface.hessianTimes(minimum, direction, product);
            stiffest = Vectors.normalise(product);
            Vectors.copy(product, direction);
        }
        return Math.min(1, relaxationTime)
                * Math.min(LONGEST_STEP / model.scale().stiffness(), 1 / stiffest);
    }
}

package org.switchback.explore.continuous;

import java.util.Objects;
import org.switchback.explore.SearchSettings;
import org.switchback.process.DiffusionBuilder;

/**
 * The parameters that a kind of walker has unless the run sets its own.
 *
 * @param coolest ε of the first walker
 * @param hottest ε of the last
 * @param switchRate ν
 * @param relaxationTime η
 * @param directionHeat the curvature by which noise keeps V above the lowest, on average. Without it every climb from a
 *     minimum takes the same way
 */
record Tuning(double coolest, double hottest, double switchRate, double relaxationTime, double directionHeat) {
    /** ε of the walker with this number from 0. They rise in equal ratios, and a lone walker has the middle one. */
    double temperature(SearchSettings settings, int walker) {
        double height = settings.walkers() == 1 ? 0.5 : walker / (settings.walkers() - 1.0);
        return Objects.requireNonNullElse(settings.temperature(), coolest * StrictMath.pow(hottest / coolest, height));
    }

    /** Sets ν, η and ε′ of a process with so many coordinates. */
    DiffusionBuilder apply(SearchSettings settings, int size, DiffusionBuilder process) {
        double time = relaxationTimeOf(settings);
        Double given = Objects.requireNonNull(settings.continuous()).directionTemperature();
        return process.turnWhileDescending(true)
                .switchRate(Objects.requireNonNullElse(settings.switchRate(), switchRate))
                .relaxationTime(time)
                // By equipartition, each coordinate of V adds ε′η / 2 to its curvature.
                .directionTemperature(Objects.requireNonNullElse(given, 2 * directionHeat / (size * time)));
    }

    /** δ, from a step that is stable for X: a V that turns faster needs a shorter one. */
    double timeStep(SearchSettings settings, double stable) {
        return Math.min(1, relaxationTimeOf(settings)) * stable;
    }

    private double relaxationTimeOf(SearchSettings settings) {
        return Objects.requireNonNullElse(
                Objects.requireNonNull(settings.continuous()).relaxationTime(), relaxationTime);
    }
}

package org.switchback.explore;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/**
 * When a run, or a resumed one, ends. With neither time nor evaluations it ends when new finds dry up, or
 * after a minute.
 *
 * @param evaluations checked between rounds, so a run may pass it by part of one round
 * @param targetEnergy ends the run at the first minimum, or route between two, no more than 1e-3 above it
 * @param firstRoute ends the search for a route as soon as there is any
 */
@Internal
public record Budget(
        @Nullable Duration time,
        @Nullable Long evaluations,
        @Nullable Double targetEnergy,
        boolean firstRoute) {
    private static final Duration DEFAULT_TIME = Duration.ofMinutes(1);
    private static final double TARGET_MARGIN = 1e-3;

    public Budget(@Nullable Duration time, @Nullable Long evaluations, @Nullable Double targetEnergy) {
        this(time, evaluations, targetEnergy, false);
    }

    boolean isOpen() {
        return time == null && evaluations == null;
    }

    double seconds() {
        Duration limit = isOpen() ? DEFAULT_TIME : time;
        return limit == null ? Double.POSITIVE_INFINITY : limit.getSeconds() + 1e-9 * limit.getNano();
    }

    /** The highest energy that meets the target; minus infinity if there is no target. */
    public double goodEnough() {
        return targetEnergy == null ? Double.NEGATIVE_INFINITY : targetEnergy + TARGET_MARGIN;
    }
}

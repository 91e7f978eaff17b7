package org.switchback.explore;

import org.switchback.Internal;
import org.switchback.potential.ClusterModel;

/** Shortens the rounds of a dear potential, since budgets, progress and saving all wait for a round to end. */
@Internal
public final class RoundSize {
    /** The work of a round, in seconds on one core by the potential's own account. */
    private static final double USUAL_SECONDS = 1;

    /** Up to this many legs are worth a longer wait, because they are all that threads have to share. */
    private static final int LEGS_FOR_THREADS = 8;

    private static final double LONGEST_SECONDS = 30;

    private RoundSize() {}

    /** How many of the legs that a strategy wants it should plan: at least one. No clock is read. */
    public static int affordable(ClusterModel model, int wanted, double evaluationsPerLeg) {
        double legSeconds = evaluationsPerLeg * model.potential().secondsPerGradient(model.atoms());
        if (!(legSeconds > 0)) {
            return wanted;
        }
        double legs = Math.max(USUAL_SECONDS / legSeconds, Math.min(LEGS_FOR_THREADS, LONGEST_SECONDS / legSeconds));
        return (int) Math.max(1, Math.min(wanted, legs));
    }
}

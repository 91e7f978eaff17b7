package org.switchback.explore;

import org.switchback.Internal;
import org.switchback.potential.ClusterModel;

/**
 * Sizes rounds. They are short for a dear potential, since budgets, progress and saving all wait for a round to end.
 */
@Internal
public final class RoundSize {
    /** A round is about this share of the run so far, which bounds how far it can pass a budget. */
    private static final int ROUND_SHARE = 100;

    /** The work of a round, in seconds on one core by the potential's own account. */
    private static final double USUAL_SECONDS = 1;

    /** Up to this many legs are worth a longer wait, because they are all that threads have to share. */
    private static final int LEGS_FOR_THREADS = 8;

    private static final double LONGEST_SECONDS = 30;

    /** A calculator's rounds begin at this many legs, and gain one for each so many that have run. */
    private static final int FIRST_DEAR_LEGS = 2;

    private static final int DEAR_ROUND_SHARE = 16;

    /**
     * However many legs an executor wants, a round is at most this share of the run, or they would repeat each other.
     */
    private static final int WIDE_ROUND_SHARE = 4;

    private RoundSize() {}

    /**
     * The size that the settings fix, or else one that grows with the run up to {@code most}, or what the executor
     * wants.
     */
    public static int of(ClusterModel model, SearchSettings settings, RunState state, long most) {
        Integer fixed = settings.roundSize();
        if (fixed != null) {
            return fixed;
        }
        int wanted = (int) Math.max(LEGS_FOR_THREADS, Math.min(most, state.cost.saddleAttempts / ROUND_SHARE));
        if (model.usesCalculator()) {
            // Legs of one round repeat each other's finds, and early on a few are a large part of any budget.
            wanted = (int) Math.min(wanted, FIRST_DEAR_LEGS + state.legs / DEAR_ROUND_SHARE);
        }
        int usual = affordable(model, wanted, (double) state.cost.evaluations / Math.max(1, state.legs));
        return Math.max(usual, wanted(state, 1));
    }

    /** One of so many parts of the round that the executor wants; 0 where rounds must not depend on it. */
    public static int wanted(RunState state, int parts) {
        return (int) Math.min(state.wantedLegs / parts, state.legs / WIDE_ROUND_SHARE);
    }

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

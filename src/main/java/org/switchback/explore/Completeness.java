package org.switchback.explore;

import java.util.OptionalLong;
import org.switchback.Internal;

/**
 * The totals that a run's hit counts can carry. Chao's estimate assumes that all points are open to every attempt. A
 * search spreads outwards from its finds, so early on the estimate follows the count, whatever the truth: it is given
 * only once nearly every saddle has been found again, from all over the landscape.
 */
@Internal
public record Completeness(OptionalLong minima, OptionalLong saddles) {
    /**
     * Every new saddle brings its two minima, so minima are complete long before saddles. With these limits on the
     * share of saddles hit only once, and on the attempts for each minimum, shares on LJ9 to LJ13 are a few points too
     * high at most.
     */
    private static final double SINGLES_FOR_MINIMA = 0.3;

    private static final double SINGLES_FOR_SADDLES = 0.05;
    private static final long ATTEMPTS_FOR_MINIMA = 50;

    /** Well past the attempts at which the endgame begins, for it finds kinds of saddle that climbs do not. */
    private static final long ATTEMPTS_FOR_SADDLES = 100;

    /** An estimate that adds more than this share to the count rests on too few points that were hit twice. */
    private static final double MOST_UNSEEN = 0.1;

    public static Completeness of(Catalogue catalogue, SearchSettings settings, RunState state) {
        int minima = catalogue.minima().size();
        int saddles = catalogue.saddles().size();
        double singles = (double) catalogue.saddlesHitOnce() / Math.max(1, saddles);
        long attempts = state.cost.saddleAttempts;
        // Other goals, a ceiling, and the start of a run on a vast landscape all sample the bottom alone.
        boolean wide = settings.goal() == Goal.CATALOGUE
                && settings.maxEnergy() == null
                && singles <= SINGLES_FOR_MINIMA
                && attempts >= ATTEMPTS_FOR_MINIMA * minima
                && Diagnosis.of(catalogue.model(), state).isEmpty()
                && catalogue.minima().stream().allMatch(minimum -> minimum.legs() > 0);
        boolean deep = wide && singles <= SINGLES_FOR_SADDLES && attempts >= ATTEMPTS_FOR_SADDLES * minima;
        return new Completeness(
                total(wide, minima, catalogue.estimatedMinima()), total(deep, saddles, catalogue.estimatedSaddles()));
    }

    private static OptionalLong total(boolean sampled, int found, long estimate) {
        return sampled && estimate - found <= MOST_UNSEEN * found ? OptionalLong.of(estimate) : OptionalLong.empty();
    }
}

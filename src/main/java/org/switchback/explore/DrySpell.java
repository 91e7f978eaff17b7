package org.switchback.explore;

import java.util.List;
import org.switchback.Internal;

/** Tells when a wide search has gone so long without a find that more effort is unlikely to bring one. */
@Internal
public final class DrySpell {
    /** Finds have dried up after this many evaluations without one, and twice as many as it took to get the last. */
    private static final long DRY_EVALUATIONS = 3_000_000;

    /** While some saddle has fewer hits than this, a rarer one may well have had none. */
    private static final long WELL_SAMPLED = 12;

    /**
     * A spell this short will do for a small landscape that gave up its last find in a tenth of that, once every saddle
     * has twice the usual hits. It must have enough saddles for their hits to show how rare one can be: of the two of
     * six Morse atoms at ρ = 3, one is a thousand times rarer than the other.
     */
    private static final long SHORT_EVALUATIONS = 600_000;

    private static final long SHORT_FACTOR = 10;
    private static final int ENOUGH_SADDLES = 10;

    /** Among more than this, one that takes millions of evaluations to find is no surprise: nine atoms have one. */
    private static final int MOST_SADDLES = 60;

    private DrySpell() {}

    /**
     * Whether the spell is long enough to stop.
     *
     * @param began the evaluations already spent when this search began
     * @param ceiling saddles above it are no longer looked for
     */
    public static boolean isLong(Catalogue catalogue, RunState state, long began, double ceiling) {
        return hasLasted(catalogue, state, began, DRY_EVALUATIONS, 2) && allHaveHits(catalogue, WELL_SAMPLED, ceiling);
    }

    /** Whether a search with an endgame, which seeks out rare saddles, may stop sooner. */
    public static boolean isLongForSmallLandscape(Catalogue catalogue, RunState state, long began) {
        return catalogue.saddles().size() >= ENOUGH_SADDLES
                && catalogue.saddles().size() <= MOST_SADDLES
                && hasLasted(catalogue, state, began, SHORT_EVALUATIONS, SHORT_FACTOR)
                && allHaveHits(catalogue, 2 * WELL_SAMPLED, Double.POSITIVE_INFINITY);
    }

    private static boolean hasLasted(Catalogue catalogue, RunState state, long began, long least, long factor) {
        long lastFind = Math.max(began, Math.max(lastFoundAt(catalogue.minima()), lastFoundAt(catalogue.saddles())));
        return state.cost.evaluations - lastFind >= Math.max(least, factor * (lastFind - began));
    }

    private static boolean allHaveHits(Catalogue catalogue, long hits, double ceiling) {
        return catalogue.saddles().stream().allMatch(saddle -> saddle.hits() >= hits || saddle.energy() > ceiling);
    }

    private static long lastFoundAt(List<? extends Entry> entries) {
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).foundAt();
    }
}

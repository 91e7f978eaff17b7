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

    private DrySpell() {}

    /**
     * Whether the spell is long enough to stop.
     *
     * @param began the evaluations already spent when this search began
     * @param ceiling saddles above it are no longer looked for
     */
    public static boolean isLong(Catalogue catalogue, RunState state, long began, double ceiling) {
        long lastFind = Math.max(began, Math.max(lastFoundAt(catalogue.minima()), lastFoundAt(catalogue.saddles())));
        return state.cost.evaluations - lastFind >= Math.max(DRY_EVALUATIONS, 2 * (lastFind - began))
                && catalogue.saddles().stream()
                        .allMatch(saddle -> saddle.hits() >= WELL_SAMPLED || saddle.energy() > ceiling);
    }

    private static long lastFoundAt(List<? extends Entry> entries) {
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).foundAt();
    }
}

package org.switchback.network;

import java.util.BitSet;
import java.util.List;
import org.switchback.explore.Goal;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.lowest.LowestStrategy;
import org.switchback.potential.ClusterModel;

/**
 * The minima at the edge of what a run knows. Those it has missed resemble these, so a result that leans on them would
 * change with a longer run.
 */
final class Frontier {
    /** For each minimum. With fewer, a run may have hit a few minima again and again and still know nothing higher. */
    private static final long THOROUGH_LEGS = 20;

    private Frontier() {}

    /**
     * Their places in a list by rising energy.
     *
     * @param cutShort whether the catalogue has higher minima than the list
     */
    static BitSet of(
            List<MinimumEntry> minima, boolean cutShort, ClusterModel model, SearchSettings settings, RunState state) {
        BitSet frontier = new BitSet();
        // The search for the lowest minimum counts no returns to the others, and keeps only so many.
        boolean countsHits = settings.goal() != Goal.LOWEST;
        for (int i = 0; i < minima.size(); i++) {
            MinimumEntry minimum = minima.get(i);
            boolean late = minimum.foundAt() > state.cost.evaluations / 2;
            frontier.set(i, late || (countsHits && minimum.hits() <= 1));
        }
        boolean seeksAll = settings.goal() == Goal.CATALOGUE && settings.maxEnergy() == null;
        if (cutShort || !seeksAll || state.legs < THOROUGH_LEGS * minima.size()) {
            int known = countsHits ? minima.size() : Math.min(minima.size(), LowestStrategy.usuallyKept(model));
            frontier.set(known / 2, minima.size());
        }
        return frontier;
    }
}

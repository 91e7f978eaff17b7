package org.switchback.explore;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.process.Cut;

/**
 * Everything besides the budget that decides which catalogue a run makes. Null leaves a choice to the search. Numbers
 * are in reduced units.
 *
 * @param cutThreshold the eigenvalue gap r* below which the cut function acts
 * @param temperature the noise ε
 * @param switchRate the rate ν of switching between descent and climbing
 * @param maxEnergy the ceiling above which saddles are neither kept nor minima used as starts
 * @param symmetryTolerance the tolerance of the point groups
 * @param roundSize the number of legs in a round
 * @param lowest how many of the lowest minima a map joins
 * @param keepBonds whether the search is for conformers only, so that no step makes or breaks a covalent bond
 * @param continuous null unless the catalogue comes from unbroken trajectories, in place of short legs
 */
@Internal
public record SearchSettings(
        long seed,
        Goal goal,
        SearchProcess process,
        Cut cut,
        @Nullable Double cutThreshold,
        @Nullable Double temperature,
        @Nullable Double switchRate,
        @Nullable Double maxEnergy,
        boolean keepMirrorImages,
        @Nullable Double symmetryTolerance,
        @Nullable Integer roundSize,
        @Nullable Integer lowest,
        boolean keepBonds,
        @Nullable Continuous continuous)
        implements Serializable {

    private static final int USUAL_LOWEST = 100;

    /** Enough for a ladder of temperatures, and for the threads of a small machine. */
    private static final int USUAL_WALKERS = 8;

    public static SearchSettings defaults(long seed, Goal goal, SearchProcess process) {
        return new SearchSettings(
                seed, goal, process, Cut.F0, null, null, null, null, false, null, null, null, false, null);
    }

    /** The number of unbroken trajectories, each of which is one leg of every round. */
    public int walkers() {
        return roundSize != null ? roundSize : USUAL_WALKERS;
    }

    /** The number of minima to map. */
    public int mapped() {
        return lowest != null ? lowest : USUAL_LOWEST;
    }
}

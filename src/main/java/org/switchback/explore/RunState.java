package org.switchback.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;

/** All that a run needs, besides its settings and its catalogue, to go on exactly as if it had never stopped. */
@Internal
public final class RunState {
    public final Cost cost = new Cost();
    public long rounds;

    /** Legs planned so far. A leg's place in this count picks its random stream. */
    public long legs;

    public double seconds;

    /** How far the last round passed the evaluation budget. A further budget pays this first, so budgets add up. */
    public long overspent;

    /** The time for which the diffusion has run, over all legs. */
    public double diffusionTime;

    /** What the strategy has learnt, in a form of its own. Empty is always valid, and is due if the goal changes. */
    public byte[] strategyMemory = {};

    /** The ids of the two minima that the run last had to connect, or none. A 0 stands for the next start's. */
    public List<Integer> routeEnds = List.of();

    /** For each start of the latest exploration, the id of its minimum, or 0 if it gave none. This is not stored. */
    public List<Integer> startIds = List.of();

    /** The energy that a target applies to, as of the latest round. This is not stored. */
    public double achieved = Double.POSITIVE_INFINITY;

    /** What the executor would like in the next round; 0 where the rounds must not depend on it. This is not stored. */
    public int wantedLegs;

    /** Null while the run is going, and if it was killed. */
    public @Nullable StopReason stopReason;
}

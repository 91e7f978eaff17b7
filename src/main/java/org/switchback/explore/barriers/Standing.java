package org.switchback.explore.barriers;

import java.nio.ByteBuffer;
import org.switchback.explore.RunState;
import org.switchback.potential.ClusterModel;

/** How long a figure of merit has gone without a real change, in evaluations. */
public final class Standing {
    public static final int BYTES = Double.BYTES + 2 * Long.BYTES;

    /** Times N². At 38 atoms that is several times what the lowest route between the funnels usually takes. */
    private static final long QUIET_EVALUATIONS = 7000;

    /** The same for a calculator: about enough to try every heading of a few minima. */
    private static final long QUIET_CALLS = 60;

    /** Each round builds on the last, so a few very large ones are no quiet spell, however much they spend. */
    private static final long QUIET_ROUNDS = 24;

    /** In bond depths: changes count once they add up to this. */
    private static final double REAL_CHANGE = 0.02;

    private final ClusterModel model;
    private final RunState state;
    private double figure = Double.NaN;
    private long began;
    private long changedAt;

    /** Not stored: it counts only in runs that need not repeat. */
    private long changedInRound;

    public Standing(ClusterModel model, RunState state) {
        this.model = model;
        this.state = state;
        this.began = state.cost.evaluations;
        this.changedAt = began;
        this.changedInRound = state.rounds;
    }

    public void note(double latest) {
        if (latest != figure
                && !(Math.abs(latest - figure) < REAL_CHANGE * model.scale().depth())) {
            figure = latest;
            changedAt = state.cost.evaluations;
            changedInRound = state.rounds;
        }
    }

    /** Whether it has stood for this many quiet spells. One is long, and no shorter than the way to the last change. */
    public boolean hasStood(int spells) {
        long quiet = (model.usesCalculator() ? QUIET_CALLS : QUIET_EVALUATIONS) * model.atoms() * model.atoms();
        long spell = Math.max(quiet, changedAt - began);
        return state.cost.evaluations - changedAt >= spells * spell
                && (state.wantedLegs == 0 || state.rounds - changedInRound >= QUIET_ROUNDS);
    }

    public void read(ByteBuffer memory) {
        figure = memory.getDouble();
        began = memory.getLong();
        changedAt = memory.getLong();
    }

    public void write(ByteBuffer memory) {
        memory.putDouble(figure).putLong(began).putLong(changedAt);
    }
}

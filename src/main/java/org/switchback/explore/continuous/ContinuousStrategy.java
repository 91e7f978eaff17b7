package org.switchback.explore.continuous;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Catalogue;
import org.switchback.explore.DrySpell;
import org.switchback.explore.Entry;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundSize;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;
import org.switchback.potential.ClusterModel;

/** Carries a few trajectories on, a stretch at a time. What they find never steers them. */
public final class ContinuousStrategy implements Strategy {
    /** A round is about this share of the run so far, which bounds how far it can pass a budget. */
    private static final int ROUND_SHARE = 100;

    /** In evaluations: about one climb and one descent, with their refinements. */
    private static final long SHORTEST_STRETCH = 300;

    private static final long SHORTEST_CALCULATOR_STRETCH = 60;

    /** A stretch has at least this many steps of the idealised process, since taking it up again costs one. */
    private static final long FEWEST_IDEAL_STEPS = 10;

    /** Evaluations times atoms squared in a stretch that takes one core about a thirtieth of a second. */
    private static final long STRETCH_WORK = 12_000_000;

    /** By a dear potential's own account. Budgets and saving wait for the stretches of all walkers. */
    private static final double STRETCH_SECONDS = 0.5;

    /** Marks this layout of the memory. Without it, the walkers begin afresh. */
    private static final long MEMORY_TAG = 0x77616c6b65720001L;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final List<WalkerState> walkers = new ArrayList<>();

    /** The evaluations already spent when these walkers set out. */
    private final long began;

    public ContinuousStrategy(Catalogue catalogue, SearchSettings settings, RunState state) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        ByteBuffer memory = ByteBuffer.wrap(state.strategyMemory);
        boolean recognised = memory.remaining() >= 2 * Long.BYTES && memory.getLong() == MEMORY_TAG;
        this.began = recognised ? memory.getLong() : state.cost.evaluations;
        if (!(recognised && recall(memory))) {
            setOut();
        }
    }

    private boolean recall(ByteBuffer memory) {
        try {
            while (walkers.size() < settings.walkers()) {
                walkers.add(WalkerState.read(memory, catalogue.model().size()));
            }
            return true;
        } catch (BufferUnderflowException cutShort) {
            walkers.clear();
            return false;
        }
    }

    /** The walkers take the lowest minima in turn, which in a new run are its starts. */
    private void setOut() {
        List<MinimumEntry> starts = catalogue.minima().stream()
                .sorted(Comparator.comparingDouble(Entry::energy))
                .limit(settings.walkers())
                .toList();
        for (int walker = 0; walker < settings.walkers(); walker++) {
            walkers.add(
                    WalkerState.at(starts.get(walker % starts.size()).point().coordinates()));
        }
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        long evaluations = stretch();
        // With a dear potential they may have to take turns.
        int count = settings.roundSize() != null
                ? walkers.size()
                : RoundSize.affordable(catalogue.model(), walkers.size(), (double) evaluations);
        long first = count == walkers.size() ? 0 : state.legs;
        return IntStream.range(0, count)
                .map(place -> (int) ((first + place) % walkers.size()))
                .<Leg>mapToObj(walker -> new StretchLeg(walker, walkers.get(walker), evaluations))
                .toList();
    }

    private long stretch() {
        ClusterModel model = catalogue.model();
        long share = (state.cost.evaluations - began) / ((long) ROUND_SHARE * walkers.size());
        long shortest = model.usesCalculator() ? SHORTEST_CALCULATOR_STRETCH : SHORTEST_STRETCH;
        long wanted = Math.max(shortest, Math.min(share, STRETCH_WORK / model.atoms() / model.atoms()));
        if (settings.process() == SearchProcess.ISP && !model.usesCalculator()) {
            wanted = Math.max(wanted, FEWEST_IDEAL_STEPS * model.size());
        }
        double seconds = model.potential().secondsPerGradient(model.atoms());
        return seconds > 0 ? Math.min(wanted, (long) (STRETCH_SECONDS / seconds)) : wanted;
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        if (leg instanceof StretchLeg stretch && findings.note instanceof WalkerState reached) {
            walkers.set(stretch.walker(), reached);
        }
    }

    @Override
    public boolean hasDriedUp() {
        return DrySpell.isLong(
                catalogue, state, began, Objects.requireNonNullElse(settings.maxEnergy(), Double.POSITIVE_INFINITY));
    }

    @Override
    public byte[] memory() {
        ByteBuffer memory = ByteBuffer.allocate(
                2 * Long.BYTES + walkers.stream().mapToInt(WalkerState::bytes).sum());
        memory.putLong(MEMORY_TAG).putLong(began);
        walkers.forEach(walker -> walker.write(memory));
        return memory.array();
    }
}

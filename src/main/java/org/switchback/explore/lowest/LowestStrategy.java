package org.switchback.explore.lowest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Goal;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundSize;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;
import org.switchback.potential.ClusterModel;

/** Plans the search for the lowest minimum: legs of equal length, shared among scouts and walks by a ladder. */
public final class LowestStrategy implements Strategy {
    /** Marks the memory as this strategy's, in this layout. */
    private static final long MEMORY_TAG = 0x4c6f_7765_7374_0001L;

    /** A leg's evaluations grow with N, as the cost of certifying its best minimum does when counted in gradients. */
    private static final int ALLOWANCE_PER_ATOM = 10;

    /** A mixture's legs are longer, and its walks as much more patient, because each packing must also be ordered. */
    private static final int MIXTURE_FACTOR = 3;

    /** A leg holds several quenches, and is short enough that a round passes an evaluation budget by little. */
    private static final int LEAST_ALLOWANCE = 300;

    private static final int MOST_ALLOWANCE = 4000;

    /** From this size on a leg takes seconds, and rounds are halved so that the ladder hears of gains sooner. */
    private static final int LARGE_CLUSTER = 300;

    /** The share of fresh starts that is carved at first. It has halved after so many times N² evaluations. */
    private static final double MOST_CARVED = 0.8;

    private static final double CARVING_EVALUATIONS = 3;

    /** The catalogue's lowest few are kept complete: this many atoms' worth, as large Hessians are dear. */
    private static final int KEPT_ATOMS = 2000;

    private static final int FEWEST_KEPT = 2;
    private static final int MOST_KEPT = 50;

    /** Times N²: about ten times the mean evaluations that the hardest Lennard-Jones sizes need. */
    private static final long QUIET_EVALUATIONS = 300;

    /** Mixtures, and real materials in eV, have rivals within a hair of the lowest, and need as much longer. */
    private static final long CROWDED_FACTOR = 5;

    /** A walk gets one leg a round, so this search takes only a part of the round that an executor wants. */
    private static final int PARTS_OF_WIDE_ROUND = 8;

    /** Within another search, it takes less once the record stands. */
    private static final int PARTS_WHEN_SETTLED = 64;

    /** A find needs rounds to pass up the ladder, so a few wide ones are no quiet spell, however much they spend. */
    private static final int QUIET_ROUNDS = 12;

    private final Catalogue catalogue;
    private final RunState state;
    private final ClusterModel model;
    private final Budget budget;
    private final int roundSize;
    private final boolean mayWiden;
    private final boolean alone;
    private final int allowance;
    private final int keptCount;
    private final boolean crowded;
    private Ladder ladder;
    private int nextSeat;
    private long spent;
    private long spentAtRecord;

    // Not stored: they count only in runs that need not repeat. Seats never get fewer, which would strand walks.
    private int seats = Ladder.FEWEST_SEATS;
    private long recordInRound;

    /** How many of the catalogue's minima have been looked at, and the lowest energies among them. */
    private int surveyed;

    private double[] kept = {};

    /** Goes on from the state's memory if it is this strategy's. The catalogue must hold a minimum. */
    public LowestStrategy(Catalogue catalogue, SearchSettings settings, Budget budget, RunState state) {
        this(catalogue, settings, budget, state, state.strategyMemory, usuallyKept(catalogue.model()));
    }

    /** How many of the lowest minima it catalogues whenever it meets them, when it runs alone. */
    public static int usuallyKept(ClusterModel model) {
        return Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, KEPT_ATOMS / model.atoms()));
    }

    /** As a part of another search: it has no target, and keeps this many of the lowest minima complete. */
    public static LowestStrategy keeping(
            int count, Catalogue catalogue, SearchSettings settings, RunState state, byte[] memory) {
        return new LowestStrategy(catalogue, settings, new Budget(null, null, null), state, memory, count);
    }

    private LowestStrategy(
            Catalogue catalogue, SearchSettings settings, Budget budget, RunState state, byte[] memory, int keptCount) {
        this.catalogue = catalogue;
        this.state = state;
        this.mayWiden = settings.roundSize() == null;
        this.alone = settings.goal() == Goal.LOWEST;
        this.recordInRound = state.rounds;
        this.model = catalogue.model();
        this.budget = budget;
        int usualRound = model.atoms() < LARGE_CLUSTER ? Ladder.FEWEST_SEATS : Ladder.FEWEST_SEATS / 2;
        int factor = model.speciesCount() > 1 ? MIXTURE_FACTOR : 1;
        this.allowance =
                Math.max(LEAST_ALLOWANCE, Math.min(MOST_ALLOWANCE, factor * ALLOWANCE_PER_ATOM * model.atoms()));
        this.roundSize =
                Objects.requireNonNullElse(settings.roundSize(), RoundSize.affordable(model, usualRound, allowance));
        this.keptCount = keptCount;
        this.crowded = model.speciesCount() > 1
                || model.potential().electronVolts(model.labels().subList(0, 1)).orElse(0) == 1;
        this.ladder = new Ladder(model, allowance);
        int remembered = recall(memory);
        // The rest are the user's starts, or the finds of another goal.
        catalogue.minima().stream()
                .skip(remembered)
                .forEach(minimum -> ladder.enter(
                        new Candidate(minimum.energy(), minimum.point().coordinates())));
        survey();
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        double keepBelow =
                kept.length < keptCount ? Double.POSITIVE_INFINITY : kept[keptCount - 1] + Candidate.resolution(model);
        Orders orders = new Orders(allowance, carvedShare(), budget.goodEnough(), kept, keepBelow);
        int parts = alone || !hasDriedUp() ? PARTS_OF_WIDE_ROUND : PARTS_WHEN_SETTLED;
        int count = mayWiden ? Math.max(roundSize, RoundSize.wanted(state, parts)) : roundSize;
        seats = Math.max(seats, count);
        List<Leg> legs = new ArrayList<>();
        while (legs.size() < count) {
            int seat = Math.floorMod(nextSeat, seats);
            nextSeat = seat + 1;
            legs.add(new LowestLeg(seat, ladder.walkAt(seat), ladder.roams(seat), orders));
        }
        return legs;
    }

    /** A small cluster's few crystalline shapes are soon tried. For a large one random starts can do little. */
    private double carvedShare() {
        double squaredAtoms = (double) model.atoms() * model.atoms();
        double early = 1 / (1 + spent / (CARVING_EVALUATIONS * squaredAtoms));
        return MOST_CARVED * Math.min(1, Math.max(early, squaredAtoms / (LARGE_CLUSTER * LARGE_CLUSTER)));
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        if (findings.note instanceof Walk walk) {
            ladder.update(((LowestLeg) leg).seat(), walk);
        } else if (findings.note instanceof Walker.Scouted scouted) {
            ladder.enter(((LowestLeg) leg).seat(), scouted.candidates());
        }
        spent += findings.cost.evaluations;
        double before = kept[0];
        survey();
        if (kept[0] < before - Candidate.resolution(model)) {
            spentAtRecord = spent;
            recordInRound = state.rounds;
        }
    }

    private void survey() {
        List<MinimumEntry> minima = catalogue.minima();
        DoubleStream added = minima.subList(surveyed, minima.size()).stream().mapToDouble(MinimumEntry::energy);
        kept = DoubleStream.concat(Arrays.stream(kept), added)
                .sorted()
                .limit(keptCount)
                .toArray();
        surveyed = minima.size();
    }

    /**
     * The record has stood for long, and for longer than it took to set. A target that is unmet keeps the run going.
     */
    @Override
    public boolean hasDriedUp() {
        long quiet = Math.max(
                spentAtRecord, (crowded ? CROWDED_FACTOR : 1) * QUIET_EVALUATIONS * model.atoms() * model.atoms());
        return budget.targetEnergy() == null
                && spent - spentAtRecord > quiet
                && (state.wantedLegs == 0 || state.rounds - recordInRound >= QUIET_ROUNDS);
    }

    @Override
    public byte[] memory() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeLong(MEMORY_TAG);
            ladder.write(out);
            out.writeInt(surveyed);
            out.writeInt(nextSeat);
            out.writeLong(spent);
            out.writeLong(spentAtRecord);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Restores the state, and returns how many minima the catalogue had then. Foreign bytes count as none. */
    private int recall(byte[] memory) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(memory))) {
            if (in.readLong() != MEMORY_TAG) {
                return 0;
            }
            Ladder stored = new Ladder(model, allowance);
            stored.read(in);
            int minima = in.readInt();
            nextSeat = in.readInt();
            spent = in.readLong();
            spentAtRecord = in.readLong();
            ladder = stored;
            return Math.max(0, minima);
        } catch (IOException tooShort) {
            return 0;
        }
    }
}

package org.switchback.explore.connect;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Budget;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;
import org.switchback.explore.barriers.Apportionment;
import org.switchback.explore.barriers.BarrierSearch;
import org.switchback.explore.barriers.Standing;

/** Plans the search for a route between two minima: strings across the gaps until there is one, then flooding. */
public final class ConnectStrategy implements Strategy {
    /** Marks the memory as this strategy's, in this layout. */
    private static final long MEMORY_TAG = 0x436f_6e6e_6563_0001L;

    /** Strings go one at a time at first, as each may make the next needless; a round gains one for each so many. */
    private static final int STRINGS_PER_SEAT = 24;

    /** Ends that so many strings have not joined are flooded as well. */
    private static final int STRINGS_ALONE = 300;

    /** The same for a calculator, whose floods are as well aimed as its crossings. */
    private static final int CROSSINGS_ALONE = 12;

    private final Catalogue catalogue;

    private final boolean hasTarget;
    private final List<MinimumEntry> ends;

    private final BarrierSearch barriers;
    private final Standing standing;
    private long strings;
    private int saddlesSurveyed = -1;
    private double level;

    /** Joins the two ends that the state names. */
    public ConnectStrategy(Catalogue catalogue, SearchSettings settings, Budget budget, RunState state) {
        this.catalogue = catalogue;

        this.hasTarget = budget.targetEnergy() != null;
        this.ends = state.routeEnds.stream().distinct().map(catalogue::minimum).toList();
        this.barriers = new BarrierSearch(catalogue, settings, state);
        this.standing = new Standing(catalogue.model(), state);
        ByteBuffer memory = ByteBuffer.wrap(state.strategyMemory);
        if (memory.remaining() >= Long.BYTES && memory.getLong() == MEMORY_TAG) {
            strings = memory.getLong();
            standing.read(memory);
            barriers.read(memory);
        }
    }

    /** The highest saddle of the lowest route: infinity while there is none, minus infinity if the ends are one. */
    @Override
    public double achieved(Catalogue same) {
        if (saddlesSurveyed != catalogue.saddles().size()) {
            saddlesSurveyed = catalogue.saddles().size();
            level = Arrays.stream(barriers.survey(ends)).max().orElse(Double.NEGATIVE_INFINITY);
            standing.note(level);
        }
        return level;
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        if (Double.isFinite(achieved(catalogue))
                || strings > (catalogue.model().usesCalculator() ? CROSSINGS_ALONE : STRINGS_ALONE)) {
            return barriers.plan(new Apportionment(catalogue), barriers.roundSize(), random);
        }
        int count = (int) Math.min(barriers.roundSize(), 1 + strings / STRINGS_PER_SEAT);
        strings += count;
        return barriers.strings(count, random);
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        barriers.learn(leg, findings, newEntries);
    }

    /** A missing route or an unmet target keeps the run going. */
    @Override
    public boolean hasDriedUp() {
        return Double.isFinite(achieved(catalogue)) && !hasTarget && standing.hasStood(1);
    }

    @Override
    public byte[] memory() {
        achieved(catalogue);
        ByteBuffer memory = ByteBuffer.allocate(2 * Long.BYTES + Standing.BYTES + barriers.bytes())
                .putLong(MEMORY_TAG)
                .putLong(strings);
        standing.write(memory);
        barriers.write(memory);

        return memory.array();
    }
}

package org.switchback.explore.connect;

import java.nio.ByteBuffer;
import java.util.ArrayList;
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
import org.switchback.explore.map.Apportionment;
import org.switchback.explore.map.Flooding;
import org.switchback.explore.map.Standing;
import org.switchback.explore.saddles.SaddleLeg;

/** Plans the search for a route between two minima: strings across the gaps until there is one, then flooding. */
public final class ConnectStrategy implements Strategy {
    /** Marks the memory as this strategy's, in this layout. */
    private static final long MEMORY_TAG = 0x436f_6e6e_6563_0001L;

    private static final int OWN_BYTES = 2 * Long.BYTES + Standing.BYTES + Flooding.BYTES;

    /** Strings go one at a time at first, as each may make the next needless; a round gains one for each so many. */
    private static final int STRINGS_PER_SEAT = 24;

    private static final int MOST_STRINGS = 8;

    /** Ends that so many strings have not joined are flooded as well. */
    private static final int STRINGS_ALONE = 300;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final boolean hasTarget;
    private final List<MinimumEntry> ends;
    private final Gaps gaps = new Gaps();
    private final Flooding flooding;
    private final Standing standing;
    private long strings;
    private int saddlesSurveyed = -1;
    private double level;

    /** Joins the two ends that the state names. */
    public ConnectStrategy(Catalogue catalogue, SearchSettings settings, Budget budget, RunState state) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.hasTarget = budget.targetEnergy() != null;
        this.ends = state.routeEnds.stream().distinct().map(catalogue::minimum).toList();
        this.flooding = new Flooding(catalogue, settings, state);
        this.standing = new Standing(catalogue.model(), state);
        ByteBuffer memory = ByteBuffer.wrap(state.strategyMemory);
        if (memory.remaining() >= OWN_BYTES && memory.getLong() == MEMORY_TAG) {
            strings = memory.getLong();
            standing.read(memory);
            flooding.read(memory);
            gaps.read(memory.position(OWN_BYTES));
        }
    }

    /** The highest saddle of the lowest route: infinity while there is none, minus infinity if the ends are one. */
    @Override
    public double achieved(Catalogue same) {
        if (saddlesSurveyed != catalogue.saddles().size()) {
            saddlesSurveyed = catalogue.saddles().size();
            level = Arrays.stream(flooding.survey(ends)).max().orElse(Double.NEGATIVE_INFINITY);
            standing.note(level);
        }
        return level;
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        List<Leg> legs = new ArrayList<>();
        boolean joined = Double.isFinite(achieved(catalogue));
        if (joined) {
            gaps.clear();
        } else {
            int count = (int) Math.min(MOST_STRINGS, 1 + strings / STRINGS_PER_SEAT);
            legs.addAll(
                    gaps.plan(catalogue, ends.get(0).id(), ends.get(1).id(), Math.min(count, flooding.roundSize())));
            strings += legs.size();
        }
        if (joined || strings > STRINGS_ALONE) {
            Apportionment seats = new Apportionment(catalogue);
            flooding.claim(seats);
            legs.addAll(flooding.legs(seats.deal(flooding.roundSize()), random));
        }
        return legs;
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        if (leg instanceof SaddleLeg climb) {
            flooding.learn(climb, findings, newEntries);
        } else if (findings.note instanceof BridgeLeg.Chain chain) {
            for (BridgeLeg.Span span : chain.spans()) {
                gaps.offer(
                        catalogue.entryOf(span.first()).id(),
                        catalogue.entryOf(span.second()).id(),
                        span.distance());
            }
        }
    }

    /** A missing route or an unmet target keeps the run going. */
    @Override
    public boolean hasDriedUp() {
        return Double.isFinite(achieved(catalogue)) && !hasTarget && standing.hasStood(1);
    }

    @Override
    public byte[] memory() {
        achieved(catalogue);
        ByteBuffer memory = ByteBuffer.allocate(OWN_BYTES + gaps.bytes())
                .putLong(MEMORY_TAG)
                .putLong(strings);
        standing.write(memory);
        flooding.write(memory);
        gaps.write(memory.position(OWN_BYTES));
        return memory.array();
    }
}

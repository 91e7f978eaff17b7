package org.switchback.explore.map;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;
import org.switchback.explore.barriers.Apportionment;
import org.switchback.explore.barriers.BarrierSearch;
import org.switchback.explore.barriers.Standing;
import org.switchback.explore.lowest.LowestStrategy;
import org.switchback.explore.molecules.HoppingStrategy;

/** Plans legs that find the lowest minima, join them into one tree, and lower its barriers. */
public final class MapStrategy implements Strategy {
    /** Marks the memory as this strategy's, in this layout. */
    private static final long MEMORY_TAG = 0x4d61_7070_696e_0001L;

    /** Until the search for the lowest minimum has settled, flooding would mostly map the wrong place. */
    private static final int LEGS_WHILE_SCOUTING = 8;

    /** Low minima that are still missing are sought beside this many times the wanted number of the lowest. */
    private static final int NEIGHBOURHOOD = 3;

    /** In bond depths above the last wanted minimum: enough for an atom of the surface to move. */
    private static final double NEIGHBOURLY_RISE = 2;

    /** The share of each of them, where the bottom of a basin behind a barrier has 1. */
    private static final double NEIGHBOURLY_SHARE = 0.3;

    /** A tree that is still in pieces is given this many times as long. */
    private static final int PATIENCE_IN_PIECES = 4;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final Strategy scouts;
    private final BarrierSearch barriers;
    private final Standing standing;
    private List<MinimumEntry> lowest = List.of();
    private int minimaSeen;

    /** Goes on from {@code memory} if it is this strategy's. */
    public MapStrategy(Catalogue catalogue, SearchSettings settings, RunState state, byte[] memory) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        this.barriers = new BarrierSearch(catalogue, settings, state);
        this.standing = new Standing(catalogue.model(), state);
        byte[] ofScouts = {};
        if (recognises(memory)) {
            ByteBuffer own = ByteBuffer.wrap(memory).position(Long.BYTES);
            standing.read(own);
            barriers.read(own);
            ofScouts = Arrays.copyOfRange(memory, own.position(), memory.length);
        }
        this.scouts = catalogue.model().usesCalculator()
                ? new HoppingStrategy(settings.mapped(), catalogue, settings, ofScouts)
                : LowestStrategy.keeping(settings.mapped(), catalogue, settings, state, ofScouts);
    }

    static boolean recognises(byte[] memory) {
        return memory.length >= Long.BYTES && ByteBuffer.wrap(memory).getLong() == MEMORY_TAG;
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        double[] levels = survey();
        Apportionment seats = new Apportionment(catalogue);

        claimNeighbourhood(levels, seats);
        // Cores that an executor would otherwise leave idle may as well flood.
        int most = scouts.hasDriedUp() ? Integer.MAX_VALUE : Math.max(LEGS_WHILE_SCOUTING, state.wantedLegs);
        int count = Math.min(barriers.roundSize(), most);
        List<Leg> legs = barriers.plan(seats, count, random);
        // Last, so that the scouts have seen the whole catalogue when a round ends, as they will have after a resume.
        legs.addAll(scouts.plan(random));
        return legs;
    }

    /** Brings the lowest minima and their tree up to date, and returns its levels. */
    private double[] survey() {
        List<MinimumEntry> minima = catalogue.minima();
        lowest = Stream.concat(lowest.stream(), minima.subList(minimaSeen, minima.size()).stream())
                .sorted(Comparator.comparingDouble(Entry::energy))
                .limit((long) NEIGHBOURHOOD * settings.mapped())
                .toList();
        minimaSeen = minima.size();
        double[] levels = barriers.survey(wanted());
        standing.note(wanted().stream().mapToDouble(Entry::energy).sum()
                + Arrays.stream(levels).filter(Double::isFinite).sum());
        return levels;
    }

    private List<MinimumEntry> wanted() {
        return lowest.subList(0, Math.min(settings.mapped(), lowest.size()));
    }

    private void claimNeighbourhood(double[] levels, Apportionment seats) {
        int wanted = wanted().size();
        double ceiling = lowest.get(wanted - 1).energy()
                + NEIGHBOURLY_RISE * catalogue.model().scale().depth();
        if (levels.length > 0 && Double.isFinite(levels[levels.length / 2])) {
            ceiling = Math.max(ceiling, levels[levels.length / 2]);
        } else if (levels.length == 0) {
            // A lone minimum gives no measure of the barriers around it.
            ceiling = Double.POSITIVE_INFINITY;
        }
        for (int rank = 0; rank < lowest.size(); rank++) {
            seats.claim(lowest.get(rank), NEIGHBOURLY_SHARE * Math.min(1, (double) wanted / (rank + 1)), ceiling);
        }
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        if (!barriers.learn(leg, findings, newEntries)) {
            scouts.learn(leg, findings, newEntries);
        }
    }

    @Override
    public boolean hasDriedUp() {
        if (!standing.hasStood(1) || !scouts.hasDriedUp()) {
            return false;
        }
        return standing.hasStood(Arrays.stream(survey()).allMatch(Double::isFinite) ? 1 : PATIENCE_IN_PIECES);
    }

    @Override
    public byte[] memory() {
        byte[] ofScouts = scouts.memory();
        ByteBuffer memory = ByteBuffer.allocate(Long.BYTES + Standing.BYTES + barriers.bytes() + ofScouts.length)
                .putLong(MEMORY_TAG);
        standing.write(memory);
        barriers.write(memory);
        return memory.put(ofScouts).array();
    }
}

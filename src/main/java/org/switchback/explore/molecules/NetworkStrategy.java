package org.switchback.explore.molecules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundSize;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Strategy;

/** The catalogue goal for a calculator. All its state is in the catalogue's counters. */
public final class NetworkStrategy implements Strategy {
    /** In eV: a minimum that lies this much higher must promise e times as much. */
    private static final double ENERGY_LEAN = 2;

    /** The yield is a mean over about the last 1 / RECENCY of a minimum's legs. */
    private static final double RECENCY = 2;

    /** Finds that every minimum is credited with, so that none is given up for good. */
    private static final double HOPE = 1;

    /** Finds have not dried up before each minimum has had this many legs for each atom. */
    private static final int LEGS_PER_ATOM = 12;

    private static final int MOST_LEGS = 64;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final double ceiling;

    public NetworkStrategy(Catalogue catalogue, SearchSettings settings, RunState state) {
        this.catalogue = catalogue;
        this.settings = settings;
        this.state = state;
        this.ceiling = Objects.requireNonNullElse(settings.maxEnergy(), Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Leg> plan(UniformRandomProvider random) {
        List<MinimumEntry> starts = starts();
        long[] dealt = new long[starts.size()];
        List<Leg> legs = new ArrayList<>();
        for (int left = RoundSize.of(catalogue.model(), settings, state, MOST_LEGS); left > 0; left--) {
            int best = IntStream.range(0, dealt.length)
                    .boxed()
                    .max(Comparator.comparingDouble(place -> promise(starts.get(place), dealt[place])))
                    .orElseThrow();
            legs.add(new HeadingLeg(starts.get(best).id(), starts.get(best).legs() + dealt[best]++, ceiling));
        }
        return legs;
    }

    private List<MinimumEntry> starts() {
        List<MinimumEntry> low = catalogue.minima().stream()
                .filter(minimum -> minimum.energy() <= ceiling)
                .toList();
        return low.isEmpty() ? List.of(Objects.requireNonNull(catalogue.lowest())) : low;
    }

    /** Legs of one round cannot see each other's finds, so those already dealt count as if they had found nothing. */
    private double promise(MinimumEntry minimum, long dealt) {
        double legs = (double) minimum.legs();
        double yield = yieldOf(minimum) * (legs + RECENCY) / (legs + RECENCY + dealt) + HOPE / (legs + dealt + 1);
        return StrictMath.log(yield) - minimum.energy() / ENERGY_LEAN;
    }

    private static double yieldOf(MinimumEntry minimum) {
        return minimum.legs() == 0 ? 1 : minimum.recentYield();
    }

    @Override
    public void learn(Leg leg, Findings findings, int newEntries) {
        MinimumEntry start = catalogue.minimum(((HeadingLeg) leg).start());
        double weight = RECENCY / (start.legs() + 2 * RECENCY);
        catalogue.setStartRecord(
                start, start.legs() + 1, yieldOf(start) + weight * (Math.min(1, newEntries) - yieldOf(start)));
    }

    /** Every minimum has been well tried, and the last find lies in the first half of the run. */
    @Override
    public boolean hasDriedUp() {
        long lastFind = Stream.concat(catalogue.minima().stream(), catalogue.saddles().stream())
                .mapToLong(Entry::foundAt)
                .max()
                .orElse(0);
        return state.cost.evaluations >= 2 * lastFind
                && starts().stream()
                        .allMatch(start -> start.legs()
                                >= (long) LEGS_PER_ATOM * catalogue.model().atoms());
    }

    @Override
    public byte[] memory() {
        return new byte[0];
    }
}

package org.switchback.explore.map;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Leg;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.RoundSize;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.explore.saddles.SaddleLeg;
import org.switchback.explore.saddles.StyleChoice;

/**
 * Plans legs that lower the barriers between some chosen minima. A lower route must leave the smaller of the two basins
 * that meet at a barrier, so that one is searched, and no saddle above the barrier is worth its descents.
 *
 * <p>A basin may hold millions of minima that differ only in their surfaces. So effort is spread over its classes of
 * packing, and within each goes to the lowest members. That also leads both sides to the same minima, where they meet.
 */
public final class Flooding {
    public static final int BYTES = StyleChoice.BYTES;

    /** The larger basin is searched too, unless it is this many times the size of the other. */
    private static final double COMPARABLE = 4;

    /** A minimum's height is its energy, moved by this share towards the level at which its basin reaches it. */
    private static final double LEVEL_SHARE = 0.3;

    /** A minimum's share of the legs falls as these powers of its rank in its class, and of its class's rank. */
    private static final double RANK_POWER = 0.7;

    private static final double CLASS_POWER = 0.5;

    /** A barrier's share grows as this power of the number of chosen minima behind it. */
    private static final double IMPORTANCE_POWER = 0.5;

    /** In bond depths: an unconnected basin is flooded this far above its bottom, and further as its legs double. */
    private static final double FIRST_RISE = 1.5;

    private static final double RISE_PER_DOUBLING = 0.7;
    private static final double FIRST_LEGS = 32;

    /** What a new saddle within a class is worth, beside one between two. */
    private static final double PLAIN_REWARD = 0.2;

    /** In bond depths: a saddle that ties with the barrier is no gain. */
    private static final double TIE = 1e-5;

    private static final int USUAL_LEGS = 256;
    private static final int MINIMA_PER_LEG = 200;
    private static final int MOST_LEGS = 1024;

    private final Catalogue catalogue;
    private final SearchSettings settings;
    private final RunState state;
    private final double depth;
    private final double maxEnergy;
    private final Basins basins;
    private final PackingClasses packings;
    private final StyleChoice styles = new StyleChoice();
    private List<Basins.Barrier> barriers = List.of();

    public Flooding(Catalogue catalogue, SearchSettings settings, RunState state) {
        this.settings = settings;
        this.state = state;
        this.catalogue = catalogue;
        this.depth = catalogue.model().scale().depth();
        this.maxEnergy = Objects.requireNonNullElse(settings.maxEnergy(), Double.POSITIVE_INFINITY);
        this.basins = new Basins(catalogue);
        this.packings = new PackingClasses(catalogue);
    }

    /** Takes in what the catalogue has gained, and returns the rising levels at which the chosen minima are joined. */
    public double[] survey(List<MinimumEntry> chosen) {
        barriers = basins.barriers(chosen);
        return barriers.stream().mapToDouble(Basins.Barrier::level).toArray();
    }

    /** Adds the claims of the barriers that the last survey found. */
    public void claim(Apportionment seats) {
        for (Basins.Barrier barrier : barriers) {
            int smaller = Math.min(barrier.deeper().size(), barrier.shallower().size());
            double importance = StrictMath.pow(barrier.shallower().chosen(), IMPORTANCE_POWER);
            for (Basins.Basin side : List.of(barrier.deeper(), barrier.shallower())) {
                if (side.size() <= COMPARABLE * smaller) {
                    claim(side, barrier, importance * smaller / side.size(), seats);
                }
            }
        }
    }

    private void claim(Basins.Basin side, Basins.Barrier barrier, double importance, Apportionment seats) {
        int[] members = basins.members(side);
        double ceiling = ceiling(members, barrier);
        // Positive floats sort as their bits do, so the id can ride below the height.
        long[] ranked = new long[members.length];
        double floor = Objects.requireNonNull(catalogue.lowest()).energy();
        for (int i = 0; i < members.length; i++) {
            double height = (1 - LEVEL_SHARE) * catalogue.minimum(members[i]).energy()
                    + LEVEL_SHARE * basins.joinedAt(members[i]);
            ranked[i] = (long) Float.floatToIntBits((float) Math.max(0, height - floor)) << Integer.SIZE | members[i];
        }
        Arrays.sort(ranked);
        Map<Integer, Queue> queues = new HashMap<>();
        for (long key : ranked) {
            MinimumEntry minimum = catalogue.minimum((int) key);
            if (minimum.energy() < ceiling || key == ranked[0]) {
                Queue queue = queues.computeIfAbsent(
                        packings.of(minimum.id()),
                        unseen -> new Queue(importance * StrictMath.pow(queues.size() + 1, -CLASS_POWER)));
                seats.claim(minimum, queue.share * Math.pow(++queue.length, -RANK_POWER), ceiling);
            }
        }
    }

    /** The members of one class in one basin, so far. */
    private static final class Queue {
        final double share;
        int length;

        Queue(double share) {
            this.share = share;
        }
    }

    private double ceiling(int[] members, Basins.Barrier barrier) {
        if (Double.isFinite(barrier.level())) {
            return barrier.level() - TIE * depth;
        }
        long legs = Arrays.stream(members)
                .mapToLong(id -> catalogue.minimum(id).legs())
                .sum();
        double doublings = StrictMath.log(1 + legs / FIRST_LEGS) / StrictMath.log(2);
        return barrier.shallower().bottom() + depth * (FIRST_RISE + RISE_PER_DOUBLING * doublings);
    }

    /** The legs for a round. Each round surveys the whole catalogue, so a large one gets longer rounds. */
    public int roundSize() {
        return RoundSize.of(
                catalogue.model(),
                settings,
                state,
                Math.min(MOST_LEGS, USUAL_LEGS + catalogue.minima().size() / MINIMA_PER_LEG));
    }

    /** A leg for each seat. */
    public List<Leg> legs(List<Apportionment.Seat> seats, UniformRandomProvider random) {
        DiscreteSampler style = styles.sampler(false, random);
        return seats.stream()
                .<Leg>map(seat -> new SaddleLeg(
                        seat.start().id(),
                        style.sample(),
                        seat.start().id() + seat.turn(),
                        Math.min(maxEnergy, seat.ceiling())))
                .toList();
    }

    /** Learns from one of those legs. A style is judged by the new saddles that it finds between classes. */
    public void learn(SaddleLeg leg, Findings findings, int newEntries) {
        MinimumEntry start = catalogue.minimum(leg.start());
        // Nothing is known of its saddles above the ceiling, so it stays a promising start for a wider search.
        catalogue.setStartRecord(start, start.legs() + 1, 1);
        double reward = 0;
        if (newEntries > 0 && findings.sightings.stream().anyMatch(Sighting.NewSaddle.class::isInstance)) {
            SaddleEntry found = catalogue.saddle(catalogue.saddles().size());
            reward = packings.of(found.minimumA()) == packings.of(found.minimumB()) ? PLAIN_REWARD : 1;
        }

        styles.learn(leg.style(), reward, findings.cost.evaluations);
    }

    public void read(ByteBuffer memory) {
        styles.read(memory);
    }

    public void write(ByteBuffer memory) {
        styles.write(memory);
    }
}

package org.switchback.explore.barriers;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Leg;
import org.switchback.numeric.DisjointSets;

/**
 * Pairs of minima that a string might join, and the choice among them. Known saddles cost nothing, so the shortest path
 * over the pairs is the least that is still missing from a route (Carr, Trygubenko and Wales, 2005).
 */
final class Gaps {
    /** A gap costs this power of its length, so that several short ones are preferred to one long one. */
    private static final double LENGTH_POWER = 1.5;

    /** Each try makes a gap dearer by this factor. */
    private static final double DISCOURAGEMENT = 1.6;

    /** Under a ceiling, a gap is e times dearer for each so many bond depths that its higher end lies nearer to it. */
    private static final double HEADROOM = 2;

    /** The dearest are forgotten beyond this many, which bounds the memory that a run stores. */
    private static final int MOST = 1000;

    /** A round with more legs than this tries each route several times, as seeking routes is serial work. */
    private static final int MOST_ROUTES = 100;

    private static final int BYTES_EACH = 3 * Integer.BYTES + Double.BYTES;

    private record Gap(int from, int to, double distance, int tries) {
        long key() {
            return (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
        }
    }

    /** An open gap between two groups of connected minima. A round seeks many routes over the same ones. */
    private final class Crossing {
        final int firstGroup;
        final int secondGroup;
        Gap gap;
        double cost;

        Crossing(Gap gap, DisjointSets groups) {
            this.firstGroup = groups.find(gap.from);
            this.secondGroup = groups.find(gap.to);
            this.gap = gap;
            this.cost = cost(gap);
        }

        Leg attempt() {
            Leg leg = new BridgeLeg(gap.from, gap.to, gap.tries, ceiling);
            gap = new Gap(gap.from, gap.to, gap.distance, gap.tries + 1);
            gaps.put(gap.key(), gap);
            cost = cost(gap);
            return leg;
        }
    }

    /** The cheapest way found to a group of connected minima. */
    private record Reach(
            int group,
            double cost,
            @Nullable Crossing over,
            @Nullable Reach before) {}

    private final SortedMap<Long, Gap> gaps = new TreeMap<>();
    private final Catalogue catalogue;
    private double ceiling;

    Gaps(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Notes a pair. Of two distances for one pair, the shorter is the better fit. */
    void offer(int from, int to, double distance) {
        Gap gap = new Gap(from, to, distance, 0);
        gaps.merge(
                gap.key(), gap, (old, same) -> new Gap(old.from, old.to, Math.min(old.distance, distance), old.tries));
    }

    /**
     * This many legs for the gaps in the most promising routes between two minima that no saddles under a level
     * connect.
     */
    List<Leg> plan(int from, int to, double level, int count) {
        ceiling = level;
        DisjointSets groups = new DisjointSets(catalogue.minima().size() + 1);
        catalogue.saddles().stream()
                .filter(saddle -> saddle.energy() < ceiling)
                .forEach(saddle -> groups.join(groups.find(saddle.minimumA()), groups.find(saddle.minimumB())));
        // A gap that is closed under this ceiling may still serve under a lower one, but is the first to go.
        gaps.values().stream()
                .sorted(Comparator.comparing((Gap gap) -> groups.find(gap.from) == groups.find(gap.to))
                        .thenComparingDouble(this::cost))
                .skip(MOST)
                .toList()
                .forEach(gap -> gaps.remove(gap.key()));
        // The first leg reports the true distance.
        offer(from, to, Float.MAX_VALUE);
        Map<Integer, List<Crossing>> around = crossings(groups);
        List<Leg> legs = new ArrayList<>();
        while (legs.size() < count) {
            List<Crossing> route = shortestRoute(around, groups.find(from), groups.find(to));
            // The worst gap is the likeliest to change the route, and work on the others would then be lost.
            route.sort(Comparator.comparingDouble(crossing -> -crossing.cost));
            for (int lap = 0; lap <= count / MOST_ROUTES; lap++) {
                route.stream().limit(count - legs.size()).forEach(crossing -> legs.add(crossing.attempt()));
            }
        }
        return legs;
    }

    private double cost(Gap gap) {
        double higher = Math.max(
                catalogue.minimum(gap.from).energy(), catalogue.minimum(gap.to).energy());
        double cramped = Double.isFinite(ceiling)
                ? (higher - ceiling) / (HEADROOM * catalogue.model().scale().depth())
                : 0;
        return StrictMath.pow(gap.distance, LENGTH_POWER)
                * StrictMath.pow(DISCOURAGEMENT, Math.min(gap.tries, 100))
                * StrictMath.exp(cramped);
    }

    private Map<Integer, List<Crossing>> crossings(DisjointSets groups) {
        Map<Integer, List<Crossing>> around = new HashMap<>();
        for (Gap gap : gaps.values()) {
            if (groups.find(gap.from) != groups.find(gap.to)) {
                Crossing crossing = new Crossing(gap, groups);
                around.computeIfAbsent(crossing.firstGroup, group -> new ArrayList<>())
                        .add(crossing);
                around.computeIfAbsent(crossing.secondGroup, group -> new ArrayList<>())
                        .add(crossing);
            }
        }
        return around;
    }

    private static List<Crossing> shortestRoute(Map<Integer, List<Crossing>> around, int origin, int goal) {
        BitSet settled = new BitSet();
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::cost));
        Reach reach = new Reach(origin, 0, null, null);
        for (; reach.group != goal; reach = queue.remove()) {
            if (settled.get(reach.group)) {
                continue;
            }
            settled.set(reach.group);
            for (Crossing crossing : around.getOrDefault(reach.group, List.of())) {
                int beyond = crossing.firstGroup == reach.group ? crossing.secondGroup : crossing.firstGroup;
                if (!settled.get(beyond)) {
                    queue.add(new Reach(beyond, reach.cost + crossing.cost, crossing, reach));
                }
            }
        }
        List<Crossing> route = new ArrayList<>();
        for (Reach step = reach; step != null && step.over != null; step = step.before) {
            route.add(step.over);
        }
        return route;
    }

    int bytes() {
        return Integer.BYTES + gaps.size() * BYTES_EACH;
    }

    void write(ByteBuffer memory) {
        memory.putInt(gaps.size());
        gaps.values()
                .forEach(gap -> memory.putInt(gap.from)
                        .putInt(gap.to)
                        .putDouble(gap.distance)
                        .putInt(gap.tries));
    }

    void read(ByteBuffer memory) {
        for (int left = memory.getInt(); left > 0; left--) {
            Gap gap = new Gap(memory.getInt(), memory.getInt(), memory.getDouble(), memory.getInt());
            gaps.put(gap.key(), gap);
        }
    }
}

package org.switchback.explore.barriers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;

/**
 * Says which minima deserve legs, so as to lower a barrier. A lower route must leave the smaller of the two basins that
 * meet there, so that one is searched, and no saddle above the barrier is worth its descents.
 *
 * <p>A basin may hold millions of minima that differ only in their surfaces. So effort is spread over its classes of
 * packing, and within each goes to the lowest members.
 */
final class Flooding {
    /**
     * The larger basin is searched too, in inverse proportion to its size, unless that leaves it less than this share.
     */
    private static final double LEAST_SHARE = 0.25;

    /** A minimum's height is its energy, moved by this share towards the level at which its basin reaches it. */
    private static final double LEVEL_SHARE = 0.3;

    /**
     * A minimum's share is inverse to its rank in its class, and falls as this power of its class's rank in the family.
     */
    private static final double CLASS_POWER = 0.7;

    /** It also falls by e for each so many bond depths of its height. */
    private static final double HEIGHT_SCALE = 2.5;

    /**
     * In bond depths: under a barrier that is still far too high, a saddle is kept only this far above its start, or
     * this far above the level at which the start was reached.
     */
    private static final double ABOVE_START = 4.5;

    private static final double ABOVE_LEVEL = 1.5;

    /** A start may have no exit so low, so its allowance has doubled after this many legs. */
    private static final double DOUBLING_LEGS = 1000;

    /** A barrier's share grows as this power of its importance. */
    private static final double IMPORTANCE_POWER = 0.5;

    private final Catalogue catalogue;
    private final Basins basins;
    private final PackingClasses packings;
    private final double depth;

    /** The members of one class in one basin, so far. */
    private static final class Queue {
        final double share;
        int length;

        Queue(double share) {
            this.share = share;
        }
    }

    Flooding(Catalogue catalogue, Basins basins, PackingClasses packings) {
        this.catalogue = catalogue;
        this.basins = basins;
        this.packings = packings;
        this.depth = catalogue.model().scale().depth();
    }

    void claim(Basins.Barrier barrier, Apportionment seats) {
        int smaller = Math.min(barrier.deeper().size(), barrier.shallower().size());

        for (Basins.Basin side : List.of(barrier.deeper(), barrier.shallower())) {
            double share = StrictMath.pow(barrier.importance(), IMPORTANCE_POWER) * smaller / side.size();
            if (share >= LEAST_SHARE) {
                claim(side, barrier.ceiling(depth), share, seats);
            }
        }
    }

    private void claim(Basins.Basin side, double ceiling, double importance, Apportionment seats) {
        List<MinimumEntry> members = byHeight(side);
        double floor = height(members.get(0));
        Map<PackingClasses.Packing, Queue> queues = new HashMap<>();
        Map<Integer, Integer> classesOfFamily = new HashMap<>();
        for (MinimumEntry minimum : members) {
            Queue queue = queues.computeIfAbsent(
                    packings.of(minimum.id()),
                    packing -> new Queue(importance
                            * StrictMath.pow(
                                    classesOfFamily.merge(packing.fivefold(), 1, Integer::sum), -CLASS_POWER)));
            double share =
                    queue.share * StrictMath.exp((floor - height(minimum)) / (HEIGHT_SCALE * depth)) / ++queue.length;

            double rise = ABOVE_START * (1 + minimum.legs() / DOUBLING_LEGS);
            double nearby =
                    Math.max(minimum.energy() + rise * depth, basins.joinedAt(minimum.id()) + ABOVE_LEVEL * depth);
            seats.claim(minimum, share, Math.min(ceiling, nearby));
        }
    }

    /** The lowest member of each class in a basin. */
    List<MinimumEntry> champions(Basins.Basin side) {
        Set<PackingClasses.Packing> seen = new HashSet<>();
        return byHeight(side).stream()
                .filter(minimum -> seen.add(packings.of(minimum.id())))
                .toList();
    }

    double height(MinimumEntry minimum) {
        return (1 - LEVEL_SHARE) * minimum.energy() + LEVEL_SHARE * basins.joinedAt(minimum.id());
    }

    private List<MinimumEntry> byHeight(Basins.Basin side) {
        double floor = Objects.requireNonNull(catalogue.lowest()).energy();
        // Positive floats sort as their bits do, so the id can ride below the height.
        return Arrays.stream(basins.members(side))
                .mapToLong(id -> (long) Float.floatToIntBits((float) Math.max(0, height(catalogue.minimum(id)) - floor))
                                << Integer.SIZE
                        | id)
                .sorted()
                .mapToObj(key -> catalogue.minimum((int) key))
                .toList();
    }
}

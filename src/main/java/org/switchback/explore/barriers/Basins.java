package org.switchback.explore.barriers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.numeric.DisjointSets;

/**
 * How the basins of a few chosen minima grow and meet as the energy rises. It follows from the catalogue alone, so a
 * resumed run rebuilds it exactly.
 */
final class Basins {
    private static final Comparator<SaddleEntry> RISING =
            Comparator.comparingDouble(SaddleEntry::energy).thenComparingInt(SaddleEntry::id);

    private final Catalogue catalogue;

    /** The minimum spanning forest, by rising energy. A saddle that is not in it never will be. */
    private List<SaddleEntry> passes = new ArrayList<>();

    private int saddlesSeen;

    // Each basin is a chain of ids from its representative. Chains are only ever appended to.
    private int[] next = {};
    private double[] joinedAt = {};

    /**
     * The minima that are connected below some energy.
     *
     * @param chosen how many of the chosen minima are among them
     * @param deepest the lowest of those
     */
    record Basin(int first, int size, int chosen, @Nullable MinimumEntry deepest) {
        double bottom() {
            return deepest == null ? Double.POSITIVE_INFINITY : deepest.energy();
        }
    }

    /** Two basins with chosen minima, just below the level at which they meet: infinity if they never do. */
    record Barrier(double level, Basin deeper, Basin shallower) {
        /** In bond depths: a saddle that ties with the barrier is no gain. */
        private static final double TIE = 1e-5;

        /** The number of chosen minima whose way to the deepest one it lies on. */
        int importance() {
            return shallower.chosen;
        }

        /** The energy under which a saddle could lower it. */
        double ceiling(double bondDepth) {
            return level - TIE * bondDepth;
        }
    }

    Basins(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** By rising level; one fewer than there are chosen minima. Basins that meet nothing face the deepest of all. */
    List<Barrier> barriers(List<MinimumEntry> chosen) {
        int bound = catalogue.minima().size() + 1;
        next = new int[bound];
        joinedAt = new double[bound];
        int[] last = new int[bound];
        Basin[] basins = new Basin[bound];
        Arrays.setAll(last, id -> id);
        Arrays.setAll(basins, id -> new Basin(id, 1, 0, null));
        for (MinimumEntry minimum : chosen) {
            basins[minimum.id()] = new Basin(minimum.id(), 1, 1, minimum);
            joinedAt[minimum.id()] = minimum.energy();
        }
        DisjointSets sets = new DisjointSets(bound);
        List<Barrier> barriers = new ArrayList<>();
        List<SaddleEntry> candidates = withNewSaddles();
        passes = new ArrayList<>();
        for (SaddleEntry saddle : candidates) {
            Basin one = basins[sets.find(saddle.minimumA())];
            Basin other = basins[sets.find(saddle.minimumB())];
            if (one.first == other.first) {
                continue;
            }
            boolean oneLeads = one.bottom() == other.bottom() ? one.size >= other.size : one.bottom() < other.bottom();
            Basin deeper = oneLeads ? one : other;
            Basin shallower = oneLeads ? other : one;
            if (shallower.chosen > 0) {
                barriers.add(new Barrier(saddle.energy(), deeper, shallower));
            } else if (deeper.chosen > 0) {
                for (int id : members(shallower)) {
                    joinedAt[id] = saddle.energy();
                }
            }
            passes.add(saddle);
            sets.join(deeper.first, shallower.first);
            next[last[deeper.first]] = shallower.first;
            last[deeper.first] = last[shallower.first];
            basins[deeper.first] =
                    new Basin(deeper.first, one.size + other.size, one.chosen + other.chosen, deeper.deepest);
        }
        List<Basin> apart = chosen.stream()
                .map(minimum -> basins[sets.find(minimum.id())])
                .distinct()
                .sorted(Comparator.comparingDouble(Basin::bottom))
                .toList();
        apart.stream()
                .skip(1)
                .forEach(basin -> barriers.add(new Barrier(Double.POSITIVE_INFINITY, apart.get(0), basin)));
        return barriers;
    }

    private List<SaddleEntry> withNewSaddles() {
        List<SaddleEntry> saddles = catalogue.saddles();
        passes.addAll(saddles.subList(saddlesSeen, saddles.size()));
        saddlesSeen = saddles.size();
        passes.sort(RISING);
        return passes;
    }

    /** The ids in a basin of the latest barriers. */
    int[] members(Basin basin) {
        int[] ids = new int[basin.size];
        for (int i = 0, id = basin.first; i < ids.length; i++, id = next[id]) {
            ids[i] = id;
        }
        return ids;
    }

    /** The level at which a member of such a basin is first connected to a chosen minimum. */
    double joinedAt(int id) {
        return joinedAt[id];
    }
}

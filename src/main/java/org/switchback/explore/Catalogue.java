package org.switchback.explore;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.Internal;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;

/** The distinct minima and saddles of one cluster. Many threads may read it, as long as none is changing it. */
@Internal
public final class Catalogue {
    private final ClusterModel model;
    private final Identity identity;
    private final Closeness certified;
    private final EntryIndex<MinimumEntry> minima;
    private final EntryIndex<SaddleEntry> saddles;
    private final HitCounts minimumHits = new HitCounts();
    private final HitCounts saddleHits = new HitCounts();
    private List<Entry> changed = new ArrayList<>();
    private @Nullable MinimumEntry lowest;

    public Catalogue(ClusterModel model, Identity identity) {
        this.model = model;
        this.identity = identity;
        this.certified = Closeness.certified(model);
        this.minima = new EntryIndex<>(model.scale());
        this.saddles = new EntryIndex<>(model.scale());
    }

    public ClusterModel model() {
        return model;
    }

    public Identity identity() {
        return identity;
    }

    /** A live view, in order of id. */
    public List<MinimumEntry> minima() {
        return minima.entries();
    }

    /** A live view, in order of id. */
    public List<SaddleEntry> saddles() {
        return saddles.entries();
    }

    public MinimumEntry minimum(int id) {
        return minima.get(id);
    }

    public SaddleEntry saddle(int id) {
        return saddles.get(id);
    }

    /** The minimum of lowest energy, or null while there is none. */
    public @Nullable MinimumEntry lowest() {
        return lowest;
    }

    /** The entry for a certified minimum, or null if it is new. */
    public @Nullable MinimumEntry findMinimum(StationaryPoint point) {
        return findMinimum(point.energy(), point.coordinates(), certified);
    }

    public @Nullable MinimumEntry findMinimum(double energy, double[] coordinates, Closeness closeness) {
        return minima.find(energy, coordinates, closeness, identity);
    }

    /** The entry for a sighting, or null if it has none. */
    public @Nullable MinimumEntry entryOf(Sighting.OfMinimum sighting) {
        return sighting instanceof Sighting.KnownMinimum known
                ? minimum(known.id())
                : findMinimum(sighting.pointIn(this));
    }

    /** The entry for a certified saddle, or null if it is new. */
    public @Nullable SaddleEntry findSaddle(StationaryPoint point) {
        return findSaddle(point.energy(), point.coordinates(), certified);
    }

    public @Nullable SaddleEntry findSaddle(double energy, double[] coordinates, Closeness closeness) {
        return saddles.find(energy, coordinates, closeness, identity);
    }

    /** Appends a minimum that the caller knows to be new, under the next id and with no hits. */
    public MinimumEntry addMinimum(StationaryPoint point, long foundAt) {
        MinimumEntry entry = new MinimumEntry(minima.nextId(), point, foundAt);
        minima.add(entry);
        if (lowest == null || entry.energy() < lowest.energy()) {
            lowest = entry;
        }
        markChanged(entry);
        return entry;
    }

    /** Appends a saddle that the caller knows to be new, under the next id and with no hits. */
    public SaddleEntry addSaddle(StationaryPoint point, long foundAt, MinimumEntry minimumA, MinimumEntry minimumB) {
        SaddleEntry entry = new SaddleEntry(saddles.nextId(), point, foundAt, minimumA.id(), minimumB.id());
        saddles.add(entry);
        markChanged(entry);
        return entry;
    }

    public void addHits(Entry entry, long hits) {
        (entry instanceof MinimumEntry ? minimumHits : saddleHits).change(entry.hits, entry.hits + hits);
        entry.hits += hits;
        markChanged(entry);
    }

    public void setStartRecord(MinimumEntry entry, long legs, double recentYield) {
        entry.legs = legs;
        entry.recentYield = recentYield;
        markChanged(entry);
    }

    /** The entries added or counted since the last call; a new saddle comes after its new minima. */
    public List<Entry> drainChanges() {
        List<Entry> drained = changed;
        changed = new ArrayList<>();
        drained.forEach(entry -> entry.changed = false);
        return drained;
    }

    private void markChanged(Entry entry) {
        if (!entry.changed) {
            entry.changed = true;
            changed.add(entry);
        }
    }

    long saddlesHitOnce() {
        return saddleHits.seenOnce();
    }

    /** An estimate from the hit counts of how many minima there are in all; likely a low one. */
    public long estimatedMinima() {
        return minima().size() + minimumHits.estimatedUnseen();
    }

    /** An estimate from the hit counts of how many saddles there are in all; likely a low one. */
    public long estimatedSaddles() {
        return saddles().size() + saddleHits.estimatedUnseen();
    }
}

package org.switchback.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.geometry.Identity;
import org.switchback.numeric.Geometry;
import org.switchback.potential.Bond;

/** The entries of one kind, by id and on a grid over two invariants: energy and radius of gyration. */
final class EntryIndex<E extends Entry> {
    /** Grid cells, in bond depths and lengths: about as wide as the loosest query, so that one touches few. */
    private static final double ENERGY_CELL = 1e-3;

    private static final double SPREAD_CELL = 1e-2;

    private final List<E> entries = new ArrayList<>();
    private final double energyCell;
    private final double spreadCell;
    private @Nullable Entry[] cells = new Entry[64];

    EntryIndex(Bond scale) {
        energyCell = ENERGY_CELL * scale.depth();
        spreadCell = SPREAD_CELL * scale.length();
    }

    List<E> entries() {
        return Collections.unmodifiableList(entries);
    }

    int nextId() {
        return entries.size() + 1;
    }

    E get(int id) {
        return entries.get(id - 1);
    }

    void add(E entry) {
        entries.add(entry);
        if (entries.size() > cells.length) {
            cells = new Entry[4 * cells.length];
            entries.forEach(this::link);
        } else {
            link(entry);
        }
    }

    private void link(Entry entry) {
        int slot = slot(cell(entry.energy(), energyCell), cell(entry.spread, spreadCell));
        entry.nextInCell = cells[slot];
        cells[slot] = entry;
    }

    /** The entry that the identity proves equal to the structure; of several, the nearest in energy. */
    @Nullable
    E find(double energy, double[] coordinates, Closeness closeness, Identity identity) {
        double spread = Geometry.radiusOfGyration(coordinates);
        Entry best = null;
        double window = closeness.energy();
        long lastRow = cell(energy + window, energyCell);
        long lastColumn = cell(spread + closeness.distance(), spreadCell);
        for (long row = cell(energy - window, energyCell); row <= lastRow; row++) {
            for (long column = cell(spread - closeness.distance(), spreadCell); column <= lastColumn; column++) {
                for (Entry entry = cells[slot(row, column)]; entry != null; entry = entry.nextInCell) {
                    double gap = Math.abs(entry.energy() - energy);
                    if (gap < window
                            && Math.abs(entry.spread - spread) <= closeness.distance()
                            && identity.same(entry.point().coordinates(), coordinates, closeness.distance())) {
                        best = entry;
                        window = gap;
                    }
                }
            }
        }
        return best == null ? null : get(best.id());
    }

    private static long cell(double value, double width) {
        return (long) Math.floor(value / width);
    }

    private int slot(long row, long column) {
        long mixed = (row * 0x9E3779B97F4A7C15L + column) * 0xBF58476D1CE4E5B9L;
        return (int) (mixed >>> 32) & (cells.length - 1);
    }
}

package org.switchback.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.StationaryPoint;

/** The entries that a catalogue gained between two of its sizes, without their counters, which legs do not read. */
final class Segment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Size from;
    private final StationaryPoint[] minima;
    private final StationaryPoint[] saddles;
    private final int[] minimaA;
    private final int[] minimaB;
    private final @Nullable SaddlePath[] paths;

    /** Only beside a path: legs on other potentials read none. */
    private final @Nullable SaddleEnds[] ends;

    /** A catalogue only grows, so its two counts name one state of it. */
    record Size(int minima, int saddles) implements Serializable {
        static Size of(Catalogue catalogue) {
            return new Size(catalogue.minima().size(), catalogue.saddles().size());
        }

        boolean covers(Size other) {
            return minima >= other.minima && saddles >= other.saddles;
        }
    }

    Segment(Catalogue catalogue, Size from, Size to) {
        List<SaddleEntry> gained = catalogue.saddles().subList(from.saddles(), to.saddles());
        this.from = from;
        minima = points(catalogue.minima().subList(from.minima(), to.minima()));
        saddles = points(gained);
        minimaA = gained.stream().mapToInt(SaddleEntry::minimumA).toArray();
        minimaB = gained.stream().mapToInt(SaddleEntry::minimumB).toArray();
        paths = new SaddlePath[gained.size()];
        ends = new SaddleEnds[gained.size()];
        for (int i = 0; i < paths.length; i++) {
            paths[i] = gained.get(i).knownPath();
            ends[i] = paths[i] == null ? null : gained.get(i).knownEnds();
        }
    }

    private static StationaryPoint[] points(List<? extends Entry> entries) {
        return entries.stream().map(Entry::point).toArray(StationaryPoint[]::new);
    }

    /** Appends what the replica lacks; it must already reach the start of this segment. */
    void extend(Catalogue replica) {
        for (int i = replica.minima().size() - from.minima(); i < minima.length; i++) {
            replica.addMinimum(minima[i], 0);
        }
        for (int i = replica.saddles().size() - from.saddles(); i < saddles.length; i++) {
            SaddleEntry saddle =
                    replica.addSaddle(saddles[i], 0, replica.minimum(minimaA[i]), replica.minimum(minimaB[i]));
            saddle.rememberPath(paths[i]);
            saddle.rememberEnds(ends[i]);
        }
        replica.drainChanges();
    }
}

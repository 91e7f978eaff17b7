package org.switchback.spark;

import java.io.Serializable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEnds;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SaddlePath;
import org.switchback.explore.StationaryPoint;

/** The entries that a catalogue gained between two of its sizes, without their counters, which legs do not read. */
final class Segment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Size from;
    private final Size to;
    private final Parcel entries;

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
        this.from = from;
        this.to = to;
        Parcel.Packer out = new Parcel.Packer();
        catalogue.minima().subList(from.minima(), to.minima()).forEach(minimum -> out.point(minimum.point()));
        for (SaddleEntry saddle : catalogue.saddles().subList(from.saddles(), to.saddles())) {
            out.point(saddle.point());
            out.integer(saddle.minimumA());
            out.integer(saddle.minimumB());
            out.object(saddle.knownPath());
            // Only beside a path: legs on other potentials read none.
            out.ends(saddle.knownPath() == null ? null : saddle.knownEnds());
        }
        entries = out.close();
    }

    /** Appends what the replica lacks; it must already reach the start of this segment. */
    void extend(Catalogue replica) {
        Parcel.Unpacker in = new Parcel.Unpacker(entries);
        for (int before = from.minima(); before < to.minima(); before++) {
            StationaryPoint point = in.point();
            if (before == replica.minima().size()) {
                replica.addMinimum(point, 0);
            }
        }
        for (int before = from.saddles(); before < to.saddles(); before++) {
            StationaryPoint point = in.point();
            MinimumEntry minimumA = replica.minimum(in.integer());
            MinimumEntry minimumB = replica.minimum(in.integer());
            SaddlePath path = in.object(SaddlePath.class);
            SaddleEnds ends = in.ends();
            if (before == replica.saddles().size()) {
                SaddleEntry saddle = replica.addSaddle(point, 0, minimumA, minimumB);
                saddle.rememberPath(path);
                saddle.rememberEnds(ends);
            }
        }
        replica.drainChanges();
    }
}

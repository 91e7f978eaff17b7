package org.switchback.io.view;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.switchback.explore.Entry;
import org.switchback.explore.SaddleEntry;
import org.switchback.io.xyz.XyzFrameWriter;
import org.switchback.plugin.run.EntryKeys;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.units.LengthUnit;

/** Entries as frames of extended XYZ. */
public final class EntryFrames {
    private EntryFrames() {}

    /** Streams the entries in the order given. A saddle's frame carries its unstable mode. */
    public static void write(LandscapeData data, List<? extends Entry> entries, LengthUnit unit, Writer out)
            throws IOException {
        XyzFrameWriter frames = new XyzFrameWriter(out, data.catalogue().model(), data.units(), unit);
        EntryKeys keys = new EntryKeys(data.catalogue().model());
        for (Entry entry : entries) {
            frames.key("id", entry.id()).energy(entry.energy());
            keys.of(entry).forEach(frames::key);
            frames.write(
                    entry.point().coordinates(),
                    entry instanceof SaddleEntry ? entry.point().mode() : null);
        }
    }
}

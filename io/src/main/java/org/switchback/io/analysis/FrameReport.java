package org.switchback.io.analysis;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.analysis.Inspection;
import org.switchback.plugin.analysis.RefinedStructure;

/** Prints each frame's results as they come. Nothing is printed before the first. */
public abstract sealed class FrameReport permits FrameTable, FrameJson {
    private final PrintWriter out;
    private final PrintWriter notes;
    private String explanation = "";
    private long frames;
    private long unconverged;

    FrameReport(PrintWriter out, PrintWriter notes) {
        this.out = out;
        this.notes = notes;
    }

    /** A table, with a line on the units wherever they change. */
    public static FrameReport table(PrintWriter out) {
        return new FrameTable(out);
    }

    /** A JSON array with one object for each frame. The lines on the units go to {@code notes}. */
    public static FrameReport json(PrintWriter out, PrintWriter notes) throws IOException {
        return new FrameJson(out, notes);
    }

    /** What a catalogue has for a frame; null if it has nothing. */
    record Match(@Nullable StationaryStructure entry) {
        @Nullable
        Integer id() {
            return entry == null ? null : entry.id();
        }

        @Nullable
        String kind() {
            return entry == null ? null : entry instanceof Minimum ? "minimum" : "saddle";
        }
    }

    /** The match is null unless a catalogue was asked. */
    final void add(Inspection inspection, @Nullable Match match) throws IOException {
        explain(inspection);
        print(++frames, inspection, null, match);
    }

    final void add(RefinedStructure refined) throws IOException {
        explain(refined.inspection());
        unconverged += refined.converged() ? 0 : 1;
        print(++frames, refined.inspection(), refined, null);
    }

    private void explain(Inspection inspection) {
        if (!inspection.explanation().equals(explanation)) {
            explanation = inspection.explanation();
            notes.println(explanation);
            notes.flush();
        }
    }

    abstract void print(long frame, Inspection inspection, @Nullable RefinedStructure refined, @Nullable Match match)
            throws IOException;

    /** Call it only after the last frame, so that a report which broke off does not look whole. */
    public abstract void finish() throws IOException;

    /** Whether the output has failed, so that further frames would be looked at for nothing. */
    final boolean isLost() {
        return out.checkError();
    }

    public final long frames() {
        return frames;
    }

    public final long unconverged() {
        return unconverged;
    }
}

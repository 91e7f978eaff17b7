package org.switchback.io.view;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.io.SafeFiles;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.io.report.Report;
import org.switchback.plugin.Landscape;

/** The files that stand beside a catalogue. Each is streamed, and replaces its forerunner in one step. */
public final class Views {
    public static final String SUMMARY = "summary.json";

    private static final List<View> VIEWS = List.of(
            text(
                    "minima.xyz",
                    (run, landscape, out) -> EntryFrames.write(run.data(), minima(run), run.outputUnit(), out)),
            text(
                    "saddles.xyz",
                    (run, landscape, out) -> EntryFrames.write(run.data(), saddles(run), run.outputUnit(), out)),
            text("minima.csv", (run, landscape, out) -> EntryTables.writeMinima(run.data(), minima(run), out)),
            text("saddles.csv", (run, landscape, out) -> EntryTables.writeSaddles(run.data(), saddles(run), out)),
            text(SUMMARY, (run, landscape, out) -> out.write(Summary.json(run, landscape))),
            new View("report.html", (run, landscape, file) -> Report.write(landscape, file, run.commands())));

    private Views() {}

    private interface Content<T> {
        void write(StoredRun run, Landscape landscape, T destination) throws IOException;
    }

    private record View(String name, Content<Path> content) {
        /** Returns the failure, so that the other views are finished, and their drafts cleared, before it is thrown. */
        @Nullable
        IOException attempt(StoredRun run, Landscape landscape, Path directory) {
            Path file = directory.resolve(name);
            try {
                content.write(run, landscape, file);
                return null;
            } catch (IOException failure) {
                String cause = String.valueOf(failure.getMessage());
                return new IOException(
                        (cause.contains(name) ? cause : "cannot write " + file + ": " + cause)
                                + "; the catalogue is complete, and --resume writes the views again",
                        failure);
            }
        }
    }

    private static View text(String name, Content<Writer> content) {
        return new View(
                name, (run, landscape, file) -> SafeFiles.replace(file, out -> content.write(run, landscape, out)));
    }

    private static List<MinimumEntry> minima(StoredRun run) {
        return Entry.byEnergy(run.data().catalogue().minima());
    }

    private static List<SaddleEntry> saddles(StoredRun run) {
        return Entry.byEnergy(run.data().catalogue().saddles());
    }

    public static Stream<String> names() {
        return VIEWS.stream().map(View::name);
    }

    /** Writes all views, side by side, of a run that stands still. */
    public static void write(StoredRun run, Landscape landscape, Path directory) throws IOException {
        List<IOException> failures = VIEWS.parallelStream()
                .map(view -> view.attempt(run, landscape, directory))
                .filter(Objects::nonNull)
                .toList();
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}

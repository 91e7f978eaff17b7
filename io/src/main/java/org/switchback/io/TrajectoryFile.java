package org.switchback.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Sighting;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.io.xyz.XyzFrameWriter;

/**
 * Streams a run's diffusion to extended XYZ, round by round, so that a viewer can follow it. Each walker of a
 * continuous run has a file of its own.
 */
final class TrajectoryFile implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final List<Path> files;
    private final StoredRun run;

    /** Opened with the first round, so that a run which fails at its start replaces nothing. */
    private final List<Writer> streams = new ArrayList<>();

    private final List<XyzFrameWriter> writers = new ArrayList<>();

    /** Takes one file for each walker, or one for all. */
    TrajectoryFile(List<Path> files, StoredRun run) {
        this.files = files;
        this.run = run;
    }

    void append(List<DiffusionFrame> frames) {
        int place = 0;
        try {
            for (place = streams.size(); place < files.size(); place++) {
                streams.add(open(files.get(place)));
                writers.add(new XyzFrameWriter(
                        streams.get(place),
                        run.data().catalogue().model(),
                        run.data().units(),
                        run.outputUnit()));
            }
            for (DiffusionFrame frame : frames) {
                place = files.size() == 1 ? 0 : frame.walker() - 1;
                write(frame, writers.get(place));
            }
            for (place = 0; place < files.size(); place++) {
                streams.get(place).flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + files.get(place) + ": " + failure.getMessage(), failure);
        }
    }

    private static void write(DiffusionFrame frame, XyzFrameWriter writer) throws IOException {
        if (frame.walker() > 0) {
            writer.key("walker", frame.walker());
        }
        writer.key("time", frame.time()).key("mode", frame.climbing() ? "climb" : "descend");
        if (frame.reached() instanceof Sighting.KnownSaddle saddle) {
            writer.key("kind", "saddle").key("id", saddle.id());
        } else if (frame.reached() instanceof Sighting.KnownMinimum minimum) {
            writer.key("kind", "minimum").key("id", minimum.id());
        }
        writer.energy(frame.energy()).write(frame.coordinates());
    }

    private static Writer open(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        OutputStream bytes = Files.newOutputStream(file);
        OutputStream stream = file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes, BUFFER, true) : bytes;
        return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER);
    }

    @Override
    public void close() throws IOException {
        for (Writer stream : streams) {
            stream.close();
        }
    }
}

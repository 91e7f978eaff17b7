package org.switchback.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;

/** Whole runs as the command line makes them, with the catalogue file, the views and the report. */
final class StoredRuns {
    /**
     * What is kept of a run.
     *
     * @param searchSeconds until the search stopped
     * @param wholeSeconds until the last file was written
     */
    record Result(int minima, int saddles, long evaluations, double searchSeconds, double wholeSeconds) {}

    private StoredRuns() {}

    static Result explore(int atoms, LandscapeExplorer.Builder explorer) {
        try {
            Path scratch = Files.createTempDirectory("switchback-benchmark");
            try {
                long began = System.nanoTime();
                Landscape landscape = LandscapeDirectory.at(scratch.resolve("run"))
                        .exploreFormula(explorer.build(), Integer.toString(atoms));
                double whole = 1e-9 * (System.nanoTime() - began);
                return new Result(
                        landscape.progress().minima(),
                        landscape.progress().saddles(),
                        landscape.progress().evaluations(),
                        landscape.data().state().seconds,
                        whole);
            } finally {
                delete(scratch);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void delete(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}

package org.switchback.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchback.CalculatorException;
import org.switchback.explore.RoundObserver;
import org.switchback.explore.StopReason;
import org.switchback.io.catalogue.Committer;
import org.switchback.io.catalogue.Job;
import org.switchback.io.catalogue.StoredRun;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.run.Search;

/** One job of a search, committed as it goes. */
final class StoredSearch {
    private final StoredRun run;
    private final List<double[]> starts;
    private final String digest;
    private boolean searching;
    private @Nullable CalculatorException lost;

    /** Leaves out starts that the run has had before, so that repeating its command with --resume just goes on. */
    StoredSearch(StoredRun run, List<double[]> starts) {
        this.run = run;
        this.digest = Job.digest(starts);
        boolean repeated = run.jobs().stream().map(Job::starts).anyMatch(digest::equals);
        this.starts = repeated && !run.data().state().routeEnds.contains(0) ? List.of() : starts;
    }

    void run(Search search, Committer committer, @Nullable Trajectory trajectory) throws IOException {
        try (TrajectoryFile frames = trajectory == null
                ? null
                : new TrajectoryFile(trajectory.files(run.data().settings()), run)) {
            search(
                    search,
                    trajectory == null
                            ? 0
                            : trajectory.strideFor(run.data().catalogue().model()),
                    round -> {
                        if (frames != null) {
                            frames.append(round);
                        }
                        // The first call follows the starts, some of which a stop may have skipped; the second proves
                        // none was.
                        if (searching || starts.size() == 1) {
                            recordStarts();
                        }
                        searching = true;
                        committer.roundEnded();
                    });
            StopReason reason = run.data().state().stopReason;
            if (lost == null && reason != StopReason.TIME_LIMIT && reason != StopReason.CANCELLED) {
                recordStarts();
            }
            committer.finish();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure.getCause());
        }
    }

    /** What was found before a calculator was given up is sound, and is written as after any other stop. */
    private void search(Search search, int stride, RoundObserver observer) {
        try {
            search.run(run.data(), starts, stride, observer);
        } catch (CalculatorException failure) {
            if (!searching) {
                throw failure;
            }
            lost = failure;
        }
    }

    /** Returns the results once they are written, unless the search had lost its calculator. */
    Landscape conclude(Landscape written, Path directory) {
        // Writing them may have started a worker again.
        run.data().catalogue().model().calculatorUse().end();
        if (lost != null) {
            throw new CalculatorException(
                    lost.getMessage() + "; " + directory + " holds what was found, and --resume goes on");
        }
        return written;
    }

    private void recordStarts() {
        if (!starts.isEmpty()) {
            int last = run.jobs().size() - 1;
            run.jobs().set(last, run.jobs().get(last).withStarts(digest));
        }
    }
}

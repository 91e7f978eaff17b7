package org.switchback.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.switchback.plugin.Progress;
import org.switchback.plugin.ProgressListener;

/** Shows a run's progress: one live line on a terminal, and ever sparser plain lines in a log. */
final class ProgressLine implements ProgressListener, AutoCloseable {
    private static final long LIVE_PAUSE = Duration.ofMillis(200).toNanos();
    private static final long FIRST_LOG_PAUSE = Duration.ofSeconds(2).toNanos();
    private static final long LONGEST_LOG_PAUSE = Duration.ofMinutes(1).toNanos();

    /** A start that is refused has been so by then, and its message stands alone. */
    private static final long FIRST_SILENCE = Duration.ofSeconds(20).toNanos();

    /** A line that wraps cannot be redrawn. */
    private static final int LIVE_COLUMNS = 79;

    private final PrintWriter err;
    private final boolean live;
    private final Energies energies;
    private long pause;
    private long due;
    private int drawn;
    private @Nullable Progress latest;
    private long latestAt = System.nanoTime();

    ProgressLine(PrintWriter err, boolean live, Energies energies) {
        this.energies = energies;
        this.err = err;
        this.live = live;
        this.pause = live ? LIVE_PAUSE : FIRST_LOG_PAUSE;
        this.due = System.nanoTime() + (live ? 0 : pause);
    }

    @Override
    public synchronized void update(Progress progress) {
        latest = progress;
        latestAt = System.nanoTime();
        if (latestAt - due >= 0) {
            show(describe(progress, 0, 0));
        }
    }

    /**
     * Keeps the clock and the count of calls going, since a slow calculator's round can take hours. From any thread.
     */
    synchronized void betweenRounds() {
        long now = System.nanoTime();
        if (now - due < 0) {
            return;
        }
        if (latest != null) {
            show(describe(latest, now - latestAt, latest.callsSince()));
        } else if (now - latestAt > FIRST_SILENCE) {
            show(Duration.ofNanos(now - latestAt).toSeconds() + "s  relaxing the start");
        }
    }

    private String describe(Progress progress, long nanosSince, long callsSince) {
        return String.format(
                Locale.ROOT,
                "%ds  %s minima  %s saddles  %s %.6f%s  %.1e evaluations",
                progress.elapsed().plusNanos(nanosSince).toSeconds(),
                ofTotal(progress.minima(), progress.supportedMinima()),
                ofTotal(progress.saddles(), progress.supportedSaddles()),
                progress.routeEnergy().isPresent() ? "route" : "lowest",
                energies.leading(progress.routeEnergy().orElse(progress.lowestEnergy())),
                energies.units().leadsWithElectronVolts() ? " eV" : "",
                (double) (progress.evaluations() + callsSince));
    }

    private void show(String line) {
        if (live) {
            draw(line.length() <= LIVE_COLUMNS ? line : line.substring(0, line.lastIndexOf("  ", LIVE_COLUMNS)));
        } else {
            err.println(line);
            pause = Math.min(2 * pause, LONGEST_LOG_PAUSE);
        }
        err.flush();
        due = System.nanoTime() + pause;
    }

    private static String ofTotal(int found, OptionalLong total) {
        return found + (total.isPresent() ? "/~" + total.getAsLong() : "");
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        drawn = line.length();
    }

    /** Wipes the live line. */
    @Override
    public synchronized void close() {
        if (drawn > 0) {
            draw("");
            err.print('\r');
            err.flush();
        }
    }
}

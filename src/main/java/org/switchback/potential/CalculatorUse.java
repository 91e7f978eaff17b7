package org.switchback.potential;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.switchback.CalculatorException;
import org.switchback.Internal;

/**
 * One model's dealings with its calculator: what they have cost, and the run that waits for them. All its surfaces
 * share it. A copy on another machine starts afresh.
 */
@Internal
public final class CalculatorUse implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Once a run is to stop, its legs have this long to end by themselves. */
    private static final long GRACE_NANOS = 2_000_000_000L;

    /** So many answers make up for one lost worker, so that a long run outlives rare crashes. */
    private static final int ANSWERS_PER_LOSS = 10_000;

    private static final ThreadLocal<@Nullable Runnable> SPARE_WORK = new ThreadLocal<>();

    private final transient Set<Runnable> releases = new HashSet<>();
    private transient Tally tally = Tally.NONE;
    private transient double recentLosses;
    private transient long cutShort;
    private transient @Nullable BooleanSupplier stop;
    private transient @Nullable Long stoppedAt;
    private transient @Nullable CalculatorException failure;

    /**
     * What calls have cost.
     *
     * @param calls all that were sent, answered or not
     * @param seconds by the calculator's own clock, summed over its workers
     * @param lostWorkers those that died or hung
     */
    public record Tally(long calls, double seconds, long lostWorkers) implements Serializable {
        public static final Tally NONE = new Tally(0, 0, 0);

        public Tally plus(Tally other) {
            return new Tally(calls + other.calls, seconds + other.seconds, lostWorkers + other.lostWorkers);
        }
    }

    public synchronized Tally tally() {
        return tally;
    }

    /** Counts what was spent elsewhere: before a run was stored, or on another machine. */
    public synchronized void add(Tally spent) {
        tally = tally.plus(spent);
    }

    /** Hands over the tally, and starts the next. */
    public synchronized Tally drain() {
        Tally spent = tally;
        tally = Tally.NONE;
        return spent;
    }

    /** Counts a call that took the calculator so long. */
    public synchronized void called(double seconds) {
        add(new Tally(1, seconds, 0));
        recentLosses = Math.max(0, recentLosses - 1.0 / ANSWERS_PER_LOSS);
    }

    /** Counts a worker that died or hung, and returns how many have of late. */
    public synchronized int lostWorker() {
        add(new Tally(0, 0, 1));
        return (int) Math.ceil(++recentLosses);
    }

    /** Begins a run, whose calls are abandoned soon after {@code stopRequest} turns true. */
    public synchronized void begin(BooleanSupplier stopRequest) {
        stop = stopRequest;
        stoppedAt = null;
        failure = null;
        recentLosses = 0;
        cutShort = 0;
    }

    /** Whether the run can wait for no more answers. */
    public synchronized boolean isAbandoned() {
        if (stoppedAt == null && stop != null && stop.getAsBoolean()) {
            stoppedAt = System.nanoTime();
        }
        return failure != null || (stoppedAt != null && System.nanoTime() - stoppedAt >= GRACE_NANOS);
    }

    /** Counts a call that nobody waits for any more, and returns the exception that ends it. */
    public synchronized RuntimeException cutShort() {
        cutShort++;
        return new IllegalStateException("the run was stopped");
    }

    /** How many calls were cut short since this was last asked. */
    public synchronized long drainCutShort() {
        long count = cutShort;
        cutShort = 0;
        return count;
    }

    /** Keeps a failure for the run, which can then merge what its legs have found. False if there is no run. */
    public synchronized boolean defer(CalculatorException lost) {
        if (stop != null && failure == null) {
            failure = lost;
        }
        return stop != null;
    }

    /** Why the run must end, or null. */
    public synchronized @Nullable CalculatorException failure() {
        return failure;
    }

    /** Makes a call, during which this thread does the work instead of waiting, if the surface gives it the chance. */
    public double callDuring(Runnable work, DoubleSupplier call) {
        SPARE_WORK.set(work);
        try {
            return call.getAsDouble();
        } finally {
            SPARE_WORK.remove();
        }
    }

    /** For a surface that has sent its call: does the thread's spare work, once. */
    public void doSpareWork() {
        Runnable work = SPARE_WORK.get();
        if (work != null) {
            SPARE_WORK.remove();
            work.run();
        }
    }

    /** Has this done when the run ends, once. */
    public synchronized void atEnd(Runnable release) {
        releases.add(release);
    }

    /** Ends the run, and with it the workers that it has left idle. */
    public void end() {
        List<Runnable> due;
        synchronized (this) {
            stop = null;
            stoppedAt = null;
            failure = null;
            due = List.copyOf(releases);
            releases.clear();
        }
        due.forEach(Runnable::run);
    }

    private Object readResolve() {
        return new CalculatorUse();
    }
}

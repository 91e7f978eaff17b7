package org.switchback.spark;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.ToDoubleFunction;

/** Where the time of a run's rounds went, to size the next and to tell a user whether more cores would help. */
final class RoundCosts {
    /** The first rounds relax the starts, wait for executors and load classes. */
    private static final int WARM_UP_ROUNDS = 3;

    /** So many of the latest rounds are described: the early ones are small, and say little of a long run. */
    private static final int RECENT_ROUNDS = 4;

    private final Deque<Round> recent = new ArrayDeque<>();
    private long seen;
    private long lastEnd;

    /** The times are in nanoseconds. */
    private record Round(int legs, long inLegs, long onDriver, long inSpark) {}

    void add(int legs, long submitted, long ended, long[] taskNanoseconds) {
        if (++seen > WARM_UP_ROUNDS) {
            LongSummaryStatistics tasks = Arrays.stream(taskNanoseconds).summaryStatistics();
            recent.add(new Round(
                    legs, tasks.getSum(), submitted - lastEnd, Math.max(0, ended - submitted - tasks.getMax())));
            if (recent.size() > RECENT_ROUNDS) {
                recent.remove();
            }
        }
        lastEnd = ended;
    }

    /** How many legs like the latest take one core so long; 0 before any have been timed. */
    double legsIn(double seconds) {
        return recent.isEmpty() ? 0 : 1e9 * seconds * mean(Round::legs) / Math.max(1, mean(Round::inLegs));
    }

    private double mean(ToDoubleFunction<Round> part) {
        return recent.stream().mapToDouble(part).average().orElseThrow();
    }

    /** By Amdahl's law, half the time is serial once the cores number the parallel work over the serial. */
    String describe() {
        if (recent.isEmpty()) {
            return "Spark: too few rounds to time.";
        }
        return String.format(
                Locale.ROOT,
                "Spark, per round of %.0f legs, over the last %d rounds:%n"
                        + "  %.0f ms in legs over all cores,%n  %.1f ms on the driver, %.1f ms in scheduling and transfer.%n"
                        + "Estimate: half of the time would be serial at %.1f cores.",
                mean(Round::legs),
                recent.size(),
                1e-6 * mean(Round::inLegs),
                1e-6 * mean(Round::onDriver),
                1e-6 * mean(Round::inSpark),
                mean(Round::inLegs) / (mean(Round::onDriver) + mean(Round::inSpark)));
    }
}

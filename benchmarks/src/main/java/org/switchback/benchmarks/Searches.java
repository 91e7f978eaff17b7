package org.switchback.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.switchback.explore.Goal;
import org.switchback.explore.StopReason;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.units.ModelOptions;

/**
 * Searches for one cluster's lowest minimum, each on one thread and stopped at the target. The options -Dseed,
 * -Dseeds and -Dseconds change the first seed, their number, and the processor's time allowed to each.
 */
record Searches(String formula, ModelOptions model, double target, int seeds, int seconds) {
    private static final long FIRST_SEED = Long.getLong("seed", 1);

    /** What is kept of a run, as a hundred catalogues would fill the heap. */
    record Outcome(boolean found, double above, long evaluations, double seconds) {}

    void measure() {
        print(formula, run());
    }

    List<Outcome> run() {
        return LongStream.range(FIRST_SEED, FIRST_SEED + Integer.getInteger("seeds", seeds))
                .mapToObj(this::search)
                .toList();
    }

    static void print(String name, List<Outcome> runs) {
        System.out.printf(
                Locale.ROOT,
                "%s: found %d of %d%n  thousands of evaluations %s%n  processor seconds %s%n  above the target %s%n",
                name,
                runs.stream().filter(Outcome::found).count(),
                runs.size(),
                Rows.spread(runs, 1, run -> 1e-3 * run.evaluations()),
                Rows.spread(runs, 2, Outcome::seconds),
                Rows.spread(runs, 3, Outcome::above));
    }

    private Outcome search(long seed) {
        double began = Rows.processorSeconds();
        int allowed = Integer.getInteger("seconds", seconds);
        AtomicBoolean late = new AtomicBoolean();
        Landscape run = LandscapeExplorer.builder()
                .model(model)
                .goal(Goal.LOWEST)
                .seed(seed)
                .threads(1)
                .targetEnergy(target)
                .timeLimit(Duration.ofDays(1))
                .progress(progress -> late.set(Rows.processorSeconds() - began > allowed))
                .cancelWhen(late::get)
                .build()
                .exploreFormula(formula);
        return new Outcome(
                run.stopReason().orElseThrow() == StopReason.TARGET_REACHED,
                run.lowest().energy() - target,
                run.progress().evaluations(),
                Rows.processorSeconds() - began);
    }
}

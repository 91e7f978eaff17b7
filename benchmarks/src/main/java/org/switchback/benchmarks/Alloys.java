package org.switchback.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.switchback.explore.Goal;
import org.switchback.explore.StopReason;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.units.ModelOptions;

/**
 * The searches in docs/metals.md, each on one thread and stopped at its target. The properties {@code seed},
 * {@code seeds} and {@code seconds} give the first seed, their number, and the processor's time allowed to each.
 */
public final class Alloys {
    private static final long FIRST_SEED = Long.getLong("seed", 1);
    private static final int SEEDS = Integer.getInteger("seeds", 10);

    /** The energies are from the Cambridge Cluster Database, and serve only as targets to stop at. */
    private static final List<Case> GUPTA = List.of(
            gupta("Cu38", -108.96759055),
            gupta("Au38", -130.54001708),
            gupta("Cu19Au19", -122.99148391),
            gupta("Cu34Au4", -112.21399705),
            gupta("Au55", -191.03085280),
            gupta("Cu27Au28", -182.93136675),
            gupta("Zn13", -17.032142),
            gupta("Zn55", -73.310032),
            gupta("Zn75", -100.203580));

    private static final List<Case> BINARY = List.of(
            binary("A8B30", 1.05, -177.209085),
            binary("A13B42", 1.05, -283.154531),
            binary("A9B29", 1.15, -187.367687),
            binary("A13B25", 1.30, -191.184019),
            binary("A19B36", 1.30, -306.733764),
            binary("A41B57", 1.30, -590.787413),
            binary("A42B58", 1.30, -604.796307));

    /** By default a search may take what two threads would in a minute, or for a binary cluster in five. */
    private record Case(String formula, ModelOptions model, double target, int seconds) {}

    private record Outcome(boolean found, double above, long evaluations, double seconds) {}

    private Alloys() {}

    private static Case gupta(String formula, double target) {
        return new Case(formula, ModelOptions.defaults(), target, 120);
    }

    private static Case binary(String formula, double sigma, double target) {
        return new Case(formula, ModelOptions.defaults().withParameters(Map.of("sigma:B", sigma)), target, 600);
    }

    public static void main(String[] names) throws IOException {
        Map<String, Rows.Row> rows = new HashMap<>();
        Stream.concat(GUPTA.stream(), BINARY.stream()).forEach(row -> rows.put(row.formula(), () -> measure(row)));
        rows.put("gupta", () -> GUPTA.forEach(Alloys::measure));
        rows.put("binary", () -> BINARY.forEach(Alloys::measure));
        Rows.run(rows, names);
    }

    private static void measure(Case row) {
        List<Outcome> runs = LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
                .mapToObj(seed -> search(row, seed))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%s: found %d of %d%n  thousands of evaluations %s%n  processor seconds %s%n  above the target %s%n",
                row.formula(),
                runs.stream().filter(Outcome::found).count(),
                runs.size(),
                Rows.spread(runs, 0, run -> 1e-3 * run.evaluations()),
                Rows.spread(runs, 1, Outcome::seconds),
                Rows.spread(runs, 3, Outcome::above));
    }

    private static Outcome search(Case row, long seed) {
        double began = Rows.processorSeconds();
        int allowed = Integer.getInteger("seconds", row.seconds());
        AtomicBoolean late = new AtomicBoolean();
        Landscape run = LandscapeExplorer.builder()
                .model(row.model())
                .goal(Goal.LOWEST)
                .seed(seed)
                .threads(1)
                .targetEnergy(row.target())
                .timeLimit(Duration.ofDays(1))
                .progress(progress -> late.set(Rows.processorSeconds() - began > allowed))
                .cancelWhen(late::get)
                .build()
                .exploreFormula(row.formula());
        return new Outcome(
                run.stopReason().orElseThrow() == StopReason.TARGET_REACHED,
                run.lowest().energy() - row.target(),
                run.progress().evaluations(),
                Rows.processorSeconds() - began);
    }
}

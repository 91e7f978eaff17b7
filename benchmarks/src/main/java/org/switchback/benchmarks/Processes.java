package org.switchback.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.switchback.explore.Cost;
import org.switchback.explore.SearchProcess;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Progress;
import org.switchback.plugin.units.ModelOptions;

/**
 * What the switched process contributes: the table of docs/method.md. It counts evaluations, and so does not depend on
 * the clock.
 *
 * <pre>
 * benchmarks/run Processes lj38 cu38=1e6 water4=2e4   a row for each, with its usual budget or the given one
 * benchmarks/run Processes complete                   when --continuous has all of LJ7 in a plane, LJ7 and LJ8
 * JAVA_OPTS='-Dseeds=2 -Dthreads=1 -Dcolumns=default,kick' benchmarks/run Processes si6
 * </pre>
 */
public final class Processes {
    private static final int SEEDS = Integer.getInteger("seeds", 5);

    /** A rate must be positive; at this one no run lives to see a switch. */
    private static final double NEVER = 1e-15;

    private static final long COMPLETION_BUDGET = 20_000_000;

    /**
     * A row of the table.
     *
     * @param start a formula, for a random start, or the name of a file
     */
    private record Subject(String potential, String start, long evaluations) {}

    private static final Map<String, Subject> SUBJECTS = new TreeMap<>(Map.of(
            "lj13", new Subject("lj", "13", 10_000_000),
            "lj38", new Subject("lj", "38", 1_000_000),
            "cu38", new Subject("gupta", "Cu38", 400_000),
            "au20", new Subject("gupta", "Au20", 400_000),
            "ch3no", new Subject("xtb", "benchmarks/starts/ch3no.xyz", 10_000),
            "si6", new Subject("xtb", "benchmarks/starts/si6.xyz", 1_500),
            "water4", new Subject("xtb", "benchmarks/starts/water4.xyz", 5_000)));

    private enum Column {
        DEFAULT,
        NO_NOISE,
        NO_SWITCHING,
        KICK,
        CONTINUOUS;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        LandscapeExplorer.Builder applyTo(LandscapeExplorer.Builder explorer) {
            return switch (this) {
                case DEFAULT -> explorer;
                case NO_NOISE -> explorer.temperature(0);
                case NO_SWITCHING -> explorer.switchRate(NEVER);
                case KICK -> explorer.process(SearchProcess.KICK);
                case CONTINUOUS -> explorer.continuous(true);
            };
        }
    }

    /** The saddles are those found within the budget, which the last round passes. */
    private record Result(long saddles, Cost cost) {}

    private Processes() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Rows.Row> rows = new HashMap<>(Map.of("complete", Processes::completions));
        SUBJECTS.forEach((name, subject) -> rows.put(name, () -> compare(name, subject, subject.evaluations)));
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            Subject subject = SUBJECTS.get(parts[0]);
            if (subject != null && parts.length == 2) {
                rows.put(argument, () -> compare(parts[0], subject, (long) Double.parseDouble(parts[1])));
            }
        }
        Rows.run(rows, arguments);
    }

    private static LandscapeExplorer.Builder explorer(long seed, long evaluations) {
        return LandscapeExplorer.builder()
                .seed(seed)
                .lowest(0)
                .maxEvaluations(evaluations)
                .threads(Integer.getInteger("threads", Runtime.getRuntime().availableProcessors()));
    }

    private static void compare(String name, Subject subject, long evaluations) {
        String wanted = System.getProperty("columns");
        StringJoiner row = new StringJoiner(" | ", "| ", " |").add(name).add(Long.toString(evaluations));
        for (Column column : Column.values()) {
            if (wanted != null && !List.of(wanted.split(",", -1)).contains(column.label())) {
                continue;
            }
            List<Result> runs = LongStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> run(subject, column.applyTo(explorer(seed, evaluations)), evaluations))
                    .toList();
            Cost total = new Cost();
            runs.forEach(run -> total.add(run.cost));
            double share = 100.0 * total.diffusionEvaluations / total.evaluations;
            System.out.printf(
                    Locale.ROOT,
                    "%s: %s saddles; %.1f %% of evaluations in the diffusion; %.3f switches an attempt; %.0f %% certified%n",
                    column.label(),
                    Rows.spread(runs, 1, Result::saddles),
                    share,
                    (double) total.switches / total.saddleAttempts,
                    Yield.percentCertified(total));
            double mean = runs.stream().mapToLong(Result::saddles).average().orElseThrow();
            row.add(String.format(Locale.ROOT, "%,.1f (%.0f %%)", mean, share));
        }
        System.out.println(row);
    }

    private static Result run(Subject subject, LandscapeExplorer.Builder settings, long evaluations) {
        ModelOptions model = ModelOptions.defaults().withPotential(subject.potential);
        LandscapeExplorer explorer = settings.model(model).build();
        Landscape landscape = subject.start.endsWith(".xyz")
                ? explorer.explore(StructureFiles.read(Path.of(subject.start), model))
                : explorer.exploreFormula(subject.start);
        long saddles = landscape.data().catalogue().saddles().stream()
                .filter(saddle -> saddle.foundAt() <= evaluations)
                .count();
        return new Result(saddles, landscape.data().state().cost);
    }

    /** The totals are those of the tests' reference tables. */
    private static void completions() {
        complete(7, 2, 19);
        complete(7, 3, 12);
        complete(8, 3, 42);
    }

    private static void complete(int atoms, int dimension, int total) {
        List<Progress> ends = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> {
                    AtomicBoolean done = new AtomicBoolean();
                    return explorer(seed, COMPLETION_BUDGET)
                            .continuous(true)
                            .model(ModelOptions.defaults().withDimension(dimension))
                            .progress(progress -> done.set(progress.saddles() >= total))
                            .cancelWhen(done::get)
                            .build()
                            .exploreFormula(Integer.toString(atoms))
                            .progress();
                })
                .toList();
        System.out.println("LJ" + atoms + " in " + dimension + " dimensions: "
                + Rows.spread(ends, 0, Progress::minima) + " minima and "
                + Rows.spread(ends, 0, Progress::saddles) + " saddles after "
                + Rows.spread(ends, 0, Progress::evaluations) + " evaluations");
    }
}

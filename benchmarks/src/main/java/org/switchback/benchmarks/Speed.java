package org.switchback.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.switchback.benchmarks.StoredRuns.Result;
import org.switchback.explore.RunState;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Progress;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

/** The rows that depend on the clock. Run them on an otherwise idle machine. */
public final class Speed {
    private static final int SEEDS = Integer.getInteger("seeds", 5);
    private static final long LJ38_EVALUATIONS = 5_000_000;
    private static final int MILLION = 1_000_000;

    private Speed() {}

    public static void main(String[] rows) throws IOException {
        Rows.run(Map.of("lj38", Speed::overheadAndThreads, "scaling", Speed::scaling, "million", Speed::million), rows);
    }

    private record Trial(double kernelNanos, Result one, Result two, double sideBySideSeconds) {}

    /** The kernel, one thread and two take turns, so that a drift in the machine's speed cancels. */
    private static void overheadAndThreads() {
        StoredRuns.explore(38, wide().seed(0).threads(1).maxEvaluations(LJ38_EVALUATIONS));
        List<Trial> trials = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> new Trial(kernelNanos(38), lj38(seed, 1), lj38(seed, 2), sideBySide(seed)))
                .toList();
        System.out.println("bare kernel, ns: " + Rows.spread(trials, 0, Trial::kernelNanos));
        System.out.println("search, in kernels per evaluation: "
                + Rows.spread(
                        trials,
                        2,
                        trial -> 1e9 * trial.one().searchSeconds() / trial.one().evaluations() / trial.kernelNanos()));
        System.out.println("with all files written: "
                + Rows.spread(
                        trials,
                        2,
                        trial -> 1e9 * trial.one().wholeSeconds() / trial.one().evaluations() / trial.kernelNanos()));
        System.out.println("two threads against one, search: "
                + Rows.spread(
                        trials,
                        2,
                        trial -> trial.one().searchSeconds() / trial.two().searchSeconds()));
        System.out.println("with all files written: "
                + Rows.spread(
                        trials,
                        2,
                        trial -> trial.one().wholeSeconds() / trial.two().wholeSeconds()));
        System.out.println("what the machine gives two separate runs: "
                + Rows.spread(trials, 2, trial -> 2 * trial.one().searchSeconds() / trial.sideBySideSeconds()));
    }

    /** Two virtual cores may share a real one. Runs with nothing in common show how much two threads can gain. */
    private static double sideBySide(long seed) {
        CompletableFuture<Result> other = CompletableFuture.supplyAsync(() -> lj38(seed, 1));
        return 0.5 * (lj38(seed, 1).searchSeconds() + other.join().searchSeconds());
    }

    private static Result lj38(long seed, int threads) {
        return StoredRuns.explore(38, wide().seed(seed).threads(threads).maxEvaluations(LJ38_EVALUATIONS));
    }

    /** The best of several timings of the gradient, which is the hardest yardstick. */
    private static double kernelNanos(int atoms) {
        ClusterModel model = Clusters.lennardJones(atoms);
        Surface surface = model.newSurface();
        double[] position = Clusters.random(model, 1);
        double[] gradient = new double[model.size()];
        int calls = 200_000_000 / (atoms * atoms);
        double best = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < 8; repeat++) {
            long began = System.nanoTime();
            for (int call = 0; call < calls; call++) {
                surface.energyAndGradient(position, gradient);
            }
            best = Math.min(best, (double) (System.nanoTime() - began) / calls);
        }
        return best;
    }

    private record Size(int atoms, double kernelNanos, RunState run, int saddles) {
        double nanos() {
            return 1e9 * run.seconds / run.cost.evaluations;
        }
    }

    /** Each seed visits every size, so that a drift in the machine's speed touches all sizes alike. */
    private static void scaling() {
        timeSize(100, 0);
        Map<Integer, List<Size>> sizes = LongStream.rangeClosed(1, SEEDS)
                .boxed()
                .flatMap(seed -> Stream.of(100, 200, 400, 1000).map(atoms -> timeSize(atoms, seed)))
                .collect(Collectors.groupingBy(Size::atoms, TreeMap::new, Collectors.toList()));
        sizes.forEach((atoms, runs) -> {
            System.out.println("N = " + atoms);
            System.out.println("  ns per evaluation over N squared: "
                    + Rows.spread(runs, 2, size -> size.nanos() / (atoms * atoms)));
            System.out.println(
                    "  the bare kernel's: " + Rows.spread(runs, 2, size -> size.kernelNanos() / (atoms * atoms)));
            System.out.println("  distinct saddles: " + Rows.spread(runs, 0, Size::saddles));
            System.out.println("  % of attempts certified: "
                    + Rows.spread(runs, 0, size -> Yield.percentCertified(size.run().cost)));
            System.out.println("  seconds: " + Rows.spread(runs, 1, size -> size.run().seconds));
        });
    }

    private static Size timeSize(int atoms, long seed) {
        Landscape landscape = wide().seed(seed)
                .threads(1)
                .maxEvaluations(Math.max(40_000, 10_000_000_000L / atoms / atoms))
                .build()
                .exploreFormula(Integer.toString(atoms));
        return new Size(
                atoms,
                kernelNanos(atoms),
                landscape.data().state(),
                landscape.progress().saddles());
    }

    /** One seed at a time, as each takes minutes: run this with JAVA_OPTS='-Xmx2g -Dseed=1'. */
    private static void million() {
        List<Progress> marks = new ArrayList<>();
        Result run = StoredRuns.explore(
                38,
                wide().seed(Long.getLong("seed", 1))
                        .threads(2)
                        .timeLimit(Duration.ofHours(2))
                        .progress(progress -> {
                            if (points(progress) >= (marks.size() + 1) * (MILLION / 10)) {
                                marks.add(progress);
                            }
                        })
                        .cancelWhen(() -> marks.size() >= 10));
        Progress before = null;
        for (Progress mark : marks) {
            Duration taken = before == null ? mark.elapsed() : mark.elapsed().minus(before.elapsed());
            int found = points(mark) - (before == null ? 0 : points(before));
            System.out.printf(
                    Locale.ROOT, "up to %d points: %.0f a second%n", points(mark), 1e3 * found / taken.toMillis());
            before = mark;
        }
        System.out.println(run + " in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    }

    private static int points(Progress progress) {
        return progress.minima() + progress.saddles();
    }

    /** The wide search alone, without the map that a large landscape gets first. */
    static LandscapeExplorer.Builder wide() {
        return LandscapeExplorer.builder().lowest(0);
    }
}

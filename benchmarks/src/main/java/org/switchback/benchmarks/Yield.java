package org.switchback.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Cost;
import org.switchback.explore.Entry;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;

/** The rows that count evaluations, and so do not depend on the clock. */
public final class Yield {
    private static final int SEEDS = 5;

    private Yield() {}

    public static void main(String[] rows) throws IOException {
        Rows.run(
                Map.of(
                        "lj10",
                        Yield::lj10,
                        "lj13",
                        Yield::lj13,
                        "lj14",
                        Yield::lj14,
                        "success",
                        Yield::success,
                        "descents",
                        PathEnds::compare),
                rows);
    }

    private static List<Landscape> explore(int atoms, long evaluations) {
        return LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Speed.wide()
                        .seed(seed)
                        .maxEvaluations(evaluations)
                        .build()
                        .exploreFormula(Integer.toString(atoms)))
                .toList();
    }

    private static void lj13() {
        List<Landscape> runs = explore(13, 10_000_000);
        System.out.println(
                "minima: " + Rows.spread(runs, 0, run -> run.progress().minima()));
        System.out.println(
                "saddles: " + Rows.spread(runs, 0, run -> run.progress().saddles()));
    }

    /** One seed, as it takes minutes: JAVA_OPTS=-Dseed=2 gives another. */
    private static void lj14() {
        Catalogue catalogue = LandscapeExplorer.builder()
                .seed(Long.getLong("seed", 1))
                .maxEvaluations(300_000_000)
                .build()
                .exploreFormula("14")
                .data()
                .catalogue();
        for (long spent = 50_000_000; spent <= 300_000_000; spent += 50_000_000) {
            System.out.println("after " + spent + " evaluations: " + foundBy(catalogue.minima(), spent) + " minima, "
                    + foundBy(catalogue.saddles(), spent) + " saddles");
        }
        System.out.printf(Locale.ROOT, "processor seconds: %.0f%n", Rows.processorSeconds());
    }

    private static long foundBy(List<? extends Entry> entries, long evaluations) {
        return entries.stream().filter(entry -> entry.foundAt() <= evaluations).count();
    }

    private static void lj10() {
        List<Landscape> runs = explore(10, 5_000_000);
        System.out.println(
                "minima: " + Rows.spread(runs, 0, run -> run.progress().minima()));
        System.out.println(
                "saddles: " + Rows.spread(runs, 0, run -> run.progress().saddles()));
        System.out.println("millions of evaluations to the last: "
                + Rows.spread(
                        runs,
                        1,
                        run -> 1e-6
                                * run.data().catalogue().saddles().stream()
                                        .mapToLong(Entry::foundAt)
                                        .max()
                                        .orElse(0)));
    }

    private static void success() {
        for (int atoms : new int[] {38, 75}) {
            List<Landscape> runs = explore(atoms, 300_000);
            System.out.println("LJ" + atoms + ", % of attempts certified: "
                    + Rows.spread(runs, 1, run -> percentCertified(run.data().state().cost)));
        }
    }

    static double percentCertified(Cost cost) {
        return 100.0 * cost.saddleSuccesses / cost.saddleAttempts;
    }
}

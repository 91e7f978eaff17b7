package org.switchback.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Runs the rows of a table that are named on the command line. */
final class Rows {
    /** One measurement, which prints its own results. */
    interface Row {
        void measure() throws IOException;
    }

    private Rows() {}

    static void run(Map<String, Row> rows, String[] names) throws IOException {
        if (names.length == 0 || !rows.keySet().containsAll(List.of(names))) {
            System.err.println("name one or more of " + new TreeSet<>(rows.keySet()));
            System.exit(2);
        }
        for (String name : names) {
            System.out.println("== " + name);
            rows.getOrDefault(name, () -> {}).measure();
        }
    }

    /** The mean and every value, with this many decimals. */
    static <T> String spread(List<T> runs, int decimals, ToDoubleFunction<T> measure) {
        String format = "%." + decimals + "f";
        double mean = runs.stream().mapToDouble(measure).average().orElse(Double.NaN);
        return String.format(Locale.ROOT, format, mean)
                + runs.stream()
                        .map(run -> String.format(Locale.ROOT, format, measure.applyAsDouble(run)))
                        .collect(Collectors.joining(" ", " (", ")"));
    }

    /** What this process has used so far, on all its threads. */
    static double processorSeconds() {
        return 1e-9
                * ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos();
    }
}

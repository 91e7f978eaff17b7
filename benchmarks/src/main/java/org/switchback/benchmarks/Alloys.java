package org.switchback.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.switchback.plugin.units.ModelOptions;

/** The {@link Searches} in docs/metals.md. */
public final class Alloys {
    private static final int SEEDS = 10;

    /** The energies are from the Cambridge Cluster Database, and serve only as targets to stop at. */
    private static final List<Searches> GUPTA = List.of(
            gupta("Cu38", -108.96759055),
            gupta("Au38", -130.54001708),
            gupta("Cu19Au19", -122.99148391),
            gupta("Cu34Au4", -112.21399705),
            gupta("Au55", -191.03085280),
            gupta("Cu27Au28", -182.93136675),
            gupta("Zn13", -17.032142),
            gupta("Zn55", -73.310032),
            gupta("Zn75", -100.203580));

    private static final List<Searches> BINARY = List.of(
            binary("A8B30", 1.05, -177.209085),
            binary("A13B42", 1.05, -283.154531),
            binary("A9B29", 1.15, -187.367687),
            binary("A13B25", 1.30, -191.184019),
            binary("A19B36", 1.30, -306.733764),
            binary("A41B57", 1.30, -590.787413),
            binary("A42B58", 1.30, -604.796307));

    private Alloys() {}

    /** A search may take what two threads would in a minute, or for a binary cluster in five. */
    private static Searches gupta(String formula, double target) {
        return new Searches(formula, ModelOptions.defaults(), target, SEEDS, 120);
    }

    private static Searches binary(String formula, double sigma, double target) {
        return new Searches(
                formula, ModelOptions.defaults().withParameters(Map.of("sigma:B", sigma)), target, SEEDS, 600);
    }

    public static void main(String[] names) throws IOException {
        Map<String, Rows.Row> rows = new HashMap<>();
        Stream.concat(GUPTA.stream(), BINARY.stream()).forEach(row -> rows.put(row.formula(), row::measure));
        rows.put("gupta", () -> GUPTA.forEach(Searches::measure));
        rows.put("binary", () -> BINARY.forEach(Searches::measure));
        Rows.run(rows, names);
    }
}

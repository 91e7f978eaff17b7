package org.switchback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchback.plugin.units.ModelOptions;

/**
 * The {@link Searches} in docs/global-minima.md. An argument is the name of a row, or the path of a table of {@link
 * KnownMinima}. The energies here are from the Cambridge Cluster Database, and serve only as targets to stop at.
 */
public final class GlobalMinima {
    /** What two threads would take in a minute. */
    private static final int SECONDS = 120;

    /** Clusters of more atoms than this get five times as long, and are each reported at once. */
    private static final int LARGE = 150;

    private GlobalMinima() {}

    public static void main(String[] names) throws IOException {
        Map<String, Rows.Row> rows = new HashMap<>();
        rows.put("lj38", lennardJones(38, -173.928427, 100)::measure);
        rows.put("lj75", lennardJones(75, -397.492331, 10)::measure);
        rows.put("lj98", lennardJones(98, -543.665361, 10)::measure);
        rows.put("potentials", GlobalMinima::potentials);
        for (String name : names) {
            if (Files.isRegularFile(Path.of(name))) {
                rows.put(name, () -> everySize(KnownMinima.read(Path.of(name))));
            }
        }
        Rows.run(rows, names);
    }

    private static Searches lennardJones(int atoms, double target, int seeds) {
        int seconds = atoms > LARGE ? 5 * SECONDS : SECONDS;
        return new Searches(Integer.toString(atoms), ModelOptions.defaults(), target, seeds, seconds);
    }

    private static void everySize(Map<Integer, Double> energies) {
        List<Searches.Outcome> all = new ArrayList<>();
        energies.forEach((atoms, energy) -> {
            List<Searches.Outcome> runs = lennardJones(atoms, energy, 1).run();
            if (atoms > LARGE || !runs.stream().allMatch(Searches.Outcome::found)) {
                Searches.print(atoms.toString(), runs);
            }
            all.addAll(runs);
        });
        Searches.print("every size", all);
    }

    private static void potentials() {
        ModelOptions morse = ModelOptions.defaults().withPotential("morse");
        other("Morse, rho 6", morse.withParameters(Map.of("rho", 6.0)), 38, -157.477108);
        other("Morse, rho 14", morse.withParameters(Map.of("rho", 14.0)), 38, -144.321054);
        ModelOptions suttonChen = ModelOptions.defaults().withPotential("sutton-chen");
        other("Sutton-Chen 12-6", suttonChen, 38, -35419.9804);
        other("Sutton-Chen 12-6", suttonChen, 55, -52884.6806);
    }

    private static void other(String name, ModelOptions model, int atoms, double target) {
        Searches.print(name + ", N = " + atoms, new Searches(Integer.toString(atoms), model, target, 5, SECONDS).run());
    }
}

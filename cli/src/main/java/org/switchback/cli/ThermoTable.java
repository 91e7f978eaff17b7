package org.switchback.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchback.Motif;
import org.switchback.explore.Goal;
import org.switchback.explore.SearchSettings;
import org.switchback.io.view.ThermoRows.Row;
import org.switchback.io.view.ThermoRows.Share;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.kinetics.Thermodynamics;
import org.switchback.plugin.units.UnitSystem;

/** What {@code thermo} prints. */
record ThermoTable(Thermodynamics thermodynamics, List<Row> rows) {
    /** The least population that the table's digits show. */
    private static final double VISIBLE = 5e-4;

    private static final int LEADERS = 3;

    private UnitSystem units() {
        return thermodynamics.landscape().units();
    }

    void print(PrintWriter out) {
        Landscape landscape = thermodynamics.landscape();
        int minima = landscape.minima().size();
        out.println("Harmonic superposition of " + minima + (minima == 1 ? " minimum" : " minima")
                + ". The heat capacity C is in k_B; populations are in %.");
        out.println();
        List<Motif> motifs = Stream.of(Motif.values())
                .filter(motif -> rows.stream().anyMatch(row -> row.population(motif) >= VISIBLE))
                .toList();
        out.printf("%s %9s ", Temperatures.heading(units()), "C");
        motifs.forEach(motif -> out.print(" " + motif + " "));
        out.println(" leading minima, as id (%)");
        for (Row row : rows) {
            out.printf(
                    Locale.ROOT,
                    "%s %9.3f%s",
                    Temperatures.cells(row.temperature(), units()),
                    row.heatCapacity(),
                    row.trusted() ? " " : "?");
            for (Motif motif : motifs) {
                out.printf(Locale.ROOT, " %" + motif.toString().length() + ".1f ", 100 * row.population(motif));
            }
            out.println(" " + leaders(row.leaders()));
        }
        out.println();
        Arrays.stream(thermodynamics.peaks()).forEach(peak -> printPeak(peak, out));
        String mark = rows.stream().allMatch(Row::trusted) ? "" : ", marked ?";
        capitalised(verdict(mark)).lines().forEach(out::println);
    }

    private static String leaders(List<Share> shares) {
        return shares.stream()
                .limit(LEADERS)
                .filter(share -> share.population() >= VISIBLE || share.equals(shares.get(0)))
                .map(share -> String.format(Locale.ROOT, "%d (%.1f)", share.id(), 100 * share.population()))
                .collect(Collectors.joining("  "));
    }

    private void printPeak(double peak, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "The heat capacity peaks at %s, with C = %.3f%s.%n",
                Temperatures.words(peak, units()),
                thermodynamics.heatCapacity(peak),
                peak <= thermodynamics.trustedBelow() ? "" : ", but that is past the trusted range");
    }

    /** How far the results hold, and what would take them further, on one line. */
    String trust() {
        return verdict("").replace('\n', ' ');
    }

    private String verdict(String mark) {
        double limit = thermodynamics.trustedBelow();
        if (Double.isInfinite(limit)) {
            return "the hit counts point to no missing minimum that would matter at any temperature.\n"
                    + "Harmonic wells remain an approximation, above all near melting.";
        }
        SearchSettings settings = thermodynamics.landscape().data().settings();
        String advice = "explore --resume" + (settings.goal() == Goal.CATALOGUE ? "" : " --goal catalogue")
                + (settings.maxEnergy() == null ? "" : " with a higher --max-energy") + " finds more.";
        if (limit == 0) {
            return "trust no temperature yet" + mark
                    + ": even the lowest minimum lies at the edge of what the run has found.\n" + advice;
        }
        return "do not trust the results above " + Temperatures.words(limit, units())
                + mark + ": there the minima that the run has missed would matter.\n" + advice
                + " A funnel that it never entered could matter at any temperature.";
    }

    private static String capitalised(String sentence) {
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }
}

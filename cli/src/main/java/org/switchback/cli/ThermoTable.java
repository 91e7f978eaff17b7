package org.switchback.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.switchback.Motif;
import org.switchback.explore.Goal;
import org.switchback.explore.SearchSettings;
import org.switchback.io.view.ThermoRows.Row;
import org.switchback.io.view.ThermoRows.Share;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.chemistry.Perception;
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
        Terminal.say(
                out,
                "Harmonic superposition of " + minima + (minima == 1 ? " minimum" : " minima")
                        + ". The heat capacity C is in k_B; populations are in %.");
        if (landscape.model().usesCalculator()) {
            Terminal.say(out, "It is classical, with no zero-point energy, so C is far too high for light atoms.");
        }
        out.println();
        TextTable whole = withLeaders(withMotifs(heatCapacities()));
        if (whole.fits() || isMolecular()) {
            whole.print(out);
        } else {
            withLeaders(heatCapacities()).print(out);
            out.println();
            withMotifs(new TextTable()
                            .right(
                                    Temperatures.leadingHeading(units()),
                                    cells(row -> Temperatures.leadingCell(row.temperature(), units()))))
                    .print(out);
        }
        out.println();
        Arrays.stream(thermodynamics.peaks()).forEach(peak -> printPeak(peak, out));
        String mark = rows.stream().allMatch(Row::trusted) ? "" : ", marked ?";
        capitalised(verdict(mark)).lines().forEach(line -> Terminal.say(out, line));
    }

    private boolean isMolecular() {
        return Perception.isMolecular(thermodynamics.landscape().model());
    }

    private TextTable heatCapacities() {
        return new TextTable()
                .right(Temperatures.heading(units()), cells(row -> Temperatures.cells(row.temperature(), units())))
                .right(
                        "C ",
                        cells(row ->
                                String.format(Locale.ROOT, "%.3f%s", row.heatCapacity(), row.trusted() ? " " : "?")));
    }

    private TextTable withMotifs(TextTable table) {
        for (Motif motif : Motif.values()) {
            if (!isMolecular() && rows.stream().anyMatch(row -> row.population(motif) >= VISIBLE)) {
                table.right(
                        motif.toString(),
                        cells(row -> String.format(Locale.ROOT, "%.1f", 100 * row.population(motif))));
            }
        }
        return table;
    }

    private TextTable withLeaders(TextTable table) {
        return table.left("leading minima, as id (%)", cells(row -> leaders(row.leaders())));
    }

    private List<String> cells(Function<Row, String> cell) {
        return rows.stream().map(cell).toList();
    }

    private static String leaders(List<Share> shares) {
        return shares.stream()
                .limit(LEADERS)
                .filter(share -> share.population() >= VISIBLE || share.equals(shares.get(0)))
                .map(share -> String.format(Locale.ROOT, "%d (%.1f)", share.id(), 100 * share.population()))
                .collect(Collectors.joining("  "));
    }

    private void printPeak(double peak, PrintWriter out) {
        Terminal.say(
                out,
                String.format(
                        Locale.ROOT,
                        "The heat capacity peaks at %s, with C = %.3f%s.",
                        Temperatures.words(peak, units()),
                        thermodynamics.heatCapacity(peak),
                        peak <= thermodynamics.trustedBelow() ? "" : ", but that is past the trusted range"));
    }

    /** How far the results hold, and what would take them further, on one line. */
    String trust() {
        return verdict("").replace('\n', ' ');
    }

    private String verdict(String mark) {
        double limit = thermodynamics.trustedBelow();
        if (Double.isInfinite(limit)) {
            return "the hit counts point to no missing minimum that would matter at any temperature.\n"
                    + "Harmonic wells remain an approximation, above all "
                    + (isMolecular() ? "for torsions and hydrogen bonds." : "near melting.");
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

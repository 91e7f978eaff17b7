package org.switchback.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Vibrations;

/** The closing tables of a run with a calculator: what each minimum is, and what each saddle does. In eV. */
record ReactionTables(Landscape landscape, PrintWriter out) {
    private static final int ROWS = 8;

    /** In characters. A longer SMILES is cut, so that the table fits a terminal; the CSV files hold it whole. */
    private static final int LONGEST_SMILES = 24;

    void print() {
        List<Minimum> minima = landscape.minima().stream().limit(ROWS).toList();
        double lowest = landscape.lowest().energy();
        boolean molecular = Perception.isMolecular(landscape.model());
        out.println();
        out.println("Lowest minima");
        new TextTable()
                .right("  id", cells(minima, Minimum::id))
                .right("energy_ev", cells(minima, minimum -> fixed(minimum.energy(), 6)))
                .right("above_lowest", cells(minima, minimum -> fixed(minimum.energy() - lowest, 4)))
                .left(
                        "point_group",
                        cells(minima, minimum -> minimum.pointGroup().symbol()))
                .right("hits", cells(minima, Minimum::hits))
                .left(
                        molecular ? "smiles" : "motif",
                        cells(
                                minima,
                                minimum -> molecular ? cut(minimum.smiles().orElse("")) : minimum.motif()))
                .print(out);
        if (!landscape.saddles().isEmpty()) {
            steps(molecular);
        }
    }

    /** Each from its lower side, and over the lowest saddles of the whole network. */
    private void steps(boolean molecular) {
        List<Saddle> saddles = landscape.saddles().stream().limit(ROWS).toList();
        Function<Entry, Optional<Vibrations>> spectra = Harmonics.stored(landscape);
        Catalogue catalogue = landscape.data().catalogue();
        out.println();
        out.println("Lowest saddles, with their barriers in eV and imaginary frequencies in 1/cm");
        new TextTable()
                .right("  id", cells(saddles, Saddle::id))
                .right("from", cells(saddles, saddle -> start(saddle).id()))
                .right(
                        "to",
                        cells(
                                saddles,
                                saddle -> saddle.leadsToFragments()
                                        ? "fragments"
                                        : end(saddle).id()))
                .right(
                        "barrier",
                        cells(
                                saddles,
                                saddle -> fixed(saddle.energy() - start(saddle).energy(), 4)))
                .right(
                        "back",
                        cells(
                                saddles,
                                saddle -> saddle.leadsToFragments()
                                        ? "-"
                                        : fixed(saddle.energy() - end(saddle).energy(), 4)))
                .right(
                        "frequency",
                        cells(
                                saddles,
                                saddle -> spectra.apply(catalogue.saddle(saddle.id()))
                                        .map(modes -> fixed(-modes.wavenumbers()[0], 0) + "i")
                                        .orElse("-")))
                .left(
                        molecular ? "product" : "point_group",
                        cells(
                                saddles,
                                saddle -> molecular || saddle.leadsToFragments()
                                        ? product(saddle)
                                        : saddle.pointGroup().symbol()))
                .print(out);
    }

    private static boolean runsForward(Saddle saddle) {
        return saddle.leadsToFragments() || saddle.barrierA() >= saddle.barrierB();
    }

    private static Minimum start(Saddle saddle) {
        return runsForward(saddle) ? saddle.minimumA() : saddle.minimumB();
    }

    private static Minimum end(Saddle saddle) {
        return runsForward(saddle) ? saddle.minimumB() : saddle.minimumA();
    }

    private static String product(Saddle saddle) {
        if (saddle.leadsToFragments()) {
            return cut(saddle.productSmiles().orElse(""));
        }
        boolean same = saddle.bondsBroken().isEmpty()
                && saddle.bondsMade().isEmpty()
                && start(saddle).smiles().equals(end(saddle).smiles());
        return same ? "(same bonds)" : cut(end(saddle).smiles().orElse(""));
    }

    private static String cut(String smiles) {
        return smiles.length() <= LONGEST_SMILES ? smiles : smiles.substring(0, LONGEST_SMILES - 3) + "...";
    }

    private static <T> List<String> cells(List<T> rows, Function<T, Object> cell) {
        return rows.stream().map(cell).map(Object::toString).toList();
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}

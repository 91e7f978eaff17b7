package org.switchback.io.view;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.geometry.Motifs;
import org.switchback.geometry.Packing;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Vibrations;
import org.switchback.plugin.run.EntryKeys;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.potential.ClusterModel;

/** Entries as rows of CSV. No column depends on the clock or the threads. The writer is left open. */
final class EntryTables {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final int DECIMALS = 10;
    private static final double DECIMAL_SCALE = 1e10;

    /** Up to here a double still resolves the last decimal after scaling. */
    private static final double FAST_RANGE = 1e5;

    /** A calculator's runs have these further columns, or {@code smiles}, and then the spectrum's. */
    private static final List<String> REACTION_COLUMNS =
            List.of("fragments", "smiles_a", "smiles_b", "bonds_broken", "bonds_made", "reaction_smiles");

    private static final List<String> SPECTRUM_COLUMNS = List.of("zero_point_ev", "frequencies_per_cm");

    private EntryTables() {}

    private record Column<E>(String name, Function<? super E, Object> value) {}

    static void writeMinima(LandscapeData data, List<MinimumEntry> minima, Writer out) throws IOException {
        Catalogue catalogue = data.catalogue();
        double lowest = Objects.requireNonNull(catalogue.lowest()).energy();
        int[] saddles = new int[catalogue.minima().size() + 1];
        for (SaddleEntry saddle : catalogue.saddles()) {
            saddles[saddle.minimumA()]++;
            saddles[saddle.minimumB()] += saddle.minimumA() == saddle.minimumB() ? 0 : 1;
        }
        List<Column<MinimumEntry>> own = List.of(
                new Column<>("energy_above_lowest", minimum -> fixed(minimum.energy() - lowest)),
                new Column<>("saddles", minimum -> saddles[minimum.id()]));
        write(data, own, List.of("smiles"), minima, out);
    }

    static void writeSaddles(LandscapeData data, List<SaddleEntry> saddles, Writer out) throws IOException {
        Catalogue catalogue = data.catalogue();

        List<Column<SaddleEntry>> own = List.of(
                new Column<>("minimum_a", SaddleEntry::minimumA),
                new Column<>("minimum_b", ofSideB(SaddleEntry::minimumB)),
                new Column<>("barrier_a", saddle -> fixed(barrier(catalogue, saddle, saddle.minimumA()))),
                new Column<>("barrier_b", ofSideB(saddle -> fixed(barrier(catalogue, saddle, saddle.minimumB())))),
                new Column<>("eigenvalue", saddle -> fixed(saddle.point().eigenvalue())),
                new Column<>(
                        "barrier_a_ev", saddle -> inElectronVolts(data, barrier(catalogue, saddle, saddle.minimumA()))),
                new Column<>(
                        "barrier_b_ev",
                        ofSideB(saddle -> inElectronVolts(data, barrier(catalogue, saddle, saddle.minimumB())))));
        write(data, own, REACTION_COLUMNS, saddles, out);
    }

    /** Fragments are no minimum, and have no energy of their own. */
    private static Function<SaddleEntry, Object> ofSideB(Function<SaddleEntry, Object> value) {
        return saddle -> saddle.leadsToFragments() ? "" : value.apply(saddle);
    }

    private static String inElectronVolts(LandscapeData data, double reduced) {
        return data.units().knowsElectronVolts() ? fixed(data.units().toElectronVolts(reduced)) : "";
    }

    private static double barrier(Catalogue catalogue, SaddleEntry saddle, int minimum) {
        return saddle.energy() - catalogue.minimum(minimum).energy();
    }

    private static <E extends Entry> void write(
            LandscapeData data, List<Column<E>> own, List<String> chemical, List<E> entries, Writer out)
            throws IOException {
        List<Column<E>> columns = new ArrayList<>();
        columns.add(new Column<>("id", Entry::id));
        columns.add(new Column<>("energy", entry -> fixed(entry.energy())));
        columns.add(
                new Column<>("point_group", entry -> entry.point().pointGroup().symbol()));
        columns.add(new Column<>(
                "symmetry_order", entry -> entry.point().pointGroup().order()));
        columns.add(new Column<>("hits", Entry::hits));
        columns.addAll(own);
        columns.add(new Column<>("energy_ev", entry -> inElectronVolts(data, entry.energy())));
        columns.add(new Column<>("gradient_norm", entry -> (float) entry.point().gradientNorm()));
        columns.add(new Column<>("found_at_evaluation", Entry::foundAt));
        CSVPrinter rows = new CSVPrinter(out, FORMAT);
        ClusterModel model = data.catalogue().model();
        List<String> header = new ArrayList<>(columns.stream().map(Column::name).toList());
        header.addAll(List.of("motif", "q4", "q6"));
        if (model.usesCalculator()) {
            header.addAll(chemical);
            header.addAll(SPECTRUM_COLUMNS);
        }
        rows.printRecord(header);
        Motifs motifs = Perception.isMolecular(model) ? null : new Motifs(model.contacts());
        EntryKeys keys = new EntryKeys(model);
        Function<Entry, Optional<Vibrations>> spectra =
                model.usesCalculator() ? Harmonics.stored(Landscape.of(data)) : null;
        for (E entry : entries) {
            for (Column<E> column : columns) {
                rows.print(column.value().apply(entry));
            }
            Packing packing =
                    motifs == null ? null : motifs.packing(entry.point().coordinates());
            rows.print(packing == null ? "" : packing.motif());
            rows.print(packing == null ? "" : sixDecimals(packing.q4()));
            rows.print(packing == null ? "" : sixDecimals(packing.q6()));
            if (spectra != null) {
                Map<String, Object> values = keys.chemical(entry);
                for (String name : chemical) {
                    rows.print(values.getOrDefault(name, ""));
                }
                Optional<Vibrations> modes = spectra.apply(entry);
                rows.print(modes.map(each -> sixDecimals(each.zeroPointEnergyInElectronVolts()))
                        .orElse(""));
                rows.print(modes.map(EntryTables::wavenumbers).orElse(""));
            }
            rows.println();
        }
    }

    private static String wavenumbers(Vibrations modes) {
        return Arrays.stream(modes.wavenumbers())
                .mapToObj(each -> String.format(Locale.ROOT, "%.1f", each))
                .collect(Collectors.joining(" "));
    }

    private static String sixDecimals(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString();
    }

    /** Many times faster than a format string, which counts at a million rows. */
    private static String fixed(double value) {
        BigDecimal rounded = Math.abs(value) < FAST_RANGE
                ? BigDecimal.valueOf(Math.round(value * DECIMAL_SCALE), DECIMALS)
                : new BigDecimal(value).setScale(DECIMALS, RoundingMode.HALF_UP);
        return rounded.toPlainString();
    }
}

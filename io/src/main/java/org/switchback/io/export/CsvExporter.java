package org.switchback.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Rates;
import org.switchback.plugin.kinetics.Vibrations;
import org.switchback.plugin.run.EntryKeys;
import org.switchback.potential.ClusterModel;

/** One row of harmonic data for each stationary point. No cell holds text that came from a user. */
final class CsvExporter implements Exporter.Text {
    private static final List<String> POINT_COLUMNS = List.of(
            "kind",
            "id",
            "energy",
            "energy_ev",
            "point_group",
            "symmetry_order",
            "log_product",
            "moment_1",
            "moment_2",
            "moment_3");
    private static final List<String> SADDLE_COLUMNS = List.of(
            "minimum_a",
            "minimum_b",
            "barrier_a",
            "barrier_b",
            "temperature",
            "temperature_kelvin",
            "rate_forward",
            "rate_backward",
            "rate_forward_per_second",
            "rate_backward_per_second");
    private static final List<String> SPECTRUM_COLUMNS = List.of("frequencies", "frequencies_per_cm");

    private static final List<String> CHEMICAL_COLUMNS =
            List.of("smiles", "fragments", "smiles_a", "smiles_b", "bonds_broken", "bonds_made", "reaction_smiles");

    /** These stay empty for a saddle that leads to fragments. */
    private static final List<String> SIDE_B_COLUMNS =
            List.of("barrier_b", "rate_backward", "rate_backward_per_second");

    /** These stay empty where the model has no unit of energy for its elements. */
    private static final List<String> PHYSICAL_COLUMNS = List.of(
            "energy_ev",
            "temperature_kelvin",
            "rate_forward_per_second",
            "rate_backward_per_second",
            "frequencies_per_cm");

    @Override
    public void write(Selection selection, Writer out) throws IOException {
        Harmonics harmonics = Harmonics.of(selection.landscape());
        CSVPrinter table = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        List<String> header = new ArrayList<>(POINT_COLUMNS);
        header.addAll(SADDLE_COLUMNS);
        header.addAll(SPECTRUM_COLUMNS);
        ClusterModel model = selection.landscape().model();
        List<String> chemical = model.usesCalculator() ? CHEMICAL_COLUMNS : List.of();
        header.addAll(chemical);
        table.printRecord(header);
        EntryKeys keys = new EntryKeys(model);
        for (StationaryStructure structure : selection.structures()) {
            Vibrations vibrations = harmonics.vibrations(structure);
            List<Object> row = new ArrayList<>(pointCells(structure, vibrations));
            row.addAll(
                    structure instanceof Saddle saddle
                            ? saddleCells(saddle, harmonics, selection.temperature())
                            : Collections.nCopies(SADDLE_COLUMNS.size(), ""));
            row.add(spaced(vibrations.frequencies()));
            row.add(spaced(vibrations.wavenumbers()));
            Map<String, Object> values = keys.chemical(selection.entryOf(structure));
            chemical.forEach(name -> row.add(values.getOrDefault(name, "")));
            if (structure instanceof Saddle saddle && saddle.leadsToFragments()) {
                SIDE_B_COLUMNS.forEach(name -> row.set(header.indexOf(name), ""));
            }
            if (!selection.landscape().units().knowsElectronVolts()) {
                PHYSICAL_COLUMNS.forEach(name -> row.set(header.indexOf(name), ""));
            }
            table.printRecord(row);
        }
    }

    private static List<Object> pointCells(StationaryStructure structure, Vibrations vibrations) {
        double[] moments = vibrations.momentsOfInertia();
        return List.of(
                Selection.kindOf(structure),
                structure.id(),
                structure.energy(),
                structure.energyInElectronVolts(),
                structure.pointGroup().symbol(),
                structure.pointGroup().order(),
                vibrations.logProduct(),
                moments[0],
                moments[1],
                moments[2]);
    }

    private static List<Object> saddleCells(Saddle saddle, Harmonics harmonics, double temperature) {
        Rates rates = harmonics.rates(saddle, temperature);
        return List.of(
                saddle.minimumA().id(),
                saddle.leadsToFragments() ? "" : saddle.minimumB().id(),
                saddle.barrierA(),
                saddle.barrierB(),
                temperature,
                temperature / harmonics.reducedTemperature(1),
                rates.forward(),
                rates.backward(),
                rates.forwardPerSecond(),
                rates.backwardPerSecond());
    }

    /**
     * Single precision is as far as a certified point fixes its frequencies. Semicolons would split the cell in some
     * spreadsheets, so the numbers are parted by spaces.
     */
    private static String spaced(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Float.toString((float) value))
                .collect(Collectors.joining(" "));
    }
}

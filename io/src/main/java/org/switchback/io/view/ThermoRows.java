package org.switchback.io.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.switchback.Motif;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.Thermodynamics;
import org.switchback.plugin.units.UnitSystem;

/** The equilibrium at some temperatures, as the rows of the table, the JSON and the CSV of {@code thermo}. */
public final class ThermoRows {
    /** How many of the most populated minima a row lists. */
    private static final int LEADERS = 10;

    /** A minimum gets a column of the CSV if it leads a row with this much of the population. */
    private static final double WORTH_A_COLUMN = 0.01;

    private final Thermodynamics thermodynamics;
    private final List<Minimum> minima;
    private final List<Row> rows;

    /**
     * One minimum's part of the population.
     *
     * @param place in the list of minima by rising energy
     */
    public record Share(int place, int id, double population) {}

    /**
     * One temperature.
     *
     * @param leaders by falling population
     */
    public record Row(
            double temperature,
            double heatCapacity,
            double energy,
            boolean trusted,
            Map<Motif, Double> motifs,
            List<Share> leaders) {
        public double population(Motif motif) {
            return motifs.getOrDefault(motif, 0.0);
        }
    }

    public ThermoRows(Thermodynamics thermodynamics, double[] temperatures) {
        this.thermodynamics = thermodynamics;
        this.minima = thermodynamics.landscape().minima();
        this.rows = Arrays.stream(temperatures).mapToObj(this::row).toList();
    }

    private Row row(double temperature) {
        double[] populations = thermodynamics.populations(temperature);
        double[] ordered = populations.clone();
        Arrays.sort(ordered);
        double least = Math.max(Double.MIN_VALUE, ordered[Math.max(0, ordered.length - LEADERS)]);
        List<Share> leaders = IntStream.range(0, populations.length)
                .filter(place -> populations[place] >= least)
                .mapToObj(place -> new Share(place, minima.get(place).id(), populations[place]))
                .sorted(Comparator.comparingDouble(Share::population).reversed())
                .limit(LEADERS)
                .toList();
        return new Row(
                temperature,
                thermodynamics.heatCapacity(temperature),
                thermodynamics.energy(temperature),
                temperature <= thermodynamics.trustedBelow(),
                thermodynamics.motifPopulations(temperature),
                leaders);
    }

    public List<Row> rows() {
        return rows;
    }

    /** The greatest share of each minimum that matters in some row, by falling share. */
    public List<Share> prominent() {
        Map<Integer, Share> best = new LinkedHashMap<>();
        rows.stream()
                .flatMap(row -> row.leaders().stream())
                .filter(share -> share.population() >= WORTH_A_COLUMN)
                .sorted(Comparator.comparingDouble(Share::population).reversed())
                .forEach(share -> best.putIfAbsent(share.id(), share));
        return List.copyOf(best.values());
    }

    public ArrayNode asJson() {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        double limit = thermodynamics.trustedBelow();
        for (Row row : rows) {
            ObjectNode object = numbers(row);
            object.put("trusted_below", Double.isFinite(limit) ? Double.valueOf(limit) : null);
            ObjectNode motifs = object.putObject("motifs");
            row.motifs().forEach((motif, share) -> motifs.put(motif.toString(), share));
            ArrayNode leaders = object.putArray("minima");
            row.leaders()
                    .forEach(share -> leaders.addObject().put("id", share.id()).put("population", share.population()));
            array.add(object);
        }
        return array;
    }

    /** No cell holds text that came from a user. */
    public void writeCsv(Writer out) throws IOException {
        CSVPrinter table = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        List<Share> columns = new ArrayList<>(prominent());
        columns.sort(Comparator.comparingInt(Share::place));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            ObjectNode cells = numbers(row);
            row.motifs().forEach((motif, share) -> cells.put(motif.toString().replace('-', '_'), share));
            double[] populations = thermodynamics.populations(row.temperature());
            columns.forEach(column -> cells.put("minimum_" + column.id(), populations[column.place()]));
            if (i == 0) {
                table.printRecord(cells.properties().stream().map(Map.Entry::getKey));
            }
            for (JsonNode cell : cells) {
                table.print(cell.isNull() ? "" : cell.asText());
            }
            table.println();
        }
    }

    private ObjectNode numbers(Row row) {
        UnitSystem units = thermodynamics.landscape().units();
        boolean physical = units.knowsElectronVolts();
        return JsonNodeFactory.instance
                .objectNode()
                .put("temperature", row.temperature())
                .put("temperature_kelvin", physical ? Double.valueOf(row.temperature() / units.fromKelvin(1)) : null)
                .put("heat_capacity", row.heatCapacity())
                .put("energy", row.energy())
                .put("energy_ev", physical ? Double.valueOf(row.energy() * units.electronVolts()) : null)
                .put("trusted", row.trusted());
    }
}

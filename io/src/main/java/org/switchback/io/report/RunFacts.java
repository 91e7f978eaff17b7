package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Completeness;
import org.switchback.explore.Continuous;
import org.switchback.explore.Diagnosis;
import org.switchback.explore.Entry;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StopReason;
import org.switchback.network.LowestPart;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.potential.Potential;

/** What the page says about the run as a whole: its totals, its discovery curve and its settings. */
final class RunFacts {
    /** About one for every two pixels of the plot. */
    private static final int CURVE_STEPS = 200;

    private static final Map<String, String> POTENTIAL_TITLES = Map.of(
            "lj", "Lennard-Jones", "morse", "Morse", "sutton-chen", "Sutton–Chen", "xtb", "GFN2-xTB", "ase", "ASE");

    private RunFacts() {}

    static void write(LandscapeData data, LowestPart part, JsonGenerator json) throws IOException {
        Catalogue catalogue = data.catalogue();
        String potential = catalogue.model().potential().name();
        json.writeStringField("potential", POTENTIAL_TITLES.getOrDefault(potential, potential));
        json.writeObjectFieldStart("run");
        json.writeNumberField("minima", catalogue.minima().size());
        json.writeNumberField("saddles", catalogue.saddles().size());
        Completeness totals = Completeness.of(catalogue, data.settings(), data.state());
        if (totals.minima().isPresent()) {
            json.writeNumberField("estimatedMinima", totals.minima().getAsLong());
        }
        if (totals.saddles().isPresent()) {
            json.writeNumberField("estimatedSaddles", totals.saddles().getAsLong());
        }
        json.writeStringField(
                "warning", Diagnosis.of(catalogue.model(), data.state()).orElse(null));
        json.writeNumberField("unbroken", part.unbroken());
        json.writeNumberField("evaluations", data.state().cost.evaluations);
        json.writeNumberField("seconds", data.state().seconds);
        StopReason reason = data.state().stopReason;
        json.writeStringField("ending", ending(reason));
        json.writeBooleanField("cutShort", reason == StopReason.TIME_LIMIT || reason == StopReason.CANCELLED);
        json.writeEndObject();
        writeDiscovery(catalogue, data.state().cost.evaluations, json);
        writeSettings(data, json);
    }

    private static String ending(@Nullable StopReason reason) {
        if (reason == null) {
            return "the catalogue so far";
        }
        return switch (reason) {
            case CONVERGED -> "stopped when new finds dried up";
            case STALLED -> "stalled, with too many attempts failing";
            case TIME_LIMIT -> "stopped at the time limit";
            case EVALUATION_LIMIT -> "stopped at the evaluation limit";
            case TARGET_REACHED -> "stopped at the target energy";
            case CANCELLED -> "stopped on request";
        };
    }

    private static void writeDiscovery(Catalogue catalogue, long spent, JsonGenerator json) throws IOException {
        long last = Stream.concat(catalogue.minima().stream(), catalogue.saddles().stream())
                .mapToLong(Entry::foundAt)
                .reduce(Math.max(1, spent), Math::max);
        long[] evaluations = LongStream.rangeClosed(0, CURVE_STEPS)
                .map(step -> last * step / CURVE_STEPS)
                .toArray();
        json.writeObjectFieldStart("discovery");
        json.writeFieldName("evaluations");
        json.writeArray(evaluations, 0, evaluations.length);
        json.writeFieldName("minima");
        json.writeArray(runningTotals(catalogue.minima(), last), 0, evaluations.length);
        json.writeFieldName("saddles");
        json.writeArray(runningTotals(catalogue.saddles(), last), 0, evaluations.length);
        json.writeEndObject();
    }

    private static int[] runningTotals(List<? extends Entry> entries, long last) {
        int[] totals = new int[CURVE_STEPS + 1];
        for (Entry entry : entries) {
            totals[(int) ((entry.foundAt() * CURVE_STEPS + last - 1) / last)]++;
        }
        Arrays.parallelPrefix(totals, Integer::sum);
        return totals;
    }

    private static void writeSettings(LandscapeData data, JsonGenerator json) throws IOException {
        SearchSettings settings = data.settings();
        Potential potential = data.catalogue().model().potential();
        json.writeObjectFieldStart("settings");
        json.writeStringField("Potential", potential.name());
        for (Map.Entry<String, Double> parameter : new TreeMap<>(potential.parameters()).entrySet()) {
            writeIfSet("Parameter " + parameter.getKey(), parameter.getValue(), json);
        }
        if (!potential.isCalculator()) {
            json.writeStringField("Unit of length", plain(data.units().angstroms()) + " Å");
            json.writeStringField(
                    "Unit of energy, ε",
                    data.units().knowsElectronVolts()
                            ? plain(data.units().electronVolts()) + " eV"
                            : "none for these elements");
        }
        json.writeStringField("Goal", settings.goal().name().toLowerCase(Locale.ROOT));
        json.writeStringField("Process", settings.process().name().toLowerCase(Locale.ROOT));
        json.writeStringField("Seed", Long.toString(settings.seed()));
        json.writeStringField("Mirror images", settings.keepMirrorImages() ? "counted apart" : "counted as one");
        if (settings.keepBonds()) {
            json.writeStringField("Bonds", "kept: conformers only");
        }
        Continuous continuous = settings.continuous();
        if (continuous != null) {
            writeIfSet("Unbroken trajectories", settings.walkers(), json);
            writeIfSet("Relaxation time", continuous.relaxationTime(), json);
            writeIfSet("Direction temperature", continuous.directionTemperature(), json);
        }
        writeIfSet("Temperature", settings.temperature(), json);
        writeIfSet("Switch rate", settings.switchRate(), json);
        writeIfSet("Threshold of cut " + settings.cut(), settings.cutThreshold(), json);
        writeIfSet("Energy ceiling", settings.maxEnergy(), json);
        writeIfSet("Symmetry tolerance", settings.symmetryTolerance(), json);
        writeIfSet("Legs in a round", settings.roundSize(), json);
        json.writeEndObject();
    }

    private static void writeIfSet(String name, @Nullable Number value, JsonGenerator json) throws IOException {
        if (value != null) {
            json.writeStringField(name, plain(value.doubleValue()));
        }
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}

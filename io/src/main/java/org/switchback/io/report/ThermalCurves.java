package org.switchback.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchback.Motif;
import org.switchback.explore.MinimumEntry;
import org.switchback.geometry.Motifs;
import org.switchback.network.Network;
import org.switchback.network.Superposition;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.chemistry.Perception;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.potential.ClusterModel;

/**
 * The heat capacity and the populations against temperature, from as many of the lowest minima as are quick to weigh.
 */
final class ThermalCurves {
    /** For all Hessians together, by formula and not by the clock, so that a catalogue always gives the same page. */
    private static final double BUDGET_SECONDS = 1;

    /** For each cube of the number of coordinates: a built-in potential's Hessian and its determinant. */
    private static final double SECONDS_PER_CUBE = 1e-10;

    /** Minima times atoms. Even those whose Hessians are known need a motif, and a weight at each temperature. */
    private static final int MOST_ATOMS = 600_000;

    private static final int MOST_MINIMA = 20_000;

    /** About one for every three pixels. */
    private static final int TEMPERATURES = 150;

    /** In trusted temperatures: how far the curves go on, if their last peak is yet further. */
    private static final double MOST_BEYOND_TRUST = 3;

    private static final int MOST_SINGLE_CURVES = 4;

    /** A minimum has a curve of its own only if its population somewhere reaches this. */
    private static final double NOTABLE = 0.03;

    private final Superposition superposition;
    private final JsonGenerator json;
    private final Columns columns;
    private final List<Double> temperatures;
    private final List<double[]> populations;

    private ThermalCurves(Superposition superposition, ClusterModel model, JsonGenerator json) {
        this.superposition = superposition;
        this.json = json;
        this.columns = new Columns(json);
        double end = end(superposition, model);
        temperatures = IntStream.rangeClosed(1, TEMPERATURES)
                .mapToObj(step -> end * step / TEMPERATURES)
                .toList();
        populations = temperatures.stream().map(superposition::populations).toList();
    }

    /** Writes the field {@code thermal}, unless it would take long or cannot be had. */
    static void write(Landscape landscape, Network network, JsonGenerator json) throws IOException {
        Superposition superposition = superpose(landscape, affordable(network));
        if (superposition != null) {
            new ThermalCurves(superposition, landscape.model(), json).write(landscape.model());
        }
    }

    private static int affordable(Network network) {
        ClusterModel model = network.catalogue().model();
        double each = SECONDS_PER_CUBE * Math.pow(model.size(), 3)
                + (model.usesCalculator()
                        ? 0
                        : 2.0 * model.size() * model.potential().secondsPerGradient(model.atoms()));
        int most = Math.min(network.minima().size(), Math.min(MOST_MINIMA, MOST_ATOMS / model.atoms()));
        double seconds = 0;
        for (int count = 0; count < most; count++) {
            seconds += Double.isNaN(network.minima().get(count).point().knownLogProduct()) ? each : 0;
            if (seconds > BUDGET_SECONDS) {
                return count;
            }
        }
        return most;
    }

    private static @Nullable Superposition superpose(Landscape landscape, int minima) {
        try {
            return minima < 2 ? null : Harmonics.of(landscape).superposition(minima);
        } catch (RuntimeException failure) {
            // An element may have no mass, or the potential may fail. The rest of the page is still wanted, and it
            // points to thermo, which gives the cause.
            return null;
        }
    }

    /** Past the last peak that is not far beyond trust, or else past the first. */
    private static double end(Superposition superposition, ClusterModel model) {
        double[] peaks = superposition.peaks().stream()
                .mapToDouble(Superposition.State::temperature)
                .toArray();
        if (peaks.length == 0 || model.usesCalculator()) {
            return Arrays.stream(superposition.temperatures(1)).max().orElseThrow();
        }
        double far = MOST_BEYOND_TRUST * superposition.trustedBelow();
        return 1.8 * Arrays.stream(peaks).filter(peak -> peak < far).max().orElse(peaks[peaks.length - 1]);
    }

    private void write(ClusterModel model) throws IOException {
        json.writeObjectFieldStart("thermal");
        json.writeNumberField("minima", superposition.minima().size());
        // JSON has no infinity.
        json.writeNumberField("trustedBelow", Math.min(Double.MAX_VALUE, superposition.trustedBelow()));
        columns.decimals("temperatures", temperatures, Double::doubleValue, 12);
        columns.decimals(
                "heatCapacities", temperatures, each -> superposition.at(each).heatCapacity(), 4);
        columns.decimals("peaks", superposition.peaks(), Superposition.State::temperature, 12);
        columns.decimals("peakHeights", superposition.peaks(), Superposition.State::heatCapacity, 4);
        writeMotifs(Perception.motifsOf(model));
        writeSingles();
        json.writeEndObject();
    }

    private void writeMotifs(Motifs analysis) throws IOException {
        List<Motif> motifs = superposition.minima().stream()
                .map(minimum -> analysis.motif(minimum.point().coordinates()))
                .toList();
        json.writeObjectFieldStart("motifs");
        for (Motif motif : Motif.values()) {
            int[] members = IntStream.range(0, motifs.size())
                    .filter(place -> motifs.get(place) == motif)
                    .toArray();
            if (members.length > 0) {
                columns.decimals(
                        motif.toString(),
                        populations,
                        shares -> Arrays.stream(members)
                                .mapToDouble(place -> shares[place])
                                .sum(),
                        4);
            }
        }
        json.writeEndObject();
    }

    private void writeSingles() throws IOException {
        List<MinimumEntry> minima = superposition.minima();
        double[] greatest = new double[minima.size()];
        populations.forEach(shares -> Arrays.setAll(greatest, place -> Math.max(greatest[place], shares[place])));
        List<Integer> notable = IntStream.range(0, minima.size())
                .filter(place -> greatest[place] >= NOTABLE)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -greatest[place]))
                .limit(MOST_SINGLE_CURVES)
                .sorted()
                .toList();
        json.writeArrayFieldStart("singles");
        for (int place : notable) {
            json.writeStartObject();
            json.writeNumberField("id", minima.get(place).id());
            columns.decimals("shares", populations, shares -> shares[place], 4);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}

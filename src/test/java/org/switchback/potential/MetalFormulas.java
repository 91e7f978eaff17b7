package org.switchback.potential;

import static org.switchback.potential.PotentialContractTest.sumAround;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.switchback.numeric.Spline;

/** Alloys of the species A, B and C for the contract test, and their energies as the papers write them. */
final class MetalFormulas {
    /** A, ξ, p, q and r₀. The pair A-B has its own, and the others mix. */
    private static final Map<String, List<Double>> GUPTA_VALUES = Map.of(
            "A", List.of(0.0855, 1.224, 10.96, 2.278, 2.556),
            "B", List.of(0.2061, 1.79, 10.229, 4.036, 2.884),
            "C", List.of(0.0376, 1.07, 16.999, 1.189, 2.49),
            "B-A", List.of(0.1539, 1.5605, 11.05, 3.0475, 2.556));

    /** a, ε, n, m and c. Mixed exponents are halves. */
    private static final Map<String, List<Double>> SUTTON_CHEN_VALUES = Map.of(
            "A", List.of(3.61, 1.2382e-2, 9.0, 6.0, 39.432),
            "B", List.of(4.08, 1.2793e-2, 10.0, 8.0, 34.408),
            "C", List.of(3.89, 4.179e-3, 12.0, 7.0, 108.27));

    private static final double CUTOFF = 5;

    static final Potential GUPTA = new Gupta().withParameters(named(GUPTA_VALUES, "A", "xi", "p", "q", "r0"));
    static final Potential SUTTON_CHEN_ALLOY =
            new SuttonChen().withParameters(named(SUTTON_CHEN_VALUES, "a", "epsilon", "n", "m", "c"));

    private MetalFormulas() {}

    private static Map<String, Double> named(Map<String, List<Double>> values, String... names) {
        Map<String, Double> parameters = new HashMap<>();
        values.forEach((key, row) ->
                IntStream.range(0, names.length).forEach(i -> parameters.put(names[i] + ":" + key, row.get(i))));
        return parameters;
    }

    /** The first two constants of both potentials mix geometrically. */
    private static double mixed(Map<String, List<Double>> values, String pair, int index) {
        if (values.containsKey("B-A") && (pair.equals("AB") || pair.equals("BA"))) {
            return values.get("B-A").get(index);
        }
        double first = Objects.requireNonNull(values.get(pair.substring(0, 1))).get(index);
        double second = Objects.requireNonNull(values.get(pair.substring(1))).get(index);
        return index < 2 ? Math.sqrt(first * second) : (first + second) / 2;
    }

    static double gupta(List<String> labels, double[] position) {
        double energy = 0;
        for (int atom = 0; atom < labels.size(); atom++) {
            energy += sumAround(
                    atom,
                    labels,
                    position,
                    (pair, r) -> mixed(GUPTA_VALUES, pair, 0)
                            * Math.exp(-mixed(GUPTA_VALUES, pair, 2) * (r / mixed(GUPTA_VALUES, pair, 4) - 1)));
            energy -= Math.sqrt(sumAround(
                    atom,
                    labels,
                    position,
                    (pair, r) -> Math.pow(mixed(GUPTA_VALUES, pair, 1), 2)
                            * Math.exp(-2 * mixed(GUPTA_VALUES, pair, 3) * (r / mixed(GUPTA_VALUES, pair, 4) - 1))));
        }
        return energy;
    }

    static double suttonChenAlloy(List<String> labels, double[] position) {
        double energy = 0;
        for (int atom = 0; atom < labels.size(); atom++) {
            List<Double> own = Objects.requireNonNull(SUTTON_CHEN_VALUES.get(labels.get(atom)));
            energy += 0.5
                    * sumAround(
                            atom,
                            labels,
                            position,
                            (pair, r) -> mixed(SUTTON_CHEN_VALUES, pair, 1)
                                    * Math.pow(
                                            mixed(SUTTON_CHEN_VALUES, pair, 0) / r,
                                            mixed(SUTTON_CHEN_VALUES, pair, 2)));
            energy -= own.get(4)
                    * own.get(1)
                    * Math.sqrt(sumAround(
                            atom,
                            labels,
                            position,
                            (pair, r) -> Math.pow(
                                    mixed(SUTTON_CHEN_VALUES, pair, 0) / r, mixed(SUTTON_CHEN_VALUES, pair, 3))));
        }
        return energy;
    }

    // Cubics, which a spline gives exactly. Each host gets another density from each source.
    private static double density(int source, int host, double r) {
        return (0.02 + 0.004 * source + 0.001 * host) * Math.pow(CUTOFF - r, 3);
    }

    private static double pairTimesDistance(int first, int second, double r) {
        return (0.06 + 0.01 * (first + second)) * Math.pow(CUTOFF - r, 3);
    }

    private static double embedding(int element, double density) {
        return density * (-2 + density * (0.1 + 0.01 * element + 0.001 * density));
    }

    static double tabulated(List<String> labels, double[] position) {
        double energy = 0;
        for (int atom = 0; atom < labels.size(); atom++) {
            int host = labels.get(atom).charAt(0) - 'A';
            energy += 0.5
                    * sumAround(
                            atom,
                            labels,
                            position,
                            (pair, r) -> r < CUTOFF ? pairTimesDistance(host, pair.charAt(1) - 'A', r) / r : 0);
            energy += embedding(
                    host,
                    sumAround(
                            atom,
                            labels,
                            position,
                            (pair, r) -> r < CUTOFF ? density(pair.charAt(1) - 'A', host, r) : 0));
        }
        return energy;
    }

    record Tabulated() implements Potential {
        private static final int ROWS = 51;
        private static final double MOST_DENSITY = 30;

        @Override
        public String name() {
            return "tabulated";
        }

        @Override
        public Bond bond(String first, String second) {
            return new Bond(2.5, 0.3, 2);
        }

        @Override
        public Surface surface(List<String> labels) {
            Spline[] embeddings = new Spline[3];
            Spline[][] densities = new Spline[3][3];
            Spline[][] pairs = new Spline[3][3];
            for (int i = 0; i < 3; i++) {
                int first = i;
                embeddings[i] = sample(density -> embedding(first, density), MOST_DENSITY);
                Arrays.setAll(densities[i], second -> sample(r -> density(first, second, r), CUTOFF));
                Arrays.setAll(pairs[i], second -> sample(r -> pairTimesDistance(first, second, r), CUTOFF));
            }
            return new TabulatedMetal(List.of("A", "B", "C"), CUTOFF, embeddings, densities, pairs).surface(labels);
        }

        private static Spline sample(DoubleUnaryOperator function, double end) {
            double step = end / (ROWS - 1);
            return new Spline(
                    IntStream.range(0, ROWS)
                            .mapToDouble(row -> function.applyAsDouble(row * step))
                            .toArray(),
                    step);
        }
    }
}

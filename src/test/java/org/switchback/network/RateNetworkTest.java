package org.switchback.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.SaddleEntry;
import org.switchback.network.RateNetwork.Result;

class RateNetworkTest {
    private static final Path SHARED = Path.of(System.getProperty("switchback.root"), "../shared");

    private static RateNetwork between(Catalogue catalogue, int from, int to) {
        return RateNetwork.between(
                        Graphs.weights(catalogue), List.of(catalogue.minimum(from)), List.of(catalogue.minimum(to)))
                .orElseThrow();
    }

    private static double[] logarithms(Result result) {
        return new double[] {
            result.forwardSteadyState(),
            result.forwardFirstPassage(),
            result.backwardSteadyState(),
            result.backwardFirstPassage()
        };
    }

    private static void assertExact(RateNetwork network, Catalogue catalogue, double temperature, int digits) {
        ExactRates exact = new ExactRates(network.minima(), catalogue.saddles(), temperature, digits);
        double[] expected = {
            exact.steadyState(network.from(), network.to()),
            exact.firstPassage(network.from(), network.to()),
            exact.steadyState(network.to(), network.from()),
            exact.firstPassage(network.to(), network.from())
        };
        assertThat(logarithms(network.at(temperature))).containsExactly(expected, within(1e-10));
    }

    /** The rates run from about 1 down to 1e-1000, and so through both kinds of arithmetic. */
    @Property(tries = 100, seed = "1", maxDiscardRatio = 10)
    void setsHaveTheRatesOfTheMasterEquation(@ForAll long seed, @ForAll @IntRange(max = 4) int coldness) {
        Catalogue catalogue = Graphs.random(seed);
        Random random = new Random(seed);
        List<MinimumEntry> minima = new ArrayList<>(catalogue.minima());
        minima.forEach(minimum -> minimum.point().rememberLogProduct(random.nextGaussian()));
        catalogue.saddles().forEach(saddle -> saddle.point().rememberLogProduct(random.nextGaussian()));
        Collections.shuffle(minima, random);
        int split = 1 + random.nextInt(3);
        int end = split + 1 + random.nextInt(3);
        Assume.that(end <= minima.size());
        Optional<RateNetwork> network =
                RateNetwork.between(Graphs.weights(catalogue), minima.subList(0, split), minima.subList(split, end));
        Assume.that(network.isPresent());
        double temperature = new double[] {2, 0.2, 0.02, 0.01, 0.004}[coldness];

        assertExact(network.get(), catalogue, temperature, (int) (60 + 5 / temperature));
    }

    /** Large enough for nodes to go one by one at first. One dead end is too high for a double, or too deep. */
    @ParameterizedTest
    @CsvSource({"0, 1", "74, 75", "-75, 2"})
    void aLargerNetworkHasThemToo(double deadEnd, double itsSaddle) {
        Random random = new Random(1);
        Catalogue catalogue = Graphs.empty(3);
        for (int id = 1; id <= 60; id++) {
            Graphs.addMinimum(catalogue, -random.nextDouble());
            Graphs.addSaddle(catalogue, random.nextDouble(), id, 1 + random.nextInt(Math.max(1, id - 1)));
        }
        for (int i = 0; i < 60; i++) {
            Graphs.addSaddle(catalogue, random.nextDouble(), 1 + random.nextInt(60), 1 + random.nextInt(60));
        }
        Graphs.addSaddle(
                catalogue, itsSaddle, 1, Graphs.addMinimum(catalogue, deadEnd).id());

        assertExact(between(catalogue, 7, 50), catalogue, 0.1, 30);
    }

    /**
     * Any two of n nodes that are all linked alike are joined by n/2 times the flux of one link, and share the weight.
     */
    @ParameterizedTest
    @EnumSource(Arithmetic.class)
    void aCompleteGraphHasItsClosedForm(Arithmetic arithmetic) {
        int nodes = arithmetic == Arithmetic.PLAIN ? 1011 : 211;
        GraphTransformation graph = new GraphTransformation(nodes, arithmetic);
        for (int node = 0; node < nodes; node++) {
            graph.addWeight(node, 0, node > 0);
            for (int other = 0; other < node; other++) {
                graph.addLink(node, other, 0);
            }
        }

        GraphTransformation.Reduced reduced = graph.reduce();

        assertThat(reduced.flux()).isCloseTo(Math.log(nodes / 2.0), within(1e-11));
        assertThat(reduced.weightAtZero()).isCloseTo(Math.log(nodes / 2.0), within(1e-11));
        // From anywhere, node 0 is reached at the rate 1.
        assertThat(reduced.timeToZero()).isCloseTo(Math.log(nodes - 1), within(1e-11));
    }

    /** With n equal steps of rate k, the steady-state rate is k/n and the first passage takes n(n + 1)/2k. */
    @Test
    void aLongChainHasItsClosedForm() {
        int steps = 20_000;
        Catalogue catalogue = Graphs.empty(3);
        Graphs.addMinimum(catalogue, 0);
        for (int id = 1; id <= steps; id++) {
            Graphs.addMinimum(catalogue, 0);
            Graphs.addSaddle(catalogue, 1, id, id + 1);
        }
        double step = -250 - Math.log(2 * Math.PI);
        double steady = step - Math.log(steps);
        double passage = step - Math.log(steps * (steps + 1.0) / 2);

        Result result = between(catalogue, 1, steps + 1).at(0.004);

        assertThat(logarithms(result)).containsExactly(new double[] {steady, passage, steady, passage}, within(1e-10));
        assertThat(result.route().steps()).hasSize(steps);
        assertThat(result.routeShare()).isCloseTo(1, within(1e-9));
    }

    /** Two low steps beat one high step only when exp(1/T) exceeds 2. */
    @Test
    void theRouteThatCarriesMostChangesWithTemperature() {
        Catalogue catalogue = Graphs.empty(3);
        List.of(0, 0, 0).forEach(energy -> Graphs.addMinimum(catalogue, energy));
        Graphs.addSaddle(catalogue, 2, 2, 1);
        Graphs.addSaddle(catalogue, 1, 3, 1);
        Graphs.addSaddle(catalogue, 1, 3, 2);
        RateNetwork network = between(catalogue, 1, 2);

        assertThat(network.at(1.4).route().steps())
                .extracting(step -> step.to().id())
                .containsExactly(3, 2);
        assertThat(network.at(1.5).route().steps())
                .extracting(step -> step.saddle().id())
                .containsExactly(1);
        assertThat(network.at(1).routeShare()).isCloseTo(Math.E / (Math.E + 2), within(1e-12));
    }

    @Test
    void aBottleneckDoesNotHideTheBestWayOnFromIt() {
        Catalogue catalogue = Graphs.empty(3);
        List.of(0, 0, 0, 0).forEach(energy -> Graphs.addMinimum(catalogue, energy));
        Graphs.addSaddle(catalogue, 9, 1, 2);
        Graphs.addSaddle(catalogue, 2, 2, 3);
        Graphs.addSaddle(catalogue, 1, 2, 4);
        Graphs.addSaddle(catalogue, 1, 4, 3);

        assertThat(between(catalogue, 1, 3).at(0.01).route().steps())
                .extracting(step -> step.to().id())
                .containsExactly(2, 4, 3);
    }

    @Test
    void straysAreLeftOutAndOverlapsRefused() {
        Catalogue catalogue = Graphs.empty(3);
        List.of(0, 0, -5).forEach(energy -> Graphs.addMinimum(catalogue, energy));
        Graphs.addSaddle(catalogue, 1, 1, 2);
        HarmonicWeights weights = Graphs.weights(catalogue);
        List<MinimumEntry> all = catalogue.minima();

        assertThat(RateNetwork.between(weights, all.subList(0, 1), all.subList(1, 3))
                        .orElseThrow()
                        .to())
                .containsExactly(all.get(1));
        assertThat(RateNetwork.between(weights, all.subList(0, 2), all.subList(2, 3)))
                .isEmpty();
        assertThatThrownBy(() -> RateNetwork.between(weights, all.subList(0, 2), all.subList(1, 3)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("minimum 2 is at both ends");
        assertThatThrownBy(() -> between(catalogue, 1, 2).at(Double.MIN_VALUE)).isInstanceOf(BadInputException.class);
    }

    /** The network is PyGT's (Swinburne and Kannan), and the rates are PATHSAMPLE's. */
    @Test
    void matchesPathsampleOnAPublicNetworkOfLj38() throws IOException {
        assumeTrue(Files.isDirectory(SHARED.resolve("public")), "needs ../shared");
        Catalogue catalogue = Graphs.empty(3);
        for (double[] row : table("public/lj38-network/min.data", "")) {
            Graphs.addMinimum(catalogue, row[0]).point().rememberLogProduct(row[1] + 2 * Math.log(row[2]));
        }
        for (double[] row : table("public/lj38-network/ts.data", "")) {
            Graphs.addSaddle(catalogue, row[0], (int) row[3], (int) row[4]);
            SaddleEntry added = catalogue.saddle(catalogue.saddles().size());
            added.point().rememberLogProduct(row[1] + 2 * Math.log(row[2]));
        }
        List<double[]> expected = table("reference/rates.tsv", "public/lj38-network");
        assertThat(expected).hasSize(4);
        for (double[] row : expected) {
            Result result = between(catalogue, idAt(catalogue, row[0]), idAt(catalogue, row[1]))
                    .at(row[2]);
            assertThat(logarithms(result))
                    .containsExactly(Arrays.stream(row, 3, 7).map(Math::log).toArray(), within(1e-7));
        }
    }

    private static int idAt(Catalogue catalogue, double energy) {
        return catalogue.minima().stream()
                .filter(minimum -> Math.abs(minimum.energy() - energy) < 1e-6)
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static List<double[]> table(String file, String prefix) throws IOException {
        return Files.readAllLines(SHARED.resolve(file)).stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> Arrays.stream(
                                line.substring(prefix.length()).strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}

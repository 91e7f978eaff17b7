package org.switchback.plugin.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.BadInputException;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.run.LandscapeData;
import org.switchback.plugin.units.ModelOptions;

class KineticsTest {
    private static final double TEMPERATURE = 0.15;
    private static final Map<List<Object>, Landscape> EXPLORED = new HashMap<>();

    private static Landscape landscape(String formula, int dimension, boolean keepMirrorImages) {
        return EXPLORED.computeIfAbsent(
                List.of(formula, dimension, keepMirrorImages),
                key -> LandscapeExplorer.builder()
                        .seed(1)
                        .maxEvaluations(200_000)
                        .keepMirrorImages(keepMirrorImages)
                        .model(ModelOptions.defaults().withDimension(dimension))
                        .build()
                        .exploreFormula(formula));
    }

    @ParameterizedTest
    @CsvSource({"8, 3, false", "7, 3, true", "7, 2, false", "7, 2, true", "Ar4Kr2, 3, false"})
    void moviesAreContinuousAndPassThroughEveryLandmark(String formula, int dimension, boolean keepMirrorImages) {
        Landscape landscape = landscape(formula, dimension, keepMirrorImages);
        Pathways pathways = Pathways.of(landscape);
        int longest = 0;
        for (Minimum from : landscape.minima()) {
            for (Minimum to : landscape.minima()) {
                Pathway pathway = pathways.between(from, to).orElseThrow();
                longest = Math.max(longest, pathway.steps().size());
                checkMovie(from, pathway, dimension);
            }
        }
        assertThat(longest).as("steps joined in one movie").isGreaterThan(1);
    }

    private static void checkMovie(Minimum from, Pathway pathway, int dimension) {
        List<StationaryStructure> expected = new ArrayList<>(List.of(from));
        pathway.steps().forEach(step -> expected.addAll(List.of(step.saddle(), step.to())));
        List<MovieFrame> frames = pathway.frames().toList();
        assertThat(frames.stream().flatMap(frame -> frame.landmark().stream())).isEqualTo(expected);
        double[] previous = frames.get(0).coordinates();
        for (MovieFrame frame : frames) {
            double[] move = frame.coordinates();
            Vectors.addScaled(move, -1, previous);
            assertThat(Geometry.largestMove(move)).isLessThan(0.06);
            assertThat(dimension == 3 || Math.abs(frame.coordinates()[2]) < 1e-9)
                    .isTrue();
            assertThat(frame.energy()).isLessThan(pathway.highestEnergy() + 1e-6);
            frame.landmark().ifPresent(point -> assertThat(frame.energy()).isCloseTo(point.energy(), within(1e-6)));
            previous = frame.coordinates();
        }
    }

    @Test
    void aSaddleWithAWrongEndGivesAnErrorAndNoJumpingMovie() {
        Landscape real = landscape("8", 3, false);
        Catalogue known = real.data().catalogue();
        LandscapeData data = LandscapeData.empty(real.model(), real.data().settings(), real.units());
        MinimumEntry lowest =
                data.catalogue().addMinimum(known.minimum(real.lowest().id()).point(), 0);
        MinimumEntry highest = data.catalogue()
                .addMinimum(known.minimum(real.minima().get(7).id()).point(), 0);
        // The lowest saddle lies below the highest minimum, so no descent from it can end there.
        data.catalogue().addSaddle(known.saddle(real.saddles().get(0).id()).point(), 0, lowest, highest);
        Landscape wrong = Landscape.of(data);

        Pathway pathway =
                Pathways.of(wrong).between(wrong.minimum(1), wrong.minimum(2)).orElseThrow();

        assertThatThrownBy(() -> pathway.frames().toList())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no descent from saddle 1");
    }

    /** At equilibrium a minimum's share is exp(−E/T) / (h Πν), and the two flows over each saddle must match. */
    @ParameterizedTest
    @CsvSource({"8, 3", "7, 2", "Ar4Kr2, 3"})
    void ratesObeyDetailedBalance(String formula, int dimension) {
        Landscape landscape = landscape(formula, dimension, false);
        Harmonics harmonics = Harmonics.of(landscape);
        assertThat(landscape.saddles()).hasSizeGreaterThan(10);
        for (Saddle saddle : landscape.saddles()) {
            Rates rates = harmonics.rates(saddle, TEMPERATURE);
            double flow = TEMPERATURE * weight(harmonics, saddle);
            assertThat(weight(harmonics, saddle.minimumA()) * rates.forward())
                    .isCloseTo(weight(harmonics, saddle.minimumB()) * rates.backward(), withinPercentage(1e-5))
                    // Eyring: the flow is T/h times the saddle's partition function, with Planck's h = 1 throughout.
                    .isCloseTo(flow, withinPercentage(1e-5));
        }
    }

    private static double weight(Harmonics harmonics, StationaryStructure point) {
        double weight =
                Math.exp(-point.energy() / TEMPERATURE) / point.pointGroup().order();
        for (double frequency : harmonics.vibrations(point).frequencies()) {
            weight *= frequency > 0 ? TEMPERATURE / frequency : 1;
        }
        return weight;
    }

    /** How fast a minimum decays is a physical fact, whichever way the catalogue counts mirror images. */
    @ParameterizedTest
    @CsvSource({"3", "2"})
    void escapeRatesDoNotDependOnWhetherMirrorImagesAreKeptApart(int dimension) {
        Landscape lumped = landscape("7", dimension, false);
        Landscape apart = landscape("7", dimension, true);
        assertThat(apart.saddles().size()).isGreaterThan(lumped.saddles().size());
        for (Minimum minimum : apart.minima()) {
            Minimum twin = lumped.minima().stream()
                    .filter(other -> Math.abs(other.energy() - minimum.energy()) < 1e-7)
                    .findFirst()
                    .orElseThrow();
            assertThat(escapeRate(apart, minimum)).isCloseTo(escapeRate(lumped, twin), withinPercentage(0.1));
        }
    }

    private static double escapeRate(Landscape landscape, Minimum minimum) {
        Harmonics harmonics = Harmonics.of(landscape);
        double total = 0;
        for (Saddle saddle : landscape.saddles()) {
            Rates rates = harmonics.rates(saddle, TEMPERATURE);
            total += saddle.minimumA().equals(minimum) ? rates.forward() : 0;
            total += saddle.minimumB().equals(minimum) ? rates.backward() : 0;
        }
        return total;
    }

    /** With σ = 3.405 Å, ε/k = 119.8 K and 39.948 u, argon's unit of time is 2.156 ps: 1 reduced is 15.47 cm⁻¹. */
    @Test
    void physicalUnitsAreThoseOfArgon() {
        Landscape landscape = landscape("8", 3, false);
        Harmonics harmonics = Harmonics.of(landscape);
        Saddle saddle = landscape.saddles().get(0);
        Vibrations vibrations = harmonics.vibrations(saddle);
        Rates rates = harmonics.rates(saddle, TEMPERATURE);

        assertThat(vibrations.frequencies()).hasSize(18);
        assertThat(vibrations.frequencies()[0])
                .isCloseTo(-Math.sqrt(-saddle.eigenvalue()) / (2 * Math.PI), withinPercentage(0.01));
        assertThat(vibrations.wavenumbers()[5] / vibrations.frequencies()[5]).isCloseTo(15.47, withinPercentage(1));
        assertThat(rates.forward() / rates.forwardPerSecond()).isCloseTo(2.156e-12, withinPercentage(1));
        assertThat(harmonics.reducedTemperature(119.8)).isCloseTo(1, withinPercentage(1));
    }

    @Test
    void strangersAndImpossibleTemperaturesAreRefused() {
        Landscape landscape = landscape("8", 3, false);
        Minimum stranger = landscape("7", 2, false).lowest();
        assertThatThrownBy(() -> Pathways.of(landscape).between(stranger, landscape.lowest()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("another landscape");
        for (double temperature : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Harmonics.of(landscape).rates(landscape.saddle(1), temperature))
                    .isInstanceOf(BadInputException.class);
        }
    }
}

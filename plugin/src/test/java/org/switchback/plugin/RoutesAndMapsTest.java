package org.switchback.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IMapping;
import org.openscience.cdk.interfaces.IReaction;
import org.switchback.BadInputException;
import org.switchback.explore.Goal;
import org.switchback.explore.StopReason;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.identity.Scrambler;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Surface;

class RoutesAndMapsTest {
    private static final Landscape LJ9 =
            LandscapeExplorer.builder().seed(1).maxEvaluations(400_000).build().exploreFormula("9");

    /**
     * The highest saddle of the lowest route between each two minima of the reference network, by Floyd and Warshall.
     */
    private static double[][] referenceLevels() throws IOException {
        int count = ReferenceLandscapesTest.rows(9, 3, "minimum").size();
        double[][] levels = new double[count][count];
        Arrays.stream(levels).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (String[] saddle : ReferenceLandscapesTest.rows(9, 3, "saddle")) {
            if (!saddle[3].equals("?")) {
                int a = Integer.parseInt(saddle[3]) - 1;
                int b = Integer.parseInt(saddle[4]) - 1;
                levels[a][b] = Math.min(levels[a][b], Double.parseDouble(saddle[2]));
                levels[b][a] = levels[a][b];
            }
        }
        for (int via = 0; via < count; via++) {
            for (double[] row : levels) {
                for (int to = 0; to < count; to++) {
                    row[to] = Math.min(row[to], Math.max(row[via], levels[via][to]));
                }
            }
        }
        return levels;
    }

    @Test
    void aMapStopsByItselfWithTheLevelsOfTheWholeNetwork() throws IOException {
        double[][] levels = referenceLevels();
        Landscape map = LandscapeExplorer.builder()
                .seed(2)
                .goal(Goal.MAP)
                .lowest(12)
                .build()
                .exploreFormula("9");

        assertThat(map.stopReason()).contains(StopReason.CONVERGED);
        Pathways pathways = Pathways.of(map);
        for (int from = 0; from < 12; from++) {
            for (int to = 0; to < from; to++) {
                assertThat(pathways.between(map.minima().get(from), map.minima().get(to))
                                .orElseThrow()
                                .highestEnergy())
                        .isCloseTo(levels[from][to], within(1e-6));
            }
        }
    }

    @Property(tries = 6, seed = "3")
    void connectingEndsAtTheLowestRouteOfTheWholeNetwork(
            @ForAll @IntRange(min = 0, max = 7) int from, @ForAll @IntRange(min = 8, max = 17) int to)
            throws IOException {
        Landscape landscape = LandscapeExplorer.builder()
                .seed(from + to)
                .build()
                .connect(
                        LJ9.minima().get(from).structure(), LJ9.minima().get(to).structure());

        assertThat(landscape.stopReason()).contains(StopReason.CONVERGED);
        assertThat(Pathways.of(landscape).route().orElseThrow().highestEnergy())
                .isCloseTo(referenceLevels()[from][to], within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "Ar8Xe5, lj, 3, false",
        "19, morse, 3, false",
        "14, sutton-chen, 3, false",
        "12, lj, 2, false",
        "11, lj, 3, true"
    })
    void everyKindOfModelIsConnected(String formula, String potential, int dimension, boolean keepMirrorImages) {
        LandscapeExplorer.Builder builder = LandscapeExplorer.builder()
                .seed(4)
                .keepMirrorImages(keepMirrorImages)
                .model(ModelOptions.defaults().withPotential(potential).withDimension(dimension));
        List<Minimum> minima =
                builder.maxEvaluations(30_000).build().exploreFormula(formula).minima();
        Minimum last = minima.get(minima.size() - 1);

        Landscape landscape = builder.maxEvaluations(2_000_000)
                .firstRoute(true)
                .build()
                .connect(minima.get(0).structure(), last.structure());

        List<Pathway.Step> steps = Pathways.of(landscape).route().orElseThrow().steps();
        assertThat(steps.get(0).from().energy()).isCloseTo(minima.get(0).energy(), within(1e-6));
        assertThat(steps.get(steps.size() - 1).to().energy()).isCloseTo(last.energy(), within(1e-6));
    }

    @Test
    void twoCopiesOfOneMinimumNeedNoSearch() {
        Landscape landscape = LandscapeExplorer.builder()
                .build()
                .connect(LJ9.lowest().structure(), LJ9.lowest().structure());

        assertThat(Pathways.of(landscape).route().orElseThrow().steps()).isEmpty();
        assertThat(landscape.starts())
                .containsExactly(Optional.of(landscape.lowest()), Optional.of(landscape.lowest()));
    }

    @Test
    void goalsWithNothingToDoAreRefused() {
        assertThatThrownBy(() ->
                        LandscapeExplorer.builder().goal(Goal.CONNECT).build().exploreFormula("7"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("two ends");
        assertThatThrownBy(() -> LandscapeExplorer.builder()
                        .goal(Goal.MAP)
                        .lowest(0)
                        .build()
                        .exploreFormula("7"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at least 1");
    }

    /**
     * Small Euler steps from the saddle keep its numbering, so mapped atoms must have the distances that they reach.
     */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void reactionsMapEachAtomToWhereTheDescentTakesIt(boolean endsAreStored) {
        Landscape landscape = LandscapeExplorer.builder()
                .seed(5)
                .maxEvaluations(20_000)
                .build()
                .exploreFormula("Ar6Kr2");
        if (!endsAreStored) {
            landscape.data().catalogue().saddles().forEach(saddle -> saddle.rememberEnds(null));
        }
        for (Saddle saddle : landscape.saddles().subList(0, 8)) {
            IReaction reaction = saddle.reaction();
            List<IMapping> mappings = new ArrayList<>();
            reaction.mappings().forEach(mappings::add);
            assertThat(mappings).hasSize(8);
            for (int end = 0; end < 2; end++) {
                double[] reached = eulerDescent(landscape, saddle, 2 * end - 1);
                for (int first = 0; first < 8; first++) {
                    IAtom one = (IAtom) mappings.get(first).getChemObject(end);
                    assertThat(one.getMapIdx()).isEqualTo(first + 1);
                    assertThat(one.getSymbol())
                            .isEqualTo(landscape.model().labels().get(first));
                    for (int second = 0; second < first; second++) {
                        IAtom other = (IAtom) mappings.get(second).getChemObject(end);
                        assertThat(one.getPoint3d().distance(other.getPoint3d())
                                        / landscape.units().angstroms())
                                .isCloseTo(Scrambler.distance(reached, first, second), within(1e-4));
                    }
                }
            }
        }
    }

    private static double[] eulerDescent(Landscape landscape, Saddle saddle, int side) {
        double[] position = Containers.coordinates(saddle.structure(LengthUnit.REDUCED));
        Vectors.addScaled(position, side * 0.005, saddle.unstableMode());
        Surface surface = landscape.model().newSurface();
        double[] gradient = new double[position.length];
        for (int step = 0; step < 40_000; step++) {
            surface.energyAndGradient(position, gradient);
            Vectors.addScaled(position, -5e-4, gradient);
        }
        return position;
    }
}

package org.switchback.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.explore.Cost;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.StopReason;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.process.Cut;
import org.switchback.refine.Spectrum;

class CatalogueSearchTest {
    /** The totals are those of the reference table for LJ9, and of a separate C++ search for LJ10. */
    @ParameterizedTest
    @CsvSource({"9, 165, 38000", "10, 635, 160000"})
    void stoppedEarlyTheEstimateIsNearerTheTotalThanTheCountIs(int atoms, int total, long budget) {
        int seeds = 5;
        double found = 0;
        double estimated = 0;
        for (long seed = 1; seed <= seeds; seed++) {
            Progress progress = LandscapeExplorer.builder()
                    .seed(seed)
                    .maxEvaluations(budget)
                    .build()
                    .exploreFormula(Integer.toString(atoms))
                    .progress();
            found += (double) progress.saddles() / seeds;
            estimated += (double) progress.estimatedSaddles() / seeds;
        }
        assertThat(found).isLessThan(0.9 * total);
        assertThat(estimated).isGreaterThan(found).isBetween(0.85 * total, 1.05 * total);
    }

    /** The last of them take the endgame. The totals are those of a separate C++ search. */
    @ParameterizedTest
    @CsvSource({"1", "2"})
    void allOfTenAtomsIsFound(long seed) {
        AtomicBoolean complete = new AtomicBoolean();
        Landscape landscape = LandscapeExplorer.builder()
                .seed(seed)
                .maxEvaluations(30_000_000)
                .progress(progress -> complete.set(progress.saddles() >= 635))
                .cancelWhen(complete::get)
                .build()
                .exploreFormula("10");
        assertThat(landscape.minima()).hasSize(64);
        assertThat(landscape.saddles()).hasSize(635);
    }

    @ParameterizedTest
    @CsvSource({"2, -1", "3, -3"})
    void aClusterWithNoSaddleStopsByItself(int atoms, double energy) {
        Landscape landscape = LandscapeExplorer.builder().seed(1).build().exploreFormula(Integer.toString(atoms));
        assertThat(landscape.stopReason()).contains(StopReason.CONVERGED);
        assertThat(landscape.minima()).hasSize(1);
        assertThat(landscape.lowest().energy()).isCloseTo(energy, within(1e-9));
        assertThat(landscape.saddles()).isEmpty();
    }

    /** A straight trimer bends two ways, so its index is 2, however nearly straight the refiner leaves it. */
    @ParameterizedTest
    @CsvSource({"8", "10", "14"})
    void aStraightChainIsNoSaddleInSpace(double rho) {
        ModelOptions morse = ModelOptions.defaults().withPotential("morse").withParameters(Map.of("rho", rho));
        Landscape landscape = LandscapeExplorer.builder()
                .seed(1)
                .maxEvaluations(100_000)
                .model(morse)
                .build()
                .exploreFormula("3");
        assertThat(landscape.saddles()).isEmpty();
    }

    /** Scaling the energy moves no stationary point, so the counts stay LJ7's. */
    @ParameterizedTest
    @CsvSource({"1e-4", "1e3"})
    void theUnitOfEnergyDoesNotChangeTheCounts(double epsilon) {
        ModelOptions scaled = ModelOptions.defaults().withParameters(Map.of("epsilon:Ar", epsilon));
        Landscape landscape = LandscapeExplorer.builder()
                .seed(1)
                .maxEvaluations(500_000)
                .model(scaled)
                .build()
                .exploreFormula("7");
        assertThat(landscape.minima()).hasSize(4);
        assertThat(landscape.saddles()).hasSize(12);
    }

    /** One thread meets other legs before each leg than three do, so anything left on a bench would show. */
    @ParameterizedTest
    @CsvSource({"GSP, F2", "ISP, F0", "ISP, F2", "LANGEVIN, F0", "KICK, F0"})
    void noLegDependsOnTheOneBefore(SearchProcess process, Cut cut) {
        List<List<Double>> energies = Stream.of(1, 3)
                .map(threads -> LandscapeExplorer.builder()
                        .seed(8)
                        .threads(threads)
                        .process(process)
                        .cut(cut)
                        .maxEvaluations(400_000)
                        .build()
                        .exploreFormula("13")
                        .saddles()
                        .stream()
                        .map(Saddle::energy)
                        .toList())
                .toList();
        assertThat(energies.get(0)).isNotEmpty().isEqualTo(energies.get(1));
    }

    /** A random start of this size is a glass with a stiff core, whose softest modes are sound waves. */
    @ParameterizedTest
    @CsvSource({"1", "2"})
    void nearlyEveryAttemptOnALargeClusterEndsCertified(long seed) {
        Cost cost = LandscapeExplorer.builder()
                .seed(seed)
                .maxEvaluations(60_000)
                .build()
                .exploreFormula("300")
                .data()
                .state()
                .cost;
        assertThat(cost.saddleAttempts).isGreaterThan(20);
        assertThat((double) cost.saddleSuccesses / cost.saddleAttempts).isGreaterThan(0.9);
    }

    /** Of LJ7's reference saddles, three lie below −15.2, and they join all four minima. */
    @Test
    void aCeilingKeepsExactlyTheSaddlesBelowIt() {
        Landscape landscape = LandscapeExplorer.builder()
                .seed(2)
                .maxEnergy(-15.2)
                .maxEvaluations(300_000)
                .build()
                .exploreFormula("7");
        assertThat(landscape.saddles().stream().mapToDouble(Saddle::energy).toArray())
                .containsExactly(new double[] {-15.44473380, -15.31986444, -15.28342128}, within(1e-6));
    }

    /** A random LJ13 start lies near −39, and only the icosahedron lies below −42. */
    @Test
    void aRunThatStartsAboveItsCeilingWorksItsWayDown() {
        for (long seed = 1; seed <= 3; seed++) {
            Landscape landscape = LandscapeExplorer.builder()
                    .seed(seed)
                    .maxEnergy(-42)
                    .maxEvaluations(200_000)
                    .build()
                    .exploreFormula("13");
            assertThat(landscape.lowest().energy()).isCloseTo(-44.326801, within(1e-6));
            assertThat(landscape.saddles()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"lj, 30, 3", "lj, 60, 3", "lj, 20, 2", "morse, 13, 3", "sutton-chen, 13, 3"})
    void everyEntryHasItsIndexByDiagonalisation(String potential, int atoms, int dimension) {
        Landscape landscape = LandscapeExplorer.builder()
                .seed(4)
                .maxEvaluations(40_000)
                .model(ModelOptions.defaults().withPotential(potential).withDimension(dimension))
                .build()
                .exploreFormula(Integer.toString(atoms));
        assertThat(landscape.saddles().size()).isGreaterThan(10);
        landscape
                .data()
                .catalogue()
                .minima()
                .forEach(minimum -> assertThat(
                                Spectrum.of(landscape.model(), minimum.point().coordinates())
                                        .eigenvalues()[0])
                        .isPositive());
        landscape.data().catalogue().saddles().forEach(saddle -> {
            double[] eigenvalues =
                    Spectrum.of(landscape.model(), saddle.point().coordinates()).eigenvalues();
            assertThat(saddle.point().eigenvalue())
                    .isNegative()
                    .isCloseTo(eigenvalues[0], within(1e-3 * -eigenvalues[0]));
            assertThat(eigenvalues[1]).isPositive();
        });
    }

    @ParameterizedTest
    @CsvSource({"30, 2", "50, 3"})
    void aVeryShortRangedPotentialStillGetsAStart(double rho, int dimension) {
        Landscape landscape = LandscapeExplorer.builder()
                .seed(1)
                .maxEvaluations(1)
                .model(ModelOptions.defaults()
                        .withPotential("morse")
                        .withParameters(Map.of("rho", rho))
                        .withDimension(dimension))
                .build()
                .exploreFormula("20");
        // A rigid cluster has at least as many bonds as internal motions.
        assertThat(landscape.lowest().energy()).isLessThan(1e-6 - (dimension == 2 ? 37 : 54));
    }
}

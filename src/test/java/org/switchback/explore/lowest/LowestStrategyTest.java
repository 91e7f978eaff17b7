package org.switchback.explore.lowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.explore.Budget;
import org.switchback.explore.DiffusionFrame;
import org.switchback.explore.Entry;
import org.switchback.explore.Goal;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.StopReason;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.GradientOnly;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Potential;
import org.switchback.potential.Potentials;
import org.switchback.potential.Surface;
import org.switchback.process.Cut;

/** Energies are the Cambridge Cluster Database's (Wales, Doye and others), unless they are closed forms. */
class LowestStrategyTest {
    private static final Budget OPEN = new Budget(null, null, null);

    private static ClusterModel mixture(int small, int large, int dimension) {
        List<String> labels = new ArrayList<>(Collections.nCopies(small, "A"));
        labels.addAll(Collections.nCopies(large, "B"));
        return new ClusterModel(new LennardJones().withParameters(Map.of("sigma:B", 1.3)), labels, dimension);
    }

    private static SearchSettings settings(SearchProcess process, Double temperature, Double rate, Integer round) {
        return new SearchSettings(
                1, Goal.LOWEST, process, Cut.F0, null, temperature, rate, null, false, null, round, null, false, null);
    }

    private static long evaluationsToReach(ClusterModel model, long seed, double energy) {
        Run run = new Run(model, seed);
        assertThat(run.until(new Budget(null, 1_000_000L, energy))).isEqualTo(StopReason.TARGET_REACHED);
        assertThat(run.lowest()).isCloseTo(energy, within(1e-3));
        return run.state.cost.evaluations;
    }

    @Test
    void findsTheTruncatedOctahedronOfLj38ForEverySeedInFewEvaluations() {
        double mean = LongStream.rangeClosed(1, 20)
                .map(seed -> evaluationsToReach(Run.lennardJones(38, 3), seed, -173.928427))
                .average()
                .orElseThrow();
        assertThat(mean).isLessThan(20_000);
    }

    @Test
    void findsTheMarksDecahedronOfLj75() {
        assertThat(evaluationsToReach(Run.lennardJones(75, 3), 1, -397.492331)).isLessThan(500_000);
    }

    @ParameterizedTest
    @CsvSource({
        "morse, rho, 6, 13, -42.439863",
        "morse, rho, 14, 13, -37.258877",
        "morse, rho, 3, 38, -249.159174",
        "sutton-chen, n, 12, 13, -10968.5082",
        "sutton-chen, n, 12, 38, -35419.9804"
    })
    void findsTheListedMinimaOfOtherPotentials(String name, String key, double value, int atoms, double energy) {
        Potential potential = Potentials.named(name, Map.of(key, value));
        ClusterModel model = new ClusterModel(potential, Collections.nCopies(atoms, "A"), 3);
        assertThat(evaluationsToReach(model, 1, energy)).isLessThan(200_000);
    }

    @Test
    void needsOnlyGradientsAndTakesItsScalesFromThePotential() {
        Potential scaled = new LennardJones().withParameters(Map.of("sigma:A", 3.4, "epsilon:A", 120.0));
        ClusterModel model = new ClusterModel(new GradientOnly(scaled), Collections.nCopies(26, "A"), 3);
        assertThat(evaluationsToReach(model, 1, -108.315616 * 120)).isLessThan(50_000);
    }

    /** The planar seven are from the exhaustive tables in the plugin's test resources. */
    @ParameterizedTest
    @CsvSource({"2, 3, -1", "2, 2, -1", "3, 3, -3", "3, 2, -3", "4, 3, -6", "7, 2, -12.534867", "13, 3, -44.326801"})
    void stopsByItselfAtTheLowestMinimum(int atoms, int dimension, double energy) {
        Run run = new Run(Run.lennardJones(atoms, dimension), 1);
        assertThat(run.until(OPEN)).isEqualTo(StopReason.CONVERGED);
        assertThat(run.lowest()).isCloseTo(energy, within(1e-6));
        assertThat(run.state.cost.evaluations).isLessThan(100_000);
    }

    @Test
    void keepsOtherLowMinimaToo() {
        assertThat(new Run(Run.lennardJones(7, 3), 1)
                        .spend(20_000).catalogue.minima().stream()
                                .mapToDouble(Entry::energy)
                                .sorted()
                                .toArray())
                .containsExactly(new double[] {-16.505384, -15.935043, -15.593211, -15.533060}, within(1e-6));
    }

    @Test
    void anUnmetTargetKeepsAnOpenRunGoing() {
        Run run = new Run(Run.lennardJones(4, 3), 1);
        run.until(OPEN);
        SearchSettings settings = settings(SearchProcess.GSP, null, null, null);
        assertThat(new LowestStrategy(run.catalogue, settings, OPEN, run.state).hasDriedUp())
                .isTrue();
        assertThat(new LowestStrategy(run.catalogue, settings, new Budget(null, null, -7.0), run.state).hasDriedUp())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOWEST", "MAP"})
    void roundsWidenForAnExecutorThatWantsItWhileTheRecordIsStillYoung(Goal goal) {
        ClusterModel model = Run.lennardJones(38, 3);
        Run run = new Run(model, SearchSettings.defaults(1, goal, SearchProcess.GSP));
        run.threads = 2;
        run.wantedLegs = 1000;
        run.until(new Budget(Duration.ofHours(1), null, null), () -> run.state.rounds >= 24);
        // On threads these rounds have 8 legs, or 16 in a map.
        assertThat(run.state.legs).isGreaterThan(24 * 32);
        assertThat(run.lowest()).isCloseTo(-173.928427, within(1e-6));
    }

    @Test
    void aPlanarMixtureStaysInItsPlane() {
        Run run = new Run(mixture(9, 10, 2), 1).spend(20_000);
        assertThat(run.catalogue.minima()).hasSizeGreaterThan(5).allSatisfy(minimum -> {
            for (int z = 2; z < 57; z += 3) {
                assertThat(minimum.point().coordinates()[z]).isCloseTo(0, within(0.0));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 19})
    void threadsResumesAndTrajectoriesChangeNothing(int roundSize) {
        SearchSettings settings = settings(SearchProcess.GSP, null, null, roundSize);
        Run plain = new Run(mixture(9, 12, 3), settings).spend(30_000);
        Run broken = new Run(mixture(9, 12, 3), settings);
        broken.threads = 3;
        broken.stride = 7;
        broken.spend(4_000).spend(15_000).spend(11_000);
        assertThat(broken.fingerprint()).hasSizeGreaterThan(10).isEqualTo(plain.fingerprint());
        assertThat(broken.frames).isNotEmpty().extracting(DiffusionFrame::time).isSorted();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 500})
    void memoryThatIsCutShortCountsAsNone(int length) {
        Run cut = new Run(Run.lennardJones(17, 3), 1).spend(5_000);
        Run emptied = new Run(Run.lennardJones(17, 3), 1).spend(5_000);
        cut.state.strategyMemory = Arrays.copyOf(cut.state.strategyMemory, length);
        emptied.state.strategyMemory = new byte[0];
        assertThat(cut.spend(5_000).fingerprint())
                .isEqualTo(emptied.spend(5_000).fingerprint());
    }

    @ParameterizedTest
    @EnumSource(SearchProcess.class)
    void theChosenProcessRunsTheSwitchedLegs(SearchProcess process) {
        Run run = new Run(Run.lennardJones(13, 3), settings(process, null, null, null));
        run.stride = 1;
        run.spend(20_000);
        assertThat(run.lowest()).isCloseTo(-44.326801, within(1e-6));
        assertThat(run.frames.isEmpty()).isEqualTo(process == SearchProcess.KICK);
        assertThat(run.frames).allMatch(frame -> frame.climbing() == (process != SearchProcess.LANGEVIN));
    }

    @Test
    void temperatureAndSwitchRateReachTheProcess() {
        assertThat(meanEnergy(framesAt(0.5, 1.0))).isGreaterThan(meanEnergy(framesAt(0.01, 1.0)) + 1);
        assertThat(framesAt(0.01, 1.0).size())
                .isGreaterThan(3 * framesAt(0.01, 200.0).size());
    }

    private static List<DiffusionFrame> framesAt(double temperature, double rate) {
        Run run = new Run(Run.lennardJones(13, 3), settings(SearchProcess.GSP, temperature, rate, null));
        run.stride = 1;
        return run.spend(30_000).frames;
    }

    private static double meanEnergy(List<DiffusionFrame> frames) {
        return frames.stream().mapToDouble(DiffusionFrame::energy).average().orElseThrow();
    }

    /** Counts at the source: every call but those for full Hessians, which here only certify. */
    private record Metered(Potential inner, AtomicLong calls) implements Potential {
        @Override
        public String name() {
            return "metered";
        }

        @Override
        public Bond bond(String first, String second) {
            return inner.bond(first, second);
        }

        @Override
        public Surface surface(List<String> labels) {
            CurvedSurface surface = CurvedSurface.of(inner.surface(labels));
            return new CurvedSurface() {
                @Override
                public int size() {
                    return surface.size();
                }

                @Override
                public double energyAndGradient(double[] position, double[] gradient) {
                    calls.incrementAndGet();
                    return surface.energyAndGradient(position, gradient);
                }

                @Override
                public void hessianTimes(double[] position, double[] direction, double[] product) {
                    calls.incrementAndGet();
                    surface.hessianTimes(position, direction, product);
                }

                @Override
                public void hessian(double[] position, double[] hessian) {
                    surface.hessian(position, hessian);
                }
            };
        }
    }

    @Test
    void everyCallOfThePotentialIsCountedButTheCertifiersOwn() {
        ClusterModel plain = mixture(10, 14, 3);
        Metered metered = new Metered(plain.potential(), new AtomicLong());
        Run run = new Run(new ClusterModel(metered, plain.labels(), 3), 1).spend(30_000);
        assertThat(metered.calls().get() - run.state.cost.evaluations)
                .isBetween(0L, run.state.cost.certificationHessians);
    }
}

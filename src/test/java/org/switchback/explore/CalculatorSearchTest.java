package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.geometry.Identity;
import org.switchback.numeric.Vectors;
import org.switchback.potential.Bond;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;
import org.switchback.refine.frugal.Alkanes;

/** The search for a calculator, on surfaces whose answers are known without one. */
class CalculatorSearchTest {
    /** Lennard-Jones, with bonds of 2.5 Å and 0.3 eV, that passes for another program's copper. */
    private record Disguised() implements Potential {
        static final double SIGMA = 2.5 / Math.pow(2, 1.0 / 6);
        static final double EPSILON = 0.3;

        @Override
        public String name() {
            return "disguised";
        }

        @Override
        public boolean isCalculator() {
            return true;
        }

        @Override
        public Bond bond(String first, String second) {
            return new Bond(2.5, 2, 8);
        }

        @Override
        public Surface surface(List<String> labels) {
            Surface reduced = new LennardJones()
                    .surface(labels.stream().map(label -> "Ar").toList());
            return new Surface() {
                @Override
                public int size() {
                    return reduced.size();
                }

                @Override
                public double energyAndGradient(double[] position, double[] gradient) {
                    double energy = reduced.energyAndGradient(
                            Arrays.stream(position).map(x -> x / SIGMA).toArray(), gradient);
                    Vectors.scale(gradient, EPSILON / SIGMA);
                    return EPSILON * energy;
                }
            };
        }
    }

    private static final ClusterModel SEVEN = new ClusterModel(new Disguised(), Collections.nCopies(7, "Cu"), 3);

    private static Run start(ClusterModel model, Goal goal, SearchProcess process) {
        return new Run(
                new Catalogue(model, Identity.of(model.contacts())),
                SearchSettings.defaults(1, goal, process),
                new RunState());
    }

    private static Run advance(Run run, List<double[]> starts, long calls, int threads) {
        Catalogue catalogue = run.catalogue();
        try (LegExecutor executor = new ThreadedExecutor(
                new LegContext(catalogue.model(), catalogue.identity(), run.settings(), 0), threads)) {
            new Exploration(catalogue, run.settings(), run.state(), executor, frames -> {})
                    .run(starts, new Budget(null, calls, null), () -> false);
        }
        return run;
    }

    @Test
    void itsCheapDescentsEndWhereTheSteepestOnesDo() {
        Catalogue exact = Run.of(new ClusterModel(new LennardJones(), Collections.nCopies(7, "Ar"), 3), 1, 100_000, 1)
                .catalogue();
        Catalogue found = advance(start(SEVEN, Goal.CATALOGUE, SearchProcess.GSP), List.of(), 6000, 1)
                .catalogue();
        assertThat(exact.saddles()).hasSize(12);
        assertThat(found.minima()).hasSize(4);
        assertThat(steps(found, Disguised.EPSILON))
                .hasSizeGreaterThanOrEqualTo(10)
                .isSubsetOf(steps(exact, 1));
    }

    private static List<String> steps(Catalogue catalogue, double unit) {
        return catalogue.saddles().stream()
                .map(saddle -> Stream.of(
                                saddle, catalogue.minimum(saddle.minimumA()), catalogue.minimum(saddle.minimumB()))
                        .map(entry -> Math.round(1e4 * entry.energy() / unit))
                        .sorted()
                        .toList()
                        .toString())
                .toList();
    }

    @Test
    void torsionsGiveEveryRotationOfButaneWithItsPathAndEveryCallIsCounted() {
        Alkanes calculator = new Alkanes();
        Run run = advance(
                start(calculator.butane(), Goal.CATALOGUE, SearchProcess.GSP), List.of(Alkanes.anti()), 1200, 1);
        Catalogue found = run.catalogue();
        assertThat(run.state().cost.evaluations).isEqualTo(calculator.calls.get());
        assertThat(found.minima().stream().filter(minimum -> minimum.energy() < 1e-9))
                .hasSize(2);
        // The middle bond has two, and a methyl group one in each conformer.
        assertThat(found.saddles().stream().filter(saddle -> Math.abs(saddle.energy() - 9 * Alkanes.ECLIPSED) < 1e-3))
                .hasSize(4)
                .allSatisfy(saddle -> {
                    for (int side : new int[] {-1, 1}) {
                        assertThat(saddle.knownPath().side(side).stream()
                                        .map(step -> -step.energy())
                                        .toList())
                                .isSorted()
                                .hasSizeGreaterThan(3);
                        assertThat(saddle.knownEnds().position(found, saddle, side))
                                .containsExactly(saddle.knownPath().end(side), within(1e-4));
                    }
                });
    }

    @ParameterizedTest
    @CsvSource({"CATALOGUE, GSP", "CATALOGUE, ISP", "CATALOGUE, LANGEVIN", "CATALOGUE, KICK", "LOWEST, GSP", "MAP, GSP"
    })
    void threadsAndAPauseChangeNothing(Goal goal, SearchProcess process) {
        Run whole = advance(start(SEVEN, goal, process), List.of(), 1500, 1);
        Run parted = advance(advance(start(SEVEN, goal, process), List.of(), 600, 3), List.of(), 900, 2);
        assertThat(whole.catalogue().lowest().energy()).isCloseTo(-16.505384 * Disguised.EPSILON, within(1e-6));
        assertThat(parted.state().cost.evaluations).isEqualTo(whole.state().cost.evaluations);
        assertThat(parted.energies()).isEqualTo(whole.energies());
        assertThat(parted.catalogue().minima().stream().map(Entry::energy).toList())
                .hasSizeGreaterThan(1)
                .isEqualTo(
                        whole.catalogue().minima().stream().map(Entry::energy).toList());
    }
}

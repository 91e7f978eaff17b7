package org.switchback.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.vecmath.Point3d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IReaction;
import org.openscience.cdk.interfaces.IReactionSet;
import org.openscience.cdk.silent.Atom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.BadInputException;
import org.switchback.explore.StopReason;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.LengthUnit;

/** Four atoms have one minimum, the tetrahedron, whose six bonds of length 2^(1/6) σ give the energy −6. */
class LandscapeExplorerTest {
    private static final double ARGON_SIGMA = 3.405;
    private static Landscape seven;

    @BeforeAll
    static void exploreSevenAtoms() {
        seven = LandscapeExplorer.builder()
                .seed(1)
                .maxEvaluations(200_000)
                .build()
                .exploreFormula("7");
    }

    private static IAtomContainer roughTetrahedron() {
        IAtomContainer cluster = SilentChemObjectBuilder.getInstance().newAtomContainer();
        for (double[] at : new double[][] {{0, 0, 0}, {3.9, 0, 0}, {1.8, 3.4, 0}, {2.0, 1.1, 3.0}}) {
            cluster.addAtom(new Atom("Ar", new Point3d(at)));
        }
        return cluster;
    }

    private static LandscapeExplorer.Builder brief() {
        return LandscapeExplorer.builder().maxEvaluations(1);
    }

    @Test
    void relaxesAContainerWithoutTouchingIt() {
        IAtomContainer cluster = roughTetrahedron();

        Minimum lowest = brief().build().explore(cluster).lowest();

        assertThat(Containers.coordinates(cluster)).containsExactly(Containers.coordinates(roughTetrahedron()));
        assertThat(cluster.getProperties()).isEmpty();
        assertThat(lowest.energy()).isCloseTo(-6, within(1e-10));
        IAtomContainer structure = lowest.structure();
        assertThat(structure.atoms()).extracting(IAtom::getSymbol).containsExactly("Ar", "Ar", "Ar", "Ar");
        assertThat(bond(structure)).isCloseTo(Math.pow(2, 1.0 / 6) * ARGON_SIGMA, within(1e-6));
        assertThat(bond(lowest.structure(LengthUnit.REDUCED))).isCloseTo(Math.pow(2, 1.0 / 6), within(1e-6));
        assertThat(structure.getProperties())
                .containsEntry("id", 1)
                .containsEntry("point_group", "Td")
                .containsEntry("symmetry_order", 24)
                .containsEntry("energy_reduced", lowest.energy())
                .containsEntry("length_unit", "angstrom");
        // Argon's well is 119.8 K deep.
        assertThat(structure.<Double>getProperty("energy")).isCloseTo(-6 * 119.8 * 8.617333e-5, within(1e-6));
    }

    private static double bond(IAtomContainer structure) {
        return structure.getAtom(0).getPoint3d().distance(structure.getAtom(1).getPoint3d());
    }

    @Test
    void listsByEnergyAndFindsById() {
        assertThat(seven.minima()).extracting(Minimum::energy).isSorted().hasSize(4);
        assertThat(seven.saddles()).extracting(Saddle::energy).isSorted();
        assertThat(seven.saddles())
                .allSatisfy(saddle -> assertThat(seven.saddle(saddle.id())).isEqualTo(saddle));
        assertThat(seven.minimum(1)).isNotEqualTo(seven.saddle(1));
        assertThatThrownBy(() -> seven.minimum(5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no minimum 5");
    }

    /** The energies are those of the reference search: the lowest saddle joins the two lowest minima. */
    @Test
    void aReactionHoldsMinimumSaddleAndMinimum() {
        IReaction step = seven.reactions().getReaction(0);

        double reactant = step.getReactants().getAtomContainer(0).getProperty("energy_reduced");
        double product = step.getProducts().getAtomContainer(0).getProperty("energy_reduced");
        double saddle = step.getAgents().getAtomContainer(0).getProperty("energy_reduced");
        assertThat(saddle).isCloseTo(-15.44473380, within(1e-7));
        assertThat(Math.min(reactant, product)).isCloseTo(-16.50538417, within(1e-7));
        assertThat(Math.max(reactant, product)).isCloseTo(-15.93504306, within(1e-7));
        assertThat(step.<Double>getProperty("barrier_a")).isEqualTo(saddle - reactant);
        assertThat(step.<Double>getProperty("barrier_b")).isEqualTo(saddle - product);
    }

    @Test
    void nothingThatACallerChangesReachesTheLandscape() throws CloneNotSupportedException {
        double[] before = Containers.coordinates(seven.lowest().structure());
        seven.lowest().structure().getAtom(0).getPoint3d().x += 1;
        IReactionSet editable = (IReactionSet) seven.reactions().clone();
        editable.removeReaction(0);

        assertThat(Containers.coordinates(seven.lowest().structure())).containsExactly(before);
        assertThat(seven.reactions().reactions()).hasSize(editable.getReactionCount() + 1);
        assertThatThrownBy(() -> seven.reactions().removeReaction(0)).hasMessageContaining("clone()");
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        List<Progress> reports = new ArrayList<>();
        AtomicInteger rounds = new AtomicInteger();

        Landscape landscape = LandscapeExplorer.builder()
                .timeLimit(Duration.ofHours(1))
                .progress(progress -> {
                    reports.add(progress);
                    rounds.incrementAndGet();
                })
                .cancelWhen(() -> rounds.get() >= 3)
                .build()
                .exploreFormula("8");

        assertThat(landscape.stopReason()).contains(StopReason.CANCELLED);
        assertThat(reports)
                .hasSize(3)
                .extracting(Progress::evaluations)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(reports.get(2).minima()).isEqualTo(landscape.minima().size());
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Landscape landscape = LandscapeExplorer.builder()
                .timeLimit(Duration.ofHours(1))
                .progress(progress -> Thread.currentThread().interrupt())
                .build()
                .explore(roughTetrahedron());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(landscape.stopReason()).contains(StopReason.CANCELLED);
    }

    @Test
    void aPickedSeedIsFreshAndRepeatsItsRun() {
        LandscapeExplorer unseeded = brief().build();
        Landscape first = unseeded.exploreFormula("9");
        Landscape again = brief().seed(first.progress().seed()).build().exploreFormula("9");

        assertThat(unseeded.exploreFormula("9").progress().seed())
                .isNotEqualTo(first.progress().seed());
        assertThat(Containers.coordinates(again.lowest().structure()))
                .containsExactly(Containers.coordinates(first.lowest().structure()));
    }

    static Stream<Consumer<LandscapeExplorer.Builder>> outOfRange() {
        return Stream.of(
                builder -> builder.threads(0),
                builder -> builder.timeLimit(Duration.ZERO),
                builder -> builder.maxEvaluations(0),
                builder -> builder.targetEnergy(Double.NaN),
                builder -> builder.maxEnergy(Double.POSITIVE_INFINITY),
                builder -> builder.temperature(-0.1),
                builder -> builder.temperature(Double.NaN),
                builder -> builder.switchRate(0),
                builder -> builder.cutThreshold(-1),
                builder -> builder.symmetryTolerance(0),
                builder -> builder.roundSize(0),
                builder -> builder.roundSize(Integer.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("outOfRange")
    void refusesASettingOutOfRange(Consumer<LandscapeExplorer.Builder> setting) {
        assertThatThrownBy(() -> setting.accept(LandscapeExplorer.builder())).isInstanceOf(BadInputException.class);
    }
}

package org.switchback.plugin.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.geometry.Isomers;
import org.switchback.geometry.PairingSearch;
import org.switchback.geometry.Positions;
import org.switchback.plugin.units.ModelOptions;

class DeduplicatorTest {
    private static final Deduplicator DEFAULTS = Deduplicator.defaults();

    private static List<Integer> structures(Deduplicator deduplicator, IAtomContainer... frames) {
        return deduplicator.deduplicate(List.of(frames)).placements().stream()
                .map(Placement::structure)
                .toList();
    }

    /** Forty different LJ13 saddles, in pairs whose energies differ by 1e-7 or less. */
    @Property(tries = 3, seed = "1")
    void nearDegenerateSaddlesStayFortyAmongTenDisguisesOfEach(@ForAll long seed) throws Exception {
        List<Specimen> saddles = Specimen.read(Path.of(
                getClass().getResource("/identity/lj13-near-degenerate.xyz").toURI()));
        assertThat(DEFAULTS.deduplicate(
                                saddles.stream().map(Specimen::container).toList())
                        .distinct())
                .hasSize(40);
        Scrambler scrambler = new Scrambler(seed);
        List<IAtomContainer> frames = new ArrayList<>();
        for (int copy = 0; copy < 10; copy++) {
            for (Specimen saddle : saddles) {
                double[] points = copy % 2 == 0 ? saddle.points : Scrambler.mirror(saddle.points);
                frames.add(saddle.container(Scrambler.round(scrambler.scramble(points, saddle.labels, 3), 4)));
            }
        }
        Deduplication result = DEFAULTS.deduplicate(frames);
        assertThat(result.distinct()).containsExactlyElementsOf(frames.subList(0, 40));
        assertThat(result.placements().stream().map(Placement::structure))
                .containsExactlyElementsOf(
                        IntStream.range(0, 400).mapToObj(i -> i % 40).toList());
    }

    @Test
    void moleculesOfAnySizeAreSortedByGeometryAndElements() {
        Specimen water = new Specimen(List.of("O", "H", "H"), new double[] {0, 0, 0, .757, .586, 0, -.757, .586, 0}, 3);
        Specimen reordered =
                new Specimen(List.of("H", "O", "H"), new double[] {5, .757, .586, 5, 0, 0, 5, -.757, .586}, 3);
        Specimen sulfane = new Specimen(List.of("S", "H", "H"), water.points, 3);
        Specimen atom = new Specimen(List.of("C"), new double[] {1, 2, 3}, 3);
        assertThat(structures(
                        DEFAULTS,
                        water.container(),
                        atom.container(),
                        reordered.container(),
                        sulfane.container(),
                        atom.container(new double[3])))
                .containsExactly(0, 1, 0, 2, 1);
    }

    @Test
    void enantiomersAreOneUnlessKept() {
        Specimen halomethane = new Specimen(
                List.of("C", "H", "F", "Cl", "Br"),
                new double[] {0, 0, 0, .63, .63, .63, .79, -.79, -.79, -1.02, 1.02, -1.02, -1.12, -1.12, 1.12},
                3);
        IAtomContainer left = halomethane.container();
        IAtomContainer right = halomethane.container(Scrambler.mirror(halomethane.points));
        assertThat(DEFAULTS.deduplicate(List.of(left, right, left)).placements())
                .extracting(Placement::mirrored)
                .containsExactly(false, true, false);
        assertThat(structures(DEFAULTS, left, right)).containsExactly(0, 0);
        assertThat(structures(DEFAULTS.withKeepMirrorImages(true), left, right)).containsExactly(0, 1);
    }

    @Test
    void aFlatClusterHasHandsOnlyInTwoDimensions() {
        Specimen flat = Specimen.argon(2, new Scrambler(2).blob(7, 2));
        IAtomContainer[] hands = {flat.container(), flat.container(Scrambler.mirror(flat.points))};
        Deduplicator keeping = DEFAULTS.withKeepMirrorImages(true);
        assertThat(structures(keeping, hands)).containsExactly(0, 0);
        assertThat(structures(keeping.withModelOptions(ModelOptions.defaults().withDimension(2)), hands))
                .containsExactly(0, 1);
    }

    @Test
    void oneClusterInTwoUnitsIsOneAndAnUnclearUnitIsNoObstacle() {
        Specimen reduced = Specimen.icosahedron();
        IAtomContainer angstroms = reduced.container(
                Arrays.stream(reduced.points).map(x -> 3.405 * x).toArray());
        IAtomContainer unclear =
                reduced.container(Arrays.stream(reduced.points).map(x -> 2 * x).toArray());
        assertThat(structures(DEFAULTS, unclear, reduced.container(), angstroms, unclear))
                .containsExactly(0, 1, 1, 0);
    }

    @Property(tries = 60, seed = "3")
    void aToleranceOfHalfABondStillFindsCopies(@ForAll long seed) {
        Scrambler scrambler = new Scrambler(seed);
        Specimen blob = new Specimen(Collections.nCopies(20, "C"), scrambler.blob(20, 3), 3);
        double[] copy = scrambler.scramble(scrambler.shake(blob.points, 20, 0.45, 3), blob.labels, 3);
        assertThat(structures(DEFAULTS.withTolerance(0.5), blob.container(), blob.container(copy)))
                .containsExactly(0, 0);
    }

    @Test
    void arrangementsOnOneFrameworkAreNotComparedEachWithEach() {
        Specimen framework = Specimen.argon(3, new Scrambler(4).blob(40, 3)).doped(2);
        List<String> labels = new ArrayList<>(framework.labels);
        Isomers isomers =
                new Isomers(new Positions(labels, framework.points).sorted(), 3, 1e-3, true, PairingSearch.NONE);
        Random random = new Random(5);
        for (int number = 0; number < 3000; number++) {
            Collections.shuffle(labels, random);
            double[] sorted = new Positions(labels, framework.points).sorted().coordinates();
            assertThat(isomers.place(sorted, number).first()).isTrue();
        }
        assertThat(isomers.alignments()).isLessThan(3000);
    }

    @Test
    void badSettingsAndFramesAreRefused() {
        for (double tolerance : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> DEFAULTS.withTolerance(tolerance)).isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(() -> structures(
                        DEFAULTS, Specimen.argon(3, 0, 0, 0, Double.NaN, 0, 0).container()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("atom 2");
        assertThatThrownBy(() ->
                        structures(DEFAULTS, Specimen.argon(3, 1, 0, 0, 1, 0, 0).container()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("coincide");
    }
}

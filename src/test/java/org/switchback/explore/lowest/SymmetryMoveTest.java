package org.switchback.explore.lowest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.switchback.explore.Streams;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Morse;

class SymmetryMoveTest {
    /** Mackay's 55 atoms have 234 contacts. */
    @Test
    void theSoundPartOfAnIcosahedronMendsTheRest() {
        ClusterModel model = new ClusterModel(new Morse(), Collections.nCopies(55, "A"), 3);
        double[] damaged = Crystal.ICOSAHEDRAL.sites(2, Streams.ofLeg(1, 0)).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
        for (int z = 2; z < damaged.length; z += 3) {
            damaged[z] += damaged[z] > 1.2 ? 0.6 : 0;
        }
        assertThat(contacts(damaged)).isLessThan(220);
        SymmetryMove move = new SymmetryMove(model, new LatticeMove(model));
        assertThat(IntStream.range(0, 100).filter(attempt -> {
                    double[] trial = damaged.clone();
                    return move.apply(trial, Streams.ofLeg(1, attempt)) && contacts(trial) == 234;
                }))
                .hasSizeGreaterThan(5);
    }

    private static long contacts(double[] position) {
        return Arrays.stream(Run.distances(position))
                .filter(distance -> Math.abs(distance - 1) < 0.1)
                .count();
    }

    @Property(tries = 60, seed = "1")
    void everyAtomOfAMixtureGetsAPlaceOfItsOwn(
            @ForAll @IntRange(min = 2, max = 60) int atoms, @ForAll boolean planar, @ForAll long seed) {
        List<String> labels = IntStream.range(0, atoms)
                .mapToObj(atom -> List.of("A", "B", "A", "C").get(atom % 4))
                .toList();
        ClusterModel model =
                new ClusterModel(new LennardJones().withParameters(Map.of("sigma:B", 1.1)), labels, planar ? 2 : 3);
        double[] start = new Carving(model).carve(IntStream.range(0, atoms).toArray(), Streams.ofLeg(seed, 0));
        Geometry.centre(start);
        SymmetryMove move = new SymmetryMove(model, new LatticeMove(model));
        int made = 0;
        for (int attempt = 1; attempt <= 30; attempt++) {
            double[] trial = start.clone();
            if (move.apply(trial, Streams.ofLeg(seed, attempt))) {
                made++;
                assertThat(Run.distances(trial)[0]).isGreaterThan(0.4);
                assertThat(IntStream.range(0, atoms).allMatch(atom -> trial[3 * atom + 2] == 0) || !planar)
                        .isTrue();
            }
        }
        assertThat(made > 0 || atoms < 20).as("some move is made").isTrue();
    }

    @Test
    void aDraftDropsItsLoosestSiteAndGivesTheNextLoosestToTheLargerSpecies() {
        Draft draft = new Draft(new ClusterModel(
                new LennardJones().withParameters(Map.of("sigma:B", 1.1)), List.of("A", "A", "B", "A"), 2));
        // All for the smaller species: a stray site, and a triangle with a tail.
        double[][] sites = {{9, 9, 0}, {0, 0, 0}, {1.1, 0, 0}, {-1.1, 0, 0}, {0.55, 0.95, 0}};
        for (double[] site : sites) {
            draft.add(site, 0);
        }
        double[] position = new double[12];
        boolean[] present = new boolean[4];
        assertThat(draft.deal(position, present, Streams.ofLeg(1, 0))).isTrue();
        assertThat(present).containsOnly(true);
        assertThat(position).doesNotContain(9.0);
        assertThat(Arrays.copyOfRange(position, 6, 9)).containsExactly(-1.1, 0, 0);
    }
}

package org.switchback.explore.saddles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchback.explore.Streams;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.refine.Refiner;

class GraftingTest {
    private static final double BOND = Math.pow(2, 1.0 / 6);

    private static ClusterModel model(int atoms, int dimension) {
        List<String> labels = IntStream.range(0, atoms)
                .mapToObj(atom -> atom % 3 == 0 ? "A" : "B")
                .toList();
        return new ClusterModel(new LennardJones(), labels, dimension);
    }

    @Property(tries = 60, seed = "4")
    void oneAtomMovesToRestOnOthersWithoutOverlap(
            @ForAll @IntRange(min = 5, max = 60) int atoms,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll int seed) {
        ClusterModel model = model(atoms, dimension);
        double[] heap = new Gathering(model.contacts()).randomCluster(Streams.ofLeg(seed, 0));
        double[] start = Refiner.minimise(model, heap, 1e-6).coordinates();
        int active = Math.floorMod(seed, atoms);
        double[] mode = new double[start.length];
        mode[3 * active] = 1;
        double[] grafted = new Grafting(model).graft(start, mode, Streams.ofLeg(seed, 1));

        double[] change = IntStream.range(0, start.length)
                .mapToDouble(i -> grafted[i] - start[i])
                .toArray();
        int[] moved = IntStream.range(0, atoms)
                .filter(atom -> Geometry.squaredMove(change, atom) > 0)
                .toArray();
        assertThat(moved).hasSize(1).doesNotContain(active);
        assertThat(Geometry.largestMove(change)).isGreaterThan(0.5 * BOND);
        List<Double> distances = IntStream.range(0, atoms)
                .filter(atom -> atom != moved[0])
                .mapToObj(atom -> Math.sqrt(Geometry.squaredDistance(grafted, atom, moved[0])) / BOND)
                .toList();
        assertThat(distances).allMatch(distance -> distance >= 0.8);
        assertThat(distances)
                .filteredOn(distance -> Math.abs(distance - 1) < 1e-9)
                .hasSizeGreaterThanOrEqualTo(dimension);
        if (dimension == 2) {
            assertThat(Math.abs(grafted[3 * moved[0] + 2])).isZero();
        }
    }

    /** Two atoms make no face to rest on. */
    @Example
    void aTrimerInSpaceHasNoGraft() {
        double[] triangle = {0, 0, 0, BOND, 0, 0, BOND / 2, BOND * Math.sqrt(0.75), 0};
        assertThat(new Grafting(model(3, 3)).graft(triangle, new double[9], Streams.ofLeg(1, 0)))
                .isNull();
    }
}

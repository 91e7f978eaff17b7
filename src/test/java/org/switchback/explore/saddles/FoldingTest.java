package org.switchback.explore.saddles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchback.explore.Streams;
import org.switchback.geometry.Gathering;
import org.switchback.numeric.Geometry;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

class FoldingTest {
    /** An atom off the symmetry element has a like twin with the same distances to the rest; a random one has none. */
    @Property(tries = 100, seed = "6")
    void aFoldedStructureHasTwinAtoms(
            @ForAll @IntRange(min = 12, max = 30) int atoms,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll int seed) {
        List<String> labels = IntStream.range(0, atoms)
                .mapToObj(atom -> atom % 3 == 0 ? "A" : "B")
                .toList();
        ClusterModel model = new ClusterModel(new LennardJones(), labels, dimension);
        double[] start = new Gathering(model.contacts()).randomCluster(Streams.ofLeg(seed, 0));
        Geometry.centre(start);
        double[] folded = new Folding(model).fold(start, Streams.ofLeg(seed, 1));
        assertThat(twins(model, start)).isZero();
        assertThat(twins(model, folded)).isPositive();
        for (int atom = 0; dimension == 2 && atom < atoms; atom++) {
            assertThat(Math.abs(folded[3 * atom + 2])).isZero();
        }
    }

    private static long twins(ClusterModel model, double[] position) {
        double[] sums = IntStream.range(0, model.atoms())
                .mapToDouble(atom -> IntStream.range(0, model.atoms())
                        .mapToDouble(other ->
                                (1 + model.species(other)) * Math.sqrt(Geometry.squaredDistance(position, atom, other)))
                        .sum())
                .toArray();
        return IntStream.range(0, sums.length)
                .filter(i -> IntStream.range(0, i)
                        .anyMatch(j -> model.species(i) == model.species(j)
                                && Math.abs(sums[i] - sums[j]) < 1e-9
                                && Geometry.squaredDistance(position, i, j) > 1e-6))
                .count();
    }
}

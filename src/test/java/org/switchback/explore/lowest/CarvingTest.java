package org.switchback.explore.lowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.explore.Budget;
import org.switchback.explore.Streams;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Morse;

class CarvingTest {
    private static final double RADIUS = 3.6;

    @Property(tries = 20, seed = "1")
    void everyInnerSiteOfACrystalHasAFullShellAndNoTwin(@ForAll Crystal crystal, @ForAll long seed) {
        List<double[]> sites = crystal.sites(RADIUS, Streams.ofLeg(seed, 0));
        for (double[] site : sites) {
            double[] near = sites.stream()
                    .filter(other -> other != site)
                    .mapToDouble(other -> Vectors.distance(site, other))
                    .filter(distance -> distance < 1.3)
                    .toArray();
            assertThat(Arrays.stream(near).allMatch(distance -> Math.abs(distance - 1) < 0.05))
                    .isTrue();
            if (Vectors.norm(site) < RADIUS - 1.05) {
                boolean byTheHole = crystal == Crystal.HOLLOW_ICOSAHEDRAL && Vectors.norm(site) < 1;
                assertThat(near).hasSize(crystal == Crystal.TRIANGULAR ? 6 : byTheHole ? 11 : 12);
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void aCarvingPlacesEveryAtomOnASiteOfItsOwn(
            @ForAll @IntRange(min = 2, max = 120) int atoms, @ForAll boolean planar, @ForAll long seed) {
        ClusterModel model = new ClusterModel(new Morse(), Collections.nCopies(atoms, "A"), planar ? 2 : 3);
        double[] position = new Carving(model).carve(IntStream.range(0, atoms).toArray(), Streams.ofLeg(seed, 0));
        assertThat(Run.distances(position)[0]).isCloseTo(1, within(0.05));
        assertThat(Geometry.radiusOfGyration(position)).isLessThan(0.5 * Math.pow(atoms, 1.0 / model.dimension()));
    }

    // Cambridge Cluster Database: a Marks decahedron and a Mackay icosahedron.
    @ParameterizedTest
    @CsvSource({"102, -569.363652", "309, -2007.218985"})
    void findsCrystallineMinimaInFewEvaluations(int atoms, double energy) {
        Run run = new Run(Run.lennardJones(atoms, 3), 1);
        run.until(new Budget(null, 60_000L, energy));
        assertThat(run.lowest()).isCloseTo(energy, within(1e-3));
    }
}

package org.switchback.explore.barriers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Findings;
import org.switchback.explore.Goal;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.RunState;
import org.switchback.explore.SaddleEntry;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;
import org.switchback.explore.Sighting;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

class BarrierSearchTest {
    private static final ClusterModel DIMER = new ClusterModel(new LennardJones(), List.of("Ar", "Ar"), 3);

    private static StationaryPoint point(double energy) {
        return StationaryPoint.minimum(energy, 0, new double[] {-0.5, 0, 0, 0.5, 0, 0}, new PointGroup("Dinfh", 2));
    }

    /** Whatever can be reached over saddles under the level, by repeated sweeps. */
    private static Set<Integer> reachable(Catalogue catalogue, int from, double level) {
        Set<Integer> reached = new HashSet<>(Set.of(from));
        for (int sweep = 0; sweep < catalogue.minima().size(); sweep++) {
            for (SaddleEntry saddle : catalogue.saddles()) {
                if (saddle.energy() < level
                        && (reached.contains(saddle.minimumA()) || reached.contains(saddle.minimumB()))) {
                    reached.addAll(List.of(saddle.minimumA(), saddle.minimumB()));
                }
            }
        }
        return reached;
    }

    @Property(tries = 50, seed = "1")
    void basinsThatAreSurveyedAsTheyGrowAreThoseOfABruteForceFlood(@ForAll long seed) {
        Random random = new Random(seed);
        Catalogue catalogue = new Catalogue(DIMER, Identity.of(DIMER.contacts()));
        for (int minimum = 0; minimum < 30; minimum++) {
            catalogue.addMinimum(point(-random.nextDouble()), 0);
        }
        List<MinimumEntry> chosen = catalogue.minima().subList(0, 6);
        Basins basins = new Basins(catalogue);
        for (int round = 0; round < 6; round++) {
            for (int saddle = 0; saddle < 10; saddle++) {
                catalogue.addSaddle(
                        point(random.nextDouble()),
                        0,
                        catalogue.minimum(1 + random.nextInt(30)),
                        catalogue.minimum(1 + random.nextInt(30)));
            }
            List<Basins.Barrier> barriers = basins.barriers(chosen);
            assertThat(barriers).hasSize(5);
            for (Basins.Barrier barrier : barriers) {
                assertThat(barrier.deeper().bottom())
                        .isLessThan(barrier.shallower().bottom());
                assertThat(reachable(catalogue, barrier.deeper().first(), barrier.level() + 1e-12)
                                .contains(barrier.shallower().first()))
                        .isEqualTo(Double.isFinite(barrier.level()));
                for (Basins.Basin side : List.of(barrier.deeper(), barrier.shallower())) {
                    assertThat(Arrays.stream(basins.members(side)).boxed())
                            .containsExactlyInAnyOrderElementsOf(reachable(catalogue, side.first(), barrier.level()));
                }
            }
        }
    }

    @Test
    void aSpanToAMinimumThatWasNeverMergedIsPassedOver() {
        Catalogue catalogue = new Catalogue(DIMER, Identity.of(DIMER.contacts()));
        Sighting.OfMinimum known = Sighting.KnownMinimum.of(catalogue.addMinimum(point(-1), 0));
        BarrierSearch search =
                new BarrierSearch(catalogue, SearchSettings.defaults(1, Goal.MAP, SearchProcess.GSP), new RunState());
        int empty = search.bytes();
        Findings findings = new Findings();
        findings.note =
                new BridgeLeg.Chain(List.of(new BridgeLeg.Span(known, new Sighting.NewMinimum(point(-0.5)), 1)));

        search.learn(new BridgeLeg(1, 1, 0, 0), findings, 0);

        assertThat(search.bytes()).isEqualTo(empty);
    }
}

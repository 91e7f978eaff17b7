package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;

class DrySpellTest {
    @ParameterizedTest
    @CsvSource({
        "12, 24, 30000, 630000, true",
        "12, 24, 30000, 620000, false",
        "12, 23, 30000, 2000000, false",
        "9, 1000, 30000, 2000000, false",
        "164, 1000, 30000, 2000000, false",
        "12, 1000, 100000, 1000000, false",
        "12, 1000, 100000, 1100000, true"
    })
    void aShortSpellNeedsManySaddlesAllOftenHitAndSoonFound(
            int saddles, long fewestHits, long lastFind, long now, boolean stops) {
        ClusterModel model = new ClusterModel(new LennardJones(), List.of("Ar", "Ar"), 3);
        Catalogue catalogue = new Catalogue(model, Identity.of(model.contacts()));
        StationaryPoint point = StationaryPoint.minimum(0, 0, new double[6], new PointGroup("C1", 1));
        MinimumEntry minimum = catalogue.addMinimum(point, 0);
        for (int i = 0; i < saddles; i++) {
            catalogue.addHits(catalogue.addSaddle(point, lastFind, minimum, minimum), fewestHits + i);
        }
        RunState state = new RunState();
        state.cost.evaluations = now;
        assertThat(DrySpell.isLongForSmallLandscape(catalogue, state, 0)).isEqualTo(stops);
        assertThat(DrySpell.isLong(catalogue, state, 0, Double.POSITIVE_INFINITY))
                .isFalse();
    }
}

package org.switchback.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.explore.Catalogue;
import org.switchback.explore.MinimumEntry;
import org.switchback.explore.PointGroup;
import org.switchback.explore.StationaryPoint;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Potentials;
import org.switchback.refine.FrequencyProduct;

class HarmonicWeightsTest {
    private static final double BOND = Math.pow(2, 1.0 / 6);

    private static Catalogue trimers(int dimension) {
        ClusterModel model =
                new ClusterModel(Potentials.named("lj", Map.of()), Collections.nCopies(3, "Ar"), dimension);
        return new Catalogue(model, Identity.of(model.contacts()));
    }

    private static double[] triangle() {
        return new double[] {0, 0, 0, BOND, 0, 0, BOND / 2, BOND * Math.sqrt(0.75), 0};
    }

    /** Three springs k in a triangle have ω² = 3k/m, and 3k/2m twice. */
    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "2, 2.5", "3, 2.5"})
    void aTriangleHasItsClosedForm(int dimension, double mass) {
        double spring = 72 / Math.cbrt(2) / mass;
        FrequencyProduct product = new FrequencyProduct(trimers(dimension).model(), new double[] {mass, mass, mass});

        assertThat(product.logarithm(triangle(), new double[0]))
                .isCloseTo(Math.log(3 * 1.5 * 1.5 * Math.pow(spring, 3)), within(1e-9));
    }

    @Test
    void aMinimumIsNotTakenForASaddle() {
        FrequencyProduct product = new FrequencyProduct(trimers(3).model(), new double[] {1, 2, 3});
        assertThat(product.logarithm(triangle(), new Random(1).doubles(9).toArray()))
                .isNaN();
    }

    /**
     * The textbook rigid rotors, with Planck's ħ = 1: 2IT/σ if straight and √(8π I₁I₂I₃ T³)/σ if bent, times T/ω for
     * each vibration. The straight chain's frequencies are made up.
     */
    @Test
    void straightAndBentStructuresAreWeighedWithTheirRotations() {
        Catalogue catalogue = trimers(3);
        MinimumEntry bent =
                catalogue.addMinimum(StationaryPoint.minimum(0, 0, triangle(), new PointGroup("D3h", 12)), 0);
        double[] chain = {-2, 0, 0, 0, 0, 0, 2, 0, 0};
        MinimumEntry straight =
                catalogue.addMinimum(StationaryPoint.minimum(0, 0, chain, new PointGroup("Dinfh", 2)), 0);
        bent.point().rememberLogProduct(3 * Math.log(25));
        straight.point().rememberLogProduct(4 * Math.log(9));
        double temperature = 0.3;
        double moments = Math.pow(BOND, 6) / 4;
        double bentSum = Math.sqrt(8 * Math.PI * moments * Math.pow(temperature, 3)) / 6 * Math.pow(temperature / 5, 3);
        double straightSum = 2 * 8 * temperature / 2 * Math.pow(temperature / 3, 4);

        List<HarmonicWeights.Weight> weights =
                new HarmonicWeights(catalogue, new double[] {1, 1, 1}, false).of(List.of(bent, straight));

        assertThat(weights.get(0).logarithm(temperature, 0) - weights.get(1).logarithm(temperature, 0))
                .isCloseTo(Math.log(bentSum / straightSum), within(1e-12));
    }
}

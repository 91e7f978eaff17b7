package org.switchback.plugin.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.geometry.Spacing;
import org.switchback.numeric.Geometry;

class LabelsTest {
    @ParameterizedTest
    @CsvSource({
        "Ar1 Ar2 ar 18,   1.1, Ar Ar Ar Ar",
        "AR argon Ar_3 Xe4, 3.8, Ar Ar Ar Xe",
        "LA LA LB LB,     1.1, LA LA LB LB",
        "LA LA LA LA,     3.8, LA LA LA LA",
        "LA O O O,        2.4, La O O O",
        "SI SI SI SI,     1.1, SI SI SI SI",
        "SI SI SI SI,     2.3, Si Si Si Si",
        "1 1 2 2,         1.1, 1 1 2 2",
        "2 2 2 2,         2.9, He He He He",
        "7 1 1 1,         1.0, N H H H",
        "X1 X2 X3 X4,     1.1, X X X X",
        "T1 T1 T2 T2,     1.1, T1 T1 T2 T2",
        "OW HW1 HW2 CT,   1.0, O H H C"
    })
    void namesBecomeSpecies(String names, double edge, String species) {
        assertThat(String.join(" ", Containers.labels(TestClusters.tetrahedron(names, edge))))
                .isEqualTo(species);
    }

    @Test
    void theNumberOneIsHydrogenOnlyAtItsBondLength() {
        assertThat(Containers.labels(TestClusters.pair("1 1", 0.74))).containsOnly("H");
        assertThat(Containers.labels(TestClusters.pair("1 1", 1.12))).containsOnly("1");
    }

    @Test
    void placeholdersAreShownAsDifferentGases() {
        assertThat(Labels.elements(List.of("B", "A"))).isEqualTo(Map.of("A", "Ar", "B", "Kr"));
        assertThat(Labels.elements(List.of("Ar", "X"))).isEqualTo(Map.of("Ar", "Ar", "X", "Kr"));
        assertThat(Labels.elements(List.of("B", "F"))).isEqualTo(Map.of("B", "B", "F", "F"));
    }

    @Property(tries = 50, seed = "1")
    void spacingAgreesWithAllPairs(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int atoms) {
        double[] points = new Random(seed).doubles(3L * atoms, -2, 2).toArray();
        double[] nearest = new double[atoms];
        Arrays.fill(nearest, Double.MAX_VALUE);
        for (int i = 0; i < atoms; i++) {
            for (int j = 0; j < atoms; j++) {
                nearest[i] = i == j ? nearest[i] : Math.min(nearest[i], Geometry.squaredDistance(points, i, j));
            }
        }
        Arrays.sort(nearest);
        Spacing spacing = Spacing.of(points);
        assertThat(spacing.median()).isCloseTo(Math.sqrt(nearest[atoms / 2]), within(1e-12));
        assertThat(Geometry.squaredDistance(points, spacing.first(), spacing.second()))
                .isEqualTo(nearest[0]);
    }
}

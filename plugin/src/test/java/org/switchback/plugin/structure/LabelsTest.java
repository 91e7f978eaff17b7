package org.switchback.plugin.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.switchback.BadInputException;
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

    @ParameterizedTest
    @CsvSource({
        "AU13,    13 Au",
        "CU13,    13 Cu",
        "NI13,    13 Ni",
        "PT2PD3,  3 Pd + 2 Pt",
        "AGAU12,  1 Ag + 12 Au",
        "ag6au7,  6 Ag + 7 Au",
        "argon13, 13 Ar",
        "gold3,   3 Au",
        "CAr3,    3 Ar + 1 C",
        "AB12,    1 A + 12 B",
        "LA2LB3,  2 LA + 3 LB",
        "HCN,     1 C + 1 H + 1 N",
        "H2CO,    1 C + 2 H + 1 O",
        "CO2,     1 C + 2 O",
        "NH3,     3 H + 1 N"
    })
    void formulasInAnyCase(String formula, String composition) {
        assertThat(Labels.composition(Formula.labels(formula))).isEqualTo(composition);
    }

    @ParameterizedTest
    @CsvSource({
        "CO13, Co13 or C1O13",
        "PB7, Pb7 or P1B7",
        "Aux13, a formula such as",
        "golden13, a formula such as",
        "Au6A7, no element"
    })
    void doubtfulFormulasAreRefused(String formula, String advice) {
        assertThatThrownBy(() -> Formula.labels(formula))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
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

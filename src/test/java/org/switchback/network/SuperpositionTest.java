package org.switchback.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Goal;
import org.switchback.explore.RunState;
import org.switchback.explore.SearchProcess;
import org.switchback.explore.SearchSettings;

/** The catalogues are of dimers, which have one vibration, with made-up energies and frequencies. */
class SuperpositionTest {
    /** Leaving out the upper of two levels changes C = 1 + x² p (1 − p) by 2 % at x = Δ/T = 8.07; less the margin. */
    private static final double LIMIT = 0.8 / 8.07;

    private static Catalogue ladder(double... energies) {
        Catalogue catalogue = Graphs.empty(3);
        for (double energy : energies) {
            catalogue.addHits(Graphs.addMinimum(catalogue, energy), 5);
        }
        return catalogue;
    }

    private static Superposition of(Catalogue catalogue, Goal goal, int limit) {
        RunState state = new RunState();
        state.cost.evaluations = 100;
        state.legs = 1000;
        return new Superposition(
                Graphs.weights(catalogue), SearchSettings.defaults(1, goal, SearchProcess.GSP), state, limit);
    }

    private static Superposition of(Catalogue catalogue) {
        return of(catalogue, Goal.CATALOGUE, Integer.MAX_VALUE);
    }

    /** Schottky: C = κ + (Δ/T)² p (1 − p), where the upper level has the odds g exp(−Δ/T). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.02, 0.1, 0.5, 30})
    void twoLevelsHaveSchottkysForm(double temperature) {
        Catalogue catalogue = ladder(-1000, -999.7);
        catalogue.minimum(2).point().rememberLogProduct(-2 * Math.log(40));
        double upper = 1 / (1 + Math.exp(0.3 / temperature) / 40);

        Superposition levels = of(catalogue);

        assertThat(levels.populations(temperature)).containsExactly(new double[] {1 - upper, upper}, within(1e-11));
        assertThat(levels.at(temperature).heatCapacity())
                .isCloseTo(1 + Math.pow(0.3 / temperature, 2) * upper * (1 - upper), within(1e-10));
        assertThat(levels.at(temperature).energy()).isCloseTo(-1000 + 0.3 * upper + temperature, within(1e-10));
    }

    /** With equal weights the peak solves x tanh(x/2) = 2 for x = Δ/T, so x = 2.399357. */
    @Test
    void findsThePeakAndTabulatesAroundIt() {
        Superposition levels = of(ladder(-2, -1.7));
        double peak = 0.3 / 2.399357;

        assertThat(levels.peaks()).hasSize(1);
        assertThat(levels.peaks().get(0).temperature()).isCloseTo(peak, withinPercentage(1e-3));
        double[] rows = levels.temperatures(1);
        assertThat(rows).isSorted().contains(0.005, 0.12, levels.peaks().get(0).temperature());
        assertThat(rows[rows.length - 1]).isBetween(1.5 * peak, 1.6 * peak);
        assertThat(of(ladder(-2)).peaks()).isEmpty();
    }

    @Property(tries = 50, seed = "1")
    void heatCapacityIsTheSlopeOfTheEnergy(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.05, max = 2) double temperature) {
        Superposition levels = of(Graphs.random(seed));
        double step = 1e-5 * temperature;
        double rise = levels.at(temperature + step).energy()
                - levels.at(temperature - step).energy();

        assertThat(levels.at(temperature).heatCapacity()).isCloseTo(rise / (2 * step), within(1e-6));
        assertThat(Arrays.stream(levels.populations(temperature)).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void trustEndsWhereAMinimumSeenOnceOrLateStartsToMatter() {
        Catalogue once = ladder(-2);
        once.addHits(Graphs.addMinimum(once, -1), 1);
        Catalogue late = ladder(-2);
        late.addHits(late.addMinimum(once.minimum(2).point(), 51), 5);

        assertThat(of(once).trustedBelow()).isBetween(LIMIT / 1.03, LIMIT);
        assertThat(of(late).trustedBelow()).isEqualTo(of(once).trustedBelow());
        assertThat(of(ladder(-2, -1)).trustedBelow()).isInfinite();
    }

    @Test
    void nothingIsTrustedIfTheLowestWasSeenOnce() {
        Catalogue catalogue = ladder(-1);
        catalogue.addHits(Graphs.addMinimum(catalogue, -2), 1);
        assertThat(of(catalogue).trustedBelow()).isZero();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CATALOGUE")
    void aRunThatSeeksOnlySomeMinimaIsNeverComplete(Goal goal) {
        assertThat(of(ladder(-2, -1), goal, 9).trustedBelow()).isBetween(LIMIT / 1.03, LIMIT);
        assertThat(of(ladder(-2), goal, 9).trustedBelow()).isZero();
    }

    @Test
    void aLimitOnTheMinimaIsATruncationToo() {
        Superposition limited = of(ladder(0, -1, -2), Goal.CATALOGUE, 2);
        assertThat(limited.minima()).extracting(minimum -> minimum.id()).containsExactly(3, 2);
        assertThat(limited.trustedBelow()).isBetween(LIMIT / 1.03, LIMIT);
    }
}

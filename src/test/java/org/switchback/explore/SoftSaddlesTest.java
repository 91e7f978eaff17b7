package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Morse;

/** Morse clusters over the whole range of ρ, up to where a saddle's mode is 10¹⁴ times softer than a bond. */
class SoftSaddlesTest {
    static ClusterModel morse(int atoms, double rho) {
        return new ClusterModel(new Morse().withParameters(Map.of("rho", rho)), Collections.nCopies(atoms, "Ar"), 3);
    }

    /**
     * The tetrahedron inverts through a flat rhombus, whose five bonds stay at rest while its far pair at √3 pulls with
     * a force F. Folding by s shortens that pair by 2 s² / √3, so the eigenvalue is −4 F / √3.
     */
    @ParameterizedTest
    @ValueSource(doubles = {12, 20, 30, 38})
    void theRhombusHasItsClosedForm(double rho) {
        Catalogue found = Run.of(morse(4, rho), 1, 10_000, 1).catalogue();
        double decay = Math.exp(rho * (1 - Math.sqrt(3)));
        assertThat(found.saddles()).hasSize(1);
        assertThat(found.saddle(1).energy()).isCloseTo(-5 - 2 * decay, within(1e-12 + 0.01 * decay));
        assertThat(found.saddle(1).point().eigenvalue())
                .isCloseTo(-4 * 2 * rho * decay / Math.sqrt(3), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 9, 14, 30, 50})
    void sevenAtomsHaveSaddlesThatJoinAllTheirMinimaAndMostAttemptsSucceed(double rho) {
        Run run = Run.of(morse(7, rho), 1, 100_000, 1);
        assertThat(run.state().cost.saddleSuccesses).isGreaterThan(run.state().cost.saddleAttempts * 2 / 3);
        assertThat(run.catalogue().saddles()).hasSizeGreaterThanOrEqualTo(rho < 9 ? 1 : 10);
        assertThat(run.catalogue().saddles().stream()
                        .flatMapToInt(saddle -> IntStream.of(saddle.minimumA(), saddle.minimumB()))
                        .distinct())
                .hasSameSizeAs(run.catalogue().minima());
    }

    /** Sticky spheres are at rest with 3N − 6 contacts, and one contact opens on the way between two packings. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 50})
    void stickySaddlesLackOneContact(double rho) {
        Catalogue found = Run.of(morse(6, rho), 1, 120_000, 1).catalogue();
        assertThat(found.minima()).hasSize(2).allMatch(minimum -> Math.abs(minimum.energy() + 12) < 1e-3);
        assertThat(found.saddles()).isNotEmpty().allMatch(saddle -> Math.abs(saddle.energy() + 11) < 1e-3);
        assertThat(found.saddles()).anyMatch(saddle -> saddle.minimumA() != saddle.minimumB());
    }
}

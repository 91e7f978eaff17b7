package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.BadInputException;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.CurvedSurface;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Potential;
import org.switchback.refine.Certifier;
import org.switchback.refine.Refinement;
import org.switchback.refine.Refiner;
import org.switchback.refine.Rejection;

/**
 * What a potential says of its precision, cost and failures. LJ7's 4 minima and 12 saddles are the reference table's.
 */
class DeclaredPotentialTest {
    private static ClusterModel seven(Potential potential) {
        return new ClusterModel(potential, Collections.nCopies(7, "Ar"), 3);
    }

    private static Run explore(Potential potential, long evaluations, int threads) {
        return Run.of(seven(potential), 1, evaluations, threads);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-7, 1e-6})
    void declaredNoiseStillGivesTheWholeLandscape(double noise) {
        Run run = explore(Flawed.noisy(noise, noise), 1_000_000, 1);
        assertThat(run.catalogue().minima()).hasSize(4);
        assertThat(run.catalogue().saddles()).hasSize(12);
        assertThat(run.catalogue().lowest().energy()).isCloseTo(-16.50538417, within(1e-7 + 5 * noise));
        assertThat(run.state().cost.rejections(Rejection.INEXACT_HESSIAN)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 0", "1e-7, 0", "1e-6, 0", "1e-3, 0", "1e-5, 1e-7"})
    void hiddenNoiseIsNamedAtOnceAndTheAdviceWorks(double noise, double declared) {
        Flawed hiding = Flawed.noisy(noise, declared);
        assertThatThrownBy(() -> explore(hiding, 300_000, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the gradient of potential flawed is noisy")
                .satisfies(refusal -> {
                    String message = refusal.getMessage();
                    double advised = Double.parseDouble(message.substring(message.lastIndexOf(' ')));
                    assertThat(advised).isBetween(noise, 6 * noise);
                    assertThat(explore(Flawed.noisy(noise, advised), 1, 1)
                                    .catalogue()
                                    .minima())
                            .isNotEmpty();
                });
        assertThat(hiding.calls()).hasValueLessThan(3000);
    }

    @Test
    void nothingIsCertifiedOnAHessianLessExactThanTheThreshold() {
        double[] minimum =
                explore(new LennardJones(), 1, 1).catalogue().lowest().point().coordinates();
        ClusterModel hiding = seven(Flawed.noisy(2e-8, 0));
        ClusterModel honest = seven(Flawed.noisy(2e-8, 2e-8));
        assertThat(new Certifier(CurvedSurface.of(hiding.newSurface()), hiding).checkMinimum(minimum))
                .isEqualTo(Rejection.INEXACT_HESSIAN);
        assertThat(new Certifier(CurvedSurface.of(honest.newSurface()), honest).checkMinimum(minimum))
                .isNull();
    }

    @Test
    void singleRefinementsAllowForDeclaredNoiseAndNameHiddenNoise() {
        Catalogue exact = explore(new LennardJones(), 5000, 1).catalogue();
        double[] saddle = exact.saddle(1).point().coordinates();
        ClusterModel honest = seven(Flawed.noisy(1e-6, 1e-6));
        Refinement end = Refiner.saddle(honest, saddle, honest.precision().gradientLimit());
        assertThat(end.converged()).isTrue();
        assertThat(end.energy()).isCloseTo(exact.saddle(1).energy(), within(1e-5));
        ClusterModel hiding = seven(Flawed.noisy(1e-6, 0));
        assertThatThrownBy(() -> Refiner.saddle(hiding, saddle, 1e-6)).hasMessageContaining("is noisy");
        assertThatThrownBy(() -> Refiner.minimise(hiding, saddle, 1e-6)).hasMessageContaining("is noisy");
    }

    @Test
    void anExactPotentialKeepsTheStrictTolerances() {
        ClusterModel model = seven(new LennardJones());
        assertThat(model.precision().gradientLimit()).isEqualTo(1e-6);
        assertThat(model.precision().zeroCurvature()).isCloseTo(5.7e-4, within(1e-5));
        assertThat(Closeness.certified(model))
                .isEqualTo(new Closeness(1e-6, 2e-4 * model.scale().length()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeclaredFailureEndsOneLegAndIsCounted(boolean throwing) {
        Flawed failing = Flawed.failing(1e-3, throwing, true);
        Run run = explore(failing, 300_000, 1);
        assertThat(run.catalogue().minima()).hasSize(4);
        assertThat(run.catalogue().saddles()).hasSize(12);
        assertThat(run.state().cost.rejections(Rejection.POTENTIAL_FAILED))
                .isEqualTo(failing.failures().get())
                .isGreaterThan(100);
        Run threaded = explore(Flawed.failing(1e-3, throwing, true), 300_000, 3);
        assertThat(threaded.energies()).isEqualTo(run.energies());
        assertThat(threaded.state().cost.evaluations).isEqualTo(run.state().cost.evaluations);
    }

    @Test
    void anUndeclaredExceptionEndsTheRun() {
        assertThatThrownBy(() -> explore(Flawed.failing(1e-3, true, false), 300_000, 1))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aPotentialThatAlwaysFailsIsQuoted() {
        assertThatThrownBy(() -> explore(Flawed.failing(1, true, true), 300_000, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the field did not converge");
    }

    @Test
    void aDearPotentialGetsShortRoundsWhateverTheThreads() {
        Run cheap = explore(Flawed.dear(0), 20_000, 1);
        Run dear = explore(Flawed.dear(1), 20_000, 1);
        assertThat(cheap.state().legs).isEqualTo(8 * (cheap.state().rounds - 1) + 1);
        assertThat(dear.state().legs).isEqualTo(dear.state().rounds);
        assertThat(explore(Flawed.dear(1), 20_000, 3).energies()).isEqualTo(dear.energies());
    }
}

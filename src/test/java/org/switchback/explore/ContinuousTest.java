package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchback.geometry.Identity;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Potential;
import org.switchback.process.Cut;
import org.switchback.refine.Rejection;

class ContinuousTest {
    private final List<DiffusionFrame> frames = new ArrayList<>();

    private Run walk(Potential potential, Double temperature, Double rate, long evaluations) {
        ClusterModel model = new ClusterModel(potential, Collections.nCopies(7, "Ar"), 3);
        SearchSettings settings = new SearchSettings(
                1,
                Goal.CATALOGUE,
                SearchProcess.GSP,
                Cut.F0,
                null,
                temperature,
                rate,
                null,
                false,
                null,
                null,
                null,
                false,
                new Continuous(null, null));
        Run run = new Run(new Catalogue(model, Identity.of(model.contacts())), settings, new RunState());
        try (LegExecutor executor =
                new ThreadedExecutor(new LegContext(model, run.catalogue().identity(), settings, 10), 1)) {
            new Exploration(run.catalogue(), settings, run.state(), executor, frames::addAll)
                    .run(List.of(), new Budget(null, evaluations, null), () -> false);
        }
        return run;
    }

    /** The ends of stretches must neither add switches nor hide any. Cold, brief climbs never reach the bounds. */
    @Test
    void theWalkersSwitchAtTheGivenRate() {
        RunState state = walk(new LennardJones(), 0.01, 40.0, 200_000).state();

        // Seen once a step of δ = 0.00175 at most, the rate is (1 − e^(−2νδ)) / 2δ, or 37.3 and more.
        assertThat(state.cost.switches / state.diffusionTime).isCloseTo(37.5, withinPercentage(8));
        assertThat((double) state.cost.saddleAttempts).isCloseTo(state.cost.switches / 2.0, withinPercentage(1));
    }

    @Test
    void theDiffusionIsChargedAGradientAndAProductForEachStep() {
        Run run = walk(new LennardJones(), 0.01, 1e-9, 50_000);

        // Each stretch also pays for being taken up.
        assertThat((double) run.state().cost.diffusionEvaluations)
                .isCloseTo(2.0 * 10 * frames.size(), withinPercentage(2));
    }

    @Test
    void aWalkerOutlivesFailuresOfThePotential() {
        Run run = walk(Flawed.failing(1e-3, true, true), null, null, 200_000);

        assertThat(run.state().cost.rejections(Rejection.POTENTIAL_FAILED)).isGreaterThan(100);
        assertThat(run.catalogue().minima()).hasSize(4);
        assertThat(frames.stream()
                        .filter(frame -> frame.walker() == 1)
                        .map(DiffusionFrame::time)
                        .toList())
                .hasSizeGreaterThan(100)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void theDefaultCatalogueSwitchesToo() {
        Cost cost = Run.of(new ClusterModel(new LennardJones(), Collections.nCopies(13, "Ar"), 3), 1, 500_000, 1)
                .state()
                .cost;

        assertThat(cost.switches).isGreaterThan(5);
        assertThat(cost.diffusionEvaluations).isBetween(cost.saddleAttempts, cost.evaluations / 2);
    }
}

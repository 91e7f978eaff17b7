package org.switchback.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.LennardJones;
import org.switchback.refine.Rejection;

/** No share is shown that the evidence cannot carry, and no run that mostly fails is called converged. */
class CompletenessTest {
    /** {@code -Dswitchback.thorough=true} follows the larger clusters to their end too, which takes minutes. */
    private static final boolean THOROUGH = Boolean.getBoolean("switchback.thorough");

    private static ClusterModel lennardJones(int atoms) {
        return new ClusterModel(new LennardJones(), Collections.nCopies(atoms, "Ar"), 3);
    }

    private static Completeness completeness(Run run) {
        return Completeness.of(run.catalogue(), run.settings(), run.state());
    }

    /** The totals of LJ9 and LJ10 are a separate C++ search's; the others are the most that long runs have found. */
    @ParameterizedTest
    @CsvSource({
        "9, 21, 165, 4, 5e5, 5e5",
        "10, 64, 635, 1, 2e6, 2e6",
        "11, 170, 2424, 1, 4e5, 7e6",
        "12, 515, 8607, 1, 5e5, 3e7",
        "13, 1510, 29391, 1, 1e6, 1e8"
    })
    void aShareIsWithinFifteenPointsOfTheTruthAfterEveryRound(
            int atoms, int minima, int saddles, int seeds, double quick, double whole) {
        double evaluations = THOROUGH ? whole : quick;
        for (long seed = 1; seed <= seeds; seed++) {
            Run end = Run.watched(lennardJones(atoms), seed, new Budget(null, (long) evaluations, null), 1, run -> {
                check(run.catalogue().minima().size(), completeness(run).minima(), minima);
                check(run.catalogue().saddles().size(), completeness(run).saddles(), saddles);
            });
            assertThat(completeness(end).minima().isPresent()).isEqualTo(evaluations == whole);
            assertThat(completeness(end).saddles().isPresent()).isEqualTo(evaluations == whole);
        }
    }

    private static void check(double found, OptionalLong total, int truth) {
        total.ifPresent(shown -> assertThat(found / shown).isCloseTo(found / truth, within(0.15)));
    }

    @Test
    void aRunThatSamplesOnlyTheBottomGivesNoTotal() {
        Run run = Run.of(lennardJones(7), 1, 300_000, 1);
        assertThat(completeness(run)).isEqualTo(new Completeness(OptionalLong.of(4), OptionalLong.of(12)));
        Completeness none = new Completeness(OptionalLong.empty(), OptionalLong.empty());
        SearchSettings mapping = SearchSettings.defaults(1, Goal.MAP, SearchProcess.GSP);
        assertThat(Completeness.of(run.catalogue(), mapping, run.state())).isEqualTo(none);
        run.catalogue().setStartRecord(run.catalogue().minimum(4), 0, 0);
        assertThat(completeness(run)).isEqualTo(none);
    }

    /** The rhombus's eigenvalue, −3e-14, is less than rounding the coordinates can cause. */
    @Test
    void aSaddleTooSoftForDoublePrecisionIsReportedAndNeverConverged() {
        // The watcher hurries the run through the millions of fruitless evaluations after which it gives up.
        Run run = Run.watched(
                SoftSaddlesTest.morse(4, 50),
                1,
                new Budget(null, null, null),
                1,
                each -> each.state().cost.evaluations += 500_000);
        assertThat(run.state().stopReason).isEqualTo(StopReason.STALLED);
        assertThat(run.catalogue().saddles()).isEmpty();
        assertThat(completeness(run).saddles()).isEmpty();
        assertThat(Diagnosis.of(run.catalogue().model(), run.state()))
                .hasValueSatisfying(
                        warning -> assertThat(warning).contains("attempts failed", "too soft for its sign"));
    }

    @Test
    void attemptsAboveACeilingAreNoFailures() {
        RunState state = new RunState();
        state.cost.saddleAttempts = 1000;
        state.cost.saddleSuccesses = 100;
        state.cost.reject(Rejection.TOO_HIGH, 890);
        assertThat(Diagnosis.of(lennardJones(7), state)).isEmpty();
        state.cost.saddleAttempts += 200;
        state.cost.reject(Rejection.FRAGMENTED, 200);
        assertThat(Diagnosis.of(lennardJones(7), state).orElseThrow())
                .startsWith("210 of 310 saddle attempts failed, most often because the cluster fell apart");
    }
}

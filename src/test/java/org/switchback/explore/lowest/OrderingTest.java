package org.switchback.explore.lowest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.explore.Budget;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Gupta;

class OrderingTest {
    private static ClusterModel alloy(int copper, int gold) {
        List<String> labels = new ArrayList<>(Collections.nCopies(copper, "Cu"));
        labels.addAll(Collections.nCopies(gold, "Au"));
        return new ClusterModel(new Gupta(), labels, 3);
    }

    // Cambridge Cluster Database.
    @ParameterizedTest
    @CsvSource({"34, 4, -112.21399705", "19, 19, -122.99148391"})
    void findsThePublishedOrderOfCopperAndGold(int copper, int gold, double energy) {
        Run run = new Run(alloy(copper, gold), 1);
        run.until(new Budget(null, 1_000_000L, energy));
        assertThat(run.lowest()).isCloseTo(energy, within(1e-3));
    }

    @Test
    void threadsAndResumesChangeNothing() {
        Run whole = new Run(alloy(6, 7), 2).spend(20_000);
        Run parts = new Run(alloy(6, 7), 2);
        parts.threads = 2;
        assertThat(parts.spend(10_000).spend(10_000).fingerprint()).isEqualTo(whole.fingerprint());
    }
}

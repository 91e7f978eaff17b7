package org.switchback.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.switchback.explore.SearchProcess;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.process.Cut;

/** The tables come from a separate C++ search, with path ends confirmed by a stiff ODE solver. */
class ReferenceLandscapesTest {
    @ParameterizedTest
    @CsvSource({"7, 2, 1500000", "7, 3, 1500000", "8, 3, 5000000", "9, 3, 30000000"})
    void theWholeLandscapeIsFoundAndNothingElse(int atoms, int dimension, long budget) throws IOException {
        for (long seed = 1; seed <= 3; seed++) {
            check(atoms, dimension, budget, LandscapeExplorer.builder().seed(seed));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ISP", "LANGEVIN", "KICK"})
    void everyProcessFindsThePlanarLandscape(SearchProcess process) throws IOException {
        check(7, 2, 5_000_000, LandscapeExplorer.builder().seed(1).process(process));
    }

    @ParameterizedTest
    @EnumSource(names = {"F1", "F2"})
    void soDoesEveryCutFunction(Cut cut) throws IOException {
        check(7, 2, 5_000_000, LandscapeExplorer.builder().seed(1).cut(cut));
    }

    @ParameterizedTest
    @CsvSource({"7, 2, GSP", "7, 3, GSP", "8, 3, GSP", "7, 2, ISP"})
    void soDoUnbrokenTrajectories(int atoms, int dimension, SearchProcess process) throws IOException {
        check(
                atoms,
                dimension,
                3_000_000,
                LandscapeExplorer.builder().seed(1).continuous(true).process(process));
    }

    private static void check(int atoms, int dimension, long budget, LandscapeExplorer.Builder explorer)
            throws IOException {
        List<String[]> minima = rows(atoms, dimension, "minimum");
        List<String[]> saddles = rows(atoms, dimension, "saddle");
        // Goes on for a while once the count is reached, so that anything extra has its chance to turn up.
        AtomicLong lastShort = new AtomicLong();
        AtomicLong spent = new AtomicLong();
        Landscape landscape = explorer.model(ModelOptions.defaults().withDimension(dimension))
                .maxEvaluations(budget)
                .progress(progress -> {
                    spent.set(progress.evaluations());
                    if (progress.saddles() < saddles.size()) {
                        lastShort.set(progress.evaluations());
                    }
                })
                .cancelWhen(() -> spent.get() > lastShort.get() + budget / 10)
                .build()
                .exploreFormula(Integer.toString(atoms));

        assertThat(landscape.minima()).hasSameSizeAs(minima);
        assertThat(landscape.saddles()).hasSameSizeAs(saddles);
        List<Integer> idsByEnergy = new ArrayList<>();
        for (int i = 0; i < minima.size(); i++) {
            assertThat(landscape.minima().get(i).energy())
                    .isCloseTo(Double.parseDouble(minima.get(i)[2]), within(1e-6));
            idsByEnergy.add(landscape.minima().get(i).id());
        }
        for (int i = 0; i < saddles.size(); i++) {
            String[] row = saddles.get(i);
            Saddle saddle = landscape.saddles().get(i);
            assertThat(saddle.energy()).isCloseTo(Double.parseDouble(row[2]), within(1e-6));
            if (!row[3].equals("?")) {
                assertThat(List.of(
                                idsByEnergy.indexOf(saddle.minimumA().id()) + 1,
                                idsByEnergy.indexOf(saddle.minimumB().id()) + 1))
                        .as("the ends of saddle %s", row[1])
                        .containsExactlyInAnyOrder(Integer.valueOf(row[3]), Integer.valueOf(row[4]));
            }
        }
    }

    static List<String[]> rows(int atoms, int dimension, String kind) throws IOException {
        try (InputStream table = ReferenceLandscapesTest.class.getResourceAsStream(
                "/reference/lj" + atoms + "-" + dimension + "d.tsv")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(row -> row[0].equals(kind))
                    .toList();
        }
    }
}

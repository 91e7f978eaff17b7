package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.switchback.cli.viewing.Calculators.line;
import static org.switchback.cli.viewing.Calculators.summary;
import static org.switchback.cli.viewing.Calculators.troubled;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.cli.Switchback;

/** A hung calculator sleeps for ten minutes, so a test that ends at all has not waited for it. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
class CalculatorTroublesTest {
    /** By then the start has relaxed and been certified. */
    private static final String LATER = "first=80";

    @TempDir
    Path folder;

    private Path run;
    private List<Object> explore;

    @BeforeEach
    void writeTheStart() throws IOException {
        run = folder.resolve("run");
        Path start = Files.writeString(folder.resolve("copper.xyz"), Calculators.COPPER);
        explore = List.of("explore", start, "--seed=1", "--round-size=2", "--quiet", "-o");
    }

    @AfterEach
    void nothingIsLeft() throws Exception {
        Calculators.await("the workers and their files are gone", () -> Calculators.isAllGone(folder));
    }

    private Commands.Outcome explore(Object... flags) {
        return Commands.run(line(explore, run, List.of(line(flags))));
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fail", "nan"})
    void aFailedCallEndsALegAndIsCounted(String trouble) throws IOException {
        Commands.Outcome outcome = explore(
                "--threads=2", "--max-evaluations=200", troubled(folder, "trouble=" + trouble, LATER, "step=50"));

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.out() + outcome.err()).doesNotContain("chatty");
        JsonNode summary = summary(run);
        assertThat(summary.at("/rejections/potential_failed").asInt()).isPositive();
        assertThat(summary.get("calculator_calls").asInt()).isEqualTo(calls().size());
        assertThat(summary.get("calculator_seconds").asDouble()).isPositive();
        assertThat(calls().stream().distinct()).as("workers").hasSizeBetween(1, 2);
        assertThat(Calculators.isAllGone(folder)).isTrue();
    }

    @Test
    void aStrayDeathAndTheNumberOfThreadsChangeNothing() throws IOException {
        Path calm = folder.resolve("calm");
        Commands.succeed(line(explore, calm, "--threads=2", "--max-evaluations=200", troubled(folder)));
        Files.delete(folder.resolve("calls"));

        Commands.succeed(line(
                explore,
                run,
                "--threads=1",
                "--max-evaluations=200",
                troubled(folder, "trouble=die", LATER, "step=9999")));

        assertThat(summary(run).get("calculator_workers_lost").asInt()).isOne();
        assertThat(run.resolve("minima.csv")).hasSameTextualContentAs(calm.resolve("minima.csv"));
        assertThat(run.resolve("saddles.csv")).hasSameTextualContentAs(calm.resolve("saddles.csv"));
    }

    @Test
    void tooManyDeathsEndTheRunWithTheLastWordsAndACatalogueThatResumes() throws IOException {
        List<Object> flags = troubled(folder, "trouble=die", LATER);
        Commands.Outcome outcome = explore("--threads=1", flags);

        assertThat(outcome.exit()).isOne();
        assertThat(outcome.err()).hasLineCount(1).contains("exit code 3", "| out of memory in the solver;", "--resume");
        assertThat(summary(run).get("minima").asInt()).isPositive();
        assertThat(run.resolve("report.html")).isNotEmptyFile();
        long before = summary(run).get("calculator_calls").asLong();

        // The count of calls starts again, so the calculator is well for a while.
        Files.delete(folder.resolve("calls"));
        Commands.succeed(line("explore", "--resume", "-o", run, "--threads=1", "--max-evaluations=1", flags));
        assertThat(summary(run).get("calculator_calls").asLong()).isGreaterThan(before);
    }

    @Test
    void aHungWorkerIsReplaced() throws IOException {
        Commands.Outcome outcome = explore(
                "--threads=1",
                "--max-evaluations=200",
                "--calculator-timeout=2s",
                troubled(folder, "trouble=hang", LATER, "step=9999"));

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(summary(run).get("calculator_workers_lost").asInt()).isOne();
        assertThat(calls().stream().distinct()).as("workers").hasSize(2);
    }

    @Test
    void theTimeLimitDoesNotWaitForACall() throws IOException {
        Commands.Outcome outcome = explore("--time=1s", troubled(folder, "trouble=hang"));

        assertThat(outcome.exit()).isOne();
        assertThat(outcome.err()).hasLineCount(1).contains("before its start had relaxed");
        assertThat(run).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void aSignalDoesNotWaitForACallAndLeavesNothing(String signal) throws Exception {
        Object[] command = line(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Switchback.class.getName(),
                explore,
                run,
                "--threads=1",
                troubled(folder, "trouble=hang", LATER));
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed").toFile())
                .start();
        try {
            Calculators.await("the hang", () -> Files.exists(folder.resolve("calls.hung")) || !process.isAlive());
            assertThat(Calculators.isAllGone(folder)).isFalse();
            if (signal.equals("TERM")) {
                process.destroy();
                assertThat(process.waitFor())
                        .as(Files.readString(folder.resolve("printed")))
                        .isZero();
                assertThat(summary(run).get("stop_reason").asText()).isEqualTo("cancelled");
                assertThat(summary(run).get("calculator_workers_lost").asInt()).isZero();
                assertThat(summary(run).at("/rejections/potential_failed").asInt())
                        .isZero();
            }
        } finally {
            process.destroyForcibly();
        }
    }
}

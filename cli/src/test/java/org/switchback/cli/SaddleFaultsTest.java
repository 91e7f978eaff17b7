package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guesses that a refiner is apt to leave. The energies are those of the reference table of LJ7. */
class SaddleFaultsTest {
    private static final String MORSE = "--potential morse --rho 30 --json";

    @TempDir
    Path folder;

    private static Path fault(String name) throws URISyntaxException {
        return Path.of(SaddleFaultsTest.class.getResource("/faults/" + name).toURI());
    }

    @ParameterizedTest
    @CsvSource({"exact-saddle.xyz, -15.444734", "near-saddle.xyz, -14.816400"})
    void aGuessGoesToItsOwnSaddle(String file, double energy) throws IOException, URISyntaxException {
        JsonNode end = Outcome.of("saddle", fault(file), "--json -o", folder.resolve("out.xyz"))
                .json()
                .get(0);
        assertThat(end.get("converged").asBoolean()).isTrue();
        assertThat(end.get("energy").asDouble()).isCloseTo(energy, within(1e-6));
    }

    @Test
    void aRunWhoseAttemptsFailSaysWhy() throws IOException {
        Outcome run = Outcome.of(
                "explore --atoms 4 --potential morse --rho 50 --seed 1 --max-evaluations 2e4 --json -o",
                folder.resolve("run"));
        assertThat(run.json().get("warning").asText()).contains("saddle attempts failed", "too soft");
        assertThat(run.err())
                .containsIgnoringWhitespaces(
                        "Warning: " + run.json().get("warning").asText());
        assertThat(run.json().get("supported_saddles").isNull()).isTrue();
        assertThat(Files.readString(folder.resolve("run/report.html")))
                .contains("saddle attempts failed")
                .doesNotContain("\"estimatedSaddles\"");
        // 1e-5 of a bond's stiffness, 2ρ².
        assertThat(run.json().at("/tolerances/zero_curvature").asDouble()).isCloseTo(0.05, within(1e-12));
    }

    @Test
    void softSaddlesStayAndAreCalledSaddles() throws IOException, URISyntaxException {
        Path input = fault("morse30-saddles.xyz");
        Path output = folder.resolve("out.xyz");
        JsonNode given = Outcome.of("inspect", input, MORSE).json();
        JsonNode ends = Outcome.of("saddle", input, MORSE, "-o", output).json();
        JsonNode written = Outcome.of("inspect", output, MORSE).json();
        assertThat(ends).hasSize(4);
        for (int frame = 0; frame < 4; frame++) {
            assertThat(given.get(frame).get("index").asInt()).isEqualTo(1);
            assertThat(written.get(frame).get("index").asInt()).isEqualTo(1);
            assertThat(ends.get(frame).get("converged").asBoolean()).isTrue();
            assertThat(ends.get(frame).get("energy").asDouble())
                    .isCloseTo(given.get(frame).get("energy").asDouble(), within(1e-11));
        }
    }
}

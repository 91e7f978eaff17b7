package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;

/** Commands on a catalogue that they did not make. Energies are those of the reference search for LJ7. */
class StoredRunsTest {
    private static final Path ROOT = Path.of(System.getProperty("switchback.root"));
    private static final String BRIEFLY = "--threads 1 --max-evaluations 2e4 --json -q -o";

    @TempDir
    Path folder;

    /** A fresh copy each time, since a command that writes brings the file to the present format. */
    private Path ofFirstRelease() throws IOException {
        Path run = Files.createTempDirectory(folder, "run");
        Files.copy(ROOT.resolve("io/src/test/resources/catalogue/version-1.sqlite"), run.resolve("catalogue.sqlite"));
        return run;
    }

    private static void assertWhole(JsonNode summary) {
        assertThat(summary.get("minima").asInt()).isEqualTo(4);
        assertThat(summary.get("saddles").asInt()).isEqualTo(12);
        assertThat(summary.get("lowest_id").asInt()).isEqualTo(1);
        assertThat(summary.get("lowest_energy").asDouble()).isCloseTo(-16.50538417, within(1e-8));
        assertThat(summary.get("evaluations").asLong())
                .as("the stored count, and more")
                .isGreaterThan(504_389);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --goal map", " --goal lowest"})
    void theFirstReleasesCatalogueResumes(String aim) throws IOException {
        assertWhole(
                Outcome.of("explore --resume" + aim, BRIEFLY, ofFirstRelease()).json());
    }

    @Test
    void itMergesWithANewOne() throws IOException {
        Path fresh = folder.resolve("fresh");
        Outcome.of("explore --atoms 7 --seed 2", BRIEFLY, fresh).succeeded();
        assertWhole(Outcome.of("merge", fresh, ofFirstRelease(), "--json -o", folder.resolve("union"))
                .json());
    }

    @Test
    void itServesConnectAndInspect() throws IOException {
        Path run = ofFirstRelease();
        JsonNode summary = Outcome.of("connect 2 1", BRIEFLY, run).json();
        assertWhole(summary);
        assertThat(summary.get("route").get("highest_energy").asDouble()).isCloseTo(-15.44473380, within(1e-8));
        assertThat(Outcome.of("inspect", run.resolve("minima.xyz"), "--json --catalogue", ofFirstRelease())
                        .json()
                        .findValuesAsText("id"))
                .containsExactly("1", "2", "4", "3");
    }

    @Test
    void itServesRatesAndThermo() throws IOException {
        Path fresh = folder.resolve("fresh");
        Outcome.of("explore --atoms 7 --seed 2 --threads 1 --max-evaluations 2e5 -o", fresh)
                .succeeded();
        int second = LandscapeDirectory.at(fresh).read().minima().get(1).id();
        String warm = "--temperature 0.1 --json";
        double rate = Outcome.of("rates", fresh, second, "lowest", warm)
                .json()
                .get(0)
                .get("forward_steady_state")
                .asDouble();
        assertThat(Outcome.of("rates", ofFirstRelease(), "2 1", warm)
                        .json()
                        .get(0)
                        .get("forward_steady_state")
                        .asDouble())
                .isPositive()
                .isCloseTo(rate, within(1e-4 * rate));
        // Cold, only the lowest minimum's 3N − 6 vibrations count.
        assertThat(Outcome.of("thermo", ofFirstRelease(), "--temperature 0.01 --json")
                        .json()
                        .get(0)
                        .get("heat_capacity")
                        .asDouble())
                .isCloseTo(15, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gupta", "sutton-chen"})
    void otherAtomsAreRefusedAsSuchAndNotForWantOfParameters(String potential) {
        Path run = folder.resolve("run");
        Path argon = ROOT.resolve("samples/ar13.xyz");
        Outcome.of("explore --atoms Cu3Au2 --goal lowest --potential", potential, "--max-evaluations 1 -o", run)
                .succeeded();
        String refusal = "composition is 2 Au + 3 Cu, not ";
        Outcome.of("inspect", argon, "--catalogue", run).refused(refusal + "13 Ar");
        Outcome.of("explore --resume", argon, "-o", run).refused(refusal + "13 Ar");
        Outcome.of("connect 1", argon, "-o", run).refused(refusal + "13 Ar");
        Outcome.of("explore --resume --atoms Cu3Xe2 -o", run).refused(refusal + "3 Cu + 2 Xe");
    }

    @Test
    void aLandscapeBuildsItsNetworkOnce() throws IOException {
        Landscape landscape = LandscapeDirectory.at(ofFirstRelease()).read();
        assertThat(landscape.network()).isSameAs(landscape.network());
    }
}

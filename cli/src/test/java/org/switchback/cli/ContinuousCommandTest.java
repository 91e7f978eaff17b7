package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousCommandTest {
    private static final int ATOMS = 8;
    private static final String RUN = "explore --atoms 8 --continuous --seed 3 -q --json --output-units reduced";

    @TempDir
    Path folder;

    private record Frame(Map<String, String> keys, List<Double> coordinates) {
        double number(String key) {
            return Double.parseDouble(keys.get(key));
        }
    }

    private List<Frame> frames(String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(name));
        List<Frame> frames = new ArrayList<>();
        for (int first = 0; first < lines.size(); first += ATOMS + 2) {
            Map<String, String> keys = new HashMap<>();
            Pattern.compile("(\\w+)=(\\S+)")
                    .matcher(lines.get(first + 1))
                    .results()
                    .forEach(pair -> keys.put(pair.group(1), pair.group(2)));
            frames.add(new Frame(
                    keys,
                    lines.subList(first + 2, first + 2 + ATOMS).stream()
                            .flatMap(row ->
                                    Pattern.compile(" +").splitAsStream(row).skip(1))
                            .map(Double::valueOf)
                            .toList()));
        }
        return frames;
    }

    private JsonNode run(String name, String flags) throws IOException {
        return Outcome.of(RUN, flags, "-o", folder.resolve(name), "--trajectory", folder.resolve(name + ".xyz"))
                .json();
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void eachWalkerHasASmoothMovieWhoseSwitchesNameTheirEntries() throws IOException {
        JsonNode summary = run("walk", "--max-evaluations 2e4 --round-size 2 --stride 1");

        Set<String> named = new HashSet<>();
        int switches = 0;
        for (List<Frame> movie : List.of(frames("walk.xyz"), frames("walk-walker2.xyz"))) {
            assertThat(movie).hasSizeGreaterThan(500);
            assertThat(movie)
                    .extracting(frame -> frame.keys.get("walker"))
                    .containsOnly(movie.get(0).keys.get("walker"));
            for (int i = 0; i < movie.size(); i++) {
                Frame frame = movie.get(i);
                Frame next = movie.get(Math.min(i + 1, movie.size() - 1));
                assertThat(frame.number("time"))
                        .isCloseTo((i + 1) * movie.get(0).number("time"), within(1e-9));
                for (int k = 0; k < 3 * ATOMS; k++) {
                    // The capped drift and five deviations of the hottest noise.
                    assertThat(next.coordinates.get(k)).isCloseTo(frame.coordinates.get(k), within(0.27));
                }
                boolean switching = !frame.keys.get("mode").equals(next.keys.get("mode"));
                switches += switching ? 1 : 0;
                if (frame.keys.containsKey("id")) {
                    assertThat(switching || i == movie.size() - 1).isTrue();
                    assertThat(frame.keys.get("kind"))
                            .isEqualTo(frame.keys.get("mode").equals("climb") ? "saddle" : "minimum");
                    named.add(frame.keys.get("kind") + frame.keys.get("id"));
                }
            }
        }
        assertThat(switches).isGreaterThan(50).isCloseTo(summary.get("switches").asInt(), within(2));
        assertThat(named.stream().filter(name -> name.startsWith("saddle")))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, summary.get("saddles").asInt())
                                .mapToObj(id -> "saddle" + id)
                                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--cut f2 --relaxation-time 2 --direction-temperature 1", "--process isp"})
    void threadsAndResumingChangeNeitherTheCatalogueNorTheMovies(String flags) throws IOException {
        run("whole", flags + " --max-evaluations 4e4 --threads 3");
        run("parts", flags + " --max-evaluations 2e4 --threads 1");
        Outcome.of(
                        "explore --resume -q --max-evaluations 2e4 -o",
                        folder.resolve("parts"),
                        "--trajectory",
                        folder.resolve("rest.xyz"))
                .succeeded();

        assertThat(text("parts/saddles.csv").lines()).hasSizeGreaterThan(5);
        assertThat(text("parts/saddles.csv")).isEqualTo(text("whole/saddles.csv"));
        assertThat(text("rest-walker8.xyz")).isNotEmpty();
        assertThat(text("parts-walker8.xyz") + text("rest-walker8.xyz")).isEqualTo(text("whole-walker8.xyz"));
    }

    @Test
    void noAtomEvaporatesFarAboveTheBoilingPoint() throws IOException {
        run("hot", "--max-evaluations 1e5 --round-size 1 --temperature 2 --switch-rate 0.1");

        assertThat(frames("hot.xyz"))
                .hasSizeGreaterThan(100)
                .allSatisfy(frame -> assertThat(frame.coordinates)
                        // From its centroid, a chain of eight with links of 1.5 bond lengths reaches no further.
                        .allMatch(coordinate -> Math.abs(coordinate) < 3.5 * 1.5 * 1.1225));
    }

    @Test
    void aStoredRunTakesWalkersOnAndDropsThem() throws IOException {
        Path run = folder.resolve("run");
        String flags = "-q --json --max-evaluations 5e3 -o";
        assertThat(Outcome.of("explore --atoms 8", flags, run)
                        .json()
                        .get("continuous")
                        .asBoolean())
                .isFalse();
        for (String step : List.of(
                "--continuous true",
                "--max-energy=-15 true",
                "--no-continuous false",
                "--continuous true",
                "--goal=lowest false")) {
            String flag = step.substring(0, step.indexOf(' '));
            JsonNode summary = Outcome.of("explore --resume", flag, flags, run).json();
            assertThat(flag + " " + summary.get("continuous")).isEqualTo(step);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--continuous --process kick; gsp or isp, found kick",
                "--continuous --goal map; the goal catalogue, found map",
                "--continuous --lowest 5; maps no lowest minima",
                "--continuous --process isp --relaxation-time 2; needs the process gsp",
                "--continuous --relaxation-time 0; relaxation time",
                "--continuous --direction-temperature -1; direction temperature",
                "--relaxation-time 2; needs a continuous run"
            })
    void contradictionsAreRefused(String flags, String phrase) {
        Outcome.of("explore --atoms 8", flags, "-o", folder.resolve("run")).refused(phrase);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void noWalkerWritesOverAFile() throws IOException {
        run("first", "--max-evaluations 1e3");
        Path third = folder.resolve("first-walker3.xyz");
        String before = Files.readString(third);
        Files.delete(folder.resolve("first.xyz"));
        Files.delete(folder.resolve("first-walker2.xyz"));

        Outcome.of(RUN, "-o", folder.resolve("second"), "--trajectory", folder.resolve("first.xyz"))
                .refused("first-walker3.xyz");
        Outcome.of(
                        "explore --continuous --force",
                        third,
                        "-o",
                        folder.resolve("second"),
                        "--trajectory",
                        folder.resolve("first.xyz"))
                .refused("would overwrite the input");
        assertThat(third).hasContent(before);
    }
}

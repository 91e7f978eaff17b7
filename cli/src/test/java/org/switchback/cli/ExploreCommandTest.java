package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.structure.Containers;

class ExploreCommandTest {
    /** Eight atoms near the corners of a cube, in reduced units. */
    static final String CUBE = """
            8

            Ar 0 0 0
            Ar 1.1 0 0.05
            Ar 0 1.1 0
            Ar 1.1 1.15 0
            Ar 0.1 0 1.1
            Ar 1.1 0 1.1
            Ar 0 1.1 1.2
            Ar 1.2 1.1 1.1
            """;

    @TempDir
    Path folder;

    private Path cube;
    private Path run;

    @BeforeEach
    void writeInput() throws IOException {
        cube = Files.writeString(folder.resolve("my cube.xyz"), CUBE);
        run = folder.resolve("run");
    }

    static String tables(Path directory) throws IOException {
        return Files.readString(directory.resolve("minima.csv")) + Files.readString(directory.resolve("saddles.csv"));
    }

    private static Map<String, String> content(Path directory) throws IOException {
        Map<String, String> content = new TreeMap<>();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                content.put(file.toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return content;
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (Reader text = Files.newBufferedReader(file)) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
        }
    }

    private static double number(IAtomContainer frame, String key) {
        return Double.parseDouble(Containers.text(frame, key));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @ValueSource(strings = {"catalogue", "lowest"})
    void aSeedAndABudgetGiveTheSameTablesOnAnyThreads(String goal) throws IOException {
        String flags = "explore --atoms 11 --force --max-evaluations 1e5 --goal " + goal + " --seed";
        Outcome.of(flags, "7 --threads 1 -o", run).succeeded();
        String expected = tables(run);

        for (int threads : new int[] {1, 2, 2, 5}) {
            Outcome.of(flags, "7 --threads", threads, "-o", run).succeeded();
            assertThat(tables(run)).isEqualTo(expected);
        }
        Outcome.of(flags, "8 -o", run).succeeded();
        assertThat(tables(run)).isNotEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--atoms 9",
                "--atoms 9 --output-units reduced",
                "--atoms 7 --dimension 2",
                "--atoms Ar5Xe2",
                "--atoms 7 --potential morse --rho 10 --sigma 2.5"
            })
    void writtenStructuresAreStillCertified(String cluster) throws IOException {
        JsonNode summary = Outcome.of("explore --seed 1 --max-evaluations 4e4 --json", cluster, "-o", run)
                .json();

        for (String kind : List.of("minima", "saddles")) {
            JsonNode frames =
                    Outcome.of("inspect --json", run.resolve(kind + ".xyz")).json();
            List<CSVRecord> rows = rows(run.resolve(kind + ".csv"));
            assertThat(frames.size())
                    .isPositive()
                    .isEqualTo(rows.size())
                    .isEqualTo(summary.get(kind).asInt());
            for (int i = 0; i < frames.size(); i++) {
                assertThat(frames.get(i).get("gradient_norm").asDouble()).isLessThan(1e-5);
                assertThat(frames.get(i).get("index").asInt()).isEqualTo(kind.equals("saddles") ? 1 : 0);
                assertThat(frames.get(i).get("energy").asDouble())
                        .isCloseTo(number(rows.get(i), "energy"), within(1e-8));
            }
        }
    }

    /** The lowest minimum of LJ8 is from the reference search. */
    @Test
    void theViewsAgreeWithTheReferenceAndEachOther() throws IOException {
        Outcome outcome = Outcome.of("explore --seed 3 --max-evaluations 1e5", cube, "-o", run)
                .succeeded();

        assertThat(outcome.out())
                .contains("Input units: reduced", "Seed 3; kernel: ", "evaluation limit", "-19.821489", "report.html");
        List<CSVRecord> minima = rows(run.resolve("minima.csv"));
        List<CSVRecord> saddles = rows(run.resolve("saddles.csv"));
        assertThat(number(minima.get(0), "energy")).isCloseTo(-19.82148919, within(1e-8));
        assertThat(minima.get(0).get("point_group")).isEqualTo("Cs");
        assertThat(saddles).extracting(row -> number(row, "energy")).isSorted();
        Map<String, Double> energies = new TreeMap<>();
        minima.forEach(row -> energies.put(row.get("id"), number(row, "energy")));
        List<IAtomContainer> frames = StructureFiles.read(run.resolve("saddles.xyz"));
        for (int i = 0; i < saddles.size(); i++) {
            CSVRecord row = saddles.get(i);
            for (String end : List.of("a", "b")) {
                assertThat(number(row, "barrier_" + end))
                        .isPositive()
                        .isCloseTo(number(row, "energy") - energies.get(row.get("minimum_" + end)), within(1e-9));
            }
            for (String key : List.of("id", "hits", "minimum_a", "minimum_b", "eigenvalue", "symmetry_order")) {
                assertThat(number(frames.get(i), key)).isCloseTo(number(row, key), within(1e-9));
            }
            assertThat(number(frames.get(i), "energy")).isCloseTo(number(row, "energy_ev"), within(1e-9));
        }
    }

    @Test
    void aDimerHasOneMinimumAndNoSaddle() throws IOException {
        JsonNode summary = Outcome.of("explore --atoms 2 --max-evaluations 1000 --json -q -o", run)
                .json();

        assertThat(summary.get("lowest_energy").asDouble()).isCloseTo(-1, within(1e-10));
        assertThat(summary.get("stop_reason").asText()).isEqualTo("evaluation_limit");
        assertThat(summary.get("seed").isIntegralNumber()).isTrue();
        assertThat(run.resolve("saddles.xyz")).isEmptyFile();
        assertThat(rows(run.resolve("saddles.csv"))).isEmpty();
    }

    @Test
    void aDefaultRunReallySwitches() throws IOException {
        Path movie = folder.resolve("legs.xyz");
        String flags = "explore --atoms 13 --seed 1 --max-evaluations 5e4 --force --json";
        int switches = Outcome.of(flags, "-o", run, "--stride 1 --trajectory", movie)
                .json()
                .get("switches")
                .asInt();
        List<String> modes = StructureFiles.read(movie).stream()
                .map(frame -> Containers.text(frame, "mode"))
                .toList();
        long seen = IntStream.range(1, modes.size())
                .filter(i -> modes.get(i - 1).equals("climb") && modes.get(i).equals("descend"))
                .count();
        assertThat(seen).isBetween(5L, (long) switches);
        assertThat(Outcome.of(flags, "-o", run, "--switch-rate 1e-15")
                        .json()
                        .get("switches")
                        .asInt())
                .isZero();
    }

    @Test
    void theTrajectoryIsReadableAndDoesNotChangeTheRun() throws IOException {
        Path dense = run.resolve("dense.xyz");
        Path sparse = folder.resolve("sparse.xyz.gz");
        String flags = "explore --atoms 7 --seed 1 --max-evaluations 5000 --force";
        Outcome.of(flags, "-o", run).succeeded();
        String expected = tables(run);
        Outcome.of(flags, "-o", run, "--trajectory-stride 1 --trajectory", dense)
                .succeeded();
        Outcome.of(flags, "-o", run, "--trajectory-stride 5 --trajectory", sparse)
                .succeeded();

        List<IAtomContainer> frames = StructureFiles.read(dense);
        assertThat(tables(run)).isEqualTo(expected);
        assertThat(frames).extracting(frame -> number(frame, "time")).isSorted();
        assertThat(frames)
                .extracting(frame -> Containers.text(frame, "mode"))
                .contains("climb")
                .isSubsetOf("climb", "descend");
        assertThat(StructureFiles.read(sparse).size()).isBetween(frames.size() / 8, frames.size() / 3);
        assertThat(Outcome.of("inspect --json", dense)
                        .json()
                        .get(0)
                        .get("energy")
                        .asDouble())
                .isCloseTo(number(frames.get(0), "energy_reduced"), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                | empty
            3;;Ar 0 0 0;Ar 1.1 0 0            | line
            2;;Ar 0 0 0;Ar NaN 0 0            | NaN
            3;;Ar 0 0 0;Ar 1.1 0 0;Ar 0 0 0   | coincide
            1;;Ar 0 0 0                       | found 1
            """)
    void badInputIsOneLineAndMakesNothing(String lines, String cause) throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.xyz"), lines.replace(';', '\n'));

        Outcome.of("explore", bad, "-o", run).refused("bad.xyz", cause);
        assertThat(run).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing.xyz                         | no such file
            missing.xyz --atoms 7               | not both
            --seed 1                            | --atoms N
            --atoms 1                           | found 1
            --atoms 7 --time soon               | such as 30s
            --atoms 7 --time 0s                 | positive time
            --atoms 7 --max-evaluations 1.5     | whole number
            --atoms 7 --max-evaluations 1e99999 | whole number
            --atoms 7 --threads 0               | threads
            --atoms 7 --temperature NaN         | temperature
            --atoms 7 --process fast            | --process
            --atoms 7 --trajectory-stride 5     | needs --trajectory
            --atoms 7 --trajectory .            | is a directory
            --resume                            | no such directory
            """)
    void badUsageIsOneLineAndMakesNothing(String flags, String cause) {
        Outcome.of("explore", flags, "-o", run).refused(cause);
        assertThat(run).doesNotExist();
    }

    @Test
    void nothingIsOverwrittenWithoutForceAndOnlyOurOwnFilesWithIt() throws IOException {
        Path notes = Files.writeString(Files.createDirectory(run).resolve("notes.txt"), "mine");
        String flags = "explore --max-evaluations 1 --atoms";
        Outcome.of(flags, "4 -o", run).refused("not empty", "--force");
        assertThat(content(run)).hasSize(1);
        Outcome.of(flags, "4 --force -o", Path.of("")).refused("is empty");
        Outcome.of(flags, "4 -o", notes).refused("not a directory");
        Outcome.of(flags, "4 --force -o", run).succeeded();
        Map<String, String> before = content(run);

        Outcome.of(flags, "5 -o", run).refused("already holds a run", "--resume", "--force");
        Outcome.of(flags, "1 --force -o", run).refused("found 1");
        Outcome.of(flags, "5 --force -o", run, "--trajectory", run.resolve("minima.xyz"))
                .refused("own files");
        Outcome.of(flags, "5 -o", folder.resolve("other"), "--trajectory", notes)
                .refused("already exists");
        Outcome.of("explore --force", cube, "-o", run, "--trajectory", cube).refused("overwrite the input");
        assertThat(content(run)).isEqualTo(before);

        assertThat(Outcome.of(flags, "5 --force --json -o", run)
                        .json()
                        .get("atoms")
                        .asInt())
                .isEqualTo(5);
        assertThat(notes).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--goal catalogue", "--goal lowest", "--potential morse --rho 4 --keep-mirror-images"})
    void stoppingAndResumingEqualsNotStopping(String settings) throws IOException {
        Path whole = folder.resolve("whole");
        Outcome.of("explore --seed 5 --max-evaluations 90000", settings, cube, "-o", whole)
                .succeeded();

        Outcome.of("explore --seed 5 --max-evaluations 30000", settings, cube, "-o", run)
                .succeeded();
        assertThat(tables(run)).isNotEqualTo(tables(whole));
        Outcome.of("explore --resume --threads 1 --max-evaluations 1", run).succeeded();
        Outcome.of("explore --resume --seed 5 --max-evaluations 29999", settings, cube, "-o", run)
                .succeeded();
        Outcome.of("explore --resume --max-evaluations 30000", cube, "-o", run).succeeded();

        assertThat(tables(run)).isEqualTo(tables(whole));
        assertThat(run.resolve("saddles.xyz")).hasSameBinaryContentAs(whole.resolve("saddles.xyz"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --potential morse      | potential is lj, not morse
            --parameter sigma:Ar=2 | potential is lj, not lj {sigma:Ar=2.0}
            --atoms 8              | composition is 7 Ar, not 8 Ar
            --atoms Kr7            | composition is 7 Ar, not 7 Kr
            --keep-mirror-images   | mirror rule
            --dimension 2          | dimension is 3, not 2
            --sigma 3              | length unit
            --seed 2               | seed is 1, not 2
            --process kick         | process is gsp, not kick
            --temperature 0.1      | temperature is automatic, not 0.1
            """)
    void resumingRefusesAnotherRunByName(String flags, String cause) throws IOException {
        Outcome.of("explore --atoms 7 --seed 1 --max-evaluations 1 -o", run).succeeded();
        Map<String, String> before = content(run);

        Outcome.of("explore --resume --max-evaluations 1", flags, "-o", run).refused(cause);
        assertThat(content(run)).isEqualTo(before);
    }

    @Test
    void resumingMayChangeTheGoalAndTheCeiling() throws IOException {
        double ceiling = -18.5;
        Outcome.of("explore --atoms 8 --seed 1 --goal lowest --max-evaluations 5000 -o", run)
                .succeeded();
        JsonNode capped = Outcome.of(
                        "explore --resume --json --max-evaluations 3e4 --goal catalogue --max-energy", ceiling, run)
                .json();
        List<CSVRecord> low = rows(run.resolve("saddles.csv"));
        Outcome.of("explore --resume --max-evaluations 3e4 --max-energy 0", run).succeeded();

        assertThat(capped.get("goal").asText()).isEqualTo("catalogue");
        assertThat(low).isNotEmpty().allMatch(row -> number(row, "energy") <= ceiling);
        assertThat(rows(run.resolve("saddles.csv"))).anyMatch(row -> number(row, "energy") > ceiling);
    }

    @Test
    void saysWhyARunWasIdle() {
        String flags = "explore --atoms 7 --max-evaluations 2000 --max-energy -30 --process kick -o";
        assertThat(Outcome.of(flags, run, "--trajectory", folder.resolve("kicks.xyz"))
                        .succeeded()
                        .out())
                .contains("lies above --max-energy", "(empty: ");
    }

    @Test
    void mergePrintsTheUnion() throws IOException {
        Path other = folder.resolve("other");
        JsonNode first = Outcome.of("explore --atoms 8 --seed 1 --max-evaluations 2e4 --json -o", run)
                .json();
        JsonNode second = Outcome.of("explore --seed 2 --max-evaluations 1e4 --json", cube, "-o", other)
                .json();

        JsonNode union = Outcome.of("merge --json", run, other, "-o", folder.resolve("all"))
                .json();

        assertThat(union.get("evaluations").asLong())
                .isEqualTo(first.get("evaluations").asLong()
                        + second.get("evaluations").asLong());
        assertThat(union.get("seeds")).extracting(JsonNode::asInt).containsExactly(1, 2);
        Outcome.of("merge", run, other, "-o", folder.resolve("all")).refused("already holds a run");
        Outcome.of("merge", run, folder, "-o", folder.resolve("none")).refused("holds no catalogue.sqlite");
    }

    @ParameterizedTest
    @CsvSource({"30s,PT30S", "45,PT45S", "250ms,PT0.25S", "1.5h,PT90M", "1h30m,PT90M", "01:30:00,PT90M", "2d,PT48H"})
    void readsTimes(String text, Duration expected) {
        assertThat(new DurationConverter().convert(text)).isEqualTo(expected);
    }
}

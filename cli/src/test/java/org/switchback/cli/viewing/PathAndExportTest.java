package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.numeric.Geometry;
import org.switchback.numeric.Vectors;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Rates;
import org.switchback.plugin.structure.Containers;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** On LJ7, whose 4 minima lie at −16.505, −15.935, −15.593 and −15.533, and which has 12 saddles. */
class PathAndExportTest {
    @TempDir
    static Path runs;

    private static Path run;
    private static Landscape landscape;

    @TempDir
    Path folder;

    @BeforeAll
    static void explore() throws IOException {
        run = Commands.explore(runs.resolve("lj7"), "--atoms", 7);
        landscape = LandscapeDirectory.at(run).read();
    }

    @Test
    void theMovieRunsFromOneMinimumToTheOtherWithoutAJump() throws IOException {
        Path movie = folder.resolve("movie.xyz");
        int from = landscape.minima().get(2).id();
        JsonNode route = new ObjectMapper()
                .readTree(
                        Commands.succeed("path", run, from, "lowest", "-o", movie, "--output-units=reduced", "--json"));

        List<IAtomContainer> frames = StructureFiles.read(movie);
        assertThat(frames).hasSize(route.get("frames").asInt()).hasSizeGreaterThan(10);
        for (int i = 1; i < frames.size(); i++) {
            double[] move = Containers.coordinates(frames.get(i));
            Vectors.addScaled(move, -1, Containers.coordinates(frames.get(i - 1)));
            assertThat(Geometry.largestMove(move)).isLessThan(0.2);
        }
        double[] energies = frames.stream()
                .mapToDouble(frame -> Double.parseDouble(Containers.text(frame, "energy_reduced")))
                .toArray();
        assertThat(energies[0]).isCloseTo(-15.593211, within(1e-6));
        assertThat(energies[energies.length - 1]).isCloseTo(-16.505384, within(1e-6));
        assertThat(Arrays.stream(energies).max().orElseThrow())
                .isCloseTo(route.get("highest_energy").asDouble(), within(1e-8));
        assertThat(Commands.succeed("path", run, from, "lowest").lines())
                .hasSize(route.get("steps").size() + 2)
                .anyMatch(line -> line.endsWith("highest"));
    }

    @Test
    void unconnectedMinimaAreSaidToBeSo() {
        // The ceiling lies above every minimum and below every saddle.
        Path minimaOnly = Commands.explore(folder.resolve("low"), run.resolve("minima.xyz"), "--max-energy", -15.5);
        Commands.Outcome outcome = Commands.run("path", minimaOnly, 1, 2, "-o", folder.resolve("movie.xyz"));
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.err()).contains("minima 1 and 2 are not connected");
        assertThat(folder.resolve("movie.xyz")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--kind=all, 4, 12",
        "--kind=saddles, 0, 12",
        "--kind=minima --lowest=2, 2, 0",
        "--lowest=3, 3, 3",
        "--window=0.6, 2, 0",
        "--min-energy=-16 --max-energy=-15.55, 2, 0"
    })
    void filtersChooseWhatIsWritten(String filters, int minima, int saddles) throws IOException {
        Path file = folder.resolve("some.xyz");
        Commands.succeed(Stream.concat(Stream.of("export", run, "-o", file), Arrays.stream(filters.split(" ")))
                .toArray());
        List<IAtomContainer> frames = StructureFiles.read(file);
        assertThat(frames).hasSize(minima + saddles);
        assertThat(frames.stream().filter(frame -> Containers.text(frame, "minimum_a") != null))
                .hasSize(saddles);
    }

    @Test
    void theCsvHasTheLibrarysRatesAtTheGivenTemperature() throws IOException {
        Path file = folder.resolve("rates.csv");
        Commands.succeed("export", run, "--kind", "saddles", "--temperature", "30K", "-o", file);
        Harmonics harmonics = Harmonics.of(landscape);
        try (Reader text = Files.newBufferedReader(file)) {
            List<CSVRecord> rows =
                    CSVFormat.DEFAULT.builder().setHeader().get().parse(text).getRecords();
            assertThat(rows).hasSize(12).allMatch(CSVRecord::isConsistent);
            for (CSVRecord row : rows) {
                double temperature = Double.parseDouble(row.get("temperature"));
                Rates rates = harmonics.rates(landscape.saddle(Integer.parseInt(row.get("id"))), temperature);
                assertThat(temperature).isCloseTo(30 / 119.8, withinPercentage(1));
                assertThat(Double.parseDouble(row.get("rate_forward"))).isEqualTo(rates.forward());
                assertThat(Double.parseDouble(row.get("rate_backward_per_second")))
                        .isEqualTo(rates.backwardPerSecond());
                assertThat(row.get("frequencies").split(" ")).hasSize(15);
            }
        }
    }

    @Test
    void aFilteredNetworkHasNoLooseEdges() throws Exception {
        Path file = folder.resolve("network.graphml");
        Commands.succeed("export", run, "--lowest", 2, "-o", file);
        List<String> nodes = attributes(file, "node", "id");
        List<String> between = landscape.saddles().stream()
                .filter(saddle ->
                        Math.max(saddle.minimumA().energy(), saddle.minimumB().energy()) < -15.9)
                .map(Saddle::id)
                .map(id -> "s" + id)
                .toList();
        assertThat(nodes).hasSize(2);
        assertThat(attributes(file, "edge", "id")).isNotEmpty().isEqualTo(between);
        assertThat(nodes)
                .containsAll(attributes(file, "edge", "source"))
                .containsAll(attributes(file, "edge", "target"));
        assertThat(attributes(file, "key", "id")).containsAll(attributes(file, "data", "key"));
    }

    @Test
    void theFigureHasABranchForEachMinimum() throws Exception {
        Path file = folder.resolve("tree.svg");
        Commands.succeed("export", run, "-o", file);
        assertThat(attributes(file, "path", "id")).contains("minimum-1", "minimum-2", "minimum-3", "minimum-4");
        assertThat(attributes(file, "path", "d")).noneMatch(path -> path.contains("NaN"));
    }

    private static List<String> attributes(Path file, String element, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName(element);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> ((Element) found.item(i)).getAttribute(name))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "kept.xyz, kept.xyz, path 1 2",
        "kept.sdf, kept.sdf, export",
        "kept.html, kept.html, report",
        "., dinfo, export --format=pathsample"
    })
    void nothingIsOverwrittenWithoutForce(String target, String kept, String command) throws IOException {
        Files.writeString(folder.resolve(kept), "mine");
        assertThat(run(command, target).err()).contains("--force");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(folder.resolve(kept));
        }
        assertThat(folder.resolve(kept)).hasContent("mine");
        assertThat(run(command + " --force", target).exit()).isZero();
        assertThat(folder.resolve(kept)).content().isNotEqualTo("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "path 1 99, a.xyz, no minimum 99",
        "path deepest 1, a.xyz, found deepest",
        "export, a.txt, give --format",
        "export --lowest=0, a.xyz, at least 1",
        "export --max-energy=-99, a.xyz, nothing passes",
        "export --min-energy=1 --max-energy=0, a.xyz, no energies",
        "export --window=NaN, a.xyz, window",
        "export --kind=saddles, a.svg, without minima",
        "export --level-spacing=0, a.svg, positive",
        "export --level-spacing=1e-320, a.svg, spacing",
        "export --level-spacing=-1 --format=pathsample, a, positive",
        "export --temperature=warm, a.csv, found 'warm'",
        "export --temperature=0K, a.csv, positive"
    })
    void badInputIsOneLineAndWritesNothing(String command, String target, String cause) {
        Commands.Outcome outcome = run(command, target);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDashIsNotTakenForAFileName() {
        assertThat(Commands.run("path", run, 1, 2, "-o", "-").err()).contains("cannot go to stdout");
        assertThat(Commands.run("export", run, "--format=xyz", "-o", "-").err()).contains("cannot go to stdout");
        assertThat(Commands.run("report", run, "-o", "-").err()).contains("cannot go to stdout");
    }

    private Commands.Outcome run(String command, String target) {
        List<String> words = List.of(command.split(" ", -1));
        return Commands.run(Stream.concat(
                        Stream.of(words.get(0), run, "-o", folder.resolve(target)),
                        words.stream().skip(1))
                .toArray());
    }
}

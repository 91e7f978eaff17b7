package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.Motif;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.plot.Figure;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.kinetics.Harmonics;
import org.switchback.plugin.kinetics.Thermodynamics;

class RatesAndThermoTest {
    private static final Path ROOT = Path.of(System.getProperty("switchback.root"));

    @TempDir
    static Path runs;

    private static Path lj9;
    private static Landscape landscape;

    @TempDir
    Path folder;

    @BeforeAll
    static void exploreAllOfLj9() throws IOException {
        lj9 = runs.resolve("lj9");
        Outcome.of("explore --atoms 9 --seed 1 --max-evaluations 3e6 -o", lj9).succeeded();
        landscape = LandscapeDirectory.at(lj9).read();
        assertThat(landscape.saddles()).hasSize(165);
    }

    private static int idAt(String energy) {
        return landscape.minima().stream()
                .filter(minimum -> Math.abs(minimum.energy() - Double.parseDouble(energy)) < 1e-6)
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** From the eigenvalues, which share no code with the determinants that the commands use. */
    private static double weight(Minimum minimum, double temperature) {
        double weight = Math.exp((landscape.lowest().energy() - minimum.energy()) / temperature);
        for (double frequency : Harmonics.of(landscape).vibrations(minimum).frequencies()) {
            weight /= frequency;
        }
        return weight / minimum.pointGroup().order();
    }

    private static double weight(Stream<Minimum> minima, double temperature) {
        return minima.mapToDouble(minimum -> weight(minimum, temperature)).sum();
    }

    private static Stream<Minimum> having(Motif motif) {
        return landscape.minima().stream().filter(minimum -> minimum.motif() == motif);
    }

    @Test
    void ratesMatchPathsample() throws IOException {
        List<String[]> rows;
        try (InputStream table = getClass().getResourceAsStream("/reference/rates.tsv")) {
            rows = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("public"))
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
        assertThat(rows).hasSize(4);
        for (String[] row : rows.subList(1, 4)) {
            JsonNode rates = Outcome.of("rates", lj9, idAt(row[1]), idAt(row[2]), "--json --temperature", row[3])
                    .json()
                    .get(0);
            for (int column = 3; column < row.length; column++) {
                assertThat(rates.get(rows.get(0)[column]).asDouble())
                        .isCloseTo(Double.parseDouble(row[column]), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void steadyStateRatesBetweenMotifsObeyDetailedBalance() throws IOException {
        JsonNode rows = Outcome.of("rates", lj9, "polytetrahedral other --temperature 0.005,30K --json")
                .json();

        assertThat(rows.get(1).get("temperature").asDouble()).isCloseTo(30 / 119.8, withinPercentage(0.1));
        for (JsonNode row : rows) {
            double temperature = row.get("temperature").asDouble();
            double forward = row.get("forward_steady_state").asDouble();
            assertThat(forward * weight(having(Motif.POLYTETRAHEDRAL), temperature))
                    .isPositive()
                    .isCloseTo(
                            row.get("backward_steady_state").asDouble() * weight(having(Motif.OTHER), temperature),
                            withinPercentage(1e-6));
            // Argon's unit of time is 2.156 ps.
            assertThat(forward / row.get("forward_steady_state_per_second").asDouble())
                    .isCloseTo(2.156e-12, withinPercentage(0.1));
        }
    }

    @Test
    void theTableShowsRatesThatNoDoubleHolds() {
        String ends = "lowest " + idAt("-23.269812") + "," + idAt("-23.235647");
        assertThat(Outcome.of("rates", lj9, ends, "--temperature 0.001")
                        .succeeded()
                        .out())
                .contains("(2 minima)", "per second", "route carries most", "highest")
                .containsPattern("\\d\\.\\d{4}e-[3-9]\\d\\d ");
        assertThat(RatesTable.scientific(Math.log(9.99999e-7))).isEqualTo("1.0000e-06");
    }

    @Test
    void unconnectedEndsNameConnect() {
        Path lowest = folder.resolve("lowest");
        Outcome.of("explore --atoms 9 --goal lowest --seed 1 -o", lowest).succeeded();

        Outcome outcome = Outcome.of("rates", lowest, "1 2 --temperature 0.1");

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("not connected", "switchback connect 1 2 -o " + lowest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rates  | 1 2                            | --temperature
            rates  | 1 2 --temperature 0.1,-3K      | must be a positive number
            rates  | 1 2 --temperature warm         | 30K
            rates  | 1,2 2,3 --temperature 0.1      | minimum 2 is at both ends
            rates  | 1 99 --temperature 0.1         | no minimum 99
            rates  | 1, 2 --temperature 0.1         | found ''
            rates  | 1 cubic --temperature 0.1      | close-packed
            rates  | 1 decahedral --temperature 0.1 | none of the 21 minima
            thermo | --temperature 0                | must be a positive number
            thermo | -o thermo.svg                  | .png
            """)
    void refuses(String command, String arguments, String message) {
        Outcome.of(command, lj9, arguments).refused(message);
    }

    @Test
    void thermoHasTheClosedFormInEveryOutput() throws IOException {
        double total = weight(landscape.minima().stream(), 0.2);
        double mean = 0;
        double square = 0;
        for (Minimum minimum : landscape.minima()) {
            mean += weight(minimum, 0.2) / total * minimum.energy();
            square += weight(minimum, 0.2) / total * minimum.energy() * minimum.energy();
        }
        Path csv = folder.resolve("thermo.csv");

        JsonNode row = Outcome.of("thermo", lj9, "--temperature 0.2 --json -o", csv)
                .json()
                .get(0);

        assertThat(row.get("heat_capacity").asDouble()).isCloseTo(21 + (square - mean * mean) / 0.04, within(1e-7));
        assertThat(row.get("energy").asDouble()).isCloseTo(mean + 21 * 0.2, within(1e-8));
        assertThat(row.at("/motifs/other").asDouble())
                .isCloseTo(weight(having(Motif.OTHER), 0.2) / total, within(1e-8));
        assertThat(row.at("/minima/0/id").asInt()).isEqualTo(landscape.lowest().id());
        assertThat(row.at("/minima/0/population").asDouble())
                .isCloseTo(weight(landscape.lowest(), 0.2) / total, within(1e-8));
        assertThat(row.get("trusted").asBoolean()).isTrue();
        List<String> lines = Files.readAllLines(csv);
        List<String> header = List.of(lines.get(0).split(",", -1));
        String[] cells = lines.get(1).split(",", -1);
        assertThat(cells[header.indexOf("heat_capacity")])
                .isEqualTo(row.get("heat_capacity").asText());
        assertThat(cells[header.indexOf("minimum_" + landscape.lowest().id())])
                .isEqualTo(row.at("/minima/0/population").asText());
        Outcome.of("thermo", lj9, "-o", csv).refused("--force");
    }

    @Test
    void thermoDrawsAndSaysWhereATruncatedCatalogueEnds() throws IOException {
        assumeTrue(Figure.canDraw(), "needs fonts");
        Path lj13 = folder.resolve("lj13");
        Path plot = folder.resolve("thermo.png");
        Outcome.of("explore --atoms 13 --goal lowest --seed 1 -o", lj13).succeeded();

        Outcome outcome = Outcome.of("thermo", lj13, "-o", plot).succeeded();

        assertThat(outcome.out()).contains("Do not trust the results above T = 0.", "past the trusted range");
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isEqualTo(1500);
    }

    @Test
    void anOldCatalogueGainsItsHarmonicDataUnlessItIsBusy() throws IOException {
        Path file = Files.copy(
                ROOT.resolve("io/src/test/resources/catalogue/version-1.sqlite"), folder.resolve("catalogue.sqlite"));
        byte[] before = Files.readAllBytes(file);
        String command = "1 2 --temperature 0.1 --json";
        JsonNode whileBusy;
        try (FileChannel lock = FileChannel.open(
                folder.resolve(".switchback.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            whileBusy = Outcome.of("rates", folder, command).json();
        }
        assertThat(file).hasBinaryContent(before);

        assertThat(Outcome.of("rates", folder, command).json()).isEqualTo(whileBusy);

        assertThat(LandscapeDirectory.at(folder).read().data().catalogue().minima())
                .allMatch(minimum -> minimum.point().knownLogProduct() > 0);
        assertThat(Outcome.of("rates", folder, command).json()).isEqualTo(whileBusy);
    }

    @Test
    void thePathsampleExportHasItsInputFile() {
        Outcome.of("export", lj9, "--format pathsample --temperature 0.15 -o", folder.resolve("database"))
                .succeeded();
        assertThat(folder.resolve("database/pathdata"))
                .hasContent("NATOMS 9\nSYSTEM AX\nCPUS 1\nTEMPERATURE 0.15\nDIRECTION AB\nCYCLES 0\nNGT 0 T\n");
    }

    /** The peaks are those of harmonic sums over far larger catalogues: 0.3395 for 13 atoms, and 0.0265 for 31. */
    @ParameterizedTest
    @CsvSource({"13 --max-evaluations 2e6, 0.3395, false", "31 --goal lowest, 0.0265, true"})
    void shortRunsGiveTheKnownPeaks(String run, double peak, boolean trusted) throws IOException {
        Outcome.of("explore --seed 1 --atoms", run, "-o", folder).succeeded();

        Thermodynamics thermodynamics =
                Harmonics.of(LandscapeDirectory.at(folder).read()).thermodynamics();

        assertThat(thermodynamics.peaks()[0]).isCloseTo(peak, withinPercentage(1));
        assertThat(thermodynamics.trustedBelow() > peak).isEqualTo(trusted);
    }
}

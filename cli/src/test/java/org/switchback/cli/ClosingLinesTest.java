package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What commands say at their end fits 80 columns. A table with a row for each frame is data, and keeps its width. */
class ClosingLinesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("switchback.root"), "samples");
    private static final String BUDGET = "-q --threads 1 --seed 1 --max-evaluations";

    @TempDir
    Path folder;

    private String fits(Object... arguments) {
        Outcome outcome = Outcome.of(arguments).succeeded();
        assertNarrow(outcome.out() + outcome.err());
        return outcome.out();
    }

    /** Only a path may stick out, and then it has the line to itself. */
    private void assertNarrow(String text) {
        assertThat(text.lines())
                .isNotEmpty()
                .allMatch(line -> line.length() <= 80 || line.startsWith(folder.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"9", "Cu4Au4", "Kr5Xe3", "8 --potential morse"})
    void afterEveryGoalAndEveryCommandOnACatalogue(String cluster) {
        Path run = folder.resolve("a run with a name that is longer than most");
        assertThat(fits("explore --atoms", cluster, "--goal lowest", BUDGET, "1e4 -o", run))
                .contains(run + ":", "report.html");
        fits("explore --resume --goal map", BUDGET, "3e4 -o", run);
        fits("explore --resume --goal catalogue", BUDGET, "1e5 -o", run, "--trajectory", folder.resolve("t.xyz"));
        assertThat(fits("connect 3 2", BUDGET, "3e4 -o", run)).contains("highest", "route.xyz");
        fits("path", run, "3 2 -o", folder.resolve("movie.xyz"));
        fits("rates", run, "3 2 --temperature 0.05,0.123456");
        fits("thermo", run);
        fits("export", run, "--lowest 2 -o", folder.resolve("tree.svg"));
        fits("report", run);
        fits("merge", run, "-o", folder.resolve("union"));
    }

    @Test
    void afterALargerCluster() {
        Path run = folder.resolve("run");
        fits("connect", SAMPLES.resolve("lj38-ends.xyz"), "--first", BUDGET, "5e6 -o", run);
        assertThat(fits("thermo", run, "--temperature 0.05,0.2,2")).contains("leading minima", "close-packed");
    }

    @Test
    void afterTheCommandsOnFiles() {
        Path start = SAMPLES.resolve("ar13.xyz");
        for (String command : List.of("minimize", "saddle")) {
            String out = Outcome.of(command, start, "-o", folder.resolve(command + "-".repeat(40) + ".xyz"))
                    .succeeded()
                    .out();
            assertNarrow(out.substring(out.indexOf("Wrote 1 frame to")));
        }
        fits("simulate --surface double-well --duration 1 --no-plot -o", folder.resolve("states.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"explore", "connect"})
    void theHelpSaysThatABudgetTurnsOffStopping(String command) {
        assertThat(Outcome.of(command, "--help").succeeded().out().replaceAll("\\s+", " "))
                .containsPattern("--time=TIME [^-]* turns off stopping by itself");
    }

    @Test
    void onlyALargeOutputHasItsSizeGiven() throws IOException {
        Path file = folder.resolve("a");
        assertThat(sizeOfTwice(file, 4_000_000)).isEmpty();
        assertThat(sizeOfTwice(file, 61_700_000)).isEqualTo(" (123 MB)");
        StringWriter text = new StringWriter();
        Terminal.wrote(new PrintWriter(text, true), "7 frames", folder);
        assertThat(text.toString().strip()).startsWith("Wrote 7 frames to").endsWith(folder + " (62 MB)");
        assertThat(sizeOfTwice(file, 499_900_000)).isEqualTo(" (1.0 GB)");
    }

    private static String sizeOfTwice(Path file, long bytes) throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(bytes);
        }
        return Terminal.size(List.of(file, file));
    }

    @Property(seed = "1", tries = 200)
    void wrappingKeepsEveryWordAndOnlyALoneWordSticksOut(
            @ForAll @Size(min = 1, max = 30)
                    List<@StringLength(min = 1, max = 90) @Chars({'a', 'b', '.', ',', ';'}) String> words) {
        StringWriter text = new StringWriter();
        Terminal.say(new PrintWriter(text, true), String.join(" ", words));
        assertThat(text.toString().strip().split("\\s+", -1)).containsExactlyElementsOf(words);
        assertThat(text.toString().lines()).allMatch(line -> line.length() <= 80 || !line.contains(" "));
    }
}

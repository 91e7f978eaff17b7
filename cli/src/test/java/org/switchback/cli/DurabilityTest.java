package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.explore.Catalogue;
import org.switchback.explore.Entry;
import org.switchback.explore.StopReason;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.run.LandscapeData;

/** Real processes, which are killed, signalled and starved of disk. */
@DisabledOnOs(OS.WINDOWS)
class DurabilityTest {
    /** Only a hang takes this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final String JOURNAL = CatalogueFile.NAME + "-journal";
    private static final String REFERENCE = "plugin/src/test/resources/reference/lj9-3d.tsv";

    @TempDir
    Path folder;

    private Path run;
    private Process process;

    @BeforeEach
    void nameTheRun() {
        run = folder.resolve("run");
    }

    @AfterEach
    void kill() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }

    private void start(List<String> wrapper, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                // A killed JVM leaves its unpacked SQLite library behind.
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Switchback.class.getName()));
        Outcome.words(arguments).forEach(command::add);
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    private Outcome finish() throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        return new Outcome(process.exitValue(), Files.readString(folder.resolve("out")), errors());
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("err")).replaceAll("(?m)^(WARNING|SLF4J|Picked up|\\d+s ).*\n", "");
    }

    private void await(Callable<Boolean> condition) throws Exception {
        long began = System.nanoTime();
        while (!condition.call()) {
            if (!process.isAlive() || System.nanoTime() - began > PATIENCE.toNanos()) {
                throw new AssertionError("the run ended or hung: " + errors());
            }
            LockSupport.parkNanos(300_000);
        }
    }

    private boolean isSearching() throws IOException {
        return Files.size(folder.resolve("out")) > 0;
    }

    /** Checks a copy, so that a journal left by the kill is still there for the resumed process to deal with. */
    private LandscapeData soundCopy(String name) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(name));
        for (String file : List.of(CatalogueFile.NAME, JOURNAL)) {
            if (Files.exists(run.resolve(file))) {
                Files.copy(run.resolve(file), copy.resolve(file));
            }
        }
        return CatalogueFile.loadForWriting(copy, null).data();
    }

    private static void assertGrown(LandscapeData before, LandscapeData after) {
        Catalogue earlier = before.catalogue();
        assertThat(after.state().cost.evaluations).isGreaterThanOrEqualTo(before.state().cost.evaluations);
        assertThat(after.catalogue().minima()).extracting(Entry::energy).containsSequence(energies(earlier.minima()));
        assertThat(energies(after.catalogue().saddles())
                        .subList(0, earlier.saddles().size()))
                .isEqualTo(energies(earlier.saddles()));
    }

    private static List<Double> energies(List<? extends Entry> entries) {
        return entries.stream().map(Entry::energy).toList();
    }

    @Test
    void twentyKillsLoseNothingThatWasCommitted() throws Exception {
        Random random = new Random(20);
        start(List.of(), "explore --atoms 9 --seed 9 --time 1h --threads 1 -o", run);
        await(() -> Files.exists(run.resolve(CatalogueFile.NAME)));
        LandscapeData before = null;
        int inCommits = 0;
        for (int kills = 0; kills < 20; kills++) {
            if (kills > 0) {
                start(List.of(), "explore --resume --time 1h --threads 1 -o", run);
            }
            // Every fifth kill may come during start-up or recovery, and every other one is aimed at a commit.
            if (kills % 5 != 4) {
                await(this::isSearching);
            }
            Thread.sleep(random.nextInt(1000));
            if (kills % 2 == 1 && kills % 5 != 4) {
                await(() -> Files.exists(run.resolve(JOURNAL)));
                LockSupport.parkNanos(random.nextInt(2_000_000));
            }
            assertThat(process.isAlive()).as(errors()).isTrue();
            kill();
            inCommits += Files.exists(run.resolve(JOURNAL)) ? 1 : 0;
            LandscapeData after = soundCopy("after-kill-" + kills);
            if (before != null) {
                assertGrown(before, after);
            }
            before = after;
        }
        System.out.println("Kills inside a commit: " + inCommits + " of 20");
        assertThat(before.catalogue().saddles()).isNotEmpty();
        Outcome.of("report", run).succeeded();

        Path unbroken = folder.resolve("unbroken");
        Outcome.of("explore --resume --max-evaluations 1 -o", run).succeeded();
        Outcome.of("explore --atoms 9 --seed 9 --max-evaluations", before.state().cost.evaluations + 1, "-o", unbroken)
                .succeeded();
        assertThat(ExploreCommandTest.tables(run)).isEqualTo(ExploreCommandTest.tables(unbroken));
        assertEndsAsTheReference();
    }

    private void assertEndsAsTheReference() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of(System.getProperty("switchback.root"), REFERENCE)).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        List<String[]> minima =
                rows.stream().filter(row -> row[0].equals("minimum")).toList();
        List<String[]> saddles =
                rows.stream().filter(row -> row[0].equals("saddle")).toList();
        AtomicBoolean complete = new AtomicBoolean();
        Landscape landscape = LandscapeDirectory.at(run)
                .resume(LandscapeExplorer.builder()
                        .maxEvaluations(60_000_000)
                        .progress(progress -> complete.set(progress.saddles() >= saddles.size()))
                        .cancelWhen(complete::get)
                        .build());

        assertThat(landscape.minima()).hasSameSizeAs(minima);
        assertThat(landscape.saddles()).hasSameSizeAs(saddles);
        for (int i = 0; i < minima.size(); i++) {
            assertThat(landscape.minima().get(i).energy())
                    .isCloseTo(Double.parseDouble(minima.get(i)[2]), within(1e-6));
        }
        for (int i = 0; i < saddles.size(); i++) {
            Saddle saddle = landscape.saddles().get(i);
            assertThat(saddle.energy()).isCloseTo(Double.parseDouble(saddles.get(i)[2]), within(1e-6));
            assertThat(Stream.of(saddle.minimumA(), saddle.minimumB())
                            .map(end -> String.valueOf(landscape.minima().indexOf(end) + 1)))
                    .containsAll(Stream.of(saddles.get(i)[3], saddles.get(i)[4])
                            .filter(end -> !end.contains("?"))
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT"})
    void aRunCanBeReadButNotWrittenUntilASignalEndsItCleanly(String signal) throws Exception {
        // A shell's background jobs, and so their children, inherit an ignored Ctrl-C.
        List<String> wrapper = ignoresInterrupts() ? List.of("env", "--default-signal=INT") : List.of();
        assumeTrue(wrapper.isEmpty() || OS.LINUX.isCurrentOs(), "only GNU env can restore a signal");
        start(wrapper, "explore --atoms 13 --time 1h --threads 1 -o", run);
        await(() -> Files.exists(run.resolve(CatalogueFile.NAME)));

        Outcome.of("explore --resume -o", run).refused("in use by another run");
        Outcome.of("explore --atoms 7 --force -o", run).refused("in use by another run");
        Outcome.of("report", run).succeeded();
        LandscapeData during = CatalogueFile.read(run);
        assertThat(during.state().stopReason).isNull();
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();

        assertThat(finish().succeeded().out()).contains("interrupted");
        LandscapeData after = CatalogueFile.read(run);
        assertGrown(during, after);
        assertThat(after.state().stopReason).isEqualTo(StopReason.CANCELLED);
        assertThat(LandscapeDirectory.at(run).files()).allMatch(Files::exists);
        assertThat(Files.readAllLines(run.resolve("saddles.csv")))
                .hasSize(1 + after.catalogue().saddles().size());
    }

    private static boolean ignoresInterrupts() throws Exception {
        return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }

    /** A limit on file size makes writes fail as a full disk does, and needs no privileges. */
    @Test
    void aFailedWriteIsOneLineAndLeavesASoundCatalogue() throws Exception {
        List<String> twoMegabytes = List.of("bash", "-c", "ulimit -f 2048; exec \"$@\"", "bash");
        Outcome.of("explore --atoms 20 --seed 1 --max-evaluations 2e4 -o", run).succeeded();
        LandscapeData before = CatalogueFile.read(run);
        start(twoMegabytes, "explore --resume --time 1h --threads 1 -o", run);

        Outcome outcome = finish();

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("cannot write", CatalogueFile.NAME, "--resume");
        LandscapeData saved = soundCopy("saved");
        assertGrown(before, saved);
        Outcome.of("explore --resume --max-evaluations 1 -o", run).succeeded();
        assertGrown(saved, CatalogueFile.read(run));
    }

    @Test
    void theDefaultDirectoryIsNumberedAndNeverOverwritten() throws Exception {
        Files.writeString(folder.resolve("cube.xyz"), ExploreCommandTest.CUBE);
        Path notes = Files.writeString(
                Files.createDirectory(folder.resolve("cube-landscape")).resolve("notes"), "mine");

        start(List.of(), "explore cube.xyz --max-evaluations 1");
        assertThat(finish().succeeded().out()).contains("cube-2-landscape");
        start(List.of(), "explore cube.xyz --resume");
        finish().refused("say with -o");

        assertThat(folder.resolve("cube-2-landscape/minima.xyz")).isNotEmptyFile();
        assertThat(notes.getParent().toFile().list()).containsExactly("notes");
    }
}

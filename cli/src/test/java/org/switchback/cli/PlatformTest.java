package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchback.numeric.Simd;

/** What a machine can do to a run, in JVMs of their own. */
@EnabledOnOs(OS.LINUX)
class PlatformTest {
    private static final Path LJ7 =
            Path.of(System.getProperty("switchback.root"), "samples", "lj7.xyz").toAbsolutePath();

    @TempDir
    Path folder;

    /** Runs a shell script in which "$@" is the JVM with these options. */
    private Outcome run(String script, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-XX:+UseSerialGC",
                "-Dslf4j.internal.verbosity=ERROR"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Switchback.class.getName()));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LJ7", LJ7.toString());
        int exit = builder.start().waitFor();
        return new Outcome(exit, Files.readString(out), Files.readString(err));
    }

    private static void assertFailure(Outcome outcome, String... phrases) {
        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.err()).doesNotContain("\tat ", "Exception");
        assertThat(outcome.err().lines().toList())
                .last()
                .asString()
                .startsWith("switchback: ")
                .contains(phrases);
    }

    private Path lattice(int atoms) throws IOException {
        StringBuilder text = new StringBuilder(atoms + "\n\n");
        int side = (int) Math.ceil(Math.cbrt(atoms));
        for (int i = 0; i < atoms; i++) {
            text.append("Ar ")
                    .append(4 * (i % side))
                    .append(' ')
                    .append(4 * (i / side % side))
                    .append(' ')
                    .append(4 * (i / side / side))
                    .append('\n');
        }
        return Files.writeString(folder.resolve("lattice.xyz"), text);
    }

    @Test
    void withoutFusedMultiplyAddTheKernelIsScalar() throws Exception {
        assumeTrue(Simd.isAvailable(), "needs a processor with wide vectors");
        assertThat(run("\"$@\" --version").out()).contains("Kernel: vector");
        assertThat(run("\"$@\" --version", "-XX:-UseFMA").out()).contains("Kernel: scalar");
    }

    @Test
    void aFullDiskBehindStdoutIsAFailure() throws Exception {
        assertFailure(
                run("LC_ALL=C \"$@\" inspect \"$LJ7\" --json > /dev/full"), "cannot write to stdout: No space left");
    }

    /** The output is larger than a pipe holds, so the write fails whenever the reader leaves. */
    @ParameterizedTest
    @ValueSource(strings = {"inspect", "inspect --json", "minimize -o -"})
    void aReaderThatLeavesEndsTheCommandWithoutAWord(String command) throws Exception {
        Files.writeString(folder.resolve("many.xyz"), Files.readString(LJ7).repeat(1500));
        Outcome outcome = run("{ \"$@\" " + command + " many.xyz; echo $? > status; } | head -n 1");
        assertThat(outcome.out()).hasLineCount(1);
        assertThat(outcome.err()).doesNotContain("switchback:", "pipe", "Exception");
        assertThat(folder.resolve("status")).hasContent("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minimize -o -", "saddle -o -", "dedup -o -", "dedup --json", "inspect", "inspect --help"})
    void everyKindOfOutputNoticesAFailedStdout(String command) {
        PrintWriter out = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void write(String text, int offset, int length) {
                setError();
            }

            @Override
            public void write(char[] text, int offset, int length) {
                setError();
            }
        };
        StringWriter err = new StringWriter();
        int exit = Switchback.commandLine()
                .setOut(out)
                .setErr(new PrintWriter(err))
                .execute(Outcome.words(command, LJ7).toArray(String[]::new));
        assertFailure(new Outcome(exit, "", err.toString()), "cannot write to stdout");
    }

    @Test
    void aSmallHeapIsOneLine() throws Exception {
        lattice(2000);
        assertFailure(run("\"$@\" inspect lattice.xyz", "-Xmx256m"), "out of memory", "JAVA_OPTS=-Xmx");
    }

    @Test
    void anUnusableTemporaryDirectoryIsOneLine() throws Exception {
        assertFailure(
                run("\"$@\" explore --atoms 4 --threads 1 -o run", "-Djava.io.tmpdir=absent"),
                "temporary directory absent",
                "JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsRefusedAndNothingIsMade() throws Exception {
        Outcome outcome = run("""
                name=$(printf 'M\\303\\274ller'); mkdir "$name"
                (cd "$name" && LC_ALL=xx_XX.UTF-8 "$@" minimize "$LJ7" -o out.xyz); status=$?
                rmdir "$name"; exit $status""");
        outcome.refused("M??ller", "LC_ALL");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "err");
    }

    @Test
    void theLargestFrameIsInspected() throws IOException {
        assertThat(Outcome.of("inspect --json", lattice(100_000))
                        .json()
                        .get(0)
                        .get("atoms")
                        .asInt())
                .isEqualTo(100_000);
    }
}

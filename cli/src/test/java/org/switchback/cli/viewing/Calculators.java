package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** What the tests of xtb and ASE share. */
final class Calculators {
    static final String EMT = "ase.calculators.emt:EMT";

    /** Far from a minimum, and without symmetry. */
    static final String COPPER = "4\n\nCu 0 0 0\nCu 2.4 0 0\nCu 1.2 2.1 0\nCu 1.1 0.7 2.2\n";

    static final String HCN = "3\n\nH 0 0 -1.06\nC 0 0 0\nN 0 0 1.15\n";

    private Calculators() {}

    static void requireXtb() {
        Programs.onPath("xtb");
    }

    static void requireAse() {
        Programs.require(Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/ase")), "python3-ase");
    }

    static Path resource(String name, Path folder) throws IOException {
        try (InputStream in = Objects.requireNonNull(Calculators.class.getResourceAsStream("/calculators/" + name))) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    /** An interpreter that has ASE and the module troubles. */
    static Path python(Path folder) throws IOException {
        requireAse();
        resource("troubles.py", folder);
        Path script = Files.writeString(
                folder.resolve("python"), "#!/bin/sh\nPYTHONPATH='" + folder + "' exec /usr/bin/python3 \"$@\"\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    /** The flags for EMT with a trouble, which logs its calls in the file calls. */
    static List<Object> troubled(Path folder, String... arguments) throws IOException {
        return Stream.concat(
                        Stream.<Object>of(
                                "--potential=ase", "--python", python(folder), "--calculator=troubles:Troubled"),
                        Stream.concat(Stream.of("log=" + folder.resolve("calls")), Stream.of(arguments))
                                .map(argument -> "--calculator-argument=" + argument))
                .toList();
    }

    /** Arguments with lists among them, in one row. */
    static Object[] line(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
                .toArray();
    }

    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static JsonNode summary(Path run) throws IOException {
        return json(Files.readString(run.resolve("summary.json")));
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long began = System.nanoTime();
        while (!condition.call()) {
            assertThat(Duration.ofNanos(System.nanoTime() - began)).as(what).isLessThan(Duration.ofSeconds(25));
            Thread.sleep(20);
        }
    }

    /** Whether every process and directory that a troubled calculator has logged is gone. */
    static boolean isAllGone(Path folder) throws IOException {
        for (Path log : List.of(folder.resolve("calls"), folder.resolve("calls.hung"))) {
            for (String line : Files.exists(log) ? Files.readAllLines(log) : List.<String>of()) {
                String[] words = line.strip().split(" ", 2);
                if (isRunning(Long.parseLong(words[0])) || Files.exists(Path.of(words[1]))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A zombie that nobody has reaped has no command. */
    static boolean isRunning(long pid) {
        return ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent();
    }
}

package org.switchback.io.calculators;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What workers need of the machine that they run on. */
final class Host {
    /** In bytes. A socket's whole path may have about 100. */
    private static final int LONGEST_TEMPORARY_PATH = 60;

    private Host() {}

    /** The absolute directories that a variable such as PATH lists. Whatever lies in the working one is not trusted. */
    static Stream<Path> directories(String variable) {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv(variable), "").split(File.pathSeparator, -1))
                .filter(entry -> entry.startsWith("/"))
                .map(Path::of);
    }

    /** Every program of this name on the PATH, in order. */
    static List<Path> onPath(String name) {
        return directories("PATH")
                .map(folder -> folder.resolve(name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .toList();
    }

    /** Where to keep scratch files: in Java's temporary directory if one was chosen, else in TMPDIR. */
    static Path temporary() {
        Path own = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        return own.toString().equals("/tmp")
                ? directories("TMPDIR").filter(Files::isDirectory).findFirst().orElse(own)
                : own;
    }

    /** The same, or a shorter path where that one leaves no room for a socket's name. */
    static Path temporaryForSockets() {
        Path usual = temporary();
        return usual.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_TEMPORARY_PATH
                ? usual
                : Path.of("/tmp");
    }

    /** A new directory that only this user can enter. */
    static Path privateDirectory(Path parent) throws IOException {
        return Files.createTempDirectory(parent, "switchback-");
    }

    /** Copies a bundled script into a directory. */
    static Path unpack(String name, Path directory) throws IOException {
        try (InputStream script = Objects.requireNonNull(Host.class.getResourceAsStream(name), name)) {
            Path file = directory.resolve(name);
            Files.copy(script, file);
            return file;
        }
    }

    /** Removes a directory with all in it, as far as it is still there. */
    static void remove(Path directory) {
        try (Stream<Path> all = Files.walk(directory)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // The worker's keeper was first.
        }
    }
}

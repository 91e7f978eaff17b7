package org.switchback.io.calculators;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The xtb library, in a JVM of its own.
 *
 * @param library its file, its directory, its installation or the xtb executable there; null to look for it
 */
public record XtbProgram(@Nullable String library) implements Program {
    private static final List<String> NAMES = List.of("libxtb.so.6", "libxtb.so", "libxtb.6.dylib", "libxtb.dylib");
    private static final List<String> FOLDERS =
            List.of("", "lib", "lib64", "lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu");

    /** A worker does next to nothing in Java, so it starts small, and compiles with the quick compiler only. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:+SuppressFatalErrorMessage",
            "-Xshare:auto",
            "-Xmx32m",
            "-Xmn2m",
            "--enable-native-access=ALL-UNNAMED",
            "-Djna.platform.library.path=",
            "-Djna.nosys=true");

    /** In seconds: a formula that is a thousand times too slow, on top of a start on a loaded machine. */
    private static final double START_SECONDS = 120;

    private static final double SLOWER = 1000;

    /** Roughly, for light atoms on one core. */
    public static double secondsPerGradient(int atoms) {
        return 5e-4 + atoms * (double) atoms * (3e-5 + 1e-7 * atoms);
    }

    @Override
    public String title() {
        return "xtb";
    }

    @Override
    public List<String> executables() {
        return List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    }

    @Override
    public ProcessBuilder command(String java, Path socket, Path scratch) throws IOException {
        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(OPTIONS);
        command.add("-Djna.tmpdir=" + scratch);
        command.addAll(List.of("-cp", home(XtbWorker.class) + File.pathSeparator + home(Native.class)));
        command.addAll(List.of(XtbWorker.class.getName(), socket.toString()));
        command.addAll(libraries());
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        // They are meant for the run's JVM, and may clash with the options above.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("GFORTRAN_UNBUFFERED_PRECONNECTED", "y");
        // Or glibc hands xtb's work arrays back to the system after every call.
        builder.environment().putIfAbsent("MALLOC_TRIM_THRESHOLD_", "268435456");
        builder.environment().putIfAbsent("MALLOC_MMAP_THRESHOLD_", "33554432");
        return builder;
    }

    private static Path home(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException | RuntimeException nested) {
            throw new IOException(type.getName() + " is not in a plain jar or directory", nested);
        }
    }

    /** The user's own installation comes before the system's, which the bare names leave to the loader. */
    private List<String> libraries() {
        if (library != null) {
            Path given = Path.of(library);
            boolean executable = given.endsWith("xtb") && Files.isRegularFile(given);
            return Files.isDirectory(given) || executable
                    ? within(executable ? installationOf(given) : Stream.of(given))
                            .toList()
                    : List.of(library);
        }
        Stream<Path> places = Stream.of(
                        Host.directories("CONDA_PREFIX"),
                        Host.directories("XTBHOME"),
                        Host.directories("LD_LIBRARY_PATH"),
                        Host.onPath("xtb").stream().flatMap(XtbProgram::installationOf),
                        Stream.of(Path.of("/usr/local"), Path.of("/opt/homebrew")))
                .flatMap(each -> each);
        return Stream.concat(within(places), NAMES.stream()).distinct().toList();
    }

    private static Stream<Path> installationOf(Path executable) {
        try {
            return Stream.of(executable.toRealPath().resolve("../..").normalize());
        } catch (IOException gone) {
            return Stream.of();
        }
    }

    private static Stream<String> within(Stream<Path> places) {
        return places.flatMap(place -> FOLDERS.stream().map(place::resolve))
                .flatMap(folder -> NAMES.stream().map(folder::resolve))
                .filter(Files::isRegularFile)
                .map(Path::toString);
    }

    @Override
    public String missing(String lastWords) {
        return (library == null ? "xtb's library libxtb was not found" : "no libxtb could be loaded from " + library)
                + (lastWords.isEmpty() ? "" : " (" + lastWords + ")")
                + "; install it with 'apt install libxtb6' or 'conda install -c conda-forge xtb', or give its path as"
                + " --xtb-library";
    }

    @Override
    public double firstCallSeconds(int atoms) {
        return START_SECONDS + SLOWER * secondsPerGradient(atoms);
    }
}

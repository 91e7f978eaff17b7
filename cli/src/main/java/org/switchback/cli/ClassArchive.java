package org.switchback.cli;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchback.io.UserCache;
import org.switchback.numeric.Simd;

/**
 * The program's classes as the JVM has parsed and checked them, in a file that the launcher has it map at the start.
 * The JVM ignores one that is stale or damaged. A run that had none has a second JVM write one meanwhile, and waits for
 * it, so that nothing outlives the command. No failure here is reported, for all that is lost is time.
 */
final class ClassArchive implements AutoCloseable {
    /** The launchers know this name too. */
    private static final String NAME = "classes.jsa";

    /** Beside the jars: what a {@link Rehearsal} loaded when they were built. */
    private static final String CLASS_LIST = "classes.list";

    /**
     * Its age tells when a build last began, so that runs side by side, or a JVM that takes no archive, build no more.
     */
    private static final String ATTEMPT = ".attempt";

    private static final long RETRY_MILLISECONDS = 600_000;

    /** How long an ended command waits for the build. It takes a few seconds. */
    private static final long PATIENCE_SECONDS = 20;

    /** Each pair of a Java and a set of jars has a directory, of about 30 MB. */
    private static final int DIRECTORIES_KEPT = 4;

    private final @Nullable Path file;
    private @Nullable Thread builder;
    private @Nullable Process dumper;
    private boolean abandoned;

    private ClassArchive(@Nullable Path file) {
        this.file = file;
    }

    static ClassArchive ofLauncher() {
        Path directory = UserCache.directory();

        return new ClassArchive(directory == null ? null : directory.resolve(NAME));
    }

    void buildIfWanted() {
        Path archive = file;
        if (archive == null
                || (archive.toFile().canRead()
                        && System.getProperty("java.vm.info", "").contains("sharing"))) {
            return;
        }
        Path folder = Objects.requireNonNull(archive.getParent());
        // The first run only makes the directory. If it is also the last, as in a container, a build would be wasted.
        if (folder.toFile().mkdirs()) {
            return;
        }
        Thread thread = new Thread(() -> build(archive, folder), "switchback-archive");
        builder = thread;
        thread.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::abandon));
    }

    private void build(Path archive, Path folder) {
        String[] jars = System.getProperty("java.class.path").split(File.pathSeparator, -1);
        Path lib = Path.of(jars[0]).toAbsolutePath().getParent();
        try {
            if (lib == null || !Files.isReadable(lib.resolve(CLASS_LIST)) || !mayAttempt(archive)) {
                return;
            }
            UserCache.keepLatest(folder, DIRECTORIES_KEPT);
            Path list = Path.of(archive + ".list");
            Path draft = Path.of(archive + ".draft");
            try {
                Files.write(list, classesIn(lib));
                // Jars of the user's own follow ours, and may change from run to run.
                List<String> own = Stream.of(jars)
                        .takeWhile(
                                jar -> lib.equals(Path.of(jar).toAbsolutePath().getParent()))
                        .toList();
                if (dump(own, list, draft)) {
                    // Windows replaces no read-only file.
                    UserCache.discard(archive.toFile());
                    Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                UserCache.discard(list.toFile());
                UserCache.discard(draft.toFile());
            }

        } catch (IOException | InterruptedException | RuntimeException failure) {
            // The next runs are no quicker.
        }
    }

    private static boolean mayAttempt(Path archive) throws IOException {

        File attempt = new File(archive + ATTEMPT);
        long began = attempt.lastModified();
        if (began != 0 && Math.abs(System.currentTimeMillis() - began) > RETRY_MILLISECONDS) {
            UserCache.discard(attempt);
        }
        return attempt.createNewFile();
    }

    /** The list may be of another Java, so only the kinds of line that all understand are kept. */
    private static List<String> classesIn(Path lib) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(lib.resolve(CLASS_LIST))) {

            int number = line.indexOf(" id: ");
            if (line.startsWith("@") ? line.startsWith("@lambda-") : !line.contains(" source: ")) {
                lines.add(number < 0 ? line : line.substring(0, number));
            }
        }
        return lines;
    }

    private boolean dump(List<String> jars, Path list, Path draft) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + draft,
                        // An archive serves one width of pointer, which follows from the size of the heap.
                        "-XX:" + (System.getProperty("java.vm.compressedOopsMode") == null ? "-" : "+")
                                + "UseCompressedOops",
                        "-Xmx256m",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "--add-modules=" + (Simd.isAvailable() ? "jdk.incubator.vector" : "java.base"),
                        "-cp",
                        String.join(File.pathSeparator, jars))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process;
        synchronized (this) {
            if (abandoned) {
                return false;
            }
            process = command.start();
            dumper = process;
        }
        return process.waitFor() == 0;
    }

    /** Ends the build, and lets it clear its drafts. */
    private void abandon() {
        synchronized (this) {
            abandoned = true;
            if (dumper != null) {
                dumper.destroyForcibly();
            }
        }
        await();
    }

    private void await() {
        try {
            if (builder != null) {
                TimeUnit.SECONDS.timedJoin(builder, PATIENCE_SECONDS);
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        await();
    }
}

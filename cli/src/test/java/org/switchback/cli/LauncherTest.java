package org.switchback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The script in a toy source tree, with stand-ins for Java and Maven. .ci/check-install runs it with real ones. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
    private static final String MAVEN = """
            echo built >> builds
            mkdir -p cli/target/lib
            touch cli/target/switchback-cli.jar
            """;

    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path folder;

    private Path tree;
    private Path source;
    private Path link;

    private record Outcome(int status, List<String> out, List<String> err) {}

    @BeforeEach
    void makeTree() throws IOException {
        tree = Files.createDirectories(folder.resolve("a tree"));
        Files.writeString(tree.resolve("pom.xml"), "");
        source = Files.writeString(
                Files.createDirectories(tree.resolve("src/main")).resolve("A.java"), "one");
        Path launcher = Path.of(System.getProperty("switchback.root"), "switchback");
        assertThat(Files.copy(launcher, tree.resolve("switchback")).toFile().setExecutable(true))
                .isTrue();
        link = Files.createSymbolicLink(folder.resolve("a link"), Path.of("a tree", "switchback"));
        script("tools/mvn", MAVEN);
        useJava("17.0.2");
        environment.put("PATH", folder.resolve("tools") + ":/usr/bin:/bin");
    }

    private void script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true))
                .isTrue();
    }

    private void useJava(String version) throws IOException {
        script("a jdk/bin/java", """
                case $1 in
                  -version) echo 'Picked up options' >&2; echo 'openjdk version "%s"' >&2 ;;
                  --list-modules) echo jdk.compiler ;;
                  *) printf '%%s\\n' $$ "$@"; exit 7 ;;
                esac
                """.formatted(version));
        environment.put("JAVA_HOME", folder.resolve("a jdk").toString());
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(link.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Outcome finish(Process process) throws IOException, InterruptedException {
        List<String> out = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        List<String> err = new String(process.getErrorStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        return new Outcome(process.waitFor(), out, err);
    }

    private int buildsAfterARun() throws Exception {
        assertThat(finish(start()).status()).isEqualTo(7);
        return Files.readAllLines(tree.resolve("builds")).size();
    }

    private void assertRefusal(String words) throws Exception {
        Outcome outcome = finish(start());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .singleElement()
                .asString()
                .startsWith("switchback: ")
                .contains(words);
    }

    @Test
    void becomesTheJvmAndPassesEverythingOn() throws Exception {
        environment.put("JAVA_OPTS", "-XX:+UseG1GC *");
        environment.put("SWITCHBACK_CLASSPATH", "my potential.jar");
        Process process = start("a b", "", "*");
        Outcome outcome = finish(process);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out())
                .startsWith(Long.toString(process.pid()))
                .containsSequence("-XX:+UseG1GC", "*", "-cp")
                .anyMatch(word -> word.endsWith("/*:my potential.jar"))
                .doesNotContain("-XX:+UseParallelGC", "-Dswitchback.terminal=true")
                .endsWith("a b", "", "*");
    }

    private List<String> cacheOptions() throws Exception {
        return finish(start()).out().stream()
                .filter(word -> word.contains("/switchback/startup-"))
                .toList();
    }

    @Test
    void eachJavaAndBuildHasACacheOfItsOwnInTheUsersDirectory() throws Exception {
        Files.writeString(folder.resolve("a jdk/release"), "JAVA_VERSION=\"17.0.2\"\n");
        assertThat(cacheOptions()).as("without HOME").isEmpty();
        environment.put("HOME", folder.resolve("a home").toString());
        assertThat(cacheOptions()).as("with a HOME that is not there").isEmpty();
        Files.createDirectory(folder.resolve("a home"));
        environment.put("XDG_CACHE_HOME", "not absolute");
        String first = cacheOptions().get(0);
        assertThat(first).startsWith("-Dswitchback.cache=" + folder.resolve("a home/.cache/switchback/startup-"));
        Path archive = Files.createDirectories(Path.of(first.substring(first.indexOf('=') + 1)))
                .resolve("classes.jsa");
        Files.createFile(archive);
        assertThat(cacheOptions()).containsExactly("-XX:SharedArchiveFile=" + archive, first);
        Files.writeString(folder.resolve("a jdk/release"), "JAVA_VERSION=\"17.0.3\"");
        String otherJava = cacheOptions().get(0);
        Files.writeString(source, "two");
        assertThat(List.of(first, otherJava, cacheOptions().get(0))).doesNotHaveDuplicates();
        environment.put("XDG_CACHE_HOME", folder.resolve("elsewhere").toString());
        assertThat(cacheOptions()).singleElement().asString().contains("/elsewhere/switchback/");
        for (String option : List.of("-Xshare:on", "-javaagent:profiler.jar", "-XX:StartFlightRecording")) {
            environment.put("JAVA_OPTS", option);
            assertThat(cacheOptions()).as(option).isEmpty();
        }
    }

    /** The stand-in for Java prints the encoding that the real one would take for file names. */
    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LC_ALL=xx_XX", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
    void aLocaleThatIsAsciiOrNotInstalledIsReplaced(String settings) throws Exception {
        Files.writeString(folder.resolve("a jdk/release"), "JAVA_VERSION=\"17.0.2\"\n");
        script("a jdk/bin/java", "locale charmap");
        for (String setting : settings.split(" ", -1)) {
            environment.put(setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }
        assertThat(finish(start())).isEqualTo(new Outcome(0, List.of("UTF-8"), List.of()));
    }

    @Test
    void buildsWhenTheSourcesChangeWhateverTheirDates() throws Exception {
        assertThat(buildsAfterARun()).isEqualTo(1);
        Files.delete(tree.resolve("cli/target/switchback-cli.jar"));
        assertThat(buildsAfterARun()).isEqualTo(1);
        Files.setLastModifiedTime(Files.writeString(source, "two"), FileTime.fromMillis(0));
        assertThat(buildsAfterARun()).isEqualTo(2);
        Files.delete(source);
        assertThat(buildsAfterARun()).isEqualTo(3);
        Files.move(tree.resolve("target"), tree.resolve("cleaned"));
        assertThat(buildsAfterARun()).isEqualTo(4);
    }

    @Test
    void twoAtOnceBuildOnceEvenAfterAKilledBuild() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path builds = Files.createDirectories(tree.resolve("target/launcher"));
        Files.createSymbolicLink(builds.resolve("lock"), Path.of(Long.toString(dead.pid())));
        script("tools/mvn", "sleep 1\n" + MAVEN);
        Process other = start();
        assertThat(buildsAfterARun()).isEqualTo(1);
        assertThat(finish(other).status()).isEqualTo(7);
    }

    @Test
    void aFailedBuildIsOneLineAndIsTriedAgain() throws Exception {
        script("tools/mvn", "echo '[ERROR] COMPILATION ERROR :'; echo '[ERROR] A.java: no such type'; exit 1");
        assertRefusal("A.java: no such type");
        script("tools/mvn", "echo 'Apache Maven 3.5.4'; exit 1");
        assertRefusal("Maven 3.6.3 or newer");
        script("tools/mvn", MAVEN);
        assertThat(buildsAfterARun()).isEqualTo(1);
    }

    @Test
    void anOldOrMissingJavaIsOneLine() throws Exception {
        useJava("1.8.0_392");
        assertRefusal("is Java 8");
        Files.writeString(folder.resolve("a jdk/release"), "JAVA_VERSION=\"11.0.2\"\n");
        assertRefusal("is Java 11");
        environment.put("JAVA_HOME", folder.toString());
        assertRefusal("has no bin/java");
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.switchback.cli.viewing.Calculators.line;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.CalculatorException;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.descriptors.ClusterEnergyDescriptor;
import org.switchback.plugin.structure.CalculatorKeys;
import org.switchback.potential.DormantPotential;
import org.switchback.potential.Potential;

/** Nothing in a file starts a program. EMT could be run by anyone here, so any call of it would succeed. */
class CalculatorTrustTest {
    private static final String FLAGS =
            "--potential ase --calculator ase.calculators.emt:EMT --calculator-argument asap_cutoff=True";

    @TempDir
    static Path folder;

    private static Path run;

    @BeforeAll
    static void explore() throws IOException {
        Calculators.requireAse();
        run = folder.resolve("run");
        Files.writeString(folder.resolve("copper.xyz"), Calculators.COPPER);
        Commands.succeed(words("explore @copper.xyz -o @run --seed 1 --round-size 2 --max-evaluations 200 " + FLAGS));
        Commands.succeed(words("minimize @copper.xyz -o @one.xyz " + FLAGS));
    }

    private static Object[] words(String command) {
        return Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray();
    }

    private static List<ProcessHandle> processes() {
        return ProcessHandle.current().children().toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "explore --resume -o @run --max-evaluations 1",
                "explore @one.xyz -o @new --round-size 1 --max-evaluations 1",
                "connect @one.xyz lowest -o @run --max-evaluations 1",
                "minimize @one.xyz -o @low.xyz",
                "inspect @one.xyz --catalogue @run",
                "path @run @copper.xyz lowest"
            })
    void aCommandThatNeedsItGivesTheFlagsAndTheyWork(String command) {
        Commands.Outcome refused = Commands.run(words(command));

        assertThat(refused.err()).hasLineCount(1).endsWith(FLAGS + "\n");
        assertThat(refused.exit()).isEqualTo(2);
        Commands.succeed(words(command + " " + FLAGS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "explore --resume -o @run --potential ase",
                "explore --resume -o @run --potential ase --calculator ase.calculators.emt:EMT",
                "explore --resume -o @run --potential ase --calculator ase.calculators.lj:LennardJones",
                "minimize @one.xyz -o @out.xyz --potential ase",
                "saddle @one.xyz -o @out.xyz",
                "rates @run @one.xyz lowest --temperature 300K"
            })
    void namingAPartOfItIsNotEnough(String command) {
        assertThat(Commands.run(words(command)).err()).endsWith(FLAGS + "\n");
    }

    @Test
    void whatCanDoWithoutItDoes() throws IOException {
        List<ProcessHandle> before = processes();

        assertThat(Commands.succeed(words("inspect @run/minima.xyz"))).contains("No energy", FLAGS, "Td");
        Commands.succeed(words("dedup @run/minima.xyz -o @distinct.xyz"));
        Commands.succeed(words("merge @run -o @merged"));
        Commands.succeed(words("report @run -o @report.html"));
        Commands.succeed(words("thermo @run"));
        Commands.succeed(words("export @run -o @minima.sdf"));

        assertThat(processes()).isSubsetOf(before);
    }

    @Test
    void theLibraryRefusesToo() throws IOException {
        IAtomContainer written = StructureFiles.read(folder.resolve("one.xyz")).get(0);
        Landscape landscape = LandscapeDirectory.at(run).read();
        LandscapeExplorer explorer = LandscapeExplorer.builder().build();

        assertThat(new ClusterEnergyDescriptor().calculate(written).getException())
                .hasMessageEndingWith(FLAGS);
        assertThatThrownBy(() -> explorer.explore(written)).hasMessageEndingWith(FLAGS);
        assertThatThrownBy(() -> LandscapeDirectory.at(run).resume(explorer)).hasMessageEndingWith(FLAGS);
        assertThatThrownBy(() -> landscape.minimumBelow(written)).hasMessageEndingWith(FLAGS);
        assertThatThrownBy(() -> landscape
                        .data()
                        .catalogue()
                        .model()
                        .newSurface()
                        .energyAndGradient(new double[12], new double[12]))
                .isInstanceOf(CalculatorException.class)
                .hasMessageEndingWith(FLAGS);
    }

    @Test
    void neitherTheInterpreterNorTheLibraryCanComeFromAFile() {
        for (String flags : List.of("ase --text-parameter python=/bin/sh", "xtb --text-parameter library=/x.so")) {
            assertThat(Commands.run(words("inspect @copper.xyz --potential " + flags))
                            .exit())
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "$(echo x)", "it's", "`echo x`;y", "a\nb\\'", "\033[2J"})
    void aShellReadsTheAdviceAsOneWordAndRunsNoneOfIt(String text) throws Exception {
        String quoted = CalculatorKeys.quote(text);

        assertThat(quoted).matches("[ -~]*");
        assertThat(Programs.run(folder, line(Programs.onPath("bash"), "-c", "printf '<%s>' " + quoted))
                        .out())
                .isEqualTo("<" + text + ">");
    }

    @Test
    void aDormantCalculatorAnswersAllElseAsTheRealOneDoes() {
        assertThat(Arrays.stream(DormantPotential.class.getDeclaredMethods()).map(Method::getName))
                .containsAll(Arrays.stream(Potential.class.getMethods())
                        .map(Method::getName)
                        .toList());
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.switchback.cli.viewing.Calculators.EMT;
import static org.switchback.cli.viewing.Calculators.line;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.io.StructureFiles;

class AseTest {
    @TempDir
    Path folder;

    private Path start;

    @BeforeEach
    void needsAse() throws IOException {
        Calculators.requireAse();
        start = Files.writeString(folder.resolve("copper.xyz"), Calculators.COPPER);
    }

    private JsonNode inspect(Object... flags) {
        return Calculators.json(Commands.succeed(line("inspect", start, "--json", "--potential=ase", List.of(flags))))
                .get(0);
    }

    @Test
    void energyAndForcesAreThoseOfAseItself() throws Exception {
        String script = "import sys, numpy, ase.io, ase.calculators.emt as e; a = ase.io.read(sys.argv[1]);"
                + " a.calc = e.EMT(); print(a.get_potential_energy(), numpy.linalg.norm(a.get_forces()))";
        String[] own = Programs.run(folder, "/usr/bin/python3", "-c", script, start)
                .out()
                .split("\\s+", -1);

        for (JsonNode ours :
                List.of(inspect("--calculator", EMT), inspect("--calculator", EMT, "--parameter=box=12"))) {
            assertThat(ours.get("energy").asDouble()).isCloseTo(Double.parseDouble(own[0]), within(1e-10));
            assertThat(ours.get("gradient_norm").asDouble()).isCloseTo(Double.parseDouble(own[1]), within(1e-10));
        }
    }

    @Test
    void argumentsChargeAndSpinReachTheCalculator() throws IOException {
        JsonNode told = inspect(
                "--python",
                Calculators.python(folder),
                "--calculator=troubles:Charged",
                "--calculator-argument=scale=0.5",
                "--calculator-argument=name=a b=$c",
                "--charge=1",
                "--multiplicity=2");

        assertThat(told.get("energy").asDouble()).isCloseTo(0.5 * 6 + 100 + 2000 + 10000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "--calculator=EMT, MODULE:CALLABLE",
        "--charge=0, needs its calculator",
        "--calculator=nowhere:EMT, No module named 'nowhere'",
        "--calculator=ase.calculators.emt:Emt, no attribute 'Emt'",
        "--calculator=builtins:dict, no ASE calculator",
        "--calculator=ase.calculators.emt:EMT --python=/no/python, /no/python cannot run ASE",
        "--calculator=ase.calculators.emt:EMT --xtb-library=x, --xtb-library needs --potential xtb",
        "--calculator=ase.calculators.emt:EMT --calculator-argument=charge=0 --charge=2, charge=2"
    })
    void aWrongSettingGetsOneLineAndNoDirectory(String flags, String cause) {
        Commands.Outcome outcome = Commands.run(
                line("explore", start, "-o", folder.resolve("run"), "--potential=ase", List.of(flags.split(" "))));

        assertThat(outcome.err()).hasLineCount(1).contains(cause);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @Test
    void aFrameWithoutAnAnswerCostsNoOtherItsResult() throws IOException {
        // EMT has no parameters for iron.
        String iron = Calculators.COPPER.replace("Cu", "Fe");
        Path mixed = Files.writeString(folder.resolve("mixed.xyz"), iron + Calculators.COPPER);
        Path out = folder.resolve("out.xyz");

        JsonNode frames =
                Calculators.json(Commands.succeed("minimize", mixed, "-o", out, "--json", "--calculator", EMT));

        assertThat(frames.findValues("converged"))
                .extracting(JsonNode::asBoolean)
                .containsExactly(false, true);
        assertThat(StructureFiles.read(out)).hasSize(2);
        Commands.Outcome alone = Commands.run("inspect", Files.writeString(mixed, iron), "--calculator", EMT);
        assertThat(alone.exit()).isEqualTo(2);
        assertThat(alone.err()).contains("mixed.xyz, line 1", "No EMT-potential for Fe");
    }

    @Test
    void theAdviceForNoisyForcesWorks() throws IOException {
        List<Object> noisy = List.of(line(
                "minimize",
                start,
                "-o",
                folder.resolve("out.xyz"),
                "--json",
                Calculators.troubled(folder, "trouble=single")));
        String refusal = Commands.run(noisy.toArray()).err();
        Matcher advice = Pattern.compile("--gradient-error (\\S+)").matcher(refusal);
        assertThat(advice.find()).as(refusal).isTrue();

        JsonNode relaxed = Calculators.json(Commands.succeed(line(noisy, "--gradient-error", advice.group(1))));

        assertThat(relaxed.get(0).get("converged").asBoolean()).isTrue();
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.StructureFiles;
import org.switchback.io.Xtb;
import org.switchback.io.catalogue.CatalogueFile;
import org.switchback.plugin.chemistry.SmilesStart;
import org.switchback.plugin.units.ModelOptions;

/** A stored run of formaldehyde through every command that needs no calculator, and through other programs. */
class MoleculesTest {
    private static final Path ROOT = Path.of(System.getProperty("switchback.root"));
    private static final Path PYTHON = Path.of("/usr/bin/python3");
    private static final String FRAGMENTS = "[H][H].[C-]#[O+]";

    @TempDir
    static Path folder;

    private static Path run;
    private static String closing;

    /** A stored calculator refuses every call unless it is named, and no command here names it. */
    @BeforeAll
    static void merge() throws IOException {
        Path stored = Files.createDirectory(folder.resolve("stored"));
        Files.copy(
                ROOT.resolve("io/src/test/resources/catalogue/version-3.sqlite"), stored.resolve(CatalogueFile.NAME));
        run = folder.resolve("h2co-landscape");
        closing = Commands.succeed("merge", stored, "-o", run);
    }

    @Test
    void theClosingTablesNameMoleculesAndFragments() {
        assertThat(closing)
                .containsPattern("2\\.1624 +Cs +5 +\\[CH]O")
                .containsPattern("3 +1 +fragments +3\\.1669 +- +1370i")
                .contains(FRAGMENTS)
                .doesNotContain("motif");
        assertThat(closing.lines().filter(line -> !line.contains(folder.toString())))
                .allMatch(line -> line.length() <= 80);
    }

    @Test
    void routesRatesAndPopulationsTakeSmiles() throws IOException {
        assertThat(Commands.succeed("path", run, "O=C", "O[CH]"))
                .contains("Step 1 turns C=O into [CH]O", "above minimum 1");
        assertThat(Commands.succeed("rates", run, "[CH]O", "C=O", "--temperature", "500K"))
                .contains("[CH]O (2 minima)", "per second", "classical")
                .doesNotContain("reduced");
        assertThat(Commands.succeed("thermo", run, "-o", folder.resolve("thermo.png")))
                .contains("classical", " 1000 ")
                .doesNotContain("other");
        assertThat(Commands.succeed("report", run, "-o", folder.resolve("again.html")))
                .contains("again.html");
        assertThat(Commands.run("path", run, "CO", "1").err()).contains("none of the 3 minima found is CO");
        assertThat(Commands.run("rates", run, "C=O", FRAGMENTS, "--temperature", "500K")
                        .err())
                .contains("are fragments", "--saddle 3");
        assertThat(Commands.run("path", run, "1").err()).contains("--saddle");

        JsonNode step = new ObjectMapper()
                .readTree(Commands.succeed("path", run, "--saddle", 3, "--json", "-o", folder.resolve("step.xyz")));
        assertThat(step.get("to").isNull()).isTrue();
        assertThat(step.get("fragments").asBoolean()).isTrue();
        assertThat(StructureFiles.read(folder.resolve("step.xyz")))
                .hasSize(step.get("frames").asInt());
    }

    @Test
    void theManualsRecipeLoadsTheRunIntoAse() throws Exception {
        Programs.require(
                Files.exists(PYTHON)
                        && Programs.run(folder, PYTHON, "-c", "import ase").exit() == 0,
                "ASE");
        String page = Files.readString(ROOT.resolve("docs/molecules.md"));
        int start = page.indexOf("```python\n") + "```python\n".length();

        Commands.Outcome outcome =
                Programs.run(folder, PYTHON, "-c", page.substring(start, page.indexOf("```", start)));

        // The barriers are those of the reference table, and the frequency is that of xtb --hess.
        assertThat(outcome.out().lines())
                .as(outcome.err())
                .containsExactly(
                        "C=O -> " + FRAGMENTS + " (fragments): 3.167 eV",
                        "[CH]O -> [CH]O (minimum 2): 1.201 eV",
                        "[CH]O -> C=O (minimum 1): 1.744 eV",
                        "Highest frequency: 2838 / cm");
    }

    private static List<String> readByOpenBabel(String file) throws Exception {
        return Programs.run(folder, Programs.onPath("obabel"), file, "-ocan")
                .out()
                .lines()
                .map(line -> line.split("\t", -1)[0])
                .toList();
    }

    private static List<String> canonical(String... smiles) throws Exception {
        Files.write(folder.resolve("expected.smi"), List.of(smiles));
        List<String> texts = readByOpenBabel("expected.smi");
        assertThat(texts).hasSameSizeAs(smiles);
        return texts;
    }

    @Test
    void openBabelReadsTheSameMoleculesAndReactions() throws Exception {
        List<String> minima = canonical("C=O", "[CH]O", "[CH]O");
        for (String name : List.of("minima.sdf", "minima.cml")) {
            Commands.succeed("export", run, "--kind", "minima", "-o", folder.resolve(name));
            assertThat(readByOpenBabel(name)).isEqualTo(minima);
        }
        Commands.succeed("export", run, "-o", folder.resolve("steps.rxn"));
        assertThat(readByOpenBabel("steps.rxn"))
                .isEqualTo(canonical("C=O>>" + FRAGMENTS, "[CH]O>>[CH]O", "[CH]O>>C=O"));
    }

    /** It is given the coordinates alone, so a wrong hand in both the builder and the perception would show. */
    @Test
    void openBabelSeesTheStereochemistryOfAStart() throws Exception {
        String[] texts = {"C[C@H](N)C(=O)O", "C[C@@H](N)C(=O)O", "C/C=C\\Cl", "C/C=C/Cl", "C[C@H]1CCC[C@@H](O)C1"};
        StringBuilder frames = new StringBuilder();
        for (String smiles : texts) {
            IAtomContainer start = SmilesStart.of(
                            smiles, ModelOptions.defaults().withPotential(new Xtb()))
                    .structure();
            frames.append(start.getAtomCount()).append("\n\n");
            start.atoms()
                    .forEach(atom -> frames.append(String.format(
                            Locale.ROOT,
                            "%s %f %f %f%n",
                            atom.getSymbol(),
                            atom.getPoint3d().x,
                            atom.getPoint3d().y,
                            atom.getPoint3d().z)));
        }
        Files.writeString(folder.resolve("starts.xyz"), frames);
        assertThat(readByOpenBabel("starts.xyz")).isEqualTo(canonical(texts));
    }

    @Test
    void theReportShowsReactionsAndPlaysFragments() throws IOException {
        try (Browser browser = new Browser(folder)) {
            browser.open(run.resolve("report.html"), 1300);
            assertThat(browser.find("#facts").getText()).contains("C=O", "2838");
            browser.find("#tab-saddles").click();
            assertThat(browser.texts("#table tbody tr").get(0)).contains("TS3", "fragments", FRAGMENTS, "1370i");
            browser.find("#table tbody tr button").click();
            browser.await("document.getElementById('player').dataset.path === 'descent'");
            assertThat(browser.find("#path-note").getText()).contains("minimum 1 to fragments");
            assertThat(browser.find("#facts").getText()).contains("H3–H4");
            assertThat(browser.find("body").getText()).doesNotContain("ε", "otif", "Q6");
            browser.assertQuiet();
        }
    }
}

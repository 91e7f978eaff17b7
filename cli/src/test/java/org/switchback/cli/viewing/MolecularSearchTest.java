package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.io.LandscapeDirectory;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.StationaryStructure;

/** xtb's landscapes, against stationary points that were found with SciPy and Newton's steps. */
class MolecularSearchTest {
    private static final Pattern KEYS = Pattern.compile("name=(\\S+) .*energy_ev=(\\S+).*");

    private final Map<String, Double> energies = new HashMap<>();

    @TempDir
    Path folder;

    @BeforeEach
    void splitTheReference() throws IOException {
        Calculators.requireXtb();
        List<String> lines = Files.readAllLines(Calculators.resource("gfn2.xyz", folder));
        for (int first = 0; first < lines.size(); ) {
            int end = first + 2 + Integer.parseInt(lines.get(first).strip());
            Matcher keys = KEYS.matcher(lines.get(first + 1));
            assertThat(keys.find()).isTrue();
            energies.put(keys.group(1), Double.valueOf(keys.group(2)));
            Files.write(file(keys.group(1)), lines.subList(first, end));
            first = end;
        }
    }

    private Path file(String name) {
        return folder.resolve(name + ".xyz");
    }

    private Landscape run(Object... line) throws IOException {
        Commands.succeed(
                Calculators.line(List.of(line), "--potential", "xtb", "--seed", 1, "-o", folder.resolve("out")));
        return LandscapeDirectory.at(folder.resolve("out")).read();
    }

    private <T extends StationaryStructure> T named(List<T> entries, String name) {
        List<T> found = entries.stream()
                .filter(entry -> Math.abs(entry.energy() - energies.get(name)) < 1e-5)
                .toList();
        assertThat(found).as(name).hasSize(1);
        return found.get(0);
    }

    @Test
    void formaldehydeGivesItsIsomersAndTheWayToFragments() throws IOException {
        Landscape found = run("explore", file("H2CO"), "--max-evaluations", 800);
        Saddle shift = named(found.saddles(), "H2CO-transHCOH_saddle");
        Saddle turn = named(found.saddles(), "cis-trans_saddle");
        Minimum trans = named(found.minima(), "trans-HCOH");
        assertThat(List.of(shift.minimumA(), shift.minimumB()))
                .containsExactlyInAnyOrder(named(found.minima(), "H2CO"), trans);
        assertThat(List.of(turn.minimumA(), turn.minimumB()))
                .containsExactlyInAnyOrder(named(found.minima(), "cis-HCOH"), trans);
        assertThat(named(found.saddles(), "H2CO-H2+CO_saddle").leadsToFragments())
                .isTrue();
        assertThat(found.progress().calculatorCalls())
                .isEqualTo(found.progress().evaluations());
    }

    @Test
    void keptBondsLeaveTheConformers() throws IOException {
        Landscape found = run("explore", file("trans-HCOH"), "--keep-bonds", "--max-evaluations", 600);
        assertThat(found.minima())
                .containsExactlyInAnyOrder(named(found.minima(), "cis-HCOH"), named(found.minima(), "trans-HCOH"));
        assertThat(found.saddles())
                .contains(named(found.saddles(), "cis-trans_saddle"))
                .allMatch(saddle -> saddle.bondsBroken().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"F/C=C/F, lowest", "F/C=C/F, catalogue", "C/C=N/O, catalogue", "F[C@H](Cl)[C@H](F)Cl, lowest"})
    void keptBondsKeepTheStereoisomer(String smiles, String goal) throws IOException {
        Landscape found = run("explore", "--smiles", smiles, "--keep-bonds", "--goal", goal, "--max-evaluations", 600);
        assertThat(found.minimaOf(smiles)).isNotEmpty().isEqualTo(found.minima());
        if (!smiles.startsWith("F/")) {
            assertThat(found.minima()).hasSizeGreaterThan(1);
        }
    }

    @Test
    void aRouteIsFoundOverAnIsomerThatNeitherEndIs() throws IOException {
        Landscape found = run("connect", file("H2CO"), file("cis-HCOH"), "--first", "--max-evaluations", 1000);
        named(found.minima(), "trans-HCOH");
        assertThat(Calculators.summary(folder.resolve("out"))
                        .at("/route/highest_energy")
                        .asDouble())
                .isCloseTo(energies.get("H2CO-transHCOH_saddle"), within(1e-5));
    }

    @Test
    void looseWatersAreOnePieceAndFindTheirRing() throws IOException {
        named(
                run("explore", "--smiles", "O.O.O", "--goal", "lowest", "--max-evaluations", 400)
                        .minima(),
                "water3");
    }

    @Test
    void aSaddleIsRefinedAndItsCertificateCountedApart() throws IOException {
        Path guess = Files.writeString(file("guess"), "3\n\nC 0 0 0\nN 0 0 1.15\nH 1.5 0 0.3\n");
        JsonNode result = Calculators.json(
                        Commands.succeed("saddle", guess, "--potential", "xtb", "--json", "-o", file("end")))
                .get(0);
        assertThat(result.get("converged").asBoolean()).isTrue();
        assertThat(result.get("energy").asDouble()).isCloseTo(energies.get("HCN-HNC_saddle"), within(1e-5));
        assertThat(result.get("certificate_evaluations").asInt()).isEqualTo(4);
        assertThat(result.get("evaluations").asInt()).isBetween(8, 40);
    }
}

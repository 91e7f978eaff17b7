package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Metals, alloys and molecules as a user meets them. */
class MetalsTest {
    private static final String BRIEFLY = "--seed 1 --threads 1 --max-evaluations 3000";

    /** Of ag12cu.xyz as it stands, in eV, from the published formulas in NumPy. */
    private static final double GUPTA_AG12CU = -28.546561278;

    private static final double SUTTON_CHEN_AG12CU = -26.700912602;

    @TempDir
    Path folder;

    private static Path sample(String name) throws URISyntaxException {
        return Path.of(MetalsTest.class.getResource("/metals/" + name).toURI());
    }

    private Path dimer(String first, String second, double distance) throws IOException {
        return Files.writeString(
                folder.resolve("dimer.xyz"), "2\n\n" + first + " 0 0 0\n" + second + " " + distance + " 0 0\n");
    }

    private static JsonNode inspect(Object... arguments) throws IOException {
        return Outcome.of(Stream.concat(Stream.of("inspect --json"), Stream.of(arguments))
                        .toArray())
                .json()
                .get(0);
    }

    private Outcome explore(String flags) {
        return Outcome.of("explore --force -o", folder.resolve("run"), flags, BRIEFLY);
    }

    // Cambridge Cluster Database.
    @ParameterizedTest
    @CsvSource({"Cu38, -108.96759055", "Au38, -130.54001708", "Zn13, -17.032142"})
    void aFormulaOfAMetalFindsThePublishedMinimumWithGupta(String formula, double energy) throws IOException {
        Outcome run = Outcome.of(
                "explore --goal lowest --seed 1 --threads 1 --max-evaluations 2e5 --json --atoms",
                formula,
                "--target-energy",
                energy + "eV",
                "-o",
                folder.resolve("run"));
        assertThat(run.json().get("lowest_energy").asDouble()).isCloseTo(energy, within(1e-5));
        assertThat(run.err()).contains("gupta", "Cleri and Rosato");
        assertThat(inspect(folder.resolve("run/minima.xyz")).get("energy_ev").asDouble())
                .isCloseTo(energy, within(1e-5));
    }

    @Test
    void anAlloyHasAnAlloysEnergyUnderEachPotentialThatIsAdvised() throws Exception {
        Path alloy = sample("ag12cu.xyz");
        Outcome.of("explore --potential morse -o", folder.resolve("run"), alloy)
                .refused("--potential gupta or --potential sutton-chen");
        assertThat(inspect(alloy, "--potential gupta").get("energy_ev").asDouble())
                .isCloseTo(GUPTA_AG12CU, within(1e-8));
        assertThat(inspect(alloy, "--potential sutton-chen").get("energy_ev").asDouble())
                .isCloseTo(SUTTON_CHEN_AG12CU, within(1e-8));
        assertThat(inspect(alloy).get("energy_ev").asDouble()).isCloseTo(GUPTA_AG12CU, within(1e-8));
        assertThat(Outcome.of("inspect", alloy).out()).contains("Ag-Cu by the mixing rule");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " --sigma 3.15 --epsilon 0.0067", " --sigma 1", " --units reduced", " --potential morse"})
    void waterIsRefusedAsMoleculesWhateverTheFlags(String flags) throws Exception {
        Outcome run = Outcome.of("explore" + flags, sample("water-dimer.xyz"), "-o", folder.resolve("run"));
        run.refused("molecules", "--potential xtb");
        assertThat(run.err()).doesNotContain("--sigma", "--units");
        explore("--atoms H4O2").refused("molecules");
    }

    // A Gupta dimer at r0 has 2A - 2 xi, and a Sutton-Chen one at a has epsilon (1 - 2c).
    @Test
    void theAdviceForAnUnknownElementLeadsToItsOwnEnergy() throws IOException {
        Path iron = dimer("Fe", "Fe", 2.5);
        Outcome.of("minimize -o -", iron).refused("Fe", "--potential eam --table FILE", "--sigma and --epsilon");
        assertThat(inspect(iron, "--sigma " + 2.5 / Math.pow(2, 1.0 / 6), "--epsilon 0.5")
                        .get("energy_ev")
                        .asDouble())
                .isCloseTo(-0.5, within(1e-9));
        Outcome.of("inspect --potential gupta", iron).refused("--parameter A:Fe=,xi:Fe=,p:Fe=,q:Fe=,r0:Fe=");
        assertThat(inspect(iron, "--potential gupta --parameter A:Fe=0.1,xi:Fe=1.6,p:Fe=10,q:Fe=2.6,r0:Fe=2.5")
                        .get("energy_ev")
                        .asDouble())
                .isCloseTo(-3, within(1e-9));

        Path alloy = dimer("Fe", "Ni", 3.52);
        Outcome.of("inspect --potential sutton-chen", alloy)
                .refused("alloy", "--parameter a:Fe=,epsilon:Fe=,n:Fe=,m:Fe=,c:Fe=");
        assertThat(inspect(
                                alloy,
                                "--units angstrom --potential sutton-chen --parameter a:Fe=3.52,epsilon:Fe=0.015707,n:Fe=8,m:Fe=5,c:Fe=25")
                        .get("energy_ev")
                        .asDouble())
                .isCloseTo(0.015707 * (1 - 25 - 39.432), within(1e-9));
    }

    @Test
    void aPairCanBeGivenItsOwnParametersAndUnitsCannot() throws IOException {
        Path alloy = dimer("Cu", "Au", 2.556);
        assertThat(inspect(alloy).get("energy").asDouble()).isCloseTo(2 * (0.1539 - 1.5605), within(1e-9));
        assertThat(inspect(alloy, "--parameter xi:Cu-Au=2").get("energy").asDouble())
                .isCloseTo(2 * (0.1539 - 2), within(1e-9));
        Outcome.of("inspect --parameter xi:Cu-Ag=2", alloy).refused("not among Au, Cu");
        Outcome.of("inspect --potential gupta --sigma 2", alloy).refused("leave out --sigma");
    }

    @Test
    void copperInBohrIsToldSo() throws IOException {
        Path copper = dimer("Cu", "Cu", 2.556 / 0.529177210903);
        Outcome.of("minimize -o -", copper).refused("--units bohr");
        assertThat(inspect(copper, "--units bohr").get("energy").asDouble())
                .isCloseTo(2 * (0.0855 - 1.224), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Au7 --units reduced",
                "Au7 --sigma 2.6",
                "Ag3Au4 --potential lj",
                "Ar3Xe4 --potential morse",
                "Au7 --potential sutton-chen --parameter n=12,m=6"
            })
    void aModelWithoutAnEpsilonForItsElementsShowsNoElectronVolts(String cluster) throws IOException {
        Path run = folder.resolve("run");
        assertThat(explore("--atoms " + cluster).succeeded().out())
                .contains("without energies in eV")
                .doesNotContain("_ev", "gupta");
        assertThat(Outcome.of("explore --resume --json --max-evaluations 100 -o", run)
                        .json()
                        .get("lowest_energy_ev")
                        .isNull())
                .isTrue();
        assertThat(Files.readString(run.resolve("minima.xyz"))).doesNotContain(" energy=", "energy_ev");
        List<String> table = Files.readAllLines(run.resolve("minima.csv"));
        assertThat(table.get(1)
                        .split(",", -1)[List.of(table.get(0).split(",", -1)).indexOf("energy_ev")])
                .isEmpty();
        assertThat(inspect(run.resolve("minima.xyz")).get("energy_ev").isNull()).isTrue();
        Outcome.of("explore --resume --max-energy -1eV -o", run).refused("give a bare, reduced number");
    }

    @Test
    void goldLeadsWithElectronVoltsAndDoubtsABareNumber() throws IOException {
        Outcome bare = explore("--atoms Au13 --potential sutton-chen --target-energy -41 --temperature 300")
                .succeeded();
        assertThat(bare.err()).contains("write --target-energy -41eV", "write --temperature 300K");
        assertThat(bare.out()).containsPattern("id +energy_ev +energy ");

        Outcome meant = explore("--atoms Au13 --potential sutton-chen --target-energy -50eV --temperature 300K")
                .succeeded();
        assertThat(meant.out()).contains("the evaluation limit was reached");
        assertThat(meant.err()).doesNotContain("is reduced");
        Outcome resumed = Outcome.of(
                        "explore --resume --target-energy -30eV --temperature 300K -o", folder.resolve("run"))
                .succeeded();
        assertThat(resumed.out()).contains("the target energy was reached");
        assertThat(explore("--atoms 13 --target-energy -41").succeeded().err()).doesNotContain("is reduced");
    }
}

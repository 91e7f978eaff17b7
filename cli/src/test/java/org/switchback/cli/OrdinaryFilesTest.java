package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.switchback.geometry.Spacing;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.descriptors.PointGroupDescriptor;
import org.switchback.plugin.identity.Deduplicator;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Labels;

/** Small files that are easily misread, through the commands as a user types them. */
class OrdinaryFilesTest {
    @TempDir
    Path folder;

    private static Path fault(String name) throws Exception {
        return Path.of(OrdinaryFilesTest.class.getResource("/faults/" + name).toURI());
    }

    private static JsonNode inspect(Object... arguments) throws IOException {
        return Outcome.of(Stream.concat(Stream.of("inspect", "--json"), Stream.of(arguments))
                        .toArray())
                .json()
                .get(0);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private IAtomContainer written(Outcome outcome) throws IOException {
        return StructureFiles.read(file("written.xyz", outcome.succeeded().out()))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "benzene-gaff.mol2,     6 C + 6 H,        D6h",
        "au3ag.pdb,             1 Ag + 3 Au,      C3v",
        "ethane.pdb,            2 C + 6 H,        D3d",
        "h3-atomic-numbers.xyz, 3 H,              D3h",
        "water-ghost.xyz,       1 Bq + 2 H + 1 O, C2v",
        "water-qm9.xyz,         2 H + 1 O,        C2v",
        "numeric-title.mol,     2 H + 1 O,        C2v"
    })
    void moleculesKeepTheirElementsAndSymmetry(String name, String composition, String group) throws Exception {
        IAtomContainer frame = StructureFiles.read(fault(name)).get(0);
        assertThat(Labels.composition(Containers.labels(frame))).isEqualTo(composition);
        JsonNode inspection = inspect(fault(name));
        assertThat(inspection.get("point_group").asText()).isEqualTo(group);
        assertThat(inspection.get("energy").isNull() || composition.contains("Au"))
                .isTrue();
    }

    /** Each pair at its well gives -1. */
    @ParameterizedTest
    @CsvSource({
        "ar4-in-a-box.xyz, -6, Td, box is ignored",
        "ar4-wrapped.pdb, -6, Td, unwrapped",
        "dimer.lammpstrj, -1, Dinfh, reduced",
        "xe4-aims.in, -6, Td, (Xe)"
    })
    void clustersHaveTheirEnergy(String name, double energy, String group, String said) throws Exception {
        assertThat(inspect(fault(name)).get("energy").asDouble()).isCloseTo(energy, within(1e-4));
        Outcome outcome = Outcome.of("minimize", fault(name), "-o -");
        assertThat(outcome.err()).contains(said, group);
        assertThat(outcome.out()).contains("pbc=\"F F F\"").doesNotContain("Lattice");
    }

    @Test
    void xenonFromAimsStaysXenon() throws Exception {
        IAtomContainer relaxed = written(Outcome.of("minimize", fault("xe4-aims.in"), "-o -"));
        assertThat(Containers.labels(relaxed)).containsOnly("Xe").hasSize(4);
        assertThat(Spacing.of(Containers.coordinates(relaxed)).closest()).isCloseTo(4.417, within(1e-3));
    }

    @Test
    void argonAsCdkWritesItInMol2IsExplored() throws Exception {
        Path run = folder.resolve("run");
        Outcome.of("explore", fault("ar7-cdk.mol2"), "--threads 1 --seed 1 --max-evaluations 5000 -o", run)
                .succeeded();
        Landscape landscape = LandscapeDirectory.at(run).read();
        assertThat(landscape.model().labels()).containsOnly("Ar").hasSize(7);
        assertThat(landscape.lowest().energy()).isCloseTo(-16.505384, within(1e-6));
    }

    @Test
    void isotopesAndDummyAtomsSurviveDedup() throws Exception {
        IAtomContainer heavy = written(Outcome.of("dedup", fault("heavy-water.xyz"), "-o -"));
        assertThat(heavy.atoms()).extracting(IAtom::getSymbol).containsExactly("O", "H", "H");
        assertThat(heavy.atoms()).extracting(IAtom::getMassNumber).containsExactly(null, 2, 2);
        Outcome ghost = Outcome.of("dedup", fault("water-ghost.xyz"), "-o -");
        assertThat(ghost.out()).doesNotContain("Ar");
        assertThat(written(ghost).atoms()).extracting(IAtom::getAtomicNumber).containsExactly(8, 1, 1, 0);
    }

    @Test
    void isotopologuesAreDistinct() throws Exception {
        String heavy = Files.readString(fault("heavy-water.xyz"));
        Path mixed = file("hdo.xyz", heavy.replaceFirst("\nD ", "\nH "));
        assertThat(inspect(mixed).get("point_group").asText()).isEqualTo("Cs");
        Path all = file(
                "all.xyz",
                heavy
                        + heavy.replace("\nD ", "\nH ")
                        + heavy.replace("\nD ", "\n2H ")
                        + heavy.replace("\nD ", "\n1H "));
        assertThat(Deduplicator.defaults().deduplicate(StructureFiles.read(all)).distinct())
                .hasSize(2);
    }

    @Test
    void aGhostInAClusterIsLeftOutOfItsEnergy() throws IOException {
        Outcome outcome = Outcome.of("inspect", file("ghost.xyz", "3\n\nAr 0 0 0\nBq 1 0 1\nAr 0 0 3.821983\n"));
        assertThat(outcome.succeeded().out()).contains("1 dummy atom is left out", "-1.000000", "Dinfh");
    }

    @Test
    void aDrawingHasNoPointGroup() throws Exception {
        Path drawing = fault("ccl4-2d.sdf");
        Outcome outcome = Outcome.of("inspect", drawing, "--json");
        assertThat(outcome.json().get(0).get("point_group").isNull()).isTrue();
        assertThat(outcome.err()).contains("2D drawing", "no point group");
        Outcome.of("dedup", drawing).refused("2D drawing");
        try (MDLV2000Reader reader = new MDLV2000Reader(Files.newInputStream(drawing))) {
            IAtomContainer fromCdk =
                    reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
            assertThat(new PointGroupDescriptor().calculate(fromCdk).getException())
                    .hasMessageContaining("2D drawing");
        }
        Path flat = file("flat.sdf", Files.readString(drawing).replace("062D", "063D"));
        assertThat(inspect(flat).get("point_group").asText()).isEqualTo("D4h");
    }

    @ParameterizedTest
    @CsvSource({"Ar, 7.222502, bohr", "Ar, 0.3821983, nm", "Xe, 0.4416888, nm"})
    void theAdvisedUnitGivesTheWell(String gas, String distance, String unit) throws Exception {
        String text = Files.readString(fault("ar2-bohr.xyz"));
        Path dimer = file("dimer.xyz", text.replace("7.222502", distance).replace("Ar ", gas + " "));
        for (String potential : List.of("lj", "morse")) {
            Outcome.of("inspect", dimer, "--potential", potential).refused("give --units " + unit);
            assertThat(inspect(dimer, "--potential", potential, "--units", unit)
                            .get("energy")
                            .asDouble())
                    .isCloseTo(-1, within(1e-8));
        }
        Outcome out = Outcome.of("minimize", dimer, "--units", unit, "--output-units", unit, "-o -");
        assertThat(Spacing.of(Containers.coordinates(written(out))).closest())
                .isCloseTo(Double.parseDouble(distance), within(1e-5));
        assertThat(inspect(folder.resolve("written.xyz")).get("energy_ev").asDouble())
                .isCloseTo(Double.parseDouble(written(out).getProperty("energy")), within(1e-9));
    }

    @Test
    void aCrystalIsRefused() throws IOException {
        Path crystal = file(
                "fcc.xyz",
                "4\nLattice=\"5.3 0 0 0 5.3 0 0 0 5.3\"\nAr 0 0 0\nAr 0 2.65 2.65\nAr 2.65 0 2.65\nAr 2.65 2.65 0\n");
        Outcome.of("minimize", crystal, "-o -").refused("touch their images");
        assertThat(inspect(crystal).get("point_group").isNull()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inspect",
                "dedup",
                "minimize -o -",
                "explore --threads 1 --max-evaluations 200 -o",
                "simulate --duration 0.01 --no-plot -o"
            })
    void everyCommandTakesTheFlagThatADoubtNames(String command) throws IOException {
        Path odd = file("odd.xyz", "3\n\nAr 0 0 0\nZz 3.8 0 0\nO 1.9 3.3 0\n");
        List<Object> words = new ArrayList<>(List.of(command));
        if (command.endsWith("-o")) {
            words.add(folder.resolve("out.xyz"));
        }
        words.add(odd);
        Outcome.of(words.toArray()).refused("line 4", "'Zz'", "--elements Zz=SYMBOL");
        words.add("--elements Zz=Ar,O=Kr");
        Outcome.of(words.toArray()).succeeded();
    }

    @Test
    void numberedTypesThatAreNotSpacedLikeArgonAreNotTakenForIt() throws Exception {
        Path gold = file("gold.dump", Files.readString(fault("dimer.lammpstrj")).replace("1.1225", "2.8"));
        Outcome.of("inspect", gold).refused("--elements 1=SYMBOL");
        Outcome.of("inspect", file("metal.dump", "ITEM: UNITS\nmetal\n" + Files.readString(gold)))
                .refused("--elements 1=SYMBOL");
        assertThat(Outcome.of("inspect", gold, "--elements 1=Au --potential sutton-chen")
                        .succeeded()
                        .out())
                .contains("2 Au", "4.08");
    }

    @Test
    void bareRowsAtTheSpacingOfAMetalAreNotArgon() throws IOException {
        Path rows = file("rows.txt", "0.0 0.0 0.0\n2.8 0.0 0.0\n");
        Outcome.of("inspect", rows).refused("--elements X=SYMBOL");
        assertThat(inspect(rows, "--elements X=Au")).isEqualTo(inspect(file("au.xyz", "2\n\nAu 0 0 0\nAu 2.8 0 0\n")));
    }

    @Test
    void connectTakesTheFlagAndPathSaysWhereItBelongs() throws IOException {
        String frame = "4\n\nAr 0 0 0\nZz 3.8 0 0\nO 1.9 3.3 0\nAr 1.9 1.1 3.1\n";
        Path ends = file("ends.xyz", frame + frame.replace("1.9 1.1 3.1", "1.9 1.1 -3.1"));
        Path run = folder.resolve("run");
        Outcome.of("connect", ends, "-o", run).refused("--elements Zz=SYMBOL");
        Outcome.of("connect", ends, "--elements Zz=Kr,O=Xe --keep-mirror-images --first --threads 1 --seed 1 -o", run)
                .succeeded();
        Outcome.of("path", run, file("one.xyz", frame), "lowest").refused("--elements", "a flag of minimize");
    }

    @Test
    void dedupSaysThatItUnwraps() throws Exception {
        Outcome outcome = Outcome.of("dedup --tolerance 0.01", fault("ar4-wrapped.pdb"), fault("ar4-in-a-box.xyz"));
        assertThat(outcome.succeeded().err()).contains("ar4-wrapped.pdb: the cluster is unwrapped");
        assertThat(outcome.out()).contains("1 distinct");
    }

    @Test
    void rhoFollowsTheFilesOwnKey() throws IOException {
        String rows = "\nAr 0 0 0\nAr 1.1 0 0\n";
        double decay = Math.exp(14 * (1 - 1.1));
        assertThat(inspect(file("m.xyz", "2\nmodel_potential=morse length_unit=reduced" + rows), "--rho 14")
                        .get("energy")
                        .asDouble())
                .isCloseTo(decay * (decay - 2), within(1e-12));
        Outcome.of("inspect", file("lj.xyz", "2\n" + rows), "--rho 14").refused("--rho needs --potential morse");
    }
}

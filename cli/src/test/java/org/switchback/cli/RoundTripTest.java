package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.PDBReader;
import org.openscience.cdk.io.SDFWriter;
import org.openscience.cdk.io.iterator.IteratingSDFReader;
import org.openscience.cdk.silent.ChemFile;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** Every format that is both written and read gives back every kind of model, without a flag. */
class RoundTripTest {
    @TempDir
    Path folder;

    private Landscape explore(String model) throws IOException {
        Path run = folder.resolve("run");
        Outcome.of("explore --threads 1 --seed 1 --max-evaluations 3000 --atoms", model, "-o", run)
                .succeeded();
        return LandscapeDirectory.at(run).read();
    }

    private Path export(String name, String flags) {
        Path file = folder.resolve(name);
        Outcome.of("export", folder.resolve("run"), "--force " + flags + " -o", file)
                .succeeded();
        return file;
    }

    private static void assertSameModel(
            IAtomContainer frame, Landscape run, StationaryStructure point, double tolerance) {
        Interpretation back = Interpretation.of(List.of(frame), ModelOptions.defaults());
        assertThat(back.model().labels()).isEqualTo(run.model().labels());
        assertThat(back.model().dimension()).isEqualTo(run.model().dimension());
        assertThat(back.model().potential().name())
                .isEqualTo(run.model().potential().name());
        assertThat(back.model().potential().parameters())
                .isEqualTo(run.model().potential().parameters());
        assertThat(back.units()).isEqualTo(run.units());
        assertThat(back.model()
                        .newSurface()
                        .energyAndGradient(
                                back.coordinates(), new double[back.model().size()]))
                .isCloseTo(point.energy(), within(tolerance * Math.abs(point.energy())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7",
                "7 --dimension 2",
                "Xe3Kr2Ne1",
                "He5 --sigma 2.9 --epsilon 0.5",
                "A4B3 --parameter sigma:B=1.3,epsilon:B=0.5",
                "A2B2C2 --parameter sigma:B=1.1,sigma:C=1.2,sigma:A-B=1.04,epsilon:A-C=0.7,epsilon:B-C=0.8123456789",
                "LA2Ar2X2",
                "Kr6 --potential morse --rho 14",
                "C5 --units reduced",
                "6 --potential sutton-chen --parameter n=10,m=8,c=34.408",
                "Pd6 --potential sutton-chen",
                "Ag4Cu2 --potential sutton-chen",
                "Au6",
                "Cu3Au3 --potential gupta --parameter xi:Cu-Au=1.6"
            })
    void exportsReadBackAsTheSameModel(String model) throws IOException {
        Landscape run = explore(model);
        List<StationaryStructure> points = new ArrayList<>(run.minima());
        points.addAll(run.saddles());
        // At a stationary point the energy is off by the square of the rounding.
        Map<String, Double> formats = Map.of("all.xyz", 1e-12, "all.xyz.gz", 1e-12, "all.sdf", 1e-5, "all.pdb", 1e-3);
        formats.forEach((name, tolerance) -> {
            for (LengthUnit unit : LengthUnit.values()) {
                List<IAtomContainer> frames = StructureFiles.read(export(name, "--output-units " + unit));
                assertThat(frames).as(name).hasSameSizeAs(points);
                for (int i = 0; i < frames.size(); i++) {
                    assertSameModel(frames.get(i), run, points.get(i), tolerance * (unit == LengthUnit.NM ? 10 : 1));
                }
            }
        });
        for (String command : List.of("minimize", "dedup")) {
            Path again = folder.resolve(command + ".xyz");
            Outcome.of(command, export("one.sdf", "--lowest 1"), "-o", again).succeeded();
            assertSameModel(StructureFiles.read(again).get(0), run, run.lowest(), 1e-5);
        }
    }

    @Test
    void anSdFileKeepsItsModelThroughCdksReaderAndInV3000() throws Exception {
        Landscape run = explore("A4B3 --parameter sigma:B=1.3,epsilon:B=0.5");
        Path file = export("one.sdf", "--lowest 1");
        try (IteratingSDFReader records =
                new IteratingSDFReader(Files.newInputStream(file), SilentChemObjectBuilder.getInstance())) {
            IAtomContainer first = records.next();
            assertSameModel(first, run, run.lowest(), 1e-5);
            Path extended = folder.resolve("v3000.sdf");
            try (SDFWriter writer = new SDFWriter(Files.newOutputStream(extended))) {
                writer.setAlwaysV3000(true);
                writer.write(first);
            }
            assertThat(extended).content().contains("V3000");
            assertSameModel(StructureFiles.read(extended).get(0), run, run.lowest(), 1e-5);
        }
    }

    @Test
    void anSdFileThatLacksItsLabelsIsRefusedWithAdviceThatRestoresThem() throws Exception {
        Landscape run = explore("A4B3 --parameter sigma:B=1.3,epsilon:B=0.5");
        Path file = export("old.sdf", "--lowest 1");
        Files.writeString(file, Files.readString(file).replace("model_labels", "lost"));
        Outcome.of("inspect", file).refused("--elements Ar=A,Kr=B");
        assertThat(Outcome.of("inspect", file, "--json --elements Ar=A,Kr=B")
                        .json()
                        .get(0)
                        .get("energy")
                        .asDouble())
                .isCloseTo(run.lowest().energy(), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "Ne4Xe2", "Au6 --potential sutton-chen"})
    void cdkReadsEveryModelOfOurPdb(String model) throws Exception {
        Landscape run = explore(model);
        Path file = export("two.pdb", "--lowest 1");
        assertThat(Files.readAllLines(file))
                .allMatch(line -> line.length() == 80)
                .last()
                .asString()
                .startsWith("END ");
        try (PDBReader reader = new PDBReader(Files.newInputStream(file))) {
            assertThat(ChemFileManipulator.getAllAtomContainers(reader.read(new ChemFile())))
                    .hasSize(2)
                    .allSatisfy(frame -> assertThat(frame.atoms())
                            .extracting(IAtom::getSymbol)
                            .isEqualTo(run.model().labels()));
        }
    }
}

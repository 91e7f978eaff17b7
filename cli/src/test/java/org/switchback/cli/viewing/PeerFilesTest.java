package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.io.StructureFiles;
import org.switchback.numeric.Geometry;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.structure.Labels;

/** We read what ASE, Open Babel and LAMMPS write. */
class PeerFilesTest {
    private static final Path DEBIAN_PYTHON = Path.of("/usr/bin/python3");

    @TempDir
    Path folder;

    private static double pairDistances(FreeAtoms atoms) {
        double sum = 0;
        for (int i = 0; i < atoms.labels().size(); i++) {
            for (int j = 0; j < i; j++) {
                sum += Math.sqrt(Geometry.squaredDistance(atoms.coordinates(), i, j));
            }
        }
        return sum;
    }

    @Test
    void asesClusterComesOutOfEveryFormatAndItsBox() throws Exception {
        Programs.require(
                Files.exists(DEBIAN_PYTHON)
                        && Programs.run(folder, DEBIAN_PYTHON, "-c", "import ase")
                                        .exit()
                                == 0,
                "ASE");
        Commands.Outcome outcome = Programs.run(
                folder,
                DEBIAN_PYTHON,
                Path.of(getClass().getResource("/viewing/write_with_ase.py").toURI()));
        List<String> lines = outcome.out().lines().toList();
        assertThat(lines).as(outcome.err()).hasSize(13);
        for (String name : lines.subList(1, lines.size())) {
            FreeAtoms atoms =
                    new FreeAtoms(StructureFiles.read(folder.resolve(name)).get(0));
            assertThat(Labels.composition(atoms.labels())).as(name).isEqualTo("11 Ar + 2 Xe");
            double rounding = name.endsWith(".gro") ? 0.2 : name.endsWith(".pdb") ? 0.05 : 1e-4;
            assertThat(pairDistances(atoms)).as(name).isCloseTo(Double.parseDouble(lines.get(0)), within(rounding));
        }
    }

    @Test
    void openBabelsMoleculeIsTheSameInEveryFormat() throws Exception {
        Path babel = Programs.onPath("obabel");
        Files.writeString(folder.resolve("first.xyz"), """
                6
                bromochloromethanethiol
                C   0.000  0.000  0.000
                H   0.629  0.629  0.629
                Cl  1.022 -1.022 -1.022
                Br -1.120  1.120 -1.120
                S  -1.045 -1.045  1.045
                H  -0.100 -1.700  1.730
                """);
        FreeAtoms first =
                new FreeAtoms(StructureFiles.read(folder.resolve("first.xyz")).get(0));
        for (String format : List.of("sdf", "pdb", "mol2", "gro", "tmol", "fhiaims", "txyz")) {
            Programs.run(folder, babel, "first.xyz", "-O", "molecule." + format);
            FreeAtoms atoms = new FreeAtoms(
                    StructureFiles.read(folder.resolve("molecule." + format)).get(0));
            assertThat(atoms.labels()).as(format).containsExactlyInAnyOrderElementsOf(first.labels());
            assertThat(pairDistances(atoms)).as(format).isCloseTo(pairDistances(first), within(0.05));
        }
    }

    @Test
    void lammpsDumpsHaveTheEnergyThatLammpsFinds() throws Exception {
        Path lammps = Programs.onPath("lmp");
        Files.writeString(folder.resolve("in"), """
                units lj
                region box prism -3 17 -2 18 1 21 4 -3 2
                create_box 1 box
                create_atoms 1 single 0.0 0.0 1.2
                create_atoms 1 single 1.1 0.0 1.2
                create_atoms 1 single 0.5 1.0 1.3
                create_atoms 1 single 0.5 0.3 2.2
                displace_atoms all move -3.4 -2.4 -0.5
                mass 1 1
                pair_style lj/cut 5
                pair_coeff 1 1 1 1
                dump a all atom 1 scaled.dump
                dump b all custom 1 plain.dump id type x y z
                dump c all custom 1 unwrapped.dump type id vx xsu ysu zsu
                dump_modify c units yes time yes
                thermo_modify norm no
                run 1
                print $(pe) file energy
                """);
        Commands.Outcome outcome = Programs.run(folder, lammps, "-in", "in");
        assertThat(outcome.exit()).as(outcome.out()).isZero();
        double energy =
                Double.parseDouble(Files.readString(folder.resolve("energy")).strip());
        for (String name : List.of("scaled.dump", "plain.dump", "unwrapped.dump")) {
            assertThat(StructureFiles.read(folder.resolve(name)))
                    .hasSize(2)
                    .allSatisfy(frame -> assertThat(
                                    StructureAnalyser.defaults().inspect(frame).energy())
                            .isCloseTo(energy, within(2e-3)));
        }
    }
}

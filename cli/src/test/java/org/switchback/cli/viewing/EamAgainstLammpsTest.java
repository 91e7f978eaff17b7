package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.io.Eam;

/** Energies and forces of the tables in Debian's lammps-data, against LAMMPS itself. */
class EamAgainstLammpsTest {
    private static final Path TABLES = Path.of("/usr/share/lammps/potentials");
    private static final int ATOMS = 27;

    @TempDir
    Path folder;

    // LAMMPS joins the rows by other cubics than ours, so the two agree only as far as the rows fix the curves.
    // The looser tolerance, in eV/Å, is for tables that have a kink or a step at their cut-off.
    @ParameterizedTest
    @CsvSource({
        "eam, Cu_u3.eam, Cu, 2.5, 2e-3",
        "eam, Cu_u3.eam Au_u3.eam, Cu Au, 2.7, 2e-3",
        "eam/alloy, Cu_mishin1.eam.alloy, Cu, 2.5, 2e-5",
        "eam/alloy, CuNi.eam.alloy, Cu Ni, 2.5, 2e-3",
        "eam/alloy, NiAlH_jea.eam.alloy, H Al Ni, 2.5, 2e-5",
        "eam/fs, Fe_mm.eam.fs, Fe, 2.5, 2e-5",
        "eam/fs, AlFe_mm.eam.fs, Fe Al, 2.6, 2e-5",
        "eam/fs, NiAlH_jea.eam.fs, Al Ni H, 2.5, 2e-5"
    })
    void energyAndForcesAgree(String style, String names, String symbols, double spacing, double tolerance)
            throws Exception {
        Path program = Programs.onPath("lmp");
        Programs.require(Files.isDirectory(TABLES), "lammps-data");
        Path[] files = Stream.of(names.split(" ")).map(TABLES::resolve).toArray(Path[]::new);
        List<String> elements = List.of(symbols.split(" "));
        Random random = new Random(1);
        List<String> labels = new ArrayList<>();
        double[] position = new double[3 * ATOMS];
        StringBuilder script = new StringBuilder(
                "units metal\nboundary f f f\natom_modify map array\nregion all block -20 30 -20 30 -20 30\n");
        script.append("create_box ").append(elements.size()).append(" all\nmass * 1\n");
        for (int atom = 0; atom < ATOMS; atom++) {
            int type = random.nextInt(elements.size());
            labels.add(elements.get(type));
            script.append("create_atoms ").append(type + 1).append(" single");
            for (int axis = 0, rest = atom; axis < 3; axis++, rest /= 3) {
                position[3 * atom + axis] = spacing * (rest % 3 + random.nextDouble(-0.1, 0.1));
                script.append(' ').append(position[3 * atom + axis]);
            }
            script.append('\n');
        }
        script.append("pair_style ").append(style).append('\n');
        for (int i = 1; i <= files.length; i++) {
            script.append(
                            style.equals("eam")
                                    ? "pair_coeff " + i + " " + i + " " + files[i - 1]
                                    : "pair_coeff * * " + files[0] + " " + symbols)
                    .append('\n');
        }
        script.append("""
                dump forces all custom 1 forces.txt fx fy fz
                dump_modify forces sort id format float %.12f
                run 0
                print "$(pe:%.12f)" file energy.txt
                """);
        Files.writeString(folder.resolve("in"), script);
        Commands.Outcome lammps = Programs.run(folder, program, "-in", "in", "-log", "none");
        assertThat(lammps.exit()).as(lammps.out() + lammps.err()).isZero();

        double[] gradient = new double[3 * ATOMS];
        double energy = Eam.read(files).surface(labels).energyAndGradient(position, gradient);
        List<String> dump = Files.readAllLines(folder.resolve("forces.txt"));
        double[] expected = dump.subList(dump.size() - ATOMS, dump.size()).stream()
                .flatMap(row -> Stream.of(row.strip().split(" +")))
                .mapToDouble(force -> -Double.parseDouble(force))
                .toArray();
        assertThat(energy)
                .isCloseTo(Double.parseDouble(Files.readString(folder.resolve("energy.txt"))), within(tolerance / 50));
        assertThat(gradient).containsExactly(expected, within(tolerance));
    }
}

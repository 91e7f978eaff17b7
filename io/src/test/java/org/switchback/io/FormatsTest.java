package org.switchback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.plugin.analysis.StructureAnalyser;
import org.switchback.plugin.structure.FreeAtoms;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** One pair of atoms, Ar at (1, 2, 3) Å and Xe at (-1, 2, 6), as each format writes it and its box of 20 Å wraps it. */
class FormatsTest {
    private static final double[] PAIR = {1, 2, 3, -1, 2, 6};
    private static final String DUMP = "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n2\nITEM: BOX BOUNDS ";
    private static final String BOX = "pp pp pp\n0 20\n0 20\n0 20\nITEM: ATOMS ";
    private static final String EDGES = "20 0 0\n0 20 0\n0 0 20\n";

    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("a.lammpstrj", DUMP + BOX + "id element x y z\n2 Xe 19 2 6\n1 Ar 1 2 3\n"),
                arguments(
                        "a.lammpstrj",
                        DUMP + BOX + "type mass xs ys zs\n1 39.948 0.05 0.1 0.15\n2 131.293 0.95 0.1 0.3\n"),
                arguments(
                        "a.lammpstrj",
                        "ITEM: UNITS\nnano\n" + DUMP
                                + "ff ff ff\n0 1\n0 1\n0 1\nITEM: ATOMS zu yu xu element\n.3 .2 .1 Ar\n.6 .2 -.1 Xe\n"),
                arguments(
                        "a.lammpstrj",
                        DUMP
                                + "xy xz yz pp pp pp\n-5 20 -5\n0 20 0\n0 20 0\nITEM: ATOMS element xs ys zs\nAr 0.075 0.1 0.15\nXe 0.975 0.1 0.3\n"),
                arguments(
                        "a.lammpstrj",
                        DUMP
                                + "abc origin pp pp pp\n0 20 0 1\n0 0 20 2\n20 0 0 3\nITEM: ATOMS element xs ys zs\nAr 0 0 0\nXe 0 0.15 0.9\n"),
                arguments(
                        "geometry.in",
                        "# remark\natom 1 2 3 Ar\n  initial_moment 0.5\natom -1 2 6 Xe\nvelocity 1 0 0\nempty 0 0 0 Ar\n"),
                arguments(
                        "geometry.in",
                        "atom_frac 0.05 0.1 0.15 Ar\natom 19 2 6 Xe\n" + EDGES.replaceAll("(?m)^", "lattice_vector ")),
                arguments(
                        "a.tmol",
                        "$coord\n 1.889726125 3.779452249 5.669178374 ar f\n -1.889726125 3.779452249 11.33835675 xe\n$user-defined bonds\n$end\n"),
                arguments(
                        "a.tmol",
                        "$title\n$coord angs\n1 2 3 ar\n19 2 6 xe\n$periodic 2\n$cell angs\n20 20 90\n$end\n"),
                arguments(
                        "a.tmol",
                        "$coord frac\n0.05 0.1 0.15 ar\n0.95 0.1 0.3 xe\n$periodic 3\n$lattice angs\n" + EDGES
                                + "$end\n"),
                arguments("a.gro", """
                        pair t= 0.0
                            2
                            1AR      AR    1   0.100   0.200   0.300  0.1000  0.0000  0.0000
                            2XE      XE    2   1.900   0.200   0.600  0.0000  0.0000  0.0000
                           2.00000   2.00000   2.00000
                        """),
                arguments("a.gro", """

                        2
                            1MOL    Ar1    1   0.10000   0.20000   0.30000
                            1MOL    Xe2    2   0.40000   2.20000   0.60000
                        2 2 2 0 0 0.5 0 0 0
                        """),
                arguments("POSCAR", "2\n1.0\n" + EDGES + "Ar Xe\n1 1\nDirect\n0.05 0.1 0.15\n0.95 0.1 0.3\n"),
                arguments(
                        "CONTCAR",
                        "pair\n2.0\n" + EDGES.replace("20", "10")
                                + "Ar/6b3 Xe_GW\n1 1\nSelective dynamics\nCartesian\n0.5 1 1.5 T T F\n9.5 1 3 F F F\n"),
                arguments(
                        "a.vasp",
                        "Ar Xe\n-8000\n" + EDGES.replace("20", "1") + "1 1\ndirect\n0.05 0.1 0.15\n0.95 0.1 0.3\n"),
                arguments("a.xyz", "2\n\nAr 1 2 3\nXe 19 2 6\nVEC1 20 0 0\n"),
                arguments("a.arc", "2 Tinker\n20 20 20 90 90 90\n1 Ar 1 2 3 45\n2 Xe 19 2 6 47\n"),
                arguments("a.pdb", """
                        CRYST1   20.000   20.000   20.000  90.00  90.00  90.00 P 1           1
                        ATOM      1  AR BMOL     1       1.000   2.000   3.000
                        ATOM      2  AR CMOL     1       1.100   2.000   3.000
                        ATOM      3  XE  MOL     2      19.000   2.000   6.000
                        END
                        """),
                arguments("a.pdb", """
                        CRYST1    1.000    1.000    1.000  90.00  90.00  90.00 P 1           1
                        ATOM      1  AR  MOL     1       1.000   2.000   3.000
                        ATOM      2  XE  MOL     2      -1.000   2.000   6.000
                        END
                        """));
    }

    private List<IAtomContainer> read(String name, String text, ModelOptions options) throws IOException {
        return StructureFiles.read(Files.writeString(folder.resolve(name), text), options);
    }

    private List<IAtomContainer> read(String name, String text) throws IOException {
        return read(name, text, ModelOptions.defaults());
    }

    private static void assertPair(List<IAtomContainer> frames, int count) {
        assertThat(frames).hasSize(count).allSatisfy(frame -> {
            FreeAtoms atoms = new FreeAtoms(frame);
            assertThat(atoms.labels()).containsExactly("Ar", "Xe");
            assertThat(atoms.coordinates()).containsExactly(PAIR, within(1e-8));
        });
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("files")
    void aFormatIsReadByItsNameOrItsContentAndFrameByFrame(String name, String text) throws IOException {
        assertPair(read(name, text), 1);
        assertPair(read("unnamed", text.replace("\n", "\r\n")), 1);
        assertPair(read(name, text.replace(' ', '\u00a0').replace("\n", "\u001b[0m\n")), 1);
        if (!name.equals("geometry.in")) {
            assertPair(read(name, text + text), 2);
        }
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("files")
    void damageGivesFramesOrARefusalThatNamesTheFile(String name, String text) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 120; i++) {
            int at = random.nextInt(text.length());
            String damaged = text.substring(0, at)
                    + List.of("", "x", "\n", " 0 ", "-", "1e999").get(i % 6)
                    + (i % 5 == 0 ? "" : text.substring(Math.min(text.length(), at + random.nextInt(12))));
            try {
                StructureFiles.stream(new ByteArrayInputStream(damaged.getBytes(StandardCharsets.UTF_8)), name)
                        .forEach(FreeAtoms::new);
            } catch (BadInputException failure) {
                assertThat(failure.getMessage()).startsWith(name).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aFormatsOwnUnitComesOutRightUnderAnyUnitsFlag() throws IOException {
        for (LengthUnit unit : List.of(LengthUnit.ANGSTROM, LengthUnit.BOHR, LengthUnit.NM)) {
            ModelOptions options = ModelOptions.defaults().withLengthUnit(unit);
            IAtomContainer dimer = read("coord", "$coord\n0 0 0 ar\n0 0 7.222502 ar\n$end\n", options)
                    .get(0);
            assertThat(StructureAnalyser.defaults()
                            .withOptions(options)
                            .inspect(dimer)
                            .energy())
                    .isCloseTo(-1, within(1e-9));
        }
    }

    @Test
    void aShiftedPdbLineIsNotPassedOver() {
        String atom = "ATOM      1  AR  MOL     1       1.000   2.000   3.000\n";
        assertThatThrownBy(() -> read("a.pdb", atom + " " + atom)).hasMessageContainingAll("line 2", "column 1");
    }

    @Test
    void velocitiesAreNoFrameAndAnXdatcarIsMany() throws IOException {
        String head = "pair\n1\n" + EDGES + "Ar Xe\n1 1\n";
        String positions = "0.05 0.1 0.15\n0.95 0.1 0.3\n";
        assertPair(read("CONTCAR", head + "Direct\n" + positions + "\n0 0 0\n0 0 0\n"), 1);
        assertPair(read("XDATCAR", head + ("Direct configuration=     1\n" + positions).repeat(3)), 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.cif    | Ar1 0.1 0.2 0.3;Ar2 0.5 0.2 0.3                       | CIF",
                "a        | data_argon;loop_;_atom_site_label;Ar 0 0 0            | CIF",
                "a.txt    | %chk=a;#p hf/sto-3g;;title;;0 1;Ar 0 0 0              | Gaussian input",
                "a.inp    | ! HF;* xyz 0 1;Ar 0 0 0;*                             | ORCA input",
                "a.data   | title;;2 atoms;1 atom types;0 9 xlo xhi               | LAMMPS data",
                "a        | 2 C;Ar;1 1 0.1 0.2 0.3;2 1 3.8 0.2 0.3                | DFTB+",
                "a        | ATOMS;18 0.1 0.2 0.3;18 3.8 0.2 0.3                   | XSF",
                "a.cml    | <cml>                                                 | CML",
                "a.obj    | v 0.1 0.2 0.3;v 1.1 0.2 0.3                           | mesh",
                "a.txt    | site 0.1 0.2 0.3 Xe;site 4.4 0.2 0.3 Xe               | line 1",
                "a.txt    | Ar 0.0 1 0.0 1 0.0 1;Ar 3.8 1 0.0 1 0.0 1             | line 1",
                "a.txt    | Dear reader,;here are my atoms                        | line 1"
            })
    void otherFormatsAreNamedAndNeverReadAsRows(String name, String lines, String format) {
        assertThatThrownBy(() -> read(name, lines.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, format, "not supported");
    }
}

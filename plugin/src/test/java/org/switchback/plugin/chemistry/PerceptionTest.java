package org.switchback.plugin.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.switchback.plugin.structure.Containers;

/** From coordinates to SMILES. The expected texts are the structures of the textbooks. */
class PerceptionTest {
    private static final IChemObjectBuilder BUILDER = SilentChemObjectBuilder.getInstance();

    /** Atoms as rows of a symbol, x, y and z. */
    private static IAtomContainer perceived(List<String> rows, int charge, Integer multiplicity) {
        List<String[]> fields =
                rows.stream().map(row -> row.strip().split("\\s+")).toList();
        IAtomContainer molecule = Containers.of(
                BUILDER,
                fields.stream().map(row -> row[0]).toList(),
                fields.stream()
                        .flatMapToDouble(row -> Arrays.stream(row, 1, 4).mapToDouble(Double::parseDouble))
                        .toArray());
        Perception.perceive(molecule, charge, multiplicity);
        return molecule;
    }

    private static List<String> reference(String name) throws IOException {
        try (InputStream in = PerceptionTest.class.getResourceAsStream("/chemistry/gfn2.xyz")) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            int title = IntStream.range(0, lines.size())
                    .filter(line -> lines.get(line).contains("name=" + name + " "))
                    .findFirst()
                    .orElseThrow();
            return new ArrayList<>(lines.subList(title + 1, title + 1 + Integer.parseInt(lines.get(title - 1))));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HCN                    | C#N
            HNC                    | [C-]#[NH+]
            H2CO                   | C=O
            trans-HCOH             | [CH]O
            cis-HCOH               | [CH]O
            butane_anti            | CCCC
            butane_gauche          | CCCC
            water3                 | O.O.O
            Si6_relaxed_octahedron | [Si]1[Si][Si][Si][Si][Si]1
            """)
    void readsTheMinimaOfGfn2InAnyAtomOrder(String name, String smiles) throws IOException {
        List<String> rows = reference(name);
        for (int seed = 0; seed < 5; seed++) {
            Collections.shuffle(rows, new Random(seed));
            assertThat(Smiles.of(perceived(rows, 0, 1))).isEqualTo(smiles);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            O 0 0 0; O 1.21 0 0                                | 0  | 1 | O=O              | 0
            O 0 0 0; O 1.21 0 0                                | 0  | 3 | [O][O]           | 2
            O 0 0 0; O 1.34 0 0                                | -1 | 2 | [O][O-]          | 1
            C 0 0 0; H 1.11 0 0; H -0.23 1.08 0                | 0  | 1 | [CH2]            | 0
            C 0 0 0; H 1.08 0 0; H -0.75 0.78 0                | 0  | 3 | [CH2]            | 2
            C 0 0 0; O 1.13 0 0; H 0 3 0; H 0 3.74 0           | 0  | 1 | [H][H].[C-]#[O+] | 0
            C 0 0 0; O 1.18 0 0; H -0.63 0.92 0; H 0 0 4       | 0  | 1 | [H].[CH]=O       | 2
            C 0 0 0; O 1.11 0 0; H -1.09 0 0                   | 1  | 1 | C#[O+]           | 0
            O 0 0 0; H 0.96 0 0                                | -1 | 1 | [OH-]            | 0
            O 0 0 0; H 0.97 0 0                                | 0  | 2 | [OH]             | 1
            F -1.14 0 0; H 0 0 0; F 1.14 0 0                   | -1 | 1 | [F-].F           | 0
            Na 0 0 0; Cl 2.36 0 0                              | 0  | 1 | [Na+].[Cl-]      | 0
            Li 0 0 0; H 1.6 0 0                                | 0  | 1 | [H-].[Li+]       | 0
            Na 0 0 0; Na 3.08 0 0                              | 0  | 1 | [Na][Na]         | 0
            Cu 0 0 0; Cu 2.4 0 0; Cu 1.2 2.08 0                | 0  | 2 | [Cu]1[Cu][Cu]1   | 0
            Ar 0 0 0; Ar 3.8 0 0                               | 0  | 1 | [Ar].[Ar]        | 0
            """)
    void followsTheChargeAndTheSpin(String atoms, int charge, int multiplicity, String smiles, int unpaired) {
        IAtomContainer molecule = perceived(List.of(atoms.split(";")), charge, multiplicity);
        assertThat(Smiles.of(molecule).split("\\.")).containsExactlyInAnyOrder(smiles.split("\\."));
        assertThat(molecule.getSingleElectronCount()).isEqualTo(unpaired);
    }

    @Test
    void aMetalClusterHasItsContactsAsSingleBonds() {
        List<String> bipyramid = new ArrayList<>(List.of("Cu 0 0 1.28", "Cu 0 0 -1.28"));
        for (int k = 0; k < 5; k++) {
            bipyramid.add("Cu " + 2.1 * Math.cos(0.4 * Math.PI * k) + " " + 2.1 * Math.sin(0.4 * Math.PI * k) + " 0");
        }
        IAtomContainer cluster = perceived(bipyramid, 0, null);
        assertThat(cluster.bonds()).hasSize(16).allMatch(bond -> bond.getOrder() == IBond.Order.SINGLE);
        assertThat(cluster.atoms()).allMatch(atom -> atom.getFormalCharge() == 0);
        assertThat(Smiles.of(cluster)).contains("[Cu]").doesNotContain(".", "@");
    }

    @Test
    void aClusterTooLargeForSmilesHasNone() {
        List<String> block = IntStream.range(0, 9 * 9 * 9)
                .filter(i -> (i % 9 + i / 9 % 9 + i / 81) % 2 == 0)
                .mapToObj(i -> "Cu " + 1.8 * (i % 9) + " " + 1.8 * (i / 9 % 9) + " " + 1.8 * Math.floorDiv(i, 81))
                .toList();
        assertThat(Smiles.of(perceived(block, 0, null))).isEmpty();
    }

    @Test
    void everyBakerStartKeepsItsAtomsAndItsCharge() throws IOException, CDKException {
        Path folder = Path.of(System.getProperty("switchback.root"), "..", "shared", "public", "baker");
        assumeTrue(Files.isDirectory(folder), "needs ../shared/public");
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> starts =
                    files.filter(file -> file.toString().endsWith(".xyz")).toList();
            assertThat(starts).hasSize(25);
            for (Path file : starts) {
                List<String> lines = Files.readAllLines(file);
                String name = file.toString();
                int charge = name.contains("anion") ? -1 : name.contains("cation") ? 1 : 0;
                assertWhole(lines.subList(2, 2 + Integer.parseInt(lines.get(0).strip())), charge, null);
            }
        }
    }

    @Property(tries = 300, seed = "18")
    void anyHeapOfAtomsGivesASmilesWithAllItsAtomsAndItsCharge(@ForAll long seed) throws CDKException {
        Random random = new Random(seed);
        String[] elements = "H H H H C C N O O F B Si S P Cl Li Mg Al Cu Pt He Xe I La Be".split(" ", -1);
        int atoms = 2 + random.nextInt(12);
        int kinds = 5 + random.nextInt(elements.length - 4);
        double side = (0.8 + random.nextDouble()) * Math.cbrt(atoms);
        List<String> rows = Stream.generate(() -> elements[random.nextInt(kinds)] + " " + side * random.nextDouble()
                        + " " + side * random.nextDouble() + " " + side * random.nextDouble())
                .limit(atoms)
                .toList();
        assertWhole(rows, random.nextInt(5) - 2, 1 + random.nextInt(3));
    }

    private static void assertWhole(List<String> rows, int charge, Integer multiplicity) throws CDKException {
        IAtomContainer molecule = perceived(rows, charge, multiplicity);
        for (String smiles : List.of(Smiles.of(molecule), Smiles.mapped(molecule))) {
            IAtomContainer read = new SmilesParser(BUILDER).parseSmiles(smiles);
            assertThat(read.getAtomCount() + AtomContainerManipulator.getImplicitHydrogenCount(read))
                    .as("%s from %s", smiles, rows)
                    .isEqualTo(rows.size());
            assertThat(AtomContainerManipulator.getTotalFormalCharge(read))
                    .as(smiles)
                    .isEqualTo(charge);
        }
    }
}

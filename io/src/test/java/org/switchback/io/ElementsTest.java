package org.switchback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

/** Names in real molecules, at bond lengths from the textbooks. */
class ElementsTest {
    @TempDir
    Path folder;

    /**
     * A chain along a zigzag, from names and the bonds between them. A name may have a type or a residue after a slash.
     */
    private Path chain(String format, String description) throws IOException {
        String[] words = description.split(" +", -1);
        int atoms = (words.length + 1) / 2;
        StringBuilder text = new StringBuilder(
                switch (format) {
                    case "xyz" -> atoms + "\n\n";
                    case "mol2" -> "@<TRIPOS>MOLECULE\nchain\n" + atoms + "\n@<TRIPOS>ATOM\n";
                    default -> "";
                });
        double x = 0;
        double y = 0;
        for (int atom = 0; atom < atoms; atom++) {
            double bond = atom == 0 ? 0 : Double.parseDouble(words[2 * atom - 1]);
            x += 0.8 * bond;
            y += (atom % 2 == 0 ? -0.6 : 0.6) * bond;
            String[] name = (words[2 * atom] + "//").split("/", -1);
            text.append(String.format(
                    Locale.ROOT,
                    switch (format) {
                        case "xyz" -> "%1$s %4$f %5$f 0.0\n";
                        case "mol2" -> "1 %1$s %4$f %5$f 0.0 %2$s\n";
                        default ->
                            "ATOM      1 %1$-4s %2$-3s     1    %4$8.3f%5$8.3f   0.000  1.00  0.00          %3$2s\n";
                    },
                    name[0],
                    name[1],
                    name[2],
                    x,
                    y));
        }
        return Files.writeString(folder.resolve("chain." + format), text);
    }

    private static String species(IAtomContainer frame) {
        List<String> labels = Containers.labels(frame);
        return IntStream.range(0, labels.size())
                .mapToObj(i -> Objects.toString(frame.getAtom(i).getMassNumber(), "") + labels.get(i))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "xyz,  HA 1.09 CA 1.53 CB 1.81 SG 1.34 HG,          H C C S H",
        "xyz,  HE 1.01 NE 1.46 CD 1.43 OG 0.96 HO,          H N C O H",
        "xyz,  CA 2.4 OW 0.96 HW1,                          Ca O H",
        "xyz,  CA 2.4 O 1.25 C 1.52 CA,                     Ca O C C",
        "xyz,  CL 2.25 HG 2.06 C,                           Cl Hg C",
        "xyz,  NE 3.1 O 0.96 H 2.5 HE,                      Ne O H He",
        "xyz,  CO 1.8 C 1.15 O,                             Co C O",
        "xyz,  PB 1.6 O3A 1.6 PA,                           P O P",
        "xyz,  SI 1.61 O 1.61 SI,                           Si O Si",
        "xyz,  CA 1.4 CA 1.4 CA,                            C C C",
        "xyz,  CU 2.4 NI 2.4 CO,                            Cu Ni Co",
        "xyz,  NE 1.12 NE 1.12 HE,                          Ne Ne He",
        "xyz,  SOD 2.4 OH2 3.2 CLA,                         Na O Cl",
        "xyz,  HAA 1.08 CAA 1.39 CAB 1.74 CLB,              H C C Cl",
        "xyz,  D 0.74 D,                                    2H 2H",
        "xyz,  T 0.96 18O 0.96 D1,                          3H 18O 2H",
        "xyz,  H 1.09 C(Iso=13) 1.16 N,                     H 13C N",
        "xyz,  2H 0.96 1O 0.96 3H,                          H O H",
        "xyz,  A 1.1 B 1.1 C 1.1 D,                         A B C D",
        "xyz,  HW 0.96 OW 0.15 MW 2 X,                      H O Bq Bq",
        "xyz,  Ar 3.8 Ar 1 H-Bq 2 Gh(He),                   Ar Ar Bq Bq",
        "xyz,  8 0.96 1 1 0,                                O H Bq",
        "mol2, H1/hc 1.09 C1/c3 1.43 O1/os 1.4 N1/na,       H C O N",
        "mol2, CA/C.3 1.47 NE/N.3 2.5 CA/Ca,                C N Ca",
        "mol2, Cl1/cl 1.74 C1/ca 1.9 Br1/br,                Cl C Br",
        "mol2, Na+/IP 2.4 O/OW 0.7 LP1/LP,                  Na O Bq",
        "mol2, Ne1/Any 3.1 Ne2/Du 3.5 Kr3/Hal,              Ne Ne Kr",
        "mol2, A1/ca 1.39 A2/ca 1.08 A3/ha,                 C C H",
        "pdb,  CA/ALA 3.8 CA/GLY 3.8 CA/CA,                 C C Ca",
        "pdb,  CA/ALA/CA 1.09 HG/SER/HG,                    C H",
        "pdb,  NE/MOL 3.1 NE/MOL 3.1 AU/MOL,                Ne Ne Au",
        "pdb,  1H/LIG 1.01 N/LIG 1.01 2H/LIG,               H N H",
        "pdb,  X1/LIG/HG 1.1 CA/LIG/C 1.1 D1/LIG/D,         Hg C 2H",
    })
    void namesAreWeighedWithTheirCompany(String format, String chain, String expected) throws IOException {
        assertThat(species(StructureFiles.read(chain(format, chain)).get(0))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "xyz,  O 0.96 ZZ,          line 4, ZZ=H,       O H",
        "xyz,  O 0.96 A 1 A,       line 4, A=dummy,    O Bq Bq",
        "xyz,  NI 1.12 NI,         line 3, NI=Ni,      Ni Ni",
        "xyz,  O 0.14 CA1 0.11 H,  line 4, CA=13C,     O 13C H",
        "xyz,  Y 1.1 Y 1.1 X,      line 5, X=Zr,       Y Y Zr",
        "xyz,  2 0.96 1 0.96 2,    line 3, 2=H;1=O,    H O H",
        "xyz,  Qq 0.96 Zz 0.96 Qq, line 3, Qq=H;Zz=O,  H O H",
        "xyz,  Ar 1.9 X 1.9 Ar,    line 4, X=dummy,    Ar Bq Ar",
        "mol2, O1/O.3 1.4 Z/zz,    line 6, Z=C,        O C",
    })
    void doubtIsRefusedAndTheFlagSettlesIt(String format, String chain, String line, String flag, String expected)
            throws IOException {
        Path file = chain(format, chain);
        assertThatThrownBy(() -> StructureFiles.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(line, "--elements " + flag.substring(0, flag.indexOf('=') + 1));
        Map<String, String> meanings = Stream.of(flag.split(";", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        assertThat(species(StructureFiles.read(file, ModelOptions.defaults().withElements(meanings))
                        .get(0)))
                .isEqualTo(expected);
    }

    @Test
    void aMistypedMeaningIsNoPlaceholder() throws IOException {
        Path file = chain("xyz", "1 2.8 1");
        assertThatThrownBy(
                        () -> StructureFiles.read(file, ModelOptions.defaults().withElements(Map.of("1", "Auu"))))
                .hasMessageContaining("'Auu' is not an element");
    }

    @Test
    void distancesAreJudgedInTheGivenUnit() throws IOException {
        Path file = chain("xyz", "HA 2.06 CA 2.9 CB");
        assertThat(species(StructureFiles.read(file, ModelOptions.defaults().withLengthUnit(LengthUnit.BOHR))
                        .get(0)))
                .isEqualTo("H C C");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "species:S:1:Z:I:1:pos:R:3      | CA 6       | HG 1     | C H",
                "type:I:1:pos:R:3               | 2          | 3        | 2 3",
                "type:I:1:mass:R:1:pos:R:3      | 1 196.9665 | 2 39.948 | Au Ar",
                "species:S:1:masses:R:1:pos:R:3 | Cl 35.45   | H 2.014  | Cl 2H"
            })
    void declaredColumnsOutrankNames(String properties, String first, String second, String expected)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.xyz"),
                "2\nProperties=" + properties + "\n" + first + " 0 0 0\n" + second + " 0 0 3\n");
        assertThat(species(StructureFiles.read(file).get(0))).isEqualTo(expected);
    }

    /** In capitals, lower case or with numbers, every element's symbol is itself at the spacing of its own solid. */
    @Test
    void everyElementIsItselfInAClusterOfItsOwn() throws IOException {
        for (int number = 2; number <= 92; number++) {
            String symbol = Elements.ofNumber(number).symbol();
            for (String name : List.of(symbol.toUpperCase(Locale.ROOT), symbol.toLowerCase(Locale.ROOT) + "7")) {
                for (String format : List.of("xyz", "pdb")) {
                    String description = name + " 2.7 " + name + " 2.7 " + name;
                    assertThat(Containers.labels(StructureFiles.read(chain(format, description))
                                    .get(0)))
                            .containsOnly(name.equals("LA") ? "LA" : symbol);
                }
            }
        }
    }
}

package org.switchback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Containers;

class StructureFilesTest {
    private static final String V2000 = """
            pair
              by-hand           3D

              2  0  0  0  0  0  0  0  0  0999 V2000
                1.5000   -2.5000    0.2500 Ar  0  0  0  0  0  0  0  0  0  0  0  0
                0.5000    1.0000   -3.0000 Xe  0  0  0  0  0  0  0  0  0  0  0  0
            M  END
            $$$$
            """;
    private static final String V3000 = """

              by-hand           3D

              0  0  0     0  0            999 V3000
            M  V30 BEGIN CTAB
            M  V30 COUNTS 2 0 0 0 0
            M  V30 BEGIN ATOM
            M  V30 1 Ar 1.5 -2.5 0.25 0
            M  V30 2 Xe 0.5 1.0 -3.0 0
            M  V30 END ATOM
            M  V30 END CTAB
            M  END
            $$$$
            """;
    private static final String PDB = """
            MODEL        1
            HETATM    1 AR   UNL     1       1.500  -2.500   0.250  1.00  0.00          Ar
            ATOM      2  Xe  MOL     2       0.500   1.000  -3.000
            ENDMDL
            """;
    private static final String MOL2 = """
            # a remark
            @<TRIPOS>MOLECULE
            pair
             2 0 0 0 0
            SMALL
            NO_CHARGES

            @<TRIPOS>ATOM
                  1 AR          1.5000   -2.5000    0.2500 Ar      1  UNL1        0.0000
                  2 XE          0.5000    1.0000   -3.0000 Xe      2  UNL2        0.0000
            @<TRIPOS>BOND
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> formats() {
        return Stream.of(
                arguments("a pair.sdf", V2000),
                arguments("pair.MOL", V3000),
                arguments("pair.pdb", PDB),
                arguments("pair.mol2.gz", MOL2));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void cdkFormatsKeepTheirNobleGases(String name, String record) throws IOException {
        Path file = folder.resolve(name);
        SafeFiles.replace(file, text -> text.write(record.repeat(2)));
        assertThat(StructureFiles.read(file)).hasSize(2).allSatisfy(frame -> {
            assertThat(Containers.labels(frame)).containsExactly("Ar", "Xe");
            assertThat(Containers.coordinates(frame)).containsExactly(1.5, -2.5, 0.25, 0.5, 1, -3);
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void aDamagedRecordIsRefusedWithItsPlace(String name, String record) throws IOException {
        for (String damaged :
                new String[] {record.substring(0, record.indexOf("-3.0")), record.replace("-2.5", "-2x5")}) {
            Path file = Files.writeString(folder.resolve(name), record + damaged);
            assertThatThrownBy(() -> StructureFiles.read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(name + ", line ")
                    .hasMessageContaining("(frame 2)");
        }
    }

    @Test
    void missingFilesAndFoldersAreBadInput() {
        assertThatThrownBy(() -> StructureFiles.read(folder.resolve("absent.xyz")))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("absent.xyz: no such file");
        assertThatThrownBy(() -> StructureFiles.read(folder)).hasMessageContaining("is a directory");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.xyz"), "old");
        assertThatThrownBy(() -> SafeFiles.requireWritable(file, false)).hasMessageContaining("--force");
        assertThatThrownBy(() -> SafeFiles.replace(file, text -> {
                    text.write("half");
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.xyz");
    }

    @Test
    void aV3000StructureAlongAnAxisKeepsItsCoordinates() {
        String record = """
                dimer


                  0  0  0     0  0            999 V3000
                M  V30 BEGIN CTAB
                M  V30 COUNTS 2 0 0 0 0
                M  V30 BEGIN ATOM
                M  V30 1 Ar 0 0 0 0
                M  V30 2 Ar 3.8 0 0 0
                M  V30 END ATOM
                M  V30 END CTAB
                M  END
                """;
        assertThat(StructureFiles.stream(new ByteArrayInputStream(record.getBytes(StandardCharsets.UTF_8)), "dimer.mol")
                        .map(Containers::coordinates))
                .containsExactly(new double[] {0, 0, 0, 3.8, 0, 0});
    }
}

package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchback.io.catalogue.CatalogueFile;

/** What the command line refuses of SMILES and kept bonds. None of it needs a calculator to be installed. */
class SmilesCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --smiles CC                                   | needs a calculator; give --potential xtb
            --smiles CC --potential morse                 | morse is none
            --smiles C1CC --potential xtb                 | SMILES C1CC: Unclosed ring
            --smiles [OH-] --potential xtb --charge 1     | has a charge of -1, not 1
            --smiles [CH3] --potential xtb                | --multiplicity 2
            --smiles CC --atoms 7 --potential xtb         | not both
            --smiles CH3OH --potential xtb                | give a formula to --atoms
            --smiles c1cccn1 --potential xtb              | c1cc[nH]c1
            --atoms co2 --potential xtb                   | with a capital
            --atoms nh3 --potential xtb                   | with a capital
            --atoms Au7- --potential xtb                  | --charge
            CCO --potential xtb                           | after --smiles
            --smiles CC --potental xtb                    | did you mean --potential?
            --atoms 7 --keep-bonds                        | name a calculator
            """)
    void refusesInOneLineAndWritesNothing(String flags, String cause) {
        Outcome.of("explore", flags, "-o", folder.resolve("out")).refused(cause);
        assertThat(folder.resolve("out").resolve(CatalogueFile.NAME)).doesNotExist();
    }
}

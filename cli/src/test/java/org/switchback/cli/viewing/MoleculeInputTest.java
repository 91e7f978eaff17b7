package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.config.Elements;
import org.switchback.BadInputException;
import org.switchback.io.Ase;
import org.switchback.io.StructureFiles;
import org.switchback.io.Xtb;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.Potential;

/** Reading needs no call, so the calculator's library here does not exist. */
class MoleculeInputTest {
    private static final Xtb XTB = new Xtb().withLibrary(Path.of("/no/libxtb.so"));
    private static final ModelOptions OPTIONS = ModelOptions.defaults().withPotential(XTB);

    @TempDir
    Path folder;

    private Interpretation read(Path file, ModelOptions options) {
        return Interpretation.of(StructureFiles.read(file), options);
    }

    private Path pair(String comment, String first, String second, double apart) throws IOException {
        return Files.writeString(
                folder.resolve("pair.xyz"),
                "2\n" + comment + "\n" + first + " 0 0 0\n" + second + " 0 0 " + apart + "\n");
    }

    private static void assertElectrons(Interpretation read, double charge, double multiplicity) {
        assertThat(read.model().potential().parameters())
                .isEqualTo(Map.of("charge", charge, "multiplicity", multiplicity));
    }

    @ParameterizedTest
    @CsvSource({
        "hydroxide charge=-1, -1, 1",
        "Charge=+1 mult=3, 1, 3",
        "uhf=1, 0, 2",
        "charge=-1.0 spin=0, -1, 1",
        "model_parameters=\"charge=-1.0 multiplicity=1.0\" model_potential=ase, -1, 1"
    })
    void statedElectronsAreTaken(String comment, int charge, int multiplicity) throws IOException {
        assertElectrons(read(pair(comment, "O", "H", 0.97), OPTIONS), charge, multiplicity);
    }

    @ParameterizedTest
    @CsvSource({
        "radical, odd number; give --multiplicity 2",
        "-1 1, with --charge",
        "the charge is in prose: charge -1, with --charge",
        "charge=minus, with --charge",
        "charge=-1 total_charge=1, with --charge",
        "spin=2, with --multiplicity",
        "charge=0.5, whole number",
        "multiplicity=3, cannot have a multiplicity of 3",
        "multiplicity=10, multiplicity of 10 is impossible",
        "charge=-5, charge of -5 is impossible",
        "charge=100, another --charge"
    })
    void doubtfulOrImpossibleOnesAreAskedAboutAndFlagsSettleThem(String comment, String question) throws IOException {
        Path file = pair(comment, "O", "H", 0.97);

        assertThatThrownBy(() -> read(file, OPTIONS)).hasMessageContainingAll("pair.xyz, line 1", question);
        assertElectrons(read(file, OPTIONS.withPotential(XTB.withCharge(-1).withMultiplicity(1))), -1, 1);
    }

    /** Measured bond lengths, in Å. */
    @ParameterizedTest
    @CsvSource({
        "H, H, 0.741",
        "N, N, 1.098",
        "C, O, 1.128",
        "Na, Cl, 2.361",
        "Cu, Cu, 2.22",
        "Ar, Ar, 3.76",
        "F, F, 1.412"
    })
    void angstromsAreToldFromBohr(String first, String second, double length) throws IOException {
        Interpretation read = read(pair("", first, second, length), OPTIONS);
        assertThat(read.coordinates()[5]).isEqualTo(length);
        assertThat(read.units().toElectronVolts(1)).isEqualTo(1);

        Path bohr = pair("", first, second, length / 0.529177);
        assertThatThrownBy(() -> read(bohr, OPTIONS)).hasMessageContaining("give --units bohr");
        assertThat(read(bohr, OPTIONS.withLengthUnit(LengthUnit.BOHR)).coordinates()[5])
                .isCloseTo(length, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "'', U, O, 1.8, no parameters for U",
        "'', A, A, 1.1, --elements A=SYMBOL",
        "length_unit=reduced, Ar, Ar, 1.12, needs real lengths",
        "model_dimension=2 model_potential=xtb, N, N, 1.1, three dimensions"
    })
    void whatIsNoRealMoleculeIsRefused(String comment, String first, String second, double apart, String cause)
            throws IOException {
        Path file = pair(comment, first, second, apart);
        assertThatThrownBy(() -> read(file, OPTIONS)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "ammonium.sdf, charge 1",
        "ammonium.pdb, charge 1",
        "ammonium.mol2, say what the charge is",
        "co2.pdb, charge 0",
        "isocyanide.mol2, charge 0",
        "bare-ethanol.sdf, imply 6 hydrogens",
        "bare-benzene.pdb, lack its hydrogens",
        "bare-ethanol.mol2, lack its hydrogens",
        "drawn-ethanol.sdf, make 3D coordinates"
    })
    void openBabelsFilesAreReadOrRefused(String name, String expected) throws IOException {
        Path file = Calculators.resource(name, folder);
        String said;
        try {
            said = read(file, OPTIONS).explanation();
        } catch (BadInputException refusal) {
            said = refusal.getMessage();
        }
        assertThat(said).contains(expected);
    }

    @Test
    void aRadicalMarkGivesADoublet() throws IOException {
        Path file = Files.writeString(folder.resolve("hydroxyl.mol"), """
                hydroxyl
                                    3D

                  2  1  0  0  0  0  0  0  0  0999 V2000
                    0.0000    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
                    0.0000    0.0000    0.9700 H   0  0  0  0  0  0  0  0  0  0  0  0
                  1  2  1  0
                M  RAD  1   1   2
                M  END
                """);
        assertElectrons(read(file, OPTIONS), 0, 2);
    }

    @Test
    void anOddClusterIsLeftToAnAseCalculatorUnlessItsSpinIsStated() {
        Ase emt = Ase.calculator(Calculators.EMT);
        assertThat(Interpretation.ofFormula("Cu7", OPTIONS.withPotential(emt))
                        .model()
                        .atoms())
                .isEqualTo(7);
        assertThatThrownBy(() -> Interpretation.ofFormula("Cu7", OPTIONS.withPotential(emt.withMultiplicity(1))))
                .hasMessageContaining("203 electrons");
    }

    @Property(seed = "18", tries = 200)
    void ofTheTwoLowestSpinsNeutralAtomsCanHaveExactlyOne(
            @ForAll @Size(min = 2, max = 6) List<@IntRange(min = 1, max = 86) Integer> numbers) {
        List<String> labels = numbers.stream()
                .map(number -> Elements.ofNumber(number).symbol())
                .toList();
        assertThat(List.of(XTB.withMultiplicity(1), XTB.withMultiplicity(2)))
                .filteredOn(xtb -> takes(xtb, labels))
                .hasSize(1);
    }

    private static boolean takes(Potential potential, List<String> labels) {
        try {
            return potential.forAtoms(labels).isCalculator();
        } catch (BadInputException refusal) {
            return false;
        }
    }
}

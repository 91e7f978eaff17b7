package org.switchback.io.xyz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.ReaderFactory;
import org.openscience.cdk.silent.ChemFile;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.structure.Interpretation;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;

class XyzWritingTest {
    private static final double[] TRIANGLE = {0, 0, 0, 1.1, 0, 0, 0.5, -0.987654321, 0};

    private static IAtomContainer read(String text) throws CDKException {
        return new ExtendedXyzReader(new StringReader(text))
                .read(SilentChemObjectBuilder.getInstance().newAtomContainer());
    }

    private static String write(IAtomContainer structure) throws CDKException {
        StringWriter text = new StringWriter();
        new ExtendedXyzWriter(text).write(structure);
        return text.toString();
    }

    private static IAtomContainer atomAt(double x) {
        return Containers.of(SilentChemObjectBuilder.getInstance(), List.of("Ar"), new double[] {x, 0, 0});
    }

    static Stream<Arguments> models() {
        ModelOptions defaults = ModelOptions.defaults();
        return Stream.of(
                arguments("3", defaults),
                arguments("3", defaults.withDimension(2)),
                arguments("He3", defaults.withSigma(2.9).withEpsilon(0.5)),
                arguments("XeKrNe", defaults),
                arguments("ArXe2", defaults.withSigma(3.3)),
                arguments("A1B2", defaults.withParameters(Map.of("sigma:B", 1.3, "sigma:A-B", 1.1))),
                arguments("LA1Ar1X1", defaults),
                arguments("Kr3", defaults.withPotential("morse").withParameters(Map.of("rho", 14.0))),
                arguments("Pd3", defaults.withPotential("sutton-chen")),
                arguments("3", defaults.withPotential("sutton-chen")),
                arguments("C3", defaults.withLengthUnit(LengthUnit.REDUCED)),
                arguments("Au3", defaults.withSigma(3.405)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("models")
    void ourFilesReadBackAsTheSameModelWithoutAnyOption(String formula, ModelOptions options) throws Exception {
        Interpretation run = Interpretation.ofFormula(formula, options);
        for (LengthUnit unit : LengthUnit.values()) {
            StringWriter fast = new StringWriter();
            new XyzFrameWriter(fast, run.model(), run.units(), unit).energy(-3).write(TRIANGLE, TRIANGLE);
            String slow = write(Containers.of(run.model(), TRIANGLE, run.units(), unit));
            for (String text : List.of(fast.toString(), slow, write(read(slow)))) {
                Interpretation back = Interpretation.of(List.of(read(text)), ModelOptions.defaults());
                assertThat(back.coordinates()).containsExactly(TRIANGLE, within(unit == LengthUnit.NM ? 1e-9 : 1e-10));
                assertThat(back.units()).isEqualTo(run.units());
                assertThat(back.model().labels()).isEqualTo(run.model().labels());
                assertThat(back.model().dimension()).isEqualTo(run.model().dimension());
                assertThat(back.model().potential().name())
                        .isEqualTo(run.model().potential().name());
                assertThat(back.model().potential().parameters())
                        .isEqualTo(run.model().potential().parameters());
            }
        }
    }

    @Test
    void theLayoutIsWhatViewersExpect() throws IOException {
        Interpretation run = Interpretation.ofFormula("LA1LB1", ModelOptions.defaults());
        StringWriter text = new StringWriter();
        new XyzFrameWriter(text, run.model(), run.units(), LengthUnit.REDUCED)
                .key("id", 7)
                .energy(-1)
                .write(new double[] {0, -1e-12, 0.99999999996, -12.5, 1e-10, 0});
        assertThat(text).hasToString("""
                2
                Properties=species:S:1:pos:R:3 id=7 energy=-1.0 energy_reduced=-1.0000000000 length_unit=reduced \
                model_labels="Ar:LA Kr:LB" pbc="F F F"
                Ar    0.0000000000    0.0000000000    1.0000000000
                Kr  -12.5000000000    0.0000000001    0.0000000000
                """);
    }

    @Property(tries = 300, seed = "1")
    void numbersKeepTenDecimals(@ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(12) double x) throws CDKException {
        assertThat(Containers.coordinates(read(write(atomAt(x))))[0]).isCloseTo(x, within(5e-11 + 2 * Math.ulp(x)));
    }

    @Property(tries = 300, seed = "1")
    void textStaysText(
            @ForAll @StringLength(min = 1, max = 8) @Chars({'T', 'a', '=', '"', '\\', ' ', '\n', '[', ',', '\''})
                    String note)
            throws CDKException {
        IAtomContainer structure = atomAt(1);
        structure.setProperty("note", note);
        structure.setProperty("after", "kept");
        IAtomContainer back = read(write(structure));
        assertThat(back.<Object>getProperty("note")).isEqualTo(note.replace('\n', ' '));
        assertThat(back.<Object>getProperty("after")).isEqualTo("kept");
    }

    @Test
    void thePointGroupTIsNotATruthValue() throws CDKException {
        IAtomContainer structure = atomAt(1);
        structure.setProperty("point_group", "T");
        structure.setProperty("converged", true);
        assertThat(read(write(structure)).getProperties())
                .containsEntry("point_group", "T")
                .containsEntry("converged", true);
    }

    @Test
    void cdkChoosesOurReaderWhateverTheCommentSays() throws Exception {
        String text = "1\nHEADER  Gaussian 98 M  END <cml\nar 1,5 2,5 3,5\n".repeat(2);
        try (ISimpleChemObjectReader reader =
                new ReaderFactory().createReader(new BufferedReader(new StringReader(text)))) {
            assertThat(reader).isInstanceOf(ExtendedXyzReader.class);
            List<IAtomContainer> frames = ChemFileManipulator.getAllAtomContainers(reader.read(new ChemFile()));
            assertThat(frames).hasSize(2);
            assertThat(Containers.coordinates(frames.get(1))).containsExactly(1.5, 2.5, 3.5);
        }
    }

    @Test
    void cdkChoosesOurReaderWhenTheCommentOutrunsWhatItLooksAt() throws Exception {
        String text = "1\nProperties=species:S:1:tag:I:1:pos:R:3 note=" + "x".repeat(9000) + "\nAr 9 1.5 2.5 3.5\n";
        try (ISimpleChemObjectReader reader =
                new ReaderFactory().createReader(new BufferedReader(new StringReader(text)))) {
            assertThat(reader).isInstanceOf(ExtendedXyzReader.class);
        }
    }

    /** The forms are those of the specification in libAtoms/extxyz. */
    @Test
    void arraysInBracketsAreStillArraysWhenWrittenBack() throws CDKException {
        String frame = "1\nProperties=species:S:1:pos:R:3 Lattice=[[9, 0, 0], [0, 8, 0], [0, 0, 7.5]] pbc=[T, T, False]"
                + " note=[see, above]\nAr 0 0 0\n";
        assertThat(write(read(frame)))
                .contains("Lattice=\"9 0 0 0 8 0 0 0 7.5\"", "pbc=\"T T False\"", "note=\"see, above\"");
    }

    @Test
    void everySpellingOfATruthValueIsOneUnlessItWasText() throws CDKException {
        IAtomContainer structure = read("1\na=True b=false c=TRUE d=Tr\nAr 0 0 0\n");
        structure.setProperty("e", "False");
        assertThat(read(write(structure)).getProperties())
                .containsAllEntriesOf(Map.of("a", true, "b", false, "c", true, "d", "Tr", "e", "False"));
    }

    @Test
    void anEscapedNIsANewline() throws CDKException {
        assertThat(read("1\nnote=\"one\\ntwo \\\\n\"\nAr 0 0 0\n").<Object>getProperty("note"))
                .isEqualTo("one\ntwo \\n");
    }

    @Test
    void emptyTextIsLeftOut() throws CDKException {
        IAtomContainer structure = atomAt(1);
        structure.setProperty("note", "");
        assertThat(write(structure)).doesNotContain("note");
    }

    @Test
    void aFailingDiskIsReported() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        assertThatThrownBy(() -> new ExtendedXyzWriter(closed).write(atomAt(0))).hasCauseInstanceOf(IOException.class);
    }
}

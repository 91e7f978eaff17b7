package org.switchback.io.xyz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.ReaderFactory;
import org.openscience.cdk.io.XYZReader;
import org.openscience.cdk.silent.ChemFile;
import org.openscience.cdk.tools.manipulator.ChemFileManipulator;

/** With our jar on the class path, CDK's factory must give all that CDK's own readers give. */
class ReaderFactoryTest {
    private static final String WATER = "O 0.000 0.000 0.117\nH 0.000 0.757 -0.469\nH 0.000 -0.757 -0.469\n";

    private static List<IAtomContainer> read(ISimpleChemObjectReader reader) throws Exception {
        try (reader) {
            return ChemFileManipulator.getAllAtomContainers(reader.read(new ChemFile()));
        }
    }

    private static List<IAtomContainer> throughFactory(String text) throws Exception {
        return read(new ReaderFactory().createReader(new StringReader(text)));
    }

    private static List<String> describe(List<IAtomContainer> frames) {
        List<String> facts = new ArrayList<>();
        for (IAtomContainer frame : frames) {
            facts.add(frame.getTitle() + "|" + frame.getProperty(CDKConstants.COMMENT) + "|" + frame.getBondCount());
            for (IAtom atom : frame.atoms()) {
                facts.add(Arrays.asList(
                                atom.getAtomicNumber(),
                                atom.getMassNumber(),
                                atom.getCharge(),
                                atom.getFormalCharge(),
                                Objects.requireNonNullElse(atom.getImplicitHydrogenCount(), 0),
                                atom.getPoint3d())
                        .toString());
            }
        }
        return facts;
    }

    static Stream<String> whatCdkReadsRightly() {
        return Stream.of(
                "3\nisotope\n13C 0 0 0\nO 0 0 1.16\nO 0 0 -1.16\n",
                "3\nheavy water\n" + WATER.replace("H", "D"),
                "2\n\nD 0 0 0\nT 0 0 0.74\n",
                "2\n\n3He 0 0 0\nD 0 0 3\n",
                "3\nwater\nO 0.000 0.000 0.117 -0.834 0 0 0\nH 0.000 0.757 -0.469 0.417 0 0 0\nH 0.000 -0.757 -0.469 0.417 0 0 0\n",
                "2\nflat\nO 0 0.0 0.1 -0.4 0.0 0.0 0.1\nH 0 0.7 -0.5 0.4 0.0 0.1 0.0\n",
                "2\nlinear\nO 0 0.0 0.1 -0.4\nH 0 0.0 1.1 0.4\n",
                "3\nions\nNa+ 0 0 0\nCl- 2.4 0 0\nFe+2 5 0 0\n",
                "3\nunited atoms\nCH3 0 0 0\nCH2 1.5 0 0\nOH 2.1 1.3 0\n",
                "2\nattachment point\nC 0 0 0\n* 1.5 0 0\n",
                "2\ntoo close, but plainly written\nCa 0 0 0\nHg 1.1 0 0\n",
                "3\n  padded title \n" + WATER + "END\n",
                "3\nfirst\n" + WATER + "0\nnone\n3\nthird\n" + WATER,
                "3\nremarks\n" + WATER.replace("\nH", "\n# a remark\nH"),
                "3\n1 H2O 0.5 0.25 1.0\n" + WATER,
                "3\nLattice=\"1 0 0 0 1 0 0 0 1\" Properties=species:S:1:pos:R:3\n" + WATER,
                "3\ncommas\n" + WATER.replace(' ', ','));
    }

    @ParameterizedTest
    @MethodSource("whatCdkReadsRightly")
    void xyzComesOutAsFromCdksOwnReader(String text) throws Exception {
        List<IAtomContainer> expected =
                read(new XYZReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
        assertThat(expected).isNotEmpty();
        assertThat(new ReaderFactory().createReader(new StringReader(text))).isInstanceOf(ExtendedXyzReader.class);
        assertThat(describe(throughFactory(text))).isEqualTo(describe(expected));
    }

    @ParameterizedTest
    @CsvSource({"962, ' 1.85 -76.4 0.0 0.0'", "3, C 1 2 3", "1, 1 2 3", "3, Properties=species:S:1:pos:R:3"})
    void aMolfileWithANumberForItsTitleStaysAMolfile(String title, String comment) throws Exception {
        String text = title + "\n  -OEChem-01012400003D\n" + comment + "\n" + """
                  2  1  0  0  0  0  0  0  0  0999 V2000
                    0.0000    0.0000    0.1170 O   0  0  0  0  0  0  0  0  0  0  0  0
                    0.0000    0.7570   -0.4690 H   0  0  0  0  0  0  0  0  0  0  0  0
                  1  2  1  0  0  0  0
                M  END
                """;
        assertThat(describe(throughFactory(text)))
                .hasSize(3)
                .isEqualTo(describe(read(new MDLV2000Reader(new StringReader(text)))));
    }
}

package org.switchback.io.xyz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.silent.AtomContainerSet;
import org.switchback.BadInputException;
import org.switchback.plugin.structure.Interpreter;
import org.switchback.plugin.units.ModelOptions;

class XyzMutationTest {
    private static final int MUTANTS = 8_000;
    private static final List<String> SEEDS = List.of(
            "3\nplain\nAr 0.0 0.0 0.0\nAr 1.1 0.0 0.0\nAr 0.5 1.0 0.0\n2\n\n18 0 0 0\nLA 1,1 0 0\n",
            "2\nProperties=species:S:1:pos:R:3:mode:R:3 length_unit=angstrom model_labels=\"Ar:A Kr:B\" pbc=\"F F F\""
                    + " model_parameters=\"sigma:B=1.3\" model_length_angstrom=3.4 model_dimension=2 a=[[1, 2]]\n"
                    + "Ar 0.0 0.0 0.0 1 0 0\nKr 3.8D+00 0.0 0.0 -1 0 0\n",
            "2 Tinker\n1 Ar 0.0 0.0 0.0 45 2\n2 Ar 3.8 0.0 0.0 45 1\n",
            "0.0 0.0 0.0\n1.1 0.0 0.0\n");
    private static final String[] INSERTS =
            "\n|\r| |\t|\"|\\|=|:|,|;|#|.|-|e|0|9999999999|1e400|NaN|[|'|\u00ff\u00fe|\u001f\u008b|Ar|Properties="
                    .split("\\|", -1);

    @Test
    void everyMutantGivesFramesOrTheDocumentedException() throws IOException {
        Random random = new Random(20_220_101);
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            String text = mutate(SEEDS.get(i % SEEDS.size()), random);
            try (ExtendedXyzReader reader =
                    new ExtendedXyzReader(new ByteArrayInputStream(text.getBytes(ISO_8859_1)))) {
                reader.read(new AtomContainerSet()).atomContainers().forEach(XyzMutationTest::checkFrame);
            } catch (CDKException failure) {
                assertThat(failure.getMessage()).startsWith("XYZ input").doesNotContain("\n", "\r");
                refused++;
            } catch (RuntimeException failure) {
                throw new AssertionError("undocumented failure on:\n" + text, failure);
            }
        }
        // Were nearly all read, or nearly all refused, the test would show little.
        assertThat(refused).isBetween(MUTANTS / 10, MUTANTS * 9 / 10);
    }

    private static void checkFrame(IAtomContainer frame) {
        assertThat(frame.atoms()).allMatch(atom -> atom.getAtomicNumber() > 0 || atom instanceof IPseudoAtom);
        try {
            double[] reduced =
                    new Interpreter(ModelOptions.defaults()).interpret(frame).coordinates();
            assertThat(Arrays.stream(reduced).allMatch(Double::isFinite)).isTrue();
        } catch (BadInputException failure) {
            assertThat(failure.getMessage()).startsWith("XYZ input, line ");
        }
    }

    private static String mutate(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + 1 + random.nextInt(12));
            switch (random.nextInt(6)) {
                case 0 -> text.setCharAt(start, (char) random.nextInt(256));
                case 1 -> text.delete(start, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
                case 3 -> text.setLength(start);
                default -> text.insert(start, INSERTS[random.nextInt(INSERTS.length)]);
            }
        }
        return text.toString();
    }
}

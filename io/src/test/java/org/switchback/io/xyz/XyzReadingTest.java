package org.switchback.io.xyz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.io.StructureFiles;
import org.switchback.io.text.Lines;
import org.switchback.plugin.structure.Containers;

class XyzReadingTest {
    private static final String ROWS = "Ar 1.5 -2.5 0.25\nXe 0.5 1.0 -3.0\n";
    private static final String CLEAN = "2\ntitle\n" + ROWS;
    private static final double[] COORDINATES = {1.5, -2.5, 0.25, 0.5, 1, -3};

    private static List<IAtomContainer> read(byte[] bytes) {
        return StructureFiles.stream(new ByteArrayInputStream(bytes), "in.xyz").toList();
    }

    private static List<IAtomContainer> read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static void assertClean(List<IAtomContainer> frames, int count) {
        assertThat(frames).hasSize(count).allSatisfy(frame -> {
            assertThat(Containers.labels(frame)).containsExactly("Ar", "Xe");
            assertThat(Containers.coordinates(frame)).isEqualTo(COORDINATES);
        });
    }

    static Stream<String> ordinary() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace("title", "").replace("\n", "\r"),
                CLEAN.replace(' ', '\t'),
                CLEAN.replace(' ', '\u00a0'),
                CLEAN.replace('-', '\u2212'),
                CLEAN.replace('.', ','),
                CLEAN.replace('.', ',').replace(' ', ';'),
                CLEAN.replace(' ', ','),
                CLEAN.replace(" ", ", "),
                CLEAN.replace("Ar", "\"Ar\"").replace("Xe", "54"),
                CLEAN.replace("title", "it's \"open = [ Properties of argon"),
                CLEAN + "\u001a",
                CLEAN + "END\n",
                CLEAN + ">\n",
                CLEAN + "1650.1\t3800.2\t3900.3\t3901.0\nO\tO\nInChI=1S/H2O/h1H2\tInChI=1S/H2O/h1H2\n",
                CLEAN + "Dipole 0.0 0.0 0.7\n",
                CLEAN.replace("title", "1 H2O 0.1 0.2 0.3"),
                "\n\n# remark\n 2 atoms\n# title\nar 1.5 -2.5 0.25 # first\n# remark\n\nXE2 .5 +1. -3\n\n\n",
                "2\n\nAr 1.5D+00 -25*^-1 2.5e-1\nXe 5.0d-1 1E0 -3\n",
                "2\n\nAr 1.5 -2.5 0.25 0.1 0.2 0.3\nXe 0.5 1.0 -3.0 0.1 0.2 0.3\n",
                "2\n\n1 Ar 1.5 -2.5 0.25\n2 Xe 0.5 1.0 -3.0\n",
                "2\n\n1.5 -2.5 0.25 Ar\n0.5 1.0 -3.0 Xe\n",
                "2\nProperties=q:R:1:pos:R:3:species:S:1\n9.1 1.5 -2.5 0.25 Ar\n9.1 0.5 1.0 -3.0 Xe\n",
                "2\npbc=\"F F F\" properties = \"pos:R:3:Z:I:1\"\n1.5 -2.5 0.25 18\n0.5 1.0 -3.0 54\n",
                "2\nProperties=species:S:1:pos:R:3:mode:R:3\n" + ROWS,
                "2 Tinker Properties=species:S:1:pos:R:3\n1 Ar 1.5 -2.5 0.25 45 2\n2 Xe 0.5 1.0 -3.0 47 1\n");
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void ordinaryFormsGiveTheCleanResult(String text) {
        assertClean(read(text), 1);
        assertClean(read(text + "\n" + text), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void encodingsWithAndWithoutAMark(String name) {
        String text = CLEAN.replace("title", "Ångström");
        for (String mark : List.of("", "\ufeff")) {
            List<IAtomContainer> frames = read((mark + text + mark + text).getBytes(Charset.forName(name)));
            assertClean(frames, 2);
            assertThat(frames.get(1).getTitle()).isEqualTo("Ångström");
        }
    }

    @Test
    void noBreakSpacesPartKeys() {
        assertThat(read(CLEAN.replace("title", "a=1\u00a0b=2")).get(0).getProperties())
                .containsEntry("a", "1")
                .containsEntry("b", "2");
    }

    @Test
    void latinCommentsAreDecoded() {
        assertThat(read(CLEAN.replace("title", "3.8 Å").getBytes(ISO_8859_1))
                        .get(0)
                        .getTitle())
                .isEqualTo("3.8 Å");
    }

    @Test
    void gzipMembersSurviveASlowPipeAndDamageIsNamed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int member = 0; member < 2; member++) {
            try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(CLEAN.getBytes(UTF_8));
            }
        }
        InputStream slow = new ByteArrayInputStream(packed.toByteArray()) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertClean(StructureFiles.stream(slow, "pipe").toList(), 2);
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), 30)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("gzip");
    }

    @Test
    void headerlessRowsAreOneFrame() {
        assertClean(read(ROWS), 1);
        IAtomContainer bare = read("1.5 -2.5 0.25\n0.5 1.0 -3.0\n\n").get(0);
        assertThat(Containers.coordinates(bare)).isEqualTo(COORDINATES);
        assertThat(bare.getAtom(0).getSymbol()).isEqualTo("Ar");
    }

    @Test
    void aTinkerBoxIsPeriodic() {
        assertThat(Containers.isPeriodic(
                        read("1\n9 9 9 90 90 90\n1 Ar 0.1 0.2 0.3 45\n").get(0)))
                .isTrue();
    }

    @Test
    void framesAreReadOnlyAsTheyAreAskedFor() {
        byte[] frame = CLEAN.getBytes(UTF_8);
        InputStream endless = new InputStream() {
            private int position;

            @Override
            public int read() {
                return frame[position++ % frame.length];
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                target[offset] = (byte) read();
                return 1;
            }
        };
        assertClean(StructureFiles.stream(endless, "endless").limit(100).toList(), 100);
    }

    static Stream<Arguments> wrong() {
        return Stream.of(
                arguments("", "in.xyz: is empty"),
                arguments("2\n", "line 1: frame 1 declares 2 atoms on line 1, but the file ends"),
                arguments("3\n\n" + ROWS, "line 4: frame 1 declares 3 atoms on line 1, but the file ends after 2"),
                arguments("3\n\n" + ROWS + CLEAN, "line 5: frame 1 declares 3 atoms on line 1, but another count"),
                arguments("1\n\n" + ROWS, "line 4: frame 1 declares 1 atoms on line 1, but more rows follow"),
                arguments("2\n" + ROWS, "is the comment line missing?"),
                arguments("1\nAr 0 0 0\nAr 1 0 0\n", "line 2: expected a comment line"),
                arguments(CLEAN + "x2\ntitle\n" + ROWS, "line 7: frame 1 declares 2 atoms on line 1, but more rows"),
                arguments(CLEAN + "Xe 1.0 2.0\n", "line 5: frame 1 declares 2 atoms on line 1, but more rows"),
                arguments(CLEAN + "prose\n".repeat(31), "line 35: expected the number of atoms of frame 2"),
                arguments(CLEAN.replace("0.25", "0.05.44"), "line 3: expected a finite number for z, found '0.05.44'"),
                arguments(CLEAN.replace("1.5", "NaN"), "line 3: expected a finite number for x, found 'NaN'"),
                arguments(CLEAN.replace("1.5", "1e999"), "line 3: expected a finite number for x"),
                arguments(CLEAN.replace("1.0", "1f"), "line 4: expected a finite number for y"),
                arguments(CLEAN.replace(" -3.0", ""), "line 4: expected a label and x y z"),
                arguments(CLEAN.replace("1.0", "1,000"), "line 4: the frame mixes decimal points and commas"),
                arguments("1\n\nAr,1,5,2,5,3,5\n", "line 3: commas may be decimal marks or separators"),
                arguments("2\n\nAr 18.0 0.1 0.2 0.3\nAr 18.0 1.1 0.2 0.3\n", "line 3: column 2 holds only whole"),
                arguments("2\n\n1 1 0.1 0.2 0.3\n2 1 1.1 0.2 0.3\n", "line 3: column 2 holds only whole"),
                arguments("2\n\nAr 0.1000 0.2000 0.3000\nAr 1.1000 0.2000 0.3", "line 4: the file seems cut short"),
                arguments("0 0 0\n1 0 0\n\n0 0 0\n1 0 0\n", "line 4: rows go on after a blank line"),
                arguments("2\nProperties=species:S:1\n" + ROWS, "line 2: Properties has no pos:R:3"),
                arguments("2\nProperties=species:S:1:q:R:1:pos:R:3\n" + ROWS, "line 3: expected the 5 columns"),
                arguments("2000000000\n\n" + ROWS, "line 1: frame 1 declares '2000000000' atoms; the limit"),
                arguments("0\n\n", "line 1: frame 1 declares '0' atoms"),
                arguments(CLEAN.replace("Xe", "X\0"), "line 4: found a zero byte"),
                arguments("2\n" + "x".repeat(Lines.MAX_LENGTH + 1), "line 2: the line is longer than the limit"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("wrong")
    void wrongOrAmbiguousFilesGiveLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("in.xyz")
                .hasMessageContaining(message);
    }
}

package org.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.vecmath.AxisAngle4d;
import javax.vecmath.Matrix3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.io.SafeFiles;
import org.switchback.io.StructureFiles;
import org.switchback.io.xyz.ExtendedXyzWriter;

class AnalysisCommandsTest {
    private static final String TRIANGLE = "3\n\nAr 0 0 0\nAr 1.2 0 0\nAr 0.5 1.0 0\n";
    private static final String RHOMBUS = "4\n\nLA -0.57 0 0\nLA 0.57 0 0\nLB 0 0.98 0\nLB 0 -0.98 0.05\n";

    @TempDir
    Path folder;

    private record Outcome(int exit, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(exit).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    private static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Switchback.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(exit, out.toString(), err.toString());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("my input.xyz"), text);
    }

    private static Path publicData(String name) {
        Path path = Path.of(System.getProperty("switchback.root"), "..", "shared", "public", name);
        assumeTrue(Files.exists(path), "no shared/public");
        return path;
    }

    private static List<String[]> table(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }

    @Test
    void minimizeWritesWhatInspectConfirmsInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Path output = folder.resolve("new folder/out.xyz");
            Outcome table = run("minimize", file(TRIANGLE), "-o", output, "--potential", "morse", "--rho", 10);
            assertThat(table.out()).contains("Input units: reduced", "-3.000000", "D3h", "yes");
            JsonNode frame = run("inspect", output, "--json").json().get(0);
            assertThat(frame.get("units").asText()).isEqualTo("angstrom");
            assertThat(frame.get("energy").asDouble()).isCloseTo(-3, within(1e-10));
            assertThat(frame.get("gradient_norm").asDouble()).isLessThan(2e-6);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void saddleReportsEachFrameAndKeepsTheUnconverged() throws IOException {
        Path output = folder.resolve("out.xyz");
        Outcome outcome = run(
                "saddle",
                file(RHOMBUS + "2\n\nAr 0 0 0\nAr 1.2 0 0\n"),
                "-o",
                output,
                "--json",
                "--output-units",
                "reduced");
        JsonNode frames = outcome.json();
        assertThat(frames.get(0).get("converged").asBoolean()).isTrue();
        assertThat(frames.get(0).get("index").asInt()).isEqualTo(1);
        assertThat(frames.get(0).get("evaluations").asLong()).isPositive();
        assertThat(frames.get(1).get("converged").asBoolean()).isFalse();
        assertThat(outcome.err()).contains("1 of 2 frames did not converge");
        assertThat(Files.readString(output)).contains("length_unit=reduced", "converged=F", "Ar:LA Kr:LB");
    }

    @Test
    void aMoleculeHasANullEnergy() throws IOException {
        JsonNode water = run("inspect", file("3\n\nO 0 0 0\nH 0.76 0.59 0\nH -0.76 0.59 0\n"), "--json")
                .json()
                .get(0);
        assertThat(water.get("energy").isNull()).isTrue();
        assertThat(water.get("point_group").asText()).isEqualTo("C2v");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2;;Ar 0 0 0;Ar 0 0 0;            | line 6 (frame 2): atoms 1 and 2 coincide",
                "1;;Ar 0 0 0;                     | line 6 (frame 2): a cluster needs 2",
                "2;;Ar 0 0 0;Ar nan 0 0;          | line 9: expected a finite number",
                "2;pbc=T;Ar 0 0 0;Ar 1.1 0 0;     | line 6 (frame 2): the cell is periodic",
                "2;;Ar 0 0 0;                     | line 8: frame 2 declares 2 atoms"
            })
    void aBadLaterFrameGivesOneLineAndDamagesNothing(String frame, String cause) throws IOException {
        Path output = Files.writeString(folder.resolve("out.xyz"), "old");
        Outcome outcome = run("minimize", file(TRIANGLE + frame.replace(';', '\n')), "-o", output, "--force", "--json");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains("my input.xyz, " + cause);
        assertThat(output).hasContent("old");
    }

    @Test
    void nothingIsOverwrittenWithoutForce() throws IOException {
        Path file = file(TRIANGLE);
        assertThat(run("minimize", file, "-o", file).exit()).isEqualTo(2);
        assertThat(file).hasContent(TRIANGLE);
        assertThat(run("minimize", file, "-o", file, "--force").exit()).isZero();
        assertThat(Files.readString(file)).contains("converged=T");
    }

    @Test
    void turnedAndRenumberedGlobalMinimaHaveTheListedEnergies() throws IOException {
        List<IAtomContainer> minima = StructureFiles.read(publicData("lj-global-minima.xyz"));
        Path scrambled = folder.resolve("scrambled.xyz");
        Random random = new Random(1);
        SafeFiles.replace(scrambled, text -> {
            for (IAtomContainer minimum : minima) {
                Matrix3d turn = new Matrix3d();
                turn.set(new AxisAngle4d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 2));
                List<IAtom> atoms = new ArrayList<>();
                minimum.atoms().forEach(atoms::add);
                atoms.forEach(atom -> turn.transform(atom.getPoint3d()));
                Collections.shuffle(atoms, random);
                minimum.setAtoms(atoms.toArray(IAtom[]::new));
                ExtendedXyzWriter.writeFrame(text, minimum);
            }
        });
        List<String[]> listed = table(publicData("lj-global-minima.tsv"));
        assertThat(run("inspect", scrambled, "--json").json()).hasSize(148).allSatisfy(frame -> {
            String[] row = listed.get(frame.get("atoms").asInt() - 2);
            assertThat(frame.get("energy").asDouble()).isCloseTo(Double.parseDouble(row[1]), within(2e-6));
            assertThat(frame.get("symmetry_order").asText()).isEqualTo(row[3]);
            assertThat(frame.get("index").asInt()).isZero();
        });
    }

    @Test
    void otherProgramsFilesHaveTheFramesAndAtomsOfTheirIndex() throws IOException {
        List<String[]> index = table(publicData("xyz/index.tsv"));
        assertThat(index).hasSize(27).allSatisfy(row -> {
            Path file = publicData("xyz/" + row[0]);
            List<IAtomContainer> frames = StructureFiles.read(file);
            assertThat(frames).as(row[0]).hasSize(Integer.parseInt(row[3]));
            assertThat(frames.get(0).getAtomCount()).as(row[0]).isEqualTo(Integer.parseInt(row[4]));
            Outcome outcome = run("inspect", file, "--json");
            if (row[5].contains("all atoms at the origin")) {
                assertThat(outcome.err()).contains("coincide");
            } else {
                assertThat(outcome.json()).hasSameSizeAs(frames);
            }
        });
    }

    @Test
    void aClashingRandomStartIsReducedAndRelaxesIntoOneCluster() throws IOException {
        JsonNode end = run("minimize", publicData("xyz/gmin_lj38.coords"), "-o", folder.resolve("out.xyz"), "--json")
                .json()
                .get(0);
        assertThat(end.get("units").asText()).isEqualTo("reduced");
        assertThat(end.get("converged").asBoolean()).isTrue();
        assertThat(end.get("energy").asDouble()).isBetween(-173.93, -150.0);
    }
}

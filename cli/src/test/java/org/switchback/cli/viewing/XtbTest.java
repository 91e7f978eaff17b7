package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.io.StructureFiles;
import org.switchback.io.Xtb;
import org.switchback.plugin.structure.Containers;
import org.switchback.potential.ClusterModel;
import org.switchback.potential.Surface;

class XtbTest {
    private static final List<String> FORMALDEHYDE = List.of("C", "O", "H", "H");

    /** Off its minimum, with atoms that share each of x, y and z. */
    private static final double[] ALIGNED = {0, 0, 0, 0, 0, 1.3, 0.9, 0, -0.6, -0.9, 0.3, -0.6};

    @TempDir
    Path folder;

    @BeforeEach
    void needsXtb() {
        Calculators.requireXtb();
    }

    private static Surface surface(List<String> labels) {
        return new ClusterModel(new Xtb(), labels, 3).newSurface();
    }

    @Test
    void theReferenceStructuresHaveTheirEnergiesAndNoGradient() throws IOException {
        List<IAtomContainer> frames = StructureFiles.read(Calculators.resource("gfn2.xyz", folder));
        assertThat(frames).hasSize(17);
        for (IAtomContainer frame : frames) {
            double[] gradient = new double[3 * frame.getAtomCount()];
            double energy =
                    surface(Containers.labels(frame)).energyAndGradient(Containers.coordinates(frame), gradient);
            assertThat(energy).isCloseTo(Double.parseDouble(frame.getProperty("energy_ev")), within(2e-7));
            assertThat(gradient).containsExactly(new double[gradient.length], within(2e-6));
        }
    }

    @Test
    void theGradientOfAlignedAtomsIsTheSlopeOfTheEnergy() {
        Surface surface = surface(FORMALDEHYDE);
        double[] gradient = new double[ALIGNED.length];
        surface.energyAndGradient(ALIGNED, gradient);
        for (int i = 0; i < ALIGNED.length; i++) {
            double[] moved = ALIGNED.clone();
            moved[i] += 1e-4;
            double ahead = surface.energyAndGradient(moved, new double[moved.length]);
            moved[i] -= 2e-4;
            double behind = surface.energyAndGradient(moved, new double[moved.length]);
            assertThat(gradient[i]).isCloseTo((ahead - behind) / 2e-4, within(1e-5));
        }
    }

    @Test
    void spareWorkIsDoneOnceWhileItsCallIsOutAndChangesNoAnswer() {
        ClusterModel model = new ClusterModel(new Xtb(), FORMALDEHYDE, 3);
        Surface surface = model.newSurface();
        DoubleSupplier call = () -> surface.energyAndGradient(ALIGNED, new double[ALIGNED.length]);
        List<Long> answersSoFar = new ArrayList<>();
        double energy = model.calculatorUse()
                .callDuring(() -> answersSoFar.add(model.calculatorUse().tally().calls()), call);
        assertThat(call.getAsDouble()).isEqualTo(energy);
        assertThat(answersSoFar).containsExactly(0L);
    }

    @Test
    void neitherOtherMoleculesNorFailuresNorADeathChangeAnAnswer() {
        Surface surface = surface(FORMALDEHYDE);
        double[] first = new double[ALIGNED.length];
        double[] again = new double[ALIGNED.length];
        double energy = surface.energyAndGradient(ALIGNED, first);
        surface(List.of("N", "N")).energyAndGradient(new double[] {0, 0, 0, 0, 0, 1.1}, new double[6]);
        for (int time = 0; time < 2; time++) {
            assertThatThrownBy(() -> surface.energyAndGradient(new double[ALIGNED.length], again))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("xtb gave no answer")
                    .hasMessageNotContaining("worker");
            assertThat(surface.energyAndGradient(ALIGNED, again)).isEqualTo(energy);
        }
        List<ProcessHandle> workers = ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("java")
                        && process.info().commandLine().orElse("").contains("XtbWorker"))
                .toList();
        assertThat(workers).isNotEmpty().allMatch(ProcessHandle::destroyForcibly);

        assertThat(surface.energyAndGradient(ALIGNED, again)).isEqualTo(energy);
        assertThat(again).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"O, H, 0.97, -1, 1", "O, H, 0.97, 0, 2", "O, O, 1.21, 0, 3", "Au, Cu, 2.4, 1, 2"})
    void chargeAndSpinGiveWhatTheProgramItselfDoes(String first, String second, double apart, int charge, int spin)
            throws Exception {
        Path pair = Files.writeString(
                folder.resolve("pair.xyz"), "2\n\n" + first + " 0 0 0\n" + second + " 0 0 " + apart + "\n");
        String printed = Programs.run(folder, "xtb", pair, "-P", 1, "--acc", 0.01, "--chrg", charge, "--uhf", spin - 1)
                .out();
        Matcher total = Pattern.compile("TOTAL ENERGY +(\\S+)").matcher(printed);
        assertThat(total.find()).isTrue();

        String ours = Commands.succeed(
                "inspect", pair, "--json", "--potential=xtb", "--charge=" + charge, "--multiplicity=" + spin);

        assertThat(Calculators.json(ours).get(0).get("energy").asDouble())
                .isCloseTo(27.211386 * Double.parseDouble(total.group(1)), within(2e-5));
    }

    @Test
    void aMissingLibraryGetsOneLineOnHowToHaveIt() throws IOException {
        Path start = Files.writeString(folder.resolve("hcn.xyz"), Calculators.HCN);
        for (Path library : List.of(folder, start)) {
            Commands.Outcome outcome = Commands.run(
                    "explore", start, "-o", folder.resolve("run"), "--potential=xtb", "--xtb-library", library);
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).hasLineCount(1).contains("apt install libxtb6", library.toString());
            assertThat(folder.resolve("run")).doesNotExist();
        }
    }

    @Test
    void theAdviceForAMoleculeUnderLennardJonesWorks() throws IOException {
        Path start = Files.writeString(folder.resolve("hcn.xyz"), Calculators.HCN);
        Path relaxed = folder.resolve("relaxed.xyz");
        assertThat(Commands.run("minimize", start, "-o", relaxed).err()).contains("give --potential xtb");

        String printed = Commands.succeed("minimize", start, "-o", relaxed, "--json", "--potential", "xtb");

        assertThat(Calculators.json(printed).get(0).get("energy_ev").asDouble()).isCloseTo(-149.7732707, within(1e-6));
        assertThat(Commands.succeed("inspect", relaxed)).contains("No energy", "--potential xtb");
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.io.Ase;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.StationaryStructure;
import org.switchback.plugin.units.ModelOptions;

/** Whole runs, against energies that xtb and ASE gave without Switchback. */
class CalculatorRunsTest {
    @TempDir
    Path folder;

    private static double[] energies(List<? extends StationaryStructure> found) {
        return found.stream().mapToDouble(StationaryStructure::energy).sorted().toArray();
    }

    @Test
    void hydrogenCyanideHasTwoMinimaAndTheSaddleBetween() throws IOException {
        Calculators.requireXtb();
        Path start = Files.writeString(folder.resolve("hcn.xyz"), Calculators.HCN);
        Path run = folder.resolve("run");
        Commands.succeed("explore", start, "--potential=xtb", "--seed=1", "--max-evaluations=1000", "-o", run);

        Landscape stored = LandscapeDirectory.at(run).read();
        assertThat(energies(stored.minima())).startsWith(new double[] {-149.7732707, -148.9050551}, within(1e-6));
        assertThat(energies(stored.saddles())[0]).isCloseTo(-146.5979008, within(1e-6));
        assertThat(stored.progress().calculatorCalls())
                .isEqualTo(stored.progress().evaluations());
        assertThat(stored.lookUp(
                        StructureFiles.read(start).get(0),
                        ModelOptions.defaults().withPotential("xtb")))
                .map(StationaryStructure::id)
                .contains(stored.lowest().id());
    }

    @Test
    void sevenCopperAtomsHaveTheirFourMinima() throws IOException {
        Calculators.requireAse();
        double[] reference = Files.readAllLines(Calculators.resource("emt-cu7.tsv", folder)).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split("\t", -1)[1]))
                .toArray();

        Landscape found = LandscapeExplorer.builder()
                .model(ModelOptions.defaults().withPotential(Ase.calculator(Calculators.EMT)))
                .seed(1)
                .maxEvaluations(3000)
                .build()
                .exploreFormula("Cu7");

        assertThat(energies(found.minima())).startsWith(reference, within(1e-6));
    }
}

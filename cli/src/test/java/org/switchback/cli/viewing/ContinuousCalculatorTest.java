package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.explore.SearchProcess;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.StructureFiles;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.process.Cut;

class ContinuousCalculatorTest {
    private static final ModelOptions XTB = ModelOptions.defaults().withPotential("xtb");

    @TempDir
    Path folder;

    private static LandscapeExplorer.Builder walkers(long calls) {
        return LandscapeExplorer.builder()
                .model(XTB)
                .continuous(true)
                .seed(1)
                .roundSize(2)
                .maxEvaluations(calls);
    }

    private Landscape explore(String name, LandscapeExplorer.Builder explorer) throws IOException {
        Calculators.requireXtb();
        Path start = Files.writeString(folder.resolve("hcn.xyz"), Calculators.HCN);
        return LandscapeDirectory.at(folder.resolve(name))
                .trajectory(folder.resolve(name + ".xyz"))
                .explore(explorer.build(), StructureFiles.read(start, XTB));
    }

    /** The energies are those of gfn2.xyz. */
    @Test
    void hydrogenCyanideIsomerisesAndAResumedRunShowsTheSameMovie() throws IOException {
        Landscape landscape = explore("whole", walkers(600).threads(2));
        explore("first", walkers(300).threads(1));
        LandscapeDirectory.at(folder.resolve("first"))
                .trajectory(folder.resolve("rest.xyz"))
                .resume(walkers(300).threads(1).build());

        assertThat(landscape.minima().get(1).energy()).isCloseTo(-148.9050551, within(1e-4));
        assertThat(landscape.saddles().get(0).energy()).isCloseTo(-146.5979008, within(1e-4));
        String movie = Files.readString(folder.resolve("whole.xyz"));
        assertThat(movie)
                .contains("time=0.8 ", "time=1.6 ", "mode=climb kind=saddle id=1", "mode=descend kind=minimum");
        assertThat(Files.readString(folder.resolve("first.xyz")) + Files.readString(folder.resolve("rest.xyz")))
                .isEqualTo(movie);
    }

    @Test
    void theIdealisedProcessAndACutFunctionRunToo() throws IOException {
        Landscape landscape = explore(
                "ideal", walkers(400).process(SearchProcess.ISP).cut(Cut.F2).switchRate(0.2));

        assertThat(Files.readString(folder.resolve("ideal.xyz"))).contains("mode=descend kind=minimum id=1");
        assertThat(landscape.minima().get(0).energy()).isCloseTo(-149.7732707, within(1e-4));
    }
}

package org.switchback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.switchback.BadInputException;
import org.switchback.explore.PointGroup;
import org.switchback.explore.StopReason;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.LandscapeExplorer;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.structure.Containers;
import org.switchback.plugin.units.LengthUnit;
import org.switchback.plugin.units.ModelOptions;
import org.switchback.potential.LennardJones;
import org.switchback.potential.Potential;
import org.switchback.potential.Surface;

class LandscapeDirectoryTest {
    @TempDir
    Path folder;

    /** A potential that no service file lists. */
    private record Unlisted() implements Potential {
        @Override
        public String name() {
            return "unlisted";
        }

        @Override
        public Surface surface(List<String> labels) {
            return new LennardJones().surface(labels);
        }
    }

    private static LandscapeExplorer.Builder brief() {
        return LandscapeExplorer.builder().maxEvaluations(1);
    }

    /** Written by release 1.0.0. Never regenerate it: every later release must open it as it is. */
    private LandscapeDirectory versionOne() throws IOException {
        try (InputStream fixture = getClass().getResourceAsStream("/catalogue/version-1.sqlite")) {
            Files.copy(fixture, folder.resolve("catalogue.sqlite"));
        }
        return LandscapeDirectory.at(folder);
    }

    /** Energies are those of the reference search for LJ7; ids and counts are what the file was made with. */
    @Test
    void opensFormatVersionOne() throws IOException {
        Landscape landscape = versionOne().read();

        assertThat(landscape.minima()).extracting(Minimum::id).containsExactly(1, 2, 4, 3);
        assertThat(landscape.minima()).extracting(Minimum::hits).containsExactly(136L, 100L, 92L, 91L);
        assertThat(landscape.minima().stream().mapToDouble(Minimum::energy).toArray())
                .containsExactly(new double[] {-16.50538417, -15.93504306, -15.59321094, -15.53306005}, within(1e-8));
        assertThat(landscape.lowest().pointGroup()).isEqualTo(new PointGroup("D5h", 20));
        assertThat(landscape.saddles()).extracting(Saddle::id).containsExactly(1, 6, 7, 8, 5, 11, 10, 3, 2, 9, 4, 12);
        Saddle saddle = landscape.saddle(6);
        assertThat(List.of(saddle.minimumA().id(), saddle.minimumB().id())).containsExactly(4, 2);
        assertThat(landscape.progress().seed()).isEqualTo(1);
        assertThat(landscape.progress().evaluations()).isEqualTo(504_389);
        assertThat(landscape.stopReason()).contains(StopReason.EVALUATION_LIMIT);
        assertThat(landscape.units().angstroms()).isEqualTo(3.405);

        // A small step along the mode changes the gradient by the eigenvalue times that step.
        double step = 1e-4;
        double[] mode = saddle.unstableMode();
        double[] position = Containers.coordinates(saddle.structure(LengthUnit.REDUCED));
        double[] gradient = new double[position.length];
        Surface surface = landscape.model().newSurface();
        assertThat(surface.energyAndGradient(position, gradient)).isCloseTo(-15.31986444, within(1e-8));
        for (int i = 0; i < position.length; i++) {
            position[i] += step * mode[i];
        }
        surface.energyAndGradient(position, gradient);
        for (int i = 0; i < position.length; i++) {
            assertThat(gradient[i] / step).isCloseTo(saddle.eigenvalue() * mode[i], within(0.02));
        }
    }

    @Test
    void resumesFormatVersionOne() throws IOException {
        LandscapeDirectory directory = versionOne();
        Path abandoned = Files.createFile(folder.resolve(".switchback-1.part"));
        Path fresh = Files.createFile(folder.resolve(".switchback-2.part"));
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(1_000_000));

        Landscape landscape = directory.resume(brief().maxEvaluations(10_000).build());

        assertThat(landscape.progress().evaluations()).isGreaterThan(504_389);
        assertThat(landscape.saddles()).extracting(Saddle::id).containsExactly(1, 6, 7, 8, 5, 11, 10, 3, 2, 9, 4, 12);
        assertThat(directory.files()).allMatch(Files::exists);
        assertThat(abandoned).doesNotExist();
        assertThat(fresh).exists();
    }

    @Test
    void aResumedRunTakesNewStartsOnce() throws IOException {
        List<IAtomContainer> starts =
                versionOne().read().minima().stream().map(Minimum::structure).toList();
        LandscapeDirectory directory = LandscapeDirectory.at(folder.resolve("run"));
        // Any minimum meets this target, so the runs end after their starts.
        LandscapeExplorer startsOnly = brief().targetEnergy(0).build();
        directory.explore(startsOnly, starts.subList(3, 4));

        directory.resume(startsOnly, starts);

        assertThat(directory.resume(startsOnly, starts).minima())
                .extracting(Minimum::hits)
                .containsExactly(1L, 1L, 1L, 2L);
    }

    @Test
    void startsThatAStopSkippedAreTakenOnResuming() throws IOException {
        List<IAtomContainer> starts =
                versionOne().read().minima().stream().map(Minimum::structure).toList();
        LandscapeDirectory directory = LandscapeDirectory.at(folder.resolve("run"));

        assertThat(directory
                        .explore(brief().timeLimit(Duration.ofNanos(1)).build(), starts)
                        .minima())
                .hasSize(1);
        assertThat(directory.resume(brief().targetEnergy(0).build(), starts).minima())
                .hasSize(4);
    }

    @Test
    void anUnlistedPotentialMustBeGivenAgain() throws IOException {
        LandscapeExplorer explorer = brief().model(ModelOptions.defaults().withPotential(new Unlisted()))
                .build();
        LandscapeDirectory directory = LandscapeDirectory.at(folder);
        directory.exploreFormula(explorer, "4");

        assertThatThrownBy(directory::read).hasMessageContaining("unknown potential 'unlisted'");
        assertThat(directory.resume(explorer).lowest().energy()).isCloseTo(-6, within(1e-9));
        assertThat(directory.potential(new Unlisted()).read().minima()).hasSize(1);
    }

    @Test
    void aSecondWriterInOneProcessIsRefused() throws IOException {
        LandscapeDirectory second = LandscapeDirectory.at(folder.resolve(".")).overwrite(true);
        LandscapeExplorer intruder = brief().build();
        LandscapeExplorer first = brief().progress(
                        progress -> assertThatThrownBy(() -> second.exploreFormula(intruder, "3"))
                                .isInstanceOf(BadInputException.class)
                                .hasMessageContaining("in use by another run"))
                .build();

        LandscapeDirectory.at(folder).exploreFormula(first, "4");

        assertThat(second.exploreFormula(intruder, "3").model().atoms()).isEqualTo(3);
    }

    @Test
    void aViewThatCannotBeWrittenLeavesTheCatalogueWhole() throws IOException {
        LandscapeDirectory directory = versionOne();
        Files.createDirectory(folder.resolve("saddles.csv"));

        assertThatThrownBy(() -> directory.resume(brief().build()))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("saddles.csv", "the catalogue is complete");
        assertThat(directory.read().saddles()).hasSize(12);
        assertThat(folder.resolve("minima.csv")).isNotEmptyFile();
    }
}

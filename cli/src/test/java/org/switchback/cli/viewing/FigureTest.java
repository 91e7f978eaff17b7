package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchback.BadInputException;
import org.switchback.io.export.Export;
import org.switchback.io.export.ExportFormat;
import org.switchback.io.plot.Palette;
import org.switchback.plugin.Landscape;

class FigureTest {
    private static final String TIP = "<path id=\"minimum-(\\d+)\"";
    private static final String ROOT = "id=\"([\\w-]+)\"[^>]*dasharray=\"0";

    @TempDir
    static Path folder;

    private static Landscape funnels;

    @BeforeAll
    static void make() throws IOException {
        funnels = TwoFunnels.make(folder);
    }

    private static String draw(Export export) throws IOException {
        Path file = folder.resolve("figure.svg");
        export.overwrite(true).write(ExportFormat.SVG, file);
        return Files.readString(file);
    }

    static List<String> all(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void byDefaultBothFunnelsAreColouredNamedAndPictured() throws IOException {
        String figure = draw(Export.of(funnels));
        // The lowest 100 but for the stray, and 24 more of the narrow funnel.
        assertThat(all(figure, TIP)).hasSize(123).contains("1", "25", "41").doesNotContain("26", "341");
        assertThat(all(figure, "id=\"structure-(\\d+)\"")).containsExactly("1", "41");
        assertThat(all(figure, "bold\"><tspan>(\\w+)")).containsExactly("M1", "M41");
        assertThat(all(figure, "id=\"minimum-(?:1|25|41)\"[^>]*stroke=\"([^\"]+)"))
                .hasSize(3)
                .containsOnly("#d55e00", "#1a7fc1");
        assertThat(figure)
                .contains(">close-packed<", ">icosahedral<", "Energy / ε")
                .doesNotContain("decahedral");
        assertThat(all(figure, ROOT)).hasSize(1);
    }

    @Test
    void theSettingsChangeTheFigure() throws IOException {
        assertThat(all(draw(Export.of(funnels).strays(true)), ROOT)).hasSize(2).contains("minimum-341");
        assertThat(all(draw(Export.of(funnels).ceiling(-4.3)), ROOT)).hasSize(2);
        assertThat(all(draw(Export.of(funnels).lowest(300)), TIP)).hasSize(299);
        assertThat(draw(Export.of(funnels).electronVolts(true))).contains("Energy / eV", ">−0.10<");
        assertThat(draw(Export.of(funnels).colourBy(Export.Colouring.Q6))).contains(">Q6: 0.13<", ">0.57<");
        assertThat(draw(Export.of(funnels).colourBy(Export.Colouring.NONE))).doesNotContain("stroke=\"#", "legend");
        assertThatThrownBy(() -> draw(Export.of(funnels).ceiling(-11)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("below the ceiling");
    }

    @Test
    void minimaWithNoSaddlesMakeAGalleryInTheirElementsColour() throws IOException {
        Path run = folder.resolve("gold");
        Path file = folder.resolve("gold.svg");
        Commands.succeed(
                "explore",
                "--atoms",
                "Au9",
                "--potential",
                "sutton-chen",
                "--goal",
                "lowest",
                "--seed",
                1,
                "--max-evaluations",
                "2e4",
                "-o",
                run);
        Commands.succeed("export", run, "-o", file, "--lowest", 3);
        String figure = Files.readString(file);
        List<String> lowest = Files.readAllLines(run.resolve("minima.csv")).subList(1, 4).stream()
                .map(row -> row.substring(0, row.indexOf(',')))
                .toList();
        assertThat(all(figure, "<g id=\"minimum-(\\d+)")).isEqualTo(lowest);
        assertThat(figure).contains("fill=\"#ffd123\"", " eV<").doesNotContain("<path", "ε");
    }

    @Test
    void elementsThatLookAlikeAreToldApart() {
        assertThat(Palette.ofSpecies(List.of("Au", "Cu")))
                .startsWith("#ffd123", "#c88033")
                .doesNotHaveDuplicates();
        assertThat(Palette.ofSpecies(List.of("C", "H", "O"))).startsWith("#909090", "#ffffff", "#ff0d0d");
        assertThat(Palette.ofSpecies(List.of("Ar", "Kr"))).startsWith("#80d1e3").doesNotContain("#5cb8d1");
    }
}

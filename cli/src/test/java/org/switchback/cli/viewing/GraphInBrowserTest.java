package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.switchback.io.export.Export;
import org.switchback.io.export.ExportFormat;
import org.switchback.io.report.Report;
import org.switchback.plugin.Landscape;

/** The report's graph and its controls, the gallery, and the curves against temperature. */
class GraphInBrowserTest {
    private static final int WIDE = 1300;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Landscape funnels;
    private static Path page;

    // Not before all: a missing browser should show as a skip of each test.
    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = new Browser(folder);
            funnels = TwoFunnels.make(folder);
            page = folder.resolve("funnels.html");
            Report.write(funnels, page);
        }
    }

    @AfterEach
    void thereWasNoErrorAndNoOutsideRequest() throws IOException {
        if (browser != null) {
            browser.assertQuiet();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    /** The given attribute of each tip, from left to right. */
    private static List<String> tips(String attribute) {
        browser.await("true");
        Object values =
                browser.evaluate("[...document.querySelectorAll('#graph [data-minimum]')].map(tip => tip.getAttribute('"
                        + attribute + "'))");
        return ((List<?>) values).stream().map(String::valueOf).toList();
    }

    private static void type(String selector, String text) {
        browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text, Keys.ENTER);
        browser.await("true");
    }

    @Test
    void thePageAndTheExportLayOutTheSameGraph() throws IOException {
        Path file = folder.resolve("export.svg");
        Export.of(funnels).write(ExportFormat.SVG, file);
        Map<Double, String> exported = new TreeMap<>();
        Pattern.compile("id=\"minimum-(\\d+)\" d=\"[^L]*L([\\d.]+)")
                .matcher(Files.readString(file))
                .results()
                .forEach(tip -> exported.put(Double.valueOf(tip.group(2)), tip.group(1)));
        browser.open(page, WIDE);

        assertThat(tips("data-minimum")).containsExactlyElementsOf(exported.values());
        List<Double> there = List.copyOf(exported.keySet());
        List<Double> here = tips("cx").stream().map(Double::valueOf).toList();
        for (int i = 0; i < here.size(); i++) {
            assertThat(share(here, i)).isCloseTo(share(there, i), within(1e-3));
        }
        assertThat(browser.texts("#graph .label.main")).containsExactly("M1Oh", "M41C5v");
        assertThat(browser.texts("#graph .key text")).containsExactly("icosahedral", "close-packed", "route M41 → M1");
    }

    private static double share(List<Double> places, int i) {
        return (places.get(i) - places.get(0)) / (places.get(places.size() - 1) - places.get(0));
    }

    @Test
    void theControlsChangeTheGraph() {
        browser.open(page, WIDE);
        String stray = Integer.toString(TwoFunnels.STRAY);
        assertThat(tips("data-minimum")).doesNotContain(stray);
        browser.find("#graph-strays").click();
        assertThat(tips("data-minimum")).endsWith(stray);

        type("#graph-ceiling", "-4.3");
        assertThat(browser.find("#graph-parts").getText()).contains("no known saddles join the 2 trees");
        type("#graph-ceiling", "");
        assertThat(browser.find("#graph-parts").getText()).doesNotContain("2 trees");

        // With no ceiling, its box shows the level of the highest fork.
        type("#graph-spacing", "0.8");
        assertThat(browser.find("#graph-ceiling").getDomProperty("value")).isEqualTo("-4");
        browser.find("#graph-colour option[value=q6]").click();
        assertThat(tips("style")).containsOnly("fill:rgb(91,63,168)", "fill:rgb(232,162,0)");

        browser.find("#unit-ev").click();
        browser.await("true");
        assertThat(browser.find("#graph").getText()).contains("Energy / eV", "−0.10");
        // Argon's ε is 119.8 K, or 0.0103236 eV.
        assertThat(browser.texts("#table td:nth-child(2)")).startsWith("−0.103236");
        assertThat(browser.find("main")
                        .getText()
                        .replace("Unit of energy, ε", "")
                        .replaceAll("−10.00000 ε", ""))
                .doesNotContain("ε");
    }

    @Test
    void noLabelIsClippedAtAnyZoom() {
        browser.open(page, 500);
        for (int zoom = 0; zoom < 4; zoom++) {
            browser.await("true");
            assertThat(browser.texts("#graph .label")).isNotEmpty();
            assertThat(browser.evaluate("""
                    [...document.querySelectorAll('#graph .label')].map(label => label.getBBox()).filter(box =>
                      box.x < 0 || box.x + box.width > graph.clientWidth || box.y + box.height > graph.clientHeight).length""")).isEqualTo(0L);
            browser.find("#graph").sendKeys("+");
        }
    }

    @Test
    void theFigureIsSavedWhole() throws Exception {
        browser.open(page, WIDE);
        browser.find("#save-svg").click();
        String figure = Files.readString(browser.downloaded("disconnectivity-graph.svg"));
        assertThat(figure)
                .contains("stroke=\"rgb(213, 94, 0)\"", ">close-packed<")
                .doesNotContain("var(");
        browser.find("#save-png").click();
        var picture =
                ImageIO.read(browser.downloaded("disconnectivity-graph.png").toFile());
        assertThat(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .contains(0xffffffff, 0xffd55e00, 0xff1a7fc1);
    }

    @Test
    void onAPhoneATapShowsItsStructure() {
        browser.open(page, 500);
        browser.driver.manage().window().setSize(new Dimension(500, 850));
        browser.await("innerHeight < 900");
        new Actions(browser.driver)
                .click(browser.find("#graph [data-minimum='" + TwoFunnels.WIDE + "']"))
                .perform();
        assertThat(browser.find("#selected-title").getText()).isEqualTo("Minimum " + TwoFunnels.WIDE);
        assertThat(browser.evaluate("document.querySelector('#graph .chosen').getBoundingClientRect().bottom"
                        + " < document.getElementById('viewer-card').getBoundingClientRect().top"))
                .isEqualTo(true);
        String inSight = "stage.getBoundingClientRect().bottom <= innerHeight";
        assertThat(browser.evaluate(inSight)).isEqualTo(true);
        browser.find("#dismiss").click();
        assertThat(browser.evaluate(inSight)).isEqualTo(false);
    }

    @Test
    void aRunWithNoSaddlesGetsARankedGallery() {
        Path run = folder.resolve("lowest");
        Commands.succeed(
                "explore", "--atoms", "Ar12Xe", "--goal", "lowest", "--seed", 1, "--max-evaluations", "2e4", "-o", run);
        browser.open(run.resolve("report.html"), WIDE);
        assertThat(browser.find("h1").getText()).isEqualTo("Ar12Xe energy landscape");
        assertThat(browser.find("#graph").isDisplayed()).isFalse();
        assertThat(browser.find("#route-card").isDisplayed()).isFalse();
        List<String> energies = browser.texts("#gallery b");
        assertThat(energies.subList(1, energies.size()))
                .hasSizeGreaterThan(3)
                .isSortedAccordingTo(Comparator.naturalOrder());
        var third = browser.find("#gallery li:nth-child(3) button");
        third.click();
        assertThat(browser.find("#selected-title").getText())
                .isEqualTo("Minimum " + third.getDomAttribute("data-minimum"));
    }

    /** Harmonic superposition over all of LJ13 peaks at 0.3395, which a short run's few hundred minima come near. */
    @Test
    void theHeatCapacityOfLj13PeaksWhereTheIcosahedronEmpties() {
        Path run = folder.resolve("lj13");
        Commands.succeed("explore", "--atoms", 13, "--seed", 1, "--max-evaluations", "4e5", "-o", run);
        browser.open(run.resolve("report.html"), WIDE);
        String peak = browser.find("#heat-capacity .label").getText();
        assertThat(Double.parseDouble(peak.replace(" ε", ""))).isCloseTo(0.3395, within(0.04));
        assertThat(browser.texts("#populations .key text")).contains("icosahedral", "polytetrahedral");
        browser.find("#unit-ev").click();
        assertThat(Double.parseDouble(
                        browser.find("#heat-capacity .label").getText().replace(" K", "")))
                .isCloseTo(119.8 * Double.parseDouble(peak.replace(" ε", "")), within(0.2));
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.switchback.explore.Catalogue;
import org.switchback.explore.StationaryPoint;
import org.switchback.io.LandscapeDirectory;
import org.switchback.io.report.Report;
import org.switchback.plugin.Landscape;
import org.switchback.plugin.Minimum;
import org.switchback.plugin.Saddle;
import org.switchback.plugin.kinetics.Pathway;
import org.switchback.plugin.kinetics.Pathways;
import org.switchback.plugin.run.LandscapeData;

class ReportInBrowserTest {
    private static final int WIDE = 1300;
    private static final String PICTURE = "document.querySelector('#stage canvas').toDataURL()";
    private static final String PATH_STATE = "document.getElementById('player').dataset.path";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Landscape lj8;
    private static Path page;

    // Not before all: a missing browser should show as a skip of each test.
    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = new Browser(folder);
            Path run = Commands.explore(folder.resolve("lj8"), "--atoms", 8);
            lj8 = LandscapeDirectory.at(run).read();
            page = run.resolve("report.html");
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

    @Test
    void clickingALeafDrawsItsStructure() {
        browser.open(page, WIDE);
        Programs.require((Boolean) browser.evaluate("'$3Dmol' in window"), "3Dmol.js, which the build gets with npm");
        Minimum minimum = lj8.minima().get(5);
        Object lowest = browser.evaluate(PICTURE);

        clickLeaf(minimum);

        assertThat(browser.find("#stage").getDomAttribute("data-renderer")).isEqualTo("3Dmol.js");
        assertThat(browser.evaluate(PICTURE)).isNotEqualTo(lowest);
        // The atoms that 3Dmol.js holds, at 3 units to a bond, must have this minimum's Lennard-Jones energy.
        Number energy = (Number) browser.evaluate("""
                document.querySelector('#stage canvas')._3dmol_viewer.selectedAtoms({})
                  .flatMap((a, i, all) => all.slice(0, i).map(b => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) / 3))
                  .reduce((sum, r) => sum + r ** -12 - 2 * r ** -6, 0)""");
        assertThat(energy.doubleValue()).isCloseTo(minimum.energy(), within(1e-6));
    }

    @Test
    void withoutTheLibraryAPlainCanvasDraws() throws IOException {
        Path plain = folder.resolve("plain.html");
        Files.writeString(plain, Files.readString(page).replaceFirst("(?s)<script>.*?</script>", ""));
        browser.open(plain, WIDE);
        Object lowest = browser.evaluate(PICTURE);
        clickLeaf(lj8.minima().get(5));
        assertThat(browser.find("#stage").getDomAttribute("data-renderer")).isEqualTo("canvas");
        assertThat(browser.evaluate(PICTURE)).isNotEqualTo(lowest);
    }

    private static void clickLeaf(Minimum minimum) {
        browser.await("true");
        new Actions(browser.driver)
                .moveToElement(browser.find("#graph [data-minimum='" + minimum.id() + "']"))
                .click()
                .perform();
        assertThat(browser.find("#tooltip").getText()).startsWith("Minimum " + minimum.id());
        assertThat(browser.find("#selected-title").getText()).isEqualTo("Minimum " + minimum.id());
    }

    @Test
    void aSaddlePlays() {
        browser.open(page, WIDE);
        browser.find("#tab-saddles").click();
        browser.find("#table tbody button").click();
        browser.await(PATH_STATE + " === 'descent'");
        assertThat(browser.find("#selected-title").getText())
                .isEqualTo("Saddle " + lj8.saddles().get(0).id());
        Object atTheSaddle = browser.evaluate(PICTURE);

        browser.find("#play").click();
        browser.await("document.getElementById('scrub').value > 0.8");
        browser.find("#play").click();

        assertThat(browser.evaluate(PICTURE)).isNotEqualTo(atTheSaddle);
    }

    /** The page follows descents itself for pair potentials, and is given them for Sutton–Chen. */
    @ParameterizedTest
    @ValueSource(
            strings = {"7 --dimension=2", "Ar4Xe2 --dimension=3", "6 --potential=morse", "Ag6 --potential=sutton-chen"})
    void saddlesLeadToTheirTwoMinima(String cluster) throws IOException {
        String[] words = cluster.split(" ", -1);
        Path run = Commands.explore(folder.resolve(words[0]), "--atoms", words[0], words[1]);
        List<Saddle> saddles = LandscapeDirectory.at(run).read().saddles();
        browser.open(run.resolve("report.html"), WIDE);
        assertThat(saddles).isNotEmpty();
        for (Saddle saddle : saddles.subList(0, Math.min(4, saddles.size()))) {
            browser.evaluate("location.hash = 'saddle-" + saddle.id() + "'");
            browser.await("document.getElementById('selected-title').textContent === 'Saddle " + saddle.id() + "' && "
                    + PATH_STATE + " !== 'pending'");
            assertThat(browser.evaluate(PATH_STATE)).as("%s", saddle).isEqualTo("descent");
        }
    }

    @Test
    void routesAreThoseOfTheLibrary() {
        browser.open(page, WIDE);
        Pathways pathways = Pathways.of(lj8);
        for (Minimum from : lj8.minima().subList(4, 8)) {
            browser.find("#route-from").clear();
            browser.find("#route-from").sendKeys(Integer.toString(from.id()), Keys.ENTER);
            List<String> stops = new ArrayList<>(List.of("M" + from.id()));
            for (Pathway.Step step :
                    pathways.between(from, lj8.lowest()).orElseThrow().steps()) {
                stops.add("TS" + step.saddle().id());
                stops.add("M" + step.to().id());
            }
            assertThat(browser.texts("#profile .stop text")).isEqualTo(stops);
        }
        browser.find("#route-to").sendKeys("999", Keys.ENTER);
        assertThat(browser.find("#route-summary").getText()).contains("no minimum");
    }

    @Test
    void theKeyboardWorksTheGraphAndTheTableOnANarrowScreen() {
        browser.open(page, 500);
        browser.find("#graph").sendKeys(Keys.ARROW_UP, Keys.ARROW_UP, "+");
        String third = "M" + lj8.minima().get(2).id();
        assertThat(browser.texts("tr[aria-current=true] td:first-child")).containsExactly(third);
        assertThat(browser.find("#graph").getDomAttribute("class")).contains("zoomed");

        browser.find("#table th button").sendKeys(Keys.ENTER);
        browser.find("#table th button").sendKeys(Keys.ENTER);
        assertThat(browser.texts("#table td:first-child")).hasSize(8).isSortedAccordingTo(Comparator.reverseOrder());

        browser.find("#search").sendKeys("td <-18");
        // The only tetrahedral minimum of LJ8 is the stellated tetrahedron.
        assertThat(browser.texts("#table td:nth-child(2)")).containsExactly("−18.976056");
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void aSavedStructureReadsBackAsTheSameMinimumOfTheSameModel() throws Exception {
        Path run = Commands.explore(folder.resolve("morse"), "--atoms", 7, "--potential", "morse", "--rho", 10);
        Minimum lowest = LandscapeDirectory.at(run).read().lowest();
        browser.open(run.resolve("report.html"), WIDE);
        browser.find("#download").click();
        Path saved = browser.downloaded("minimum-" + lowest.id() + ".xyz");
        double energy = new ObjectMapper()
                .readTree(Commands.succeed("inspect", saved, "--json"))
                .at("/0/energy")
                .asDouble();
        assertThat(energy).isCloseTo(lowest.energy(), within(1e-8));
    }

    @Test
    void aLargeCatalogueGivesASmallPageThatSaysWhatItLeavesOut() throws IOException {
        LandscapeData data = LandscapeData.empty(lj8.model(), lj8.data().settings(), lj8.units());
        Catalogue catalogue = data.catalogue();
        StationaryPoint real = lj8.data().catalogue().saddle(1).point();
        DoubleFunction<StationaryPoint> at =
                energy -> StationaryPoint.minimum(energy, 0, real.coordinates(), real.pointGroup());
        for (int i = 0; i < 5_000; i++) {
            catalogue.addMinimum(at.apply(real.energy() - 2 + 1e-4 * i), i);
        }
        for (int i = 0; i < 60_000; i++) {
            catalogue.addSaddle(
                    at.apply(real.energy() + 1e-5 * i).asSaddle(real.eigenvalue(), real.mode()),
                    i,
                    catalogue.minimum(1 + i % 5_000 / 2),
                    catalogue.minimum(1 + i % 5_000));
        }
        Path large = folder.resolve("large.html");

        Report.write(Landscape.of(data), large);

        assertThat(Files.size(large)).isLessThan(15_000_000);
        browser.open(large, WIDE);
        assertThat(browser.find("#partial").getText())
                .contains("lowest 3,000 of 5,000 minima", "32,000 of 60,000 saddles");
        browser.find("#route-from").clear();
        browser.find("#route-from").sendKeys("2048", Keys.ENTER);
        assertThat(browser.find("#route-summary").getText()).startsWith("11 steps");
        // The graph holds the lowest 100 minima and the start of the route.
        browser.await("document.querySelectorAll('#graph [data-minimum]').length === 101");
    }

    @Test
    void usersTextStaysText() throws IOException {
        // A slash cannot be in a file's name, so the name's first half is a folder.
        Path input = folder.resolve("=cmd <!--<").resolve("script><img src=x onerror=alert(1)>{{script}}.xyz");
        Files.createDirectories(input.getParent());
        Files.writeString(input, "4\n=cmd|</script><b>\nAr 0 0 0\nAr 3.8 0 0\nAr 1.9 3.3 0\nAr 1.9 1.1 3.1\n");
        Path run = Commands.explore(folder.resolve("hostile"), input);
        browser.open(run.resolve("report.html"), WIDE);

        assertThat((String) browser.evaluate("document.getElementById('command').textContent"))
                .contains(input.toString());
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.find("#selected-title").getText()).startsWith("Minimum");
        Commands.succeed("export", run, "-o", run.resolve("rates.csv"));
        assertThat(run.resolve("rates.csv")).content().doesNotContain("=");
    }
}

package org.switchback.cli.viewing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium, as installed, with software WebGL and no name resolution. */
final class Browser implements AutoCloseable {
    final RemoteWebDriver driver;
    private final ChromeDriverService service;
    private final Path downloads;

    Browser(Path downloads) throws IOException {
        this.downloads = downloads;
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.onPath("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--use-angle=swiftshader",
                        "--enable-unsafe-swiftshader",
                        "--force-prefers-reduced-motion",
                        "--disable-dev-shm-usage",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium will not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.onPath("chromedriver").toFile())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options, false);
        } catch (RuntimeException failure) {
            service.stop();
            throw failure;
        }
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(1));
    }

    void open(Path page, int width) {
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.manage().window().setSize(new Dimension(width, 1000));
        driver.get(page.toUri().toString());
    }

    /** Waits for a download of this name to be whole. */
    Path downloaded(String name) throws IOException, InterruptedException {
        Path saved = downloads.resolve(name);
        for (int tries = 0; tries < 600 && !(Files.exists(saved) && Files.size(saved) > 0); tries++) {
            Thread.sleep(100);
        }
        return saved;
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Fails if the condition does not come true within the script timeout. */
    void await(String condition) {
        driver.executeAsyncScript("const check = () => (" + condition
                + ") ? arguments[0]() : requestAnimationFrame(check); requestAnimationFrame(check);");
    }

    /** Since the last call, the console has shown no error and nothing was asked for but local pages. */
    void assertQuiet() throws IOException {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .noneMatch(entry -> entry.getLevel().intValue() >= Level.SEVERE.intValue());
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
            if (message.get("method").asText().equals("Network.requestWillBeSent")) {
                requests.add(message.at("/params/request/url").asText());
            }
        }
        assertThat(requests).isNotEmpty().allMatch(url -> url.matches("file:.*\\.html|data:.*"));
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }
}

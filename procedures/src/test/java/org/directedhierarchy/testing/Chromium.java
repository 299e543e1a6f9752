package org.directedhierarchy.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium that can reach nothing but loopback. */
public record Chromium(ChromeDriver driver) implements AutoCloseable {
    /** Skips the test where Chromium or its driver is not on the PATH. */
    public static Chromium start() {
        Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> chromedriver = onPath("chromedriver");
        Prerequisites.require(
                browser.isPresent() && chromedriver.isPresent(), "no chromium and chromedriver on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1400,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // As root, it does not start otherwise.
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                .build();
        return new Chromium(new ChromeDriver(service, options));
    }

    /**
     * Loads a page as far as its last element, and forgets earlier requests. The driver's own wait is not enough: it can
     * return with a page that is half read.
     */
    public void load(String url, By lastElement) {
        Eventually.holds("the whole of " + url, () -> {
            requests();
            driver.get(url);
            Eventually.holds(
                    "the end of loading", () -> "complete".equals(driver.executeScript("return document.readyState")));
            return !driver.findElements(lastElement).isEmpty();
        });
    }

    /** The errors in the console since the last call. */
    public List<String> consoleErrors() {
        return log(LogType.BROWSER)
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses asked for since the last call: the page's own, and any that could not be reached. */
    public List<String> requests() {
        return addresses(events());
    }

    /** The same, without those that the page's content security policy kept from being sent. */
    public List<String> sentRequests() {
        List<Map<?, ?>> events = events();
        List<?> blocked = events.stream()
                .map(event -> member(event, "params"))
                .filter(params -> "csp".equals(params.get("blockedReason")))
                .map(params -> params.get("requestId"))
                .toList();
        return addresses(events.stream()
                .filter(event -> !blocked.contains(member(event, "params").get("requestId")))
                .toList());
    }

    private List<Map<?, ?>> events() {
        return log(LogType.PERFORMANCE)
                .<Map<?, ?>>map(entry -> member(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message"))
                .toList();
    }

    private static List<String> addresses(List<Map<?, ?>> events) {
        return events.stream()
                .filter(event -> "Network.requestWillBeSent".equals(event.get("method")))
                .map(event -> String.valueOf(
                        member(member(event, "params"), "request").get("url")))
                .filter(url -> !url.startsWith("data:") && !url.startsWith("chrome"))
                .toList();
    }

    public void screenshot(Path png) {
        try {
            Files.write(png, driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Stream<LogEntry> log(String type) {
        return driver.manage().logs().get(type).getAll().stream();
    }

    private static Map<?, ?> member(Map<?, ?> object, String name) {
        return (Map<?, ?>) object.get(name);
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}

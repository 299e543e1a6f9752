package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.report.Findings;
import org.directedhierarchy.report.Report;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Chromium;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.TestDatabase;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ReportInBrowserTest {
    private static Chromium browser;

    @TempDir
    Path folder;

    // Started here and not once for the class, so that each test is reported as skipped without Chromium.
    @BeforeEach
    void start() {
        browser = browser == null ? Chromium.start() : browser;
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"florida-bay, STRONG", "florida-bay, WEAK", "influence, WEAK", "political-blogs, WEAK"})
    void opensCleanlyWithItsLabelsApart(String network, String component) throws IOException {
        open(ReportProcedureTest.html(
                TestDatabase.with(network), TestDatabase.select(network, "component", component)));
    }

    @Test
    void showsOddNamesAsTextAndApartEvenOnOneSpot() throws IOException {
        String odd = "<img src=x> & \"WWW\" 食物網 🐟 é";
        Database db = TestDatabase.empty();
        db.rows(
                "CREATE (hub:N {name: $odd}) FOREACH (i IN range(1, 65) | CREATE (hub)-[:R]->(:N {name: i + $odd + $odd}))",
                "odd",
                odd);
        open(ReportProcedureTest.html(db, Map.of()));
        assertThat(browser.driver().findElements(By.tagName("img"))).isEmpty();

        WebElement lowest = Collections.max(
                browser.driver().findElements(By.cssSelector("figure:first-of-type svg.wide circle")),
                Comparator.comparingDouble(dot -> Double.parseDouble(dot.getDomAttribute("cy"))));
        new Actions(browser.driver())
                .scrollToElement(lowest)
                .moveToElement(lowest)
                .perform();
        assertThat(browser.driver().executeScript("return document.querySelector('circle:hover > title').textContent"))
                .isEqualTo(odd + ": level 0.00");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 7, 11, 12, 30})
    void drawsARingOfAnyLengthWithItsLongNamesApart(int stages) throws IOException {
        int size = 7;
        Digraph ring = Graphs.of(IntStream.range(0, stages * size * size)
                .flatMap(edge -> IntStream.of(edge / size, (edge / size / size + 1) % stages * size + edge % size))
                .toArray());
        DetectOptions options = new DetectOptions(List.of(stages), 0, SolverOptions.DEFAULT);
        Findings findings = Findings.of(ring, options, CompareOptions.DEFAULT, Work.sequential());

        open(Report.html(
                findings,
                new Report.Context("Ring", node -> node + "W".repeat(node % 30), List.of(), ""),
                Work.sequential()));

        assertThat(browser.driver().findElements(By.tagName("h2")).get(0).getText())
                .isEqualTo("The cycle: " + stages * size + " nodes in " + stages + " stages");
    }

    @ParameterizedTest
    @CsvSource({"48, false", "400, false", "12, true", "12, round"})
    void isReadableOnAPhoneAndEachFigureStandsAlone(int nodeCount, String weighted) throws IOException {
        Digraph shape = weighted.equals("round")
                ? Graphs.ring(nodeCount)
                : Graphs.of(IntStream.range(4, nodeCount)
                        .flatMap(node -> IntStream.of(node / 4 * 4 - 4 + node % 3, node, node - 4, node))
                        .toArray());
        Digraph graph = weighted.equals("false")
                ? shape
                : Graphs.weighted(
                        shape, new Random(1).ints(200, 400).asDoubleStream().iterator()::nextDouble);
        String html = Report.html(
                Findings.of(graph, DetectOptions.DEFAULT, CompareOptions.DEFAULT, Work.sequential()),
                new Report.Context("Phone", node -> "Administrative step " + node, List.of(), ""),
                Work.sequential());
        open(html);
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 390, "height", 500, "deviceScaleFactor", 1, "mobile", true));
        try {
            assertThat(labelFaults()).isEmpty();
            assertThat((List<?>) browser.driver()
                            .executeScript(Checkout.read(
                                    Checkout.file("procedures/src/test/resources/report/phone-faults.js"))))
                    .isEmpty();
        } finally {
            browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
        Map<String, String> files = Figure.filesOf(html);
        assertThat(files).hasSize(html.split("<figure>").length - 1);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
            browser.load(
                    Files.writeString(folder.resolve(file.getKey() + ".html"), "<img src='" + file.getKey() + "'>")
                            .toUri()
                            .toString(),
                    By.tagName("img"));
            assertThat(browser.driver().executeScript("return document.images[0].naturalWidth"))
                    .isEqualTo(920L);
            assertThat(file.getValue().substring(0, file.getValue().indexOf("<g transform")))
                    .as("the legend")
                    .contains("<text");
        }
        browser.requests();
    }

    @Test
    void theCheckOfLabelsNoticesAnOverlap() throws IOException {
        open(ReportProcedureTest.html(TestDatabase.empty().create(0, 1), Map.of()));
        browser.driver()
                .executeScript(
                        "const label = document.querySelector('svg.wide text'); label.after(label.cloneNode(true))");
        assertThat(labelFaults()).singleElement().asString().contains("overlaps");
    }

    private void open(String html) throws IOException {
        String page =
                Files.writeString(folder.resolve("report.html"), html).toUri().toString();
        browser.load(page, By.tagName("footer"));
        browser.driver().executeScript("document.querySelector('details').open = true");
        assertThat(browser.driver().findElements(By.cssSelector("figure svg.wide")))
                .hasSize(html.split("<figure>").length - 1)
                .hasSizeGreaterThanOrEqualTo(4);
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.requests()).containsExactly(page);
        assertThat(labelFaults()).isEmpty();
    }

    private static List<?> labelFaults() {
        String check = Checkout.read(Checkout.file("procedures/src/test/resources/report/label-faults.js"));
        return (List<?>) browser.driver().executeScript(check);
    }
}

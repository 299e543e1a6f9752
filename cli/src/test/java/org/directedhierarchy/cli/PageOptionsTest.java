package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --title} and {@code --figures}, and what a page says was analysed. */
class PageOptionsTest {
    private static final Path SHIPMENTS = Checkout.file("test-data/shipments.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"analyze,--count", "rank,--layout=edges", "levels,--every=1y"})
    void aPageHasItsTitleItsSelectionAndItsFiguresAsFiles(String command, String more) throws Exception {
        Path page = folder.resolve("page.html");
        Outcome.of(
                        command,
                        SHIPMENTS,
                        more,
                        "--time",
                        "date",
                        "--where",
                        "tonnes > 5",
                        "--window",
                        "18mo",
                        "--half-life",
                        "1y",
                        "--report",
                        page,
                        "--title",
                        "Glass <2024>",
                        "--figures",
                        folder.resolve("new/figures"))
                .text();

        assertThat(Files.readString(page))
                .contains(
                        "Glass &lt;2024&gt;",
                        "from 'source' to 'target'",
                        "tonnes &gt; 5",
                        "last 18mo",
                        "half-life of 1y",
                        Markup.version());
        List<File> figures = List.of(folder.resolve("new/figures").toFile().listFiles());
        assertThat(figures)
                .hasSize(Files.readString(page).split("<figure>").length - 1)
                .isNotEmpty();
        for (File figure : figures) {
            assertThat(DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .parse(figure)
                            .getDocumentElement()
                            .getNamespaceURI())
                    .isEqualTo("http://www.w3.org/2000/svg");
        }
    }

    @Test
    void theComparisonCanBeLeftOutWithOrWithoutAPage() {
        assertThat(Outcome.of("analyze", SHIPMENTS, "--no-compare", "--output", folder.resolve("nodes.csv"))
                        .text())
                .contains("Verdict", "Levels")
                .doesNotContain("omparison");
        assertThat(Outcome.of("analyze", SHIPMENTS, "--no-compare", "--json", "--report", folder.resolve("page.html"))
                        .json()
                        .get("compare")
                        .isNull())
                .isTrue();
    }

    @Test
    void theyNeedAPageAndAFolder() {
        Outcome.of("analyze", SHIPMENTS, "--title", "Glass").assertFailed(2, "--report");
        Outcome.of("analyze", SHIPMENTS, "--report", folder.resolve("page.html"), "--figures", SHIPMENTS)
                .assertFailed(3, "no folder");
    }
}

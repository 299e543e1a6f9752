package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.directedhierarchy.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file's weights, order of rows and size do to the answer. */
class FileResultsTest {
    @ParameterizedTest
    @CsvSource({"matrix-of-percentages.csv, Hawk, 2.69", "matrix-na-diagonal.csv, Di, 1.39"})
    void aMatrixsCellsWeighItsLevels(String name, String node, double level, @TempDir Path folder) throws IOException {
        Path table = folder.resolve("nodes.csv");
        Outcome.of("analyze", PublicData.file("files/" + name), "--output", table)
                .text();

        List<String> lines = Files.readAllLines(table);
        int column = List.of(lines.get(0).split(",", -1)).indexOf("level");
        assertThat(lines)
                .filteredOn(line -> line.startsWith(node + ","))
                .singleElement()
                .satisfies(line -> assertThat(Double.parseDouble(line.split(",", -1)[column]))
                        .isCloseTo(level, within(0.005)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLimitOnSizeHoldsAfterUnpacking(boolean workbook, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("packed");
        try (OutputStream stored = Files.newOutputStream(file);
                OutputStream packed = workbook ? new ZipOutputStream(stored) : new GZIPOutputStream(stored)) {
            if (packed instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            }
            packed.write("a,b\n".repeat(3 << 20).getBytes(StandardCharsets.UTF_8));
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        Launched.run(
                        folder,
                        java,
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "analyze",
                        file)
                .assertFailed(3, "once unpacked", "JAVA_OPTS");
    }

    @Test
    void theOrderOfRowsChangesNoVerdict() {
        JsonNode one = Outcome.of("analyze", PublicData.file("files/row-order-a.csv"), "--json")
                .json();
        JsonNode other = Outcome.of("analyze", PublicData.file("files/row-order-b.csv"), "--json")
                .json();

        assertThat(one.findValuesAsText("structure")).isNotEmpty().isEqualTo(other.findValuesAsText("structure"));
        assertThat(one.findValuesAsText("explanation")).isEqualTo(other.findValuesAsText("explanation"));
    }
}

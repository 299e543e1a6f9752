package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that choose and weigh a file's rows. */
class SelectionCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-02       | 2024-01-13           | 2024-02-01           | 2024-01-13        | 2024-02-01
            20240102         | 20240113             | 20240201             | 2024-01-13        | 2024-02-01
            02/01/2024       | 13/01/2024           | 01/02/2024           | 2024-01-13        | 2024-02-01
            1/2/24           | 1/13/24 12:05 AM     | 2/1/24 1:05:09 PM    | 2024-01-13T00:05  | 2024-02-01T13:05:09
            2.1.2024 9:00    | 13.1.2024 9:00       | 1.2.2024 9:00        | 2024-01-13T09:00  | 2024-02-01T09:00
            2-Jan-24         | Jan 13 2024          | 1 February 2024      | 2024-01-13        | 2024-02-01
            2024/01/02       | 2024/1/13            | 2024-02-01 00:30:00+01:00 | 2024-01-13   | 2024-01-31T23:30Z
            """)
    void readsDatesAsPeopleWriteThem(String one, String two, String three, String first, String last)
            throws IOException {
        Path file = file("source,target,on", "a,b," + one, "b,c," + two, "c,d," + three);

        for (String[] options : List.of(
                new String[] {"--since", "20240110"},
                new String[] {"--window", "4w"},
                new String[] {"--where", "on >= date('2024-01-10')"},
                new String[] {"--where", "on > '2024-01-10'"})) {
            JsonNode row = Outcome.of("levels", file, "--time", "on", options[0], options[1], "--json")
                    .json();
            assertThat(row.get("firstTime").asText()).isEqualTo(first);
            assertThat(row.get("lastTime").asText()).isEqualTo(last);
            assertThat(row.get("filteredRelationshipCount").asInt()).isEqualTo(1);
            assertThat(row.get("nodeCount").asInt()).isEqualTo(3);
        }
    }

    @Test
    void asksWhereTheColumnDoesNotSettleDayAndMonth() throws IOException {
        Path file = file("source,target,on", "a,b,01/02/2024", "b,c,03/02/2024");

        Outcome.of("levels", file, "--time", "on").assertFailed(3, "line 2", "--date-order dmy");
        assertThat(Outcome.of("levels", file, "--time", "on", "--date-order", "mdy")
                        .text())
                .contains("with the month first", "from 2024-01-02 to 2024-03-02");
    }

    @Test
    void readsAWorkbooksDates() throws IOException {
        Path file = folder.resolve("events.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("events");
            List<List<String>> rows = List.of(List.of("source", "target"), List.of("a", "b"), List.of("b", "c"));
            for (int row = 0; row < rows.size(); row++) {
                sheet.value(row, 0, rows.get(row).get(0));
                sheet.value(row, 1, rows.get(row).get(1));
            }
            sheet.value(0, 2, "on");
            sheet.value(1, 2, LocalDate.of(2024, 1, 31));
            sheet.value(2, 2, LocalDateTime.of(2024, 2, 1, 0, 0, 30));
            sheet.range(1, 2, 2, 2).style().format("dd/mm/yyyy hh:mm").set();
        }

        assertThat(Outcome.of("levels", file, "--time", "on").text())
                .contains("from 2024-01-31T00:00 to 2024-02-01T00:00:30");
    }

    @Property(seed = "1", tries = 15)
    void theOptionsGiveTheAnswerOfTheFileWithoutThoseRows(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder all = new StringBuilder("source,target,amount,day\n0,1,99,100\n7,1,99,1\n");
        StringBuilder kept = new StringBuilder("source,target,amount\n0,1,99\n");
        for (int row = 0; row < 200; row++) {
            int[] cells = {random.nextInt(12), random.nextInt(12), random.nextInt(100), random.nextInt(11) * 10};
            all.append("%d,%d,%d,%d\n".formatted(cells[0], cells[1], cells[2], cells[3]));
            if (cells[0] != 7 && cells[1] != 7 && cells[2] >= 20 && cells[3] > 50) {
                kept.append(
                        cells[0] + "," + cells[1] + "," + cells[2] / (double) (1 << ((100 - cells[3]) / 10)) + "\n");
            }
        }
        Path whole = Files.writeString(Files.createTempFile("all", ".csv"), all);
        Path part = Files.writeString(Files.createTempFile("kept", ".csv"), kept);
        try {
            JsonNode selected = Outcome.of(
                            "levels",
                            whole,
                            "--weight",
                            "amount",
                            "--where",
                            "amount >= 20",
                            "--without",
                            7,
                            "--time",
                            "day",
                            "--window",
                            50,
                            "--half-life",
                            10,
                            "--json")
                    .json();

            assertThat(selected.get("nodes"))
                    .isEqualTo(Outcome.of("levels", part, "--weight", "amount", "--json")
                            .json()
                            .get("nodes"));
        } finally {
            Files.delete(whole);
            Files.delete(part);
        }
    }

    /** Twice up and once down: the levels are a third apart. */
    @Test
    void repeatsCountOnlyWhenAskedAndANoteSaysSo() throws IOException {
        Path file = file("source,target", "a,b", "a,b", "b,a");

        assertThat(Outcome.of("levels", file).text()).contains("1 of the 3 rows repeats", "--count");
        assertThat(Outcome.of("levels", file, "--count").text())
                .contains("0.333")
                .doesNotContain("repeats");
        assertThat(Outcome.of("analyze", file, "--count").text()).contains("2 weighted edges");
        assertThat(Outcome.of("levels", file("source,target", "a,b", "a,b", "b,c", "c,d", "d,e", "e,f"))
                        .text())
                .doesNotContain("--count");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,w\na,b,1\nb,c,2\nc,a,-1",
                ",a,b,c\na,0,1,0\nb,0,0,2\nc,-1,0,0",
                "digraph { a -> b [w=1]; b -> c [w=2]; c -> a [w=-1] }"
            })
    void negativeWeightsAreRefusedDroppedOrMadePositive(String text) throws IOException {
        Path file = file(text);
        List<Object> call = text.startsWith(",")
                ? List.of("order", file, "--json")
                : List.of("order", file, "--json", "--weight", "w");
        Function<String, Outcome> with = rule -> Outcome.of(
                Stream.concat(call.stream(), Stream.of("--negative", rule)).toArray());

        Outcome.of(call.toArray()).assertFailed(3, "is negative", "--negative");
        assertThat(with.apply("drop").json().get("relationshipCount").asInt()).isEqualTo(2);
        assertThat(with.apply("absolute").json().get("backwardWeight").asDouble())
                .isEqualTo(1);
    }

    @Test
    void aGraphsAttributesServeAsColumns() throws IOException {
        Path file = file(
                "digraph { edge [kind=pays]; a -> b [on=\"2024-01-01\"]; b -> c [on=\"2024-03-01\"]; c -> d [on=\"2024-03-02\", kind=owes] }");

        assertThat(Outcome.of("levels", file, "--where", "kind = 'pays'", "--time", "on", "--window", "1mo")
                        .text())
                .contains("2 nodes and 1 edge", "Filtered out: 2 edges");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            5          | --where;x >> 1            | 2 | x >^> 1
            5          | --where;y > 1             | 3 | no column 'y' for --where
            5          | --where;x > 9             | 3 | leave none of its 2 edges
            5          | --without;bb              | 3 | no node 'bb' for --without
            5          | --since;1                 | 2 | --since needs --time
            5          | --time;x;--window;3m      | 2 | mo, w, d
            5          | --time;x;--window;3d      | 3 | --window must be a number too
            5          | --time;x;--since;9        | 3 | leave none
            2024-01-01 | --time;x                  | 3 | line 3: the time '2024-01-01' is a date, but those above are numbers
            31/02/2024 | --time;x                  | 3 | line 3: the time '31/02/2024' is neither
            ""         | --time;x                  | 3 | --where 'x IS NOT NULL'
            """)
    void saysWhatIsWrong(String cell, String options, int exitCode, String message) throws IOException {
        Path file = file("source,target,x", "a,b,1", "b,c," + cell);

        Outcome.of(Stream.concat(Stream.of("levels", file), Stream.of(options.split(";")))
                        .toArray())
                .assertFailed(exitCode, message);
    }

    @Test
    void aMatrixHasNoColumnsToFilterBy() throws IOException {
        Path matrix = file(",a,b,c", "a,0,1,0", "b,0,0,1", "c,0,0,0");

        Outcome.of("levels", matrix, "--where", "a > 0").assertFailed(3, "need columns or attributes");
        assertThat(Outcome.of("levels", matrix, "--without", "c").text()).contains("2 nodes and 1 edge");
    }

    private Path file(String... rows) throws IOException {
        return Files.writeString(folder.resolve("edges.csv"), String.join("\n", rows));
    }
}

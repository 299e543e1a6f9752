package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files, {@code --by} and {@code --every}. The reference is the single run. */
class ManyNetworksTest {
    private static final Path SHIPMENTS = Checkout.file("test-data/shipments.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze | --every 1y                 | 4  | 2 | 2023       | --since 2023-01-01 --until 2023-12-31
            levels  | --every 3mo --count        | 16 | 5 | 2022-Q2    | --since 2022-04-01 --until 2022-06-30 --count
            levels  | --every 6mo --window 1y    | 8  | 3 | 2022-07    | --until 2022-12-31 --window 1y
            rank    | --every 1y --half-life 3mo --source source --target target | 4 | 1 | 2022 | --since 2022-01-01 --until 2022-12-31 --half-life 3mo --source source --target target
            levels  | --every 1y --since 2022-03-05 --until 2022-10-01 | 1 | 0 | 2022 | --since 2022-03-05 --until 2022-10-01
            levels  | --every 1w --since 2022-03-01 --until 2022-03-31 | 5 | 1 | 2022-03-07 | --since 2022-03-07 --until 2022-03-13
            """)
    void aPeriodEqualsItsSingleRun(String command, String many, int count, int place, String name, String single) {
        JsonNode networks =
                run(command, SHIPMENTS, "--time date --json " + many).json().get("networks");

        assertThat(networks).hasSize(count);
        assertThat(networks.get(place).get("network").asText()).isEqualTo(name);
        assertThat(findings(networks.get(place)))
                .isEqualTo(findings(
                        run(command, SHIPMENTS, "--time date --json " + single).json()));
    }

    @Test
    void aGroupEqualsItsSingleRunAndAFailureStopsNoOther() throws IOException {
        Path file = write(
                "games.csv",
                "loser,winner,league",
                "a,b,=north",
                "b,c,=north",
                "x,x,east",
                "a,c,south",
                "c,d,south",
                "d,a,south",
                "a,b,");
        Outcome outcome = run(
                "rank",
                file,
                "--by league --json --output " + folder.resolve("nodes.csv") + " --summary "
                        + folder.resolve("all.csv"));
        JsonNode networks = new ObjectMapper().readTree(outcome.out()).get("networks");

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(networks)
                .map(network -> network.get("network").asText())
                .containsExactly("", "=north", "east", "south");
        assertThat(networks.get(2).get("error").asText()).contains("No edge");
        assertThat(networks.get(3).get("nodes"))
                .isEqualTo(run("rank", file, "--where league='south' --json")
                        .json()
                        .get("nodes"));
        assertThat(Files.readAllLines(folder.resolve("nodes.csv")))
                .hasSize(1 + 2 + 3 + 3)
                .first()
                .asString()
                .startsWith("network,name,place");
        assertThat(Files.readString(folder.resolve("all.csv")))
                .contains("network,nodeCount,", "steepnessLow", "\n'=north,3,2,", "No edge");
    }

    @Test
    void everyColumnOfAGroupIsThatOfWhere() {
        JsonNode first = run("levels", SHIPMENTS, "--by tonnes --json --where tonnes>=20")
                .json()
                .at("/networks/0");

        assertThat(findings(first))
                .isEqualTo(findings(
                        run("levels", SHIPMENTS, "--json --where tonnes=20").json()));
    }

    @Test
    void aLogsStepsStayInsideTheirGroup() throws IOException {
        Path log = write("log.csv", "who,state", "p,a", "q,x", "p,b", "q,y", "p,c");

        assertThat(run("levels", log, "--state state --by who --json").json().findValuesAsText("relationshipCount"))
                .containsExactly("2", "1");
    }

    @Test
    void eachFileHasItsRowAndOneThatIsMissingItsError() throws IOException {
        Path page = folder.resolve("page.html");
        Outcome outcome = Outcome.of(
                "levels",
                write("<b>.csv", "from,to", "a,b", "b,c"),
                folder.resolve("absent.csv"),
                SHIPMENTS,
                "--report",
                page);

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.out()).contains("3 networks", "Failed: Cannot read");
        assertThat(Files.readString(page))
                .contains("&lt;b&gt;.csv", "Failed: 1.", "2 edges, 3 nodes")
                .doesNotContain("<b>.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2023-12-31 2024-02-29 2024-03-01                         | 1mo  | 2023-12:1 2024-01:0 2024-02:1 2024-03:1
            1999-01-01 2011-01-01                                    | 10y  | 1990:1 2000:0 2010:1
            2024-01-01T05:59:59.5 2024-01-01T06:00 2024-01-01T12:00  | 6h   | 2024-01-01T00:00:1 2024-01-01T06:00:1 2024-01-01T12:00:1
            -1 0 9 10                                                | 10   | -10:1 0:2 10:1
            0.1 0.2 0.3                                              | 0.1  | 0.1:1 0.2:1 0.3:1
            """)
    void periodsFollowTheCalendarAndHoldEachEdgeOnce(String times, String span, String expected) throws IOException {
        Path file = write(
                "times.csv",
                Stream.concat(
                                Stream.of("from,to,at"),
                                Stream.of(times.split(" ")).map(time -> "hub,n" + time + "," + time))
                        .toArray(String[]::new));

        assertThat(run("levels", file, "--time at --json --every " + span)
                        .json()
                        .get("networks"))
                .map(network -> network.get("network").asText() + ":" + network.get("relationshipCount"))
                .containsExactly(expected.split(" "));
    }

    /** A new lowest node lifts every level by 1, which is no move. */
    @Test
    void theLinesOfLevelsAreLinedUp() throws IOException {
        Path file = write("chain.csv", "from,to,at", "b,c,1", "c,d,1", "a,b,2", "b,c,2", "c,d,2");
        run("levels", file, "--time at --every 1 --report " + folder.resolve("page.html"))
                .text();

        assertThat(Files.readString(folder.resolve("page.html"))).contains("d, 1: 2<", "d, 2: 2<", "a, 2: \u22121<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levels | --every 1y                          | 2 | needs --time
            levels | --every 1y --by tonnes --time date  | 2 | only one of
            levels | --every 5 --time date               | 2 | needs a unit
            levels | --every 6h --time date              | 2 | whole days
            levels | --summary all.csv                   | 2 | many networks
            levels | --report page.html                  | 2 | analyze --report
            levels | --by colour                         | 3 | --by
            levels | --every 1d --time date --since 1900-01-01 | 3 | 20,000 networks
            order  | other.csv                           | 2 | one file
            """)
    void whatCannotBeDoneIsRefused(String command, String options, int code, String message) {
        run(command, SHIPMENTS, options).assertFailed(code, message);
    }

    private static Outcome run(String command, Path file, String options) {
        return Outcome.of(Stream.concat(Stream.of(command, file), Stream.of(options.split(" ")))
                .toArray());
    }

    private static JsonNode findings(JsonNode json) {
        JsonNode copy = json.deepCopy();
        for (String column : List.of("network", "computeMillis", "preProcessingMillis")) {
            copy.findParents(column).forEach(parent -> ((ObjectNode) parent).remove(column));
        }
        return copy;
    }

    private Path write(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }
}

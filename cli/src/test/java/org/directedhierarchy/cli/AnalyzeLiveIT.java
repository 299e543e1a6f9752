package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code analyze --uri} against a real server with authentication on. */
class AnalyzeLiveIT {
    private static final String PASSWORD = "only-for-this-test";
    private static final Map<String, String> ENVIRONMENT = Map.of("NEO4J_PASSWORD", PASSWORD);
    private static final String PATTERN = "(:BankAccount)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(:BankAccount)";

    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) {
        server = new ServerOptions().password(PASSWORD).start(home);
        // Ties go by id, and in a file by name.
        server.database().rows("""
                LOAD CSV WITH HEADERS FROM 'file:///payments.csv' AS row UNWIND [row.source, row.target] AS name
                WITH DISTINCT name ORDER BY name CREATE (:BankAccount {name: name})""");
        Examples.withEvents(server.database()).rows("MATCH (a:BankAccount) SET a.trade = split(a.name, ' ')[1]");
        Examples.withSamples(server.database()).rows("""
                        CREATE (a:`Odd one` {title: 'low'})-[:R {w: 1}]->(b:`Odd one` {title: 2})-[:S {w: 1}]->(c:Other),
                            (a)-[:R {w: 0}]->(c)""");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levels | --where;amount >= 200;--without;Customer 01;--time;date;--window;2mo
            levels | --count;--time;date;--since;2024-02-01;--half-life;30d
            rank   | --time;date;--half-life;30d;--shrinkage;2
            loops  | --time;date;--within;60d;--weight;amount;--negative;drop;--through;Dale Books;--through;Oak Trading
            """)
    void theOptionsOfSelectionMeanTheSameLiveAsOnTheFile(String command, String options) {
        List<Object> common = Stream.<Object>concat(Stream.of(command, "--json"), Stream.of(options.split(";")))
                .toList();
        Stream<Object> live = Stream.of("--uri", server.boltUri(), "--label", "Account");

        JsonNode ofDatabase = Outcome.with(
                        ENVIRONMENT,
                        Optional.empty(),
                        Stream.concat(common.stream(), live).toArray())
                .json();
        JsonNode ofFile = Outcome.of(Stream.concat(common.stream(), Stream.of(Checkout.file("test-data/payments.csv")))
                        .toArray())
                .json();

        for (String column : List.of(
                "nodeCount", "relationshipCount", "filteredRelationshipCount", "firstTime", "lastTime", "loopCounts")) {
            assertThat(ofDatabase.get(column)).as(column).isEqualTo(ofFile.get(column));
        }
        assertThat(ofDatabase.path("incoherence").asDouble())
                .isCloseTo(ofFile.path("incoherence").asDouble(), within(1e-9));
        assertThat(ofDatabase.path("gameCount").asDouble())
                .isCloseTo(ofFile.path("gameCount").asDouble(), within(1e-9));
        assertThat(ofDatabase.at("/nodes/0/rating").asDouble())
                .isCloseTo(ofFile.at("/nodes/0/rating").asDouble(), within(1e-6));
        assertThat(ofDatabase.path("loops")).containsExactlyInAnyOrderElementsOf(ofFile.path("loops"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze",
                "analyze;--without;Review;--where;ticket <> 'T07'",
                "levels;--half-life;7d",
                "levels;--classical",
                "rank;--without;Test",
                "order;--count",
                "loops;--through;Fix;--where;ticket <> 'T01'"
            })
    void aLogGivesTheSameRowsFromItsFileAndFromNeo4j(String command, @TempDir Path folder) {
        assertSameRows(
                command + ";--state;activity;--case;ticket;--time;at",
                folder,
                List.of(Checkout.file("test-data/tickets.csv")),
                "--label",
                "TicketEvent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "levels", "rank", "order", "loops;--through;Books"})
    void groupsOfAPatternGiveTheRowsOfAFileOfTheirValues(String command, @TempDir Path folder) throws IOException {
        Path payments = Checkout.file("test-data/payments.csv");
        String members = Checkout.read(payments)
                .lines()
                .skip(1)
                .flatMap(line -> Stream.of(line.split(",")).limit(2))
                .distinct()
                .map(name -> name + "," + name.split(" ")[1])
                .collect(Collectors.joining("\n", "name,group\n", "\n"));
        // Only order keeps the members, since it cuts their edges.
        List<Object> file = command.equals("order")
                ? List.of(payments, "--groups", Files.writeString(folder.resolve("groups.csv"), members))
                : List.of(
                        Files.writeString(
                                folder.resolve("trades.csv"),
                                Checkout.read(payments).replaceAll("[A-Z]\\w* ", "")),
                        "--count");

        assertSameRows(command, folder, file, "--pattern", PATTERN, "--group", "trade");
    }

    private static void assertSameRows(String command, Path folder, List<Object> file, String... live) {
        List<Object> ofFile =
                new ArrayList<>(List.of((command + ";--output;" + folder.resolve("file.csv")).split(";")));
        List<Object> ofNeo4j = new ArrayList<>(List.of(
                (command + ";--output;" + folder.resolve("live.csv") + ";--uri;" + server.boltUri()).split(";")));
        ofFile.addAll(file);
        ofNeo4j.addAll(List.of(live));
        Outcome.of(ofFile.toArray()).text();
        Outcome.with(ENVIRONMENT, Optional.empty(), ofNeo4j.toArray()).text();

        assertThat(Checkout.read(folder.resolve("live.csv")).lines())
                .hasSizeGreaterThan(1)
                .containsExactlyInAnyOrderElementsOf(
                        Checkout.read(folder.resolve("file.csv")).lines().toList());
    }

    @Test
    void jsonHoldsTheStatsRowsAndNothingIsWritten() {
        String everything = "MATCH (n) RETURN sum(size(keys(n)) + 1)";
        List<Object> before = server.database().values(everything);

        JsonNode result = analyze("--label", "Species", "--type", "FEEDS", "--database", "neo4j", "--json")
                .json();

        for (String analysis : List.of("compare", "detect")) {
            Row row = server.database().row("CALL hierarchy." + analysis + ".stats({nodeLabels: 'Species'})");
            assertThat(result.get(analysis).fieldNames())
                    .toIterable()
                    .hasSameElementsAs(row.record().keys());
            row.findings()
                    .forEach((column, value) -> assertThat(
                                    result.get(analysis).get(column).toString())
                            .isEqualTo(JsonNodeFactory.instance.pojoNode(value).toString()));
        }
        assertThat(server.database().values(everything)).isEqualTo(before);
    }

    /** Warnings are left out, since each door has its own words for them. */
    @ParameterizedTest
    @CsvSource({
        "analyze, payments.csv, amount",
        "analyze, crop-rotation.csv, plots",
        "levels, payments.csv, amount",
        "levels --classical, payments.csv, amount",
        "order, crop-rotation.csv, plots"
    })
    void aFileAndTheSameNetworkInNeo4jGiveTheSameRows(
            String command, String sample, String weight, @TempDir Path folder) {
        String label = "Copy" + folder.getFileName();
        Path file = Checkout.file("test-data/" + sample);
        List<List<String>> rows = Checkout.read(file)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",")))
                .toList();
        // Where a result depends on the order of the nodes, it is that of their ids, and in a file that of their names.
        List<String> names = rows.stream()
                .flatMap(row -> row.stream().limit(2))
                .distinct()
                .sorted(NodeNumbering.BY_NAME)
                .toList();
        server.database().rows("UNWIND $names AS name CREATE (:`%s` {name: name})".formatted(label), "names", names);
        server.database().rows("""
                UNWIND $rows AS row MATCH (a:`%1$s` {name: row[0]}), (b:`%1$s` {name: row[1]})
                CREATE (a)-[:COPY {%2$s: toFloat(row[2])}]->(b)""".formatted(label, weight), "rows", rows);
        String shared = command + " --json --seed 3 --weight " + weight + " --output";

        JsonNode fromFile =
                Outcome.of(words(shared, folder.resolve("file.csv"), file)).findings();
        JsonNode fromNeo4j = Outcome.with(
                        ENVIRONMENT,
                        Optional.empty(),
                        words(shared, folder.resolve("live.csv"), "--uri", server.boltUri(), "--label", label))
                .findings();

        Stream.of(fromFile, fromNeo4j)
                .flatMap(result -> result.findParents("warnings").stream())
                .forEach(row -> ((ObjectNode) row).remove("warnings"));
        assertThat(fromNeo4j).isEqualTo(fromFile);
        assertThat(Checkout.read(folder.resolve("live.csv")).lines())
                .hasSize(names.size() + 1)
                .hasSameElementsAs(
                        Checkout.read(folder.resolve("file.csv")).lines().toList());
    }

    private static Object[] words(String line, Object... more) {
        return Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray();
    }

    @Test
    void takesSeveralLabelsAndTypesAWeightAndACaption() {
        assertThat(analyze(
                                "--label",
                                "Odd one",
                                "--label",
                                "Other",
                                "--type",
                                "R",
                                "--type",
                                "S",
                                "--weight",
                                "w",
                                "--caption",
                                "title")
                        .text())
                .contains(
                        "3 nodes and 2 weighted edges", "Lowest: 0.00 low", "also counts the relationships of weight 0")
                .containsPattern("Highest: 2.00 4:[-0-9a-f]+:\\d+");
    }

    @Test
    void asksForThePasswordIfTheEnvironmentHasNone() {
        Object[] arguments = {"analyze", "--uri", server.boltUri(), "--label", "Crop"};

        assertThat(Outcome.with(Map.of(), Optional.of(PASSWORD), arguments).text())
                .contains("Verdict: PERIODIC");
        Outcome.of(arguments).assertFailed(4, "needs a password", "NEO4J_PASSWORD");
    }

    @Test
    void namesTheUserThatWasRefused() {
        analyze("--user", "ada").assertFailed(4, "refused the password of user 'ada'");
        Outcome.with(
                        Map.of("NEO4J_USERNAME", "bo", "NEO4J_PASSWORD", "wrong"),
                        Optional.empty(),
                        "analyze",
                        "--uri",
                        server.boltUri())
                .assertFailed(4, "user 'bo'");
    }

    @Test
    void passesOnWhatTheDatabaseRefuses() {
        analyze("--label", "Speces").assertFailed(3, "Did you mean `Species`?");
        analyze("--database", "absent").assertFailed(4, "absent");
    }

    @Test
    void saysWhenNothingAnswers() throws IOException {
        // Bound, so that no other program has the port, but not listening.
        try (Socket silent = new Socket()) {
            silent.bind(new InetSocketAddress("127.0.0.1", 0));

            Outcome.of("analyze", "--uri", "bolt://127.0.0.1:" + silent.getLocalPort())
                    .assertFailed(4, "Cannot connect");
        }
    }

    private static Outcome analyze(Object... options) {
        return Outcome.with(
                ENVIRONMENT,
                Optional.empty(),
                Stream.concat(Stream.of("analyze", "--uri", server.boltUri()), Stream.of(options))
                        .toArray());
    }
}

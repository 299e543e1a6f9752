package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code analyze --uri} against a real server with authentication on. */
class AnalyzeLiveIT {
    private static final String PASSWORD = "only-for-this-test";
    private static final Map<String, String> ENVIRONMENT = Map.of("NEO4J_PASSWORD", PASSWORD);
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) {
        server = new ServerOptions().password(PASSWORD).start(home);
        Examples.withSamples(server.database()).rows("""
                        CREATE (a:`Odd one` {title: 'low'})-[:R {w: 1}]->(b:`Odd one` {title: 2})-[:S {w: 1}]->(c:Other),
                            (a)-[:R {w: 0}]->(c)""");
    }

    @AfterAll
    static void stop() {
        server.close();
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

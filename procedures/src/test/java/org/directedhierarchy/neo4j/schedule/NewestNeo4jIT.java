package org.directedhierarchy.neo4j.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.directedhierarchy.neo4j.schedule.Schedules.EVERY_SECOND;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Prerequisites;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.ServerJars;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same jar in a real server of the newest Neo4j, under both versions of Cypher. */
class NewestNeo4jIT {
    private static final Pattern NEW_ENOUGH = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        Optional<Path> jdk = newerJdk();
        Prerequisites.require(jdk.isPresent(), "no JDK 21 or newer; name its folder with -Dhierarchy.newerJdk");
        String classPath = ServerJars.of("newest-neo4j").stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        server = new ServerOptions()
                .java(jdk.orElseThrow().resolve("bin/java"))
                .neo4j(classPath, "org.neo4j.server.Neo4jCommunity")
                .password("only-for-this-test")
                .setting("db.query.default_language", "CYPHER_25")
                .heap("1g")
                .start(home);
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"CYPHER 5 ", "CYPHER 25 "})
    void theExamplesRun(String version) {
        Map<String, List<Object>> verdicts = new HashMap<>();
        for (Path file : Examples.files("cypher-examples", ".cypher")) {
            if (!file.endsWith("apoc.cypher")) {
                new Schedules(samples()).runScript(Checkout.read(file), version);
                verdicts.put(
                        file.getFileName().toString(),
                        server.database().values("MATCH (r:HierarchyResult) RETURN r.structure ORDER BY r.name"));
            }
        }

        assertThat(verdicts)
                .containsEntry("2-detect.cypher", List.of())
                .containsEntry("3-write.cypher", List.of("PERIODIC", "LINEAR"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CYPHER 5 ", "CYPHER 25 "})
    void findsTheStructureOfBothSamples(String version) {
        assertThat(samples().values(version + """
                        UNWIND ['Species', 'Crop'] AS label
                        CALL hierarchy.detect.write({nodeLabels: label}) YIELD structure RETURN structure""")).containsExactly("LINEAR", "PERIODIC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CYPHER 5 ", "CYPHER 25 "})
    void everyDataModelGivesWhatItsStoredEdgesGive(String version) {
        Database database = samples();
        database.rows("""
            MATCH (e:TicketEvent) WITH e ORDER BY e.at WITH e.ticket AS ticket, collect(e) AS events
            UNWIND range(1, size(events) - 1) AS step
            WITH events[step - 1] AS earlier, events[step] AS later
            MERGE (a:Activity {name: earlier.activity}) MERGE (b:Activity {name: later.activity})
            CREATE (earlier)-[:NEXT]->(later), (a)-[:STEP]->(b)""");
        String path = "(a:BankAccount)-[:PERFORMS]->(t:Transaction)-[:BENEFITS_TO]->(b:BankAccount)";
        String stats = version + """
            %s CALL hierarchy.trophic.stats({%s}) YIELD nodeCount, relationshipCount, incoherence
            RETURN [nodeCount, relationshipCount, round(incoherence, 8)]""";
        String amounts = ", relationshipWeightProperty: 'amount'";
        String network = "MATCH " + path + " WITH hierarchy.network(a, b, {weight: t.amount}) AS network";
        String log = "nodeLabels: 'TicketEvent', stateProperty: 'activity', caseProperty: 'ticket', timeProperty: 'at'";

        assertThat(database.values(stats.formatted("", "nodeLabels: 'Account'" + amounts)))
                .isEqualTo(database.values(stats.formatted("", "pattern: '" + path + "'" + amounts)))
                .isEqualTo(database.values(stats.formatted(network, "network: network")));
        assertThat(database.values(stats.formatted("", "nodeLabels: 'Activity', aggregation: 'COUNT'")))
                .isEqualTo(database.values(stats.formatted("", log)))
                .isEqualTo(
                        database.values(stats.formatted("", "nodeLabels: 'TicketEvent', groupProperty: 'activity'")));
    }

    /** Both rows are made by reflection, which a newer Java could forbid. */
    @Test
    void anEmptySelectionAndATrackedRunGiveTheirRows() {
        Row empty = samples().row("""
                CALL hierarchy.detect.stats({nodeLabels: 'Crop', relationshipFilter: ['plots < 0'], allowEmpty: true})""");
        String tracked = "CALL hierarchy.cycles.write({nodeLabels: 'Crop', trackChanges: true})";
        server.database().row(tracked);
        Row again = server.database().row(tracked);

        assertThat(empty.integer("nodeCount")).isZero();
        assertThat(empty.get("structure").isNull()).isTrue();
        assertThat(again.integer("cycleCount")).isEqualTo(1);
        assertThat(again.get("changes").get("newCycleIds").asList()).isEmpty();
    }

    @Test
    void aScheduleRunsAndResumesAfterARestart() {
        assertThat(samples().values("CALL dbms.components() YIELD versions RETURN versions[0]"))
                .contains("2026.08.1");
        new Schedules(server.database()).add("fresh", "compare", "{nodeLabels: 'Crop'}", EVERY_SECOND);
        new Schedules(server.database()).awaitRuns("fresh", 1);

        server.stop();
        Schedules schedules = new Schedules(server.start().database());

        Row resumed = schedules.awaitRuns("fresh", schedules.get("fresh").integer("runCount") + 1);
        assertThat(resumed.text("lastStatus")).isEqualTo("SUCCEEDED");
        assertThat(server.database().values("MATCH (r:HierarchyResult {name: 'fresh'}) RETURN r.clusterCount"))
                .containsExactly(4L);
    }

    private static Database samples() {
        server.database().rows("MATCH (s:HierarchySchedule) DELETE s");
        server.database().rows("MATCH (n) DETACH DELETE n");
        return Examples.withEvents(Examples.withShipments(server.database()));
    }

    /** The JDK that the property names, or else the newest beside the one that runs the tests. */
    private static Optional<Path> newerJdk() throws IOException {
        String named = System.getProperty("hierarchy.newerJdk", "");
        try (Stream<Path> jdks = named.isEmpty()
                ? Files.list(Path.of(System.getProperty("java.home")).getParent())
                : Stream.of(Path.of(named))) {
            return jdks.filter(jdk -> Files.isRegularFile(jdk.resolve("release")))
                    .filter(jdk -> NEW_ENOUGH
                            .matcher(Checkout.read(jdk.resolve("release")))
                            .find())
                    .max(Comparator.naturalOrder());
        }
    }
}

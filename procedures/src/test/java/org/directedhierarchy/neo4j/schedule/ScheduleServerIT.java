package org.directedhierarchy.neo4j.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.directedhierarchy.neo4j.schedule.Schedules.DAILY;
import static org.directedhierarchy.neo4j.schedule.Schedules.EVERY_SECOND;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.ServerJars;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Session;
import org.neo4j.driver.Values;

/** Schedules in a real Neo4j 5.26 with the built jar, authentication on, and APOC core beside it. */
class ScheduleServerIT {
    private static final String READ_ONLY = "server.databases.default_to_read_only";
    private static final String SCHEDULER = "dbms.hierarchy.scheduler.enabled";
    private static final String LEVELS = "MATCH (n:N) RETURN round(n.trophicLevel, 6) ORDER BY n.name";
    private static final String RESULT_SIZES = "MATCH (r:HierarchyResult {name: 'daily'}) RETURN r.nodeCount";
    private static final ServerOptions OPTIONS = new ServerOptions().password("only-for-this-test");
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) {
        ServerJars.of("apoc").forEach(OPTIONS::plugin);
        server = OPTIONS.start(home);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void empty() {
        database().rows("MATCH (s:HierarchySchedule) DELETE s");
        database().rows("MATCH (n) DETACH DELETE n");
    }

    @Test
    void resumesAfterACleanRestartWithOneCatchUpRun() {
        database().create(0, 1, 1, 2).rows("CREATE (:HierarchySchedule {formatVersion: 1, name: 'broken', every: 7})");
        schedules().add("fresh", "trophic", "{nodeLabels: 'N', keepResults: 1000}", EVERY_SECOND);
        schedules().awaitRuns("fresh", 1);

        server.stop();
        server.start();

        schedules().awaitRuns("fresh", schedules().get("fresh").integer("runCount") + 2);
        assertThat(database().values("""
                        MATCH (s:HierarchySchedule {name: 'fresh'}), (r:HierarchyResult)
                        RETURN duration.inSeconds(s.createdAt, r.computedAt).seconds"""))
                .as("the second in which each run ended")
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
        assertThat(server.log()).contains("The schedule 'broken'", "cannot be read");
    }

    @Test
    void aWindowMovesOnWithItsDataAcrossARestart() {
        database()
                .create(0, 1, 1, 2, 2, 3)
                .rows("MATCH (a)-[r]->() SET r.on = date('2024-01-01') + duration({days: a.name})");
        schedules()
                .add(
                        "recent",
                        "trophic",
                        "{nodeLabels: 'N', timeProperty: 'on', window: duration('P2D'), trackChanges: true}",
                        DAILY);
        schedules().awaitRuns("recent", 1);
        assertThat(database().values(LEVELS)).containsExactly(null, 0.0, 1.0, 2.0);

        database().rows("MATCH (n:N {name: 3}) CREATE (n)-[:R {on: date('2024-01-04')}]->(:N {name: 4})");
        server.stop();
        server.start();
        database().rows("MATCH (s:HierarchySchedule) SET s.nextRunAt = datetime()");

        schedules().awaitRuns("recent", 2);
        assertThat(database().values(LEVELS)).containsExactly(null, null, 1.0, 2.0, 3.0);
        assertThat(database()
                        .values("MATCH (r:HierarchyResult) RETURN [toString(r.firstTime), r.`changes.newNodeCount`]"))
                .containsExactly(List.of("2024-01-03", 1L));
    }

    @Test
    void aNightlyJobOnTransactionNodesSurvivesARestart() {
        String pay = """
            UNWIND %s AS pair MERGE (a:N {name: pair[0]}) MERGE (b:N {name: pair[1]})
            CREATE (a)-[:PERFORMS]->(:Transaction {day: pair[0]})-[:BENEFITS_TO]->(b)""";
        String keys =
                "{pattern: '(:N)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(:N)', timeProperty: 'day', inTimeOrder: true}";
        String loopCounts = "MATCH (n:N) RETURN n.loopCount ORDER BY n.name";
        database().rows(pay.formatted("[[0, 1], [1, 2], [2, 3]]"));
        schedules().add("rings", "loops", keys, DAILY);
        schedules().awaitRuns("rings", 1);
        assertThat(database().values(loopCounts)).containsExactly(0L, 0L, 0L, 0L);

        database().rows(pay.formatted("[[3, 1]]"));
        server.stop();
        server.start();
        database().rows("MATCH (s:HierarchySchedule) SET s.nextRunAt = datetime()");

        assertThat(schedules().awaitRuns("rings", 2).text("lastStatus")).isEqualTo("SUCCEEDED");
        assertThat(database().values(loopCounts)).containsExactly(0L, 1L, 1L, 1L);
        assertThat(database()
                        .values("CALL hierarchy.loops.stream(" + keys + ") YIELD events RETURN [e IN events | e.day]"))
                .containsExactly(List.of(1L, 2L, 3L));
    }

    @Test
    void aSettingTurnsTheSchedulerOff() {
        database().create(0, 1, 1, 2);
        restartWithScheduler(false);
        try {
            schedules().add("waiting", "trophic", "{nodeLabels: 'N'}", DAILY);
            Eventually.holds("the notice", () -> server.log().contains("No schedule runs, since " + SCHEDULER));
            assertThat(schedules().get("waiting").integer("runCount")).isZero();
        } finally {
            restartWithScheduler(true);
        }
        assertThat(schedules().awaitRuns("waiting", 1).text("lastStatus")).isEqualTo("SUCCEEDED");
    }

    @Test
    void aKillInMidRunLeavesOneWholeRunAndTheScheduleResumes() {
        database().create(0, 1, 1, 2);
        schedules().add("daily", "compare", "{nodeLabels: 'N'}", DAILY);
        schedules().awaitRuns("daily", 1);
        database().rows("MATCH (n:N {name: 0}) CREATE (:N {name: -1})-[:R]->(n)");

        // The next run writes the nodes' properties, and then waits for the result that it would replace.
        Session holder = database().driver().session();
        holder.beginTransaction()
                .run("MATCH (r:HierarchyResult) SET r.held = true")
                .consume();
        database().rows("MATCH (s:HierarchySchedule) SET s.nextRunAt = datetime() - duration('P3D')");
        Eventually.holds("a run in progress", () -> schedules().blockedRuns() == 1);
        server.kill();

        OPTIONS.setting(READ_ONLY, "true");
        server.start();
        Eventually.holds("a try", () -> server.log().contains("'daily' waits until the database can be written"));
        assertThat(database().values(LEVELS)).containsExactly(null, 0.0, 1.0, 2.0);
        assertThat(database().values(RESULT_SIZES)).containsExactly(3L);
        assertThat(schedules().get("daily").integer("runCount")).isEqualTo(1);
        server.kill();

        OPTIONS.setting(READ_ONLY, "false");
        server.start();
        Row resumed = schedules().awaitRuns("daily", 2);
        assertThat(database().values(LEVELS)).containsExactly(0.0, 1.0, 2.0, 3.0);
        assertThat(database().values(RESULT_SIZES)).containsExactly(4L);
        assertThat(resumed.get("nextRunAt").asZonedDateTime().toInstant()).isAfter(Instant.now());
    }

    @Test
    void readsFormatOneWholeAndLeavesANewerFormatUntouched() {
        database().create(0, 1, 1, 2).rows("""
                MATCH ()-[r:R]->() SET r.weight = 2
                WITH count(r) AS weighted
                CREATE (:HierarchySchedule {formatVersion: 2, name: 'later', analysis: 'trophic', every: duration('PT1S')})""");
        String newer = "MATCH (s:HierarchySchedule {name: 'later'}) RETURN properties(s)";
        List<Object> before = database().values(newer);

        database()
                .rows(Checkout.read(Checkout.file("procedures/src/test/resources/formats/schedule-version-1.cypher")));

        assertThat(schedules().get("yearly").record().asMap())
                .isEqualTo(Map.of(
                        "name",
                        "yearly",
                        "analysis",
                        "detect",
                        "configuration",
                        Map.of("clusterCounts", List.of(3L, 4L), "phaseProperty", false, "resultName", "web"),
                        "timing",
                        Map.of("cron", "30 2 1 JAN *", "timeZone", "Europe/Berlin"),
                        "nextRunAt",
                        ZonedDateTime.parse("2999-01-01T01:30Z"),
                        "lastRunAt",
                        ZonedDateTime.parse("2020-01-01T01:30Z"),
                        "lastStatus",
                        "FAILED",
                        "lastError",
                        "No edge to analyse.",
                        "warnings",
                        List.of(),
                        "runCount",
                        1L));
        Row overdue = schedules().awaitRuns("hourly", 42);
        assertThat(overdue.get("timing").get("every")).isEqualTo(Values.isoDuration(0, 0, 3600, 0));
        assertThat(database().values("MATCH (n:N) RETURN round(n.height, 6) ORDER BY n.name"))
                .containsExactly(2.0, 1.0, 0.0);

        assertThat(schedules().get("later").text("lastError")).contains("formatVersion 2", "Upgrade the plugin");
        assertThat(database().error("CALL hierarchy.schedule.remove('later')")).contains("formatVersion 2");
        assertThat(database().error("CALL hierarchy.schedule.add('later', 'trophic', {}, " + DAILY + ")"))
                .contains("formatVersion 2");
        assertThat(database().values(newer)).isEqualTo(before);
    }

    @Test
    void addingAndRemovingAreForAdministrators() {
        assertThat(
                        database()
                                .values(
                                        "SHOW PROCEDURES YIELD name, admin WHERE name STARTS WITH 'hierarchy.' AND admin RETURN name"))
                .containsExactly("hierarchy.schedule.add", "hierarchy.schedule.remove");
    }

    @Test
    void theManualAndTheHistoryExampleRun() {
        Examples.withSamples(database());

        schedules().runScript(Checkout.read(Checkout.file("cypher-examples/scheduling/history.cypher")), "");
        Examples.blocks(Checkout.file("docs/scheduling.md"))
                .forEach(block -> schedules().runScript(block, ""));

        assertThat(database().values("MATCH (r:HierarchyResult) RETURN DISTINCT r.structure"))
                .containsExactly("LINEAR");
    }

    @Test
    void runsInsideApocPeriodicRepeat() {
        Examples.withSamples(database());

        schedules().runScript(Checkout.read(Checkout.file("cypher-examples/scheduling/apoc.cypher")), "");

        Eventually.holds(
                "APOC's first run",
                () -> database()
                        .values("MATCH (r:HierarchyResult) RETURN r.structure")
                        .equals(List.of("PERIODIC")));
        assertThat(database().rows("CALL apoc.periodic.cancel('crop-cycle')")).hasSize(1);
    }

    private static Database database() {
        return server.database();
    }

    private static Schedules schedules() {
        return new Schedules(database());
    }

    private static void restartWithScheduler(boolean enabled) {
        server.kill();
        OPTIONS.setting(SCHEDULER, String.valueOf(enabled));
        server.start();
    }
}

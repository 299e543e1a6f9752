package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.neo4j.procedure.levels.TrophicProcedures;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.driver.AuthTokens;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;

/** Bounds, zones and long histories. Where Cypher has an answer, that is the expected one. */
class TimeEdgesTest {
    private static final String KEPT =
            "CALL hierarchy.trophic.stats({allowEmpty: true, component: 'ALL', %s}) YIELD relationshipCount";

    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1000 + i) / 10.0 | (1000 + i) * 9 / 100.0          | 1000
            (1000 + i) / 10.0 | (1000 + i) / 10.0 * 1.1         | 1000
            (1000 + i) / 10.0 | (1000 + i) * 9 / 100.0 - 1e-10  | 0
            """)
    void anAmountMayMeetItsToleranceExactly(String out, String back, long loops) {
        database.rows("UNWIND range(1, 1000) AS i CREATE (a)-[:R {t: 1, w: " + out + "}]->()-[:R {t: 2, w: " + back
                + "}]->(a)");

        assertThat(loopCount("inTimeOrder: true, relationshipWeightProperty: 'w', amountTolerance: 0.1"))
                .isEqualTo(loops);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i / 10.0                      | (i + 1) / 10.0                         | 0.1 | 1000
            i * 0.1 - 50                  | i * 0.1 - 50 + 0.1                     | 0.1 | 1000
            (17000000000 + i) / 10.0      | (17000000003 + i) / 10.0               | 0.3 | 1000
            (17000000000 + i) / 10.0      | (1700000000300001 + i * 100000) / 1e6  | 0.3 | 0
            """)
    void aLoopMayTakeExactlyItsSpan(String first, String last, double within, long loops) {
        database.rows("UNWIND range(1, 1000) AS i CREATE (a)-[:R {t: " + first + "}]->()-[:R {t: " + last + "}]->(a)");

        assertThat(loopCount("within: " + within)).isEqualTo(loops);
    }

    @Test
    void aNumericWindowLeavesOutItsStartWhateverTheRounding() {
        edgesAt(database, "[i IN range(0, 60) | i / 10.0]");

        assertThat(database.values(
                        "UNWIND range(3, 60) AS i " + KEPT.formatted("timeProperty: 't', until: i / 10.0, window: 0.3")
                                + " RETURN relationshipCount"))
                .containsOnly(3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            date('2024-01-01')                         | datetime('2024-01-01T09:00Z')      | 0
            date('2024-01-01')                         | localdatetime('2024-01-01T23:59')  | 0
            date('2024-01-01')                         | datetime('2024-01-02T00:00Z')      | 1
            datetime('2023-12-31T23:59Z')              | date('2024-01-01')                 | 1
            datetime('2024-01-01T00:00Z')              | datetime('2024-01-01T09:00Z')      | 1
            """)
    void aDateIsItsWholeDayInTimeOrder(String first, String last, long loops) {
        database.rows("CREATE (a)-[:R {t: " + first + "}]->()-[:R {t: " + last + "}]->(a)");

        assertThat(loopCount("inTimeOrder: true")).isEqualTo(loops);
    }

    @Test
    void equalInstantsCompareAsInCypher() {
        List<String> literals = List.of(
                        "",
                        "T00:00Z",
                        "T00:00[UTC]",
                        "T00:00[Europe/London]",
                        "T00:00[Africa/Abidjan]",
                        "T01:00+01:00",
                        "T01:00[Europe/Berlin]")
                .stream()
                .map(rest -> "datetime('2024-01-31" + rest + "')")
                .toList();
        edgesAt(database, literals.toString());

        for (String operator : List.of("=", "<>", "<", "<=", ">", ">=")) {
            literals.forEach(literal -> assertFiltersAsCypher(database, "t " + operator + " " + literal));
        }
    }

    @Test
    void aLiteralWithoutAZoneIsInThatOfTheServer() {
        try (Neo4j server = Neo4jBuilders.newInProcessBuilder()
                .withDisabledServer()
                .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
                .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .withConfig(GraphDatabaseSettings.db_temporal_timezone, ZoneId.of("America/New_York"))
                .withProcedure(TrophicProcedures.class)
                .build()) {
            Database newYork = Database.connect(server.boltURI(), AuthTokens.none());
            edgesAt(newYork, "[h IN range(0, 23) | datetime('2024-01-31') + duration({hours: h})]");

            assertFiltersAsCypher(newYork, "t >= datetime('2024-01-31T12:00')");
            assertFiltersAsCypher(newYork, "t IN [datetime('2024-01-31'), datetime('2024-01-31T12:00Z')]");
            newYork.driver().close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-01T00:00+01:00, P1M",
        "2024-03-31T22:00-05:00, P1M",
        "2024-04-01T00:00[Europe/Berlin], P2D",
        "2024-04-01T00:00[Europe/Berlin], P1DT1H",
        "2024-04-01T00:00[Europe/Berlin], PT48H",
        "2024-11-15T12:00[America/New_York], P1M2D"
    })
    void monthsAndDaysAreThoseOfTheTimesOwnZone(String end, String span) {
        edgesAt(database, "[h IN range(1500, 0, -1) | datetime('" + end + "') - duration({hours: h})]");
        List<Object> inWindow = database.values(
                "MATCH ()-[r]->() WHERE r.t > datetime($end) - duration($span) RETURN count(*)",
                "end",
                end,
                "span",
                span);

        for (String keys : List.of(
                "until: datetime($end), window: $span", "until: $end, window: duration($span)", "window: $span")) {
            assertThat(database.values(KEPT.formatted("timeProperty: 't', " + keys), "end", end, "span", span))
                    .as(keys)
                    .isEqualTo(inWindow);
        }

        database.rows(
                "MATCH (a)-[r]->(b) CREATE (b)-[:R {t: r.t + duration($span) + duration({minutes: id(r) % 2})}]->(a)",
                "span", span);
        assertThat(database.values(
                        "MATCH (a)-[r]->()-[s]->(a) WHERE r.t < s.t <= r.t + duration($span) RETURN count(*)",
                        "span",
                        span))
                .containsExactly(loopCount("within: '" + span + "'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trophic", "detect", "magnetic", "order", "ranking", "cycles", "classical"})
    void aLongHistoryGetsAnAnswer(String analysis) {
        database.rows("""
                UNWIND range(0, 399) AS name CREATE (n:N {name: name}) WITH collect(n) AS nodes
                UNWIND range(0, 1460) AS day UNWIND range(1, 3) AS k
                WITH day, nodes[day / 4 + (day * k) % 7] AS a, nodes[day / 4 + 7 + (day * day + k) % 23] AS b, k
                CREATE (a)-[:R {t: date('2020-01-01') + duration({days: day}), w: 10 ^ k}]->(b)""");

        for (String until : List.of("null", "date('2026-01-01')")) {
            Row row = database.row("CALL hierarchy." + analysis
                    + ".write({timeProperty: 't', relationshipWeightProperty: 'w', halfLife: 'P7D', until: " + until
                    + "})");

            assertThat(row.integer("filteredRelationshipCount")).isEqualTo(3 * (1460 - 700));
        }
    }

    @Test
    void aFadedEdgeCountsAsFiltered() {
        database.rows("CREATE (a)-[:R {t: date('2020-01-01')}]->()-[:R {t: date('2024-01-01')}]->(a)");
        String call = "CALL hierarchy.order.stats({timeProperty: 't', halfLife: 'P1D', until: $until})";

        assertThat(database.row(call, "until", null).integer("filteredRelationshipCount"))
                .isEqualTo(1);
        assertThat(database.error(call, "until", "2030-01-01")).contains("leave none of the 2 relationships");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1700000050000000]                   | window: 10000                       | 1 relationship lies far later
            [1700000050000000, 1700000060000000] | halfLife: 10000                     | 2 relationships lie far later
            [1700000050000000]                   | window: 10000, until: 1700000100000 |
            [1700000200000, 0]                   | window: 10000                       |
            """)
    void aWildNumericTimeDrawsAWarning(String others, String keys, String warning) {
        edgesAt(database, "range(1700000000000, 1700000100000, 1000) + " + others);

        List<String> warnings = database.row(
                        "CALL hierarchy.trophic.stats({component: 'ALL', timeProperty: 't', " + keys + "})")
                .warnings();

        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.startsWith(warning));
    }

    private long loopCount(String keys) {
        return database.row("CALL hierarchy.loops.stats({timeProperty: 't', " + keys + "})")
                .integer("loopCount");
    }

    private static void edgesAt(Database database, String times) {
        database.rows("UNWIND " + times + " AS t CREATE ()-[:R {t: t}]->()");
    }

    private static void assertFiltersAsCypher(Database database, String condition) {
        assertThat(database.values(
                        "CALL hierarchy.trophic.relationships($config) YIELD source RETURN id(source) AS id ORDER BY id",
                        "config",
                        Map.of("relationshipFilter", condition, "component", "ALL", "allowEmpty", true)))
                .as(condition)
                .isEqualTo(
                        database.values("MATCH (a)-[r]->() WHERE r." + condition + " RETURN id(a) AS id ORDER BY id"));
    }
}

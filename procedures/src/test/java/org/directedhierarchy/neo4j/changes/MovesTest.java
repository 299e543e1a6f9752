package org.directedhierarchy.neo4j.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Value;

/** The size and support of moves, and whose values they start from. */
class MovesTest {
    private final Database database = TestDatabase.empty();

    /** In the chain 0 → … → 4, node 0 goes to the top by three payments. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trophic |                                       | 5
            order   |                                       | 4
            ranking | , writeProperty: false, aggregation: 'SINGLE', shrinkage: 0.001 | 4
            """)
    void aMoveHasItsSizeAndItsEdges(String analysis, String keys, double size) {
        String tracked = "trackChanges: true, changeProperty: 'move'" + (keys == null ? "" : keys);
        database.create(0, 1, 1, 2, 2, 3, 3, 4);
        write(analysis, tracked);
        database.rows(
                "MATCH (a {name: 0})-[r]->(), (b {name: 4}) DELETE r WITH a, b UNWIND [1, 2, 3] AS any CREATE (b)-[:R]->(a)");

        Value changes = write(analysis, tracked).get("changes");

        assertThat(changes.get("risers").asList()).containsExactly("0");
        assertThat(changes.get("riserChanges").get(0).asDouble()).isCloseTo(size, within(1e-7));
        assertThat(changes.get("riserEdges").asList()).containsExactly(3L);
        assertThat(changes.get("fallerChanges").asList(Value::asDouble))
                .hasSameSizeAs(changes.get("fallers").asList())
                .allMatch(move -> move == -1);
        assertThat(database.row("MATCH (n:N {name: 0}) RETURN n.move AS move").number("move"))
                .isCloseTo(size, within(1e-7));
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN r.`changes.riserChanges`"))
                .containsExactly(changes.get("riserChanges").asList());
    }

    @ParameterizedTest
    @CsvSource({"trophic,false", "trophic,true", "order,true", "ranking,true"})
    void anotherWriteIsNoChange(String analysis, boolean nodesGo) {
        database.create("N", "R", Graphs.connected(400, 1_200, 3));
        write(analysis, "trackChanges: true");
        write(analysis, "orientation: 'REVERSE'");
        database.rows("MATCH (n:N) WHERE $go AND n.name % 7 = 0 DETACH DELETE n", "go", nodesGo);

        assertNoMovers(write(analysis, "trackChanges: true"));
        assertThat(write(analysis, "trackChanges: true")
                        .get("changes")
                        .get("rankCorrelation")
                        .asDouble())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void norIsAValueSetByHandOrOneFromBeforeTheFirstRun() {
        database.create("N", "R", Graphs.connected(400, 1_200, 3));
        write("trophic", "orientation: 'REVERSE'");
        assertNoMovers(write("trophic", "trackChanges: true"));

        database.rows("MATCH (n:N {name: 17}) SET n.trophicLevel = 9");
        assertNoMovers(write("trophic", "trackChanges: true"));
    }

    @Test
    void nodesThatComeAndGoLeaveTheValuesItsOwn() {
        database.create("N", "R", Graphs.connected(400, 1_200, 3));
        write("trophic", "trackChanges: true");
        database.rows("MATCH (n:N) WHERE n.name % 7 = 0 DETACH DELETE n");
        database.rows("MATCH (n:N) WHERE n.name % 9 = 0 CREATE (n)-[:R]->(:N {name: -n.name})");

        Row row = write("trophic", "trackChanges: true");

        assertThat(row.warnings()).noneMatch(warning -> warning.contains("stored values"));
        assertThat(row.get("changes").get("risers").asList()).hasSize(10);
    }

    @Test
    void changePropertyNeedsTrackingAndANameOfItsOwn() {
        database.create(0, 1);

        assertThat(database.error("CALL hierarchy.trophic.write({changeProperty: 'move'})"))
                .contains("needs `trackChanges`");
        assertThat(database.error("CALL hierarchy.trophic.write({changeProperty: 'trophicLevel', trackChanges: true})"))
                .contains("are both");
    }

    private static void assertNoMovers(Row row) {
        assertThat(row.warnings()).anyMatch(warning -> warning.startsWith("The stored values are not those"));
        assertThat(row.get("changes").asMap())
                .containsEntry("risers", List.of())
                .containsEntry("fallers", List.of())
                .containsEntry("rankCorrelation", null);
    }

    private Row write(String analysis, String keys) {
        return database.row("CALL hierarchy." + analysis + ".write({nodeLabels: 'N', " + keys + "})");
    }
}

package org.directedhierarchy.neo4j.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Value;

class KeptLoopsTest {
    private static final String LOOPS = "MATCH (l:HierarchyLoop) RETURN properties(l) ORDER BY l.foundAt";

    private final Database database = TestDatabase.empty();

    @Test
    void aLoopIsStoredOnceEndsAndIsDeletedWithTheResultsOfItsTime() {
        database.create(0, 1, 1, 2, 2, 0, 2, 3);
        assertThat(write("keepResults: 2")).containsExactly(1L, 0L);
        database.rows("MATCH (l:HierarchyLoop) SET l.reviewed = true");
        List<Object> first = database.values(LOOPS);
        assertThat(write("keepResults: 2")).containsExactly(0L, 0L);
        assertThat(database.values(LOOPS)).isEqualTo(first);

        database.rows("CREATE (a:N {name: 7})-[:R]->(:N {name: 8})-[:R]->(:N {name: 9})-[:R]->(a)");
        database.rows("MATCH ({name: 0})-[r]->() DELETE r");
        assertThat(write("keepResults: 2")).containsExactly(1L, 1L);
        assertThat(
                        database.values(
                                "MATCH (r:HierarchyResult) WITH max(r.computedAt) AS last MATCH (l:HierarchyLoop {foundAt: last}) UNWIND l.nodeNames AS name RETURN name"))
                .containsExactlyInAnyOrder("7", "8", "9");

        assertThat(write("keepResults: 2")).containsExactly(0L, 0L);
        assertThat(database.values("MATCH (l:HierarchyLoop) WHERE l.endedAt IS NOT NULL RETURN l.reviewed"))
                .containsExactly(true);
        write("keepResults: 2");
        assertThat(database.values(LOOPS)).hasSize(1);
    }

    @Test
    void aLoopOfFormatOneIsFoundAgainFromAnotherStartAndAnUnknownFormatIsLeft() {
        database.create(0, 1, 1, 2, 2, 0)
                .rows(Checkout.read(Checkout.file("procedures/src/test/resources/formats/loop-version-1.cypher")));
        database.rows(
                "MATCH (l:HierarchyLoop) SET l.endedAt = datetime() CREATE (:HierarchyLoop {name: 'rings', formatVersion: 2})");

        Row row = database.row(
                "CALL hierarchy.loops.write({keepLoops: true, resultName: 'rings', nodeKeyProperty: 'name'})");

        assertThat(row.get("changes").get("newLoopCount").asLong()).isZero();
        assertThat(row.warnings()).singleElement().asString().contains("left untouched");
        assertThat(row.integer("nodeCount")).isEqualTo(3);
        assertThat(
                        database.values(
                                "MATCH (l:HierarchyLoop) RETURN [l.foundAt.year, l.reviewed, l.endedAt] ORDER BY l.formatVersion"))
                .containsExactly(Arrays.asList(2020L, true, null), Arrays.asList(null, null, null));
    }

    @Test
    void inTimeOrderALoopIsKnownByItsEvents() {
        String timed = "pattern: '(:N)-[:SENT]->(:Payment)-[:TO]->(:N)', timeProperty: 'day', inTimeOrder: true";
        String pay =
                "MATCH (a:N {name: $from}), (b:N {name: 1 - $from}) CREATE (a)-[:SENT]->(:Payment {day: $day})-[:TO]->(b)";
        database.create(0, 1).rows(pay, "from", 0, "day", 1);
        database.rows(pay, "from", 1, "day", 2);
        assertThat(write(timed)).containsExactly(1L, 0L);

        database.rows(pay, "from", 1, "day", 3);

        assertThat(write(timed)).containsExactly(1L, 0L);
        assertThat(
                        database.values(
                                "MATCH (l:HierarchyLoop), (p:Payment) WHERE elementId(p) = l.eventElementIds[1] RETURN [l.firstTime, l.lastTime, p.day] ORDER BY l.foundAt"))
                .containsExactly(List.of(1L, 2L, 2L), List.of(1L, 3L, 3L));
    }

    @Test
    void anIncompleteSearchChangesNothing() {
        database.create(0, 1, 1, 0, 1, 2, 2, 1);
        write("maxLoops: 2");
        List<Object> before = database.values(LOOPS);

        assertThat(database.error("CALL hierarchy.loops.write({keepLoops: true, maxLoops: 1})"))
                .contains("Nothing was written");
        assertThat(database.values(LOOPS)).hasSize(2).isEqualTo(before);
    }

    private List<Object> write(String keys) {
        Value changes = database.row("CALL hierarchy.loops.write({keepLoops: true, " + keys + "})")
                .get("changes");
        return List.of(
                changes.get("newLoopCount").asLong(),
                changes.get("endedLoopCount").asLong());
    }
}

package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Label;

/** {@code hierarchy.order.*} over Cypher. */
class OrderProceduresTest {
    private static final String WEIGHTED = "{relationshipWeightProperty: 'weight'}";

    private final Database database = TestDatabase.empty();

    /** A ring of three, which feeds a pair, which feeds node 5. The lightest edges of the two loops are 2→0 and 4→3. */
    private Database twoTangles() {
        return database.create(
                "N",
                "R",
                Graphs.of(0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 3, 4, 5).withWeights(new double[] {5, 5, 1, 1, 4, 3, 1}));
    }

    @Test
    void nodesStreamInRankOrderOverEveryComponent() {
        database.create(3, 1, 1, 0, 3, 0, 4, 5);

        assertThat(
                        database.values(
                                "CALL hierarchy.order.stream({nodeLabels: 'N'}) YIELD node, rank, layer, tangleId RETURN [node.name, rank, layer, tangleId]"))
                .extracting(Object::toString)
                .containsExactly(
                        "[2, 0, 0, null]",
                        "[3, 1, 0, null]",
                        "[4, 2, 0, null]",
                        "[1, 3, 1, null]",
                        "[5, 4, 1, null]",
                        "[0, 5, 2, null]");
        assertThat(database.rows("CALL hierarchy.order.relationships()")).isEmpty();
        assertThat(database.row("CALL hierarchy.order.stats()").findings())
                .containsEntry("backwardRelationships", 0L)
                .containsEntry("isOptimal", true)
                .containsEntry("layerCount", 3L)
                .containsEntry("flowHierarchy", 1.0)
                .containsEntry("component", "ALL");
    }

    @Test
    void statsDescribeTheTanglesAndTheCut() {
        assertThat(twoTangles()
                        .row("CALL hierarchy.order.stats(" + WEIGHTED + ")")
                        .findings())
                .containsAllEntriesOf(Map.of(
                        "backwardRelationships",
                        2L,
                        "backwardWeight",
                        4.0,
                        "lowerBound",
                        4.0,
                        "isOptimal",
                        true,
                        "layerCount",
                        6L,
                        "tangleCount",
                        2L,
                        "tangledNodeCount",
                        5L,
                        "flowHierarchy",
                        0.1));
        assertThat(database.values("CALL hierarchy.order.stream(" + WEIGHTED + ") YIELD tangleId RETURN tangleId"))
                .containsExactly(0L, 0L, 0L, 1L, 1L, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NATURAL | [4, 3, 3.0, 1, [3, 4]] | [2, 0, 1.0, 0, [0, 1, 2]]
            REVERSE | [3, 4, 3.0, 1, [4, 3]] | [0, 2, 1.0, 0, [2, 1, 0]]
            """)
    void edgesToCutComeHeaviestFirstWithTheirLoops(String orientation, String first, String second) {
        assertThat(twoTangles().values("""
                        CALL hierarchy.order.relationships({relationshipWeightProperty: 'weight', orientation: $orientation})
                        YIELD source, target, weight, tangleId, loop RETURN [source.name, target.name, weight, tangleId, [n IN loop | n.name]]""", "orientation", orientation))
                .extracting(Object::toString)
                .containsExactly(first, second);
    }

    /** A loop that was made in advance would still list a node that goes while the rows are being read. */
    @Test
    void aLoopIsMadeOnlyWhenItsRowIsRead() {
        int triangles = 50;
        Digraph graph = Graphs.of(IntStream.range(0, 3 * triangles)
                .flatMap(node -> IntStream.of(node, node - node % 3 + (node + 1) % 3))
                .toArray());
        database.create(
                "N",
                "R",
                graph.withWeights(IntStream.range(0, 3 * triangles)
                        .mapToDouble(edge -> edge % 3 == 2 ? 1 : 2)
                        .toArray()));

        try (org.neo4j.graphdb.Transaction transaction = TestDatabase.embedded().beginTx();
                org.neo4j.graphdb.Result rows = transaction.execute(
                        "CALL hierarchy.order.relationships(" + WEIGHTED + ") YIELD loop RETURN size(loop) AS size")) {
            assertThat(rows.next()).containsEntry("size", 3L);
            Entities.detachDelete(transaction.findNode(Label.label("N"), "name", 3 * triangles - 2));

            assertThat(rows.stream().map(row -> row.get("size")).toList())
                    .hasSize(triangles - 1)
                    .endsWith(3L, 2L);
        }
    }

    @Test
    void deletingTheCutLeavesNoLoop() {
        database.create("N", "R", Graphs.connected(40, 120, 1))
                .rows("MATCH (a)-[:R]->(b) WHERE a.name < 10 CREATE (a)-[:R]->(b)");
        assertThat(database.row("CALL hierarchy.order.stats({effort: 0.1})").integer("tangleCount"))
                .isPositive();

        database.rows(
                "CALL hierarchy.order.relationships({effort: 0.1}) YIELD relationships FOREACH (r IN relationships | DELETE r)");

        assertThat(database.row("CALL hierarchy.order.stats()").integer("tangleCount"))
                .isZero();
    }

    @Test
    void writeStoresRanksAndLayersAndMarksNothingUnasked() {
        Row written =
                twoTangles().row("CALL hierarchy.order.write({relationshipWeightProperty: 'weight', keepResults: 1})");

        assertThat(written.findings())
                .containsEntry("nodePropertiesWritten", 12L)
                .containsEntry("relationshipPropertiesWritten", 0L);
        assertThat(database.values(
                        "MATCH (n:N) WHERE n.dependencyRank = n.name AND n.dependencyLayer = n.name RETURN count(n)"))
                .containsExactly(6L);
        assertThat(database.values("MATCH (r:HierarchyResult) RETURN [r.analysis, r.backwardWeight]"))
                .containsExactly(List.of("order", 4.0));
    }

    @Test
    void theSameSeedGivesTheSameRowsAtAnyConcurrency() {
        database.create("N", "R", Graphs.connected(200, 800, 2));
        String query =
                "CALL hierarchy.order.stream({concurrency: $threads, randomSeed: $seed, effort: 0.02}) YIELD node RETURN node.name";

        List<Object> alone = database.values(query, "threads", 1, "seed", 5);

        assertThat(database.values(query, "threads", 4, "seed", 5)).isEqualTo(alone);
        assertThat(database.values(query, "threads", 1, "seed", 6)).isNotEqualTo(alone);
    }

    @Test
    void theEstimateGrowsWithWhatIsKeptAndWritten() {
        database.create("N", "R", Graphs.connected(100, 300, 1));

        List<Long> bytes = Stream.of("'order'", "'order.relationships'", "'order.write', {relationshipProperty: 'cut'}")
                .map(arguments -> database.row("CALL hierarchy.estimate(" + arguments + ")")
                        .integer("bytesMax"))
                .toList();

        assertThat(bytes).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aBadEffortIsRefused() {
        assertThat(database.create(0, 1).error("CALL hierarchy.order.stats({effort: 0})"))
                .contains("`effort` must be a number above 0");
    }

    @Test
    void theExampleMarksTheThreeWrongDependenciesAndOrdersTheRest() {
        Examples.withSamples(database);

        Examples.runnable(Checkout.file("cypher-examples/7-build-order.cypher")).forEach(database::rows);

        assertThat(database.values("MATCH (a:Package)-[{closesLoop: true}]->(b) RETURN a.name + '>' + b.name"))
                .containsExactlyInAnyOrder("metrics>logging", "invoices>accounts", "admin-console>ui-theme");
        assertThat(
                        database.values(
                                "MATCH (a:Package)-[r]->(b) WHERE r.closesLoop IS NULL RETURN DISTINCT a.dependencyLayer < b.dependencyLayer"))
                .containsExactly(true);
    }
}

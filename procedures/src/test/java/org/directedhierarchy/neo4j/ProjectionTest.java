package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each key that chooses the subgraph, seen through the edges that come out. */
class ProjectionTest {
    private static final String AS_TEXT = " YIELD source, target, weight"
            + " RETURN source.name + '>' + target.name + ':' + toString(weight) AS edge ORDER BY edge";

    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                                                                      | a>b:1.0 b>c:1.0 c>a:1.0 c>d:1.0
            nodeLabels: 'A'                                           | a>b:1.0
            nodeLabels: ['A', 'B']                                    | a>b:1.0 b>c:1.0 c>a:1.0
            nodeLabels: ['A', '*']                                    | a>b:1.0 b>c:1.0 c>a:1.0 c>d:1.0
            relationshipTypes: 'S'                                    | c>a:1.0 c>d:1.0
            NODELABELS: ['A', 'B'], relationshiptypes: ['R']          | a>b:1.0 b>c:1.0
            nodeLabels: null, relationshipTypes: 'S', orientation: 'reverse' | a>c:1.0 d>c:1.0
            component: 'STRONG'                                       | a>b:1.0 b>c:1.0 c>a:1.0
            relationshipTypes: 'R', aggregation: 'COUNT'              | a>b:3.0 b>c:1.0
            relationshipTypes: 'R', relationshipWeightProperty: 'w'   | a>b:7.5 b>c:1.0
            nodeLabels: 'A', relationshipWeightProperty: 'w', aggregation: 'MIN' | a>b:2.0
            nodeLabels: 'A', relationshipWeightProperty: 'w', aggregation: 'MAX' | a>b:5.5
            relationshipWeightProperty: 'w', defaultWeight: 9         | a>b:7.5 b>c:1.0 c>d:9.0
            relationshipWeightProperty: 'w', defaultWeight: 0         | a>b:7.5 b>c:1.0
            relationships: [(:B)-[r]->() WHERE type(r) = 'S' ~ r]     | c>a:1.0 c>d:1.0
            relationships: [()-[r:R]->() ~ r], relationshipWeightProperty: 'w' | a>b:7.5 b>c:1.0
            relationships: [(:A)-[r:R]-() ~ r], relationshipWeightProperty: 'w' | a>b:7.5 b>c:1.0
            relationships: [(x)-[:S]->(y) ~ {source: y, target: x}]   | a>c:1.0 d>c:1.0
            relationships: [(x)-[r:R]->(y) ~ {source: x, target: y, weight: 2 * r.w}] | a>b:15.0 b>c:2.0
            """)
    void theKeysChooseTheEdges(String keys, String edges) {
        database.rows("""
                CREATE (a:A {name: 'a'}), (b:A:B {name: 'b'}), (c:B {name: 'c'}), (d {name: 'd'}),
                    (a)-[:R {w: 2}]->(b), (a)-[:R {w: 5.5}]->(b), (a)-[:R {w: 0}]->(b), (b)-[:R {w: 1}]->(c),
                    (c)-[:S {w: 0}]->(a), (c)-[:S]->(d)""");

        assertThat(edges(keys == null ? "" : keys.replace('~', '|'))).containsExactly((Object[]) edges.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"9, 0, WEAK", "10, 190, STRONG", "10, 191, WEAK"})
    void autoTakesAStrongComponentOfTenNodesAndFivePercent(int ring, int tail, String resolved) {
        database.create("N", "R", Graphs.ring(ring));
        database.rows("MATCH (n {name: 0}) UNWIND range(1, $tail) AS i CREATE (n)-[:R]->(:N)", "tail", tail);

        assertThat(database.row("CALL hierarchy.trophic.stats({component: 'AUTO'})")
                        .text("component"))
                .isEqualTo(resolved);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", relationshipWeightProperty: 'w'"})
    void aListedRelationshipThatWasDeletedIsLeftOut(String weights) {
        Row stats = TestDatabase.empty().create(0, 1, 1, 2, 2, 0).row("""
                MATCH ()-[r]->() SET r.w = 2 WITH collect(r) AS listed
                MATCH (:N {name: 2})-[closing]->() DELETE closing WITH listed
                CALL hierarchy.trophic.stats({relationships: listed%s}) YIELD relationshipCount, incoherence
                RETURN relationshipCount, incoherence""".formatted(weights));

        assertThat(stats.integer("relationshipCount")).isEqualTo(2);
        assertThat(stats.get("incoherence").asDouble()).isLessThan(1e-12);
    }

    @Test
    void equalComponentsGoByEdgesAndThenByLowestId() {
        database.create(0, 1, 2, 3, 3, 2, 4, 5, 5, 4);
        long lowest = database.row("MATCH (n) WHERE n.name > 1 RETURN min(id(n)) AS id")
                .integer("id");

        assertThat(database.values("CALL hierarchy.trophic.stream() YIELD node RETURN id(node)"))
                .hasSize(2)
                .contains(lowest);
    }

    /** Padding of each kind makes another route the cheapest: a scan of the store or of a type, or an expansion. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CREATE (:Pad)
            UNWIND range(1, 400) AS i CREATE (:Pad)-[:OTHER]->(:Pad)
            MATCH (n:N {name: 0}) UNWIND range(1, 2000) AS i CREATE (:Pad)-[:R]->(n)
            MATCH (n:N {name: 0}) UNWIND range(1, 2000) AS i CREATE (:Pad)<-[:R]-(n)
            """)
    void everyRouteFindsWhatCypherFinds(String padding) {
        database.create("N", "R", Graphs.connected(30, 60, 1)).rows(padding);
        database.rows("MATCH (n:N {name: 3}) CREATE (n)-[:R]->(n), (n)-[:OTHER]->(:N {name: 99})");
        List<Object> matched = database.values("MATCH (a:N)-[:R]->(b:N) WHERE a <> b"
                + " RETURN toString(a.name) + '>' + b.name + ':1.0' AS edge ORDER BY edge");

        assertThat(edges("nodeLabels: 'N', relationshipTypes: 'R', aggregation: 'COUNT'"))
                .isEqualTo(matched);
        assertThat(database.row("CALL hierarchy.trophic.stats({nodeLabels: 'N', relationshipTypes: 'R'})")
                        .findings())
                .contains(entry("selfLoopCount", 1L), entry("excludedNodeCount", 1L));
    }

    @Test
    void aDatabaseWithoutLookupIndexesIsReadAllTheSame() {
        database.create(0, 1, 1, 2).rows("UNWIND range(1, 50) AS i CREATE (:Pad)-[:OTHER]->(:Pad)");
        List<Row> indexes = database.rows("SHOW LOOKUP INDEXES YIELD name, createStatement");
        indexes.forEach(index -> database.rows("DROP INDEX " + index.text("name")));
        try {
            assertThat(edges("nodeLabels: 'N', relationshipTypes: 'R'")).containsExactly("0>1:1.0", "1>2:1.0");
            assertThat(edges("relationshipTypes: 'R'")).containsExactly("0>1:1.0", "1>2:1.0");
        } finally {
            indexes.forEach(index -> database.rows(index.text("createStatement")));
            database.rows("CALL db.awaitIndexes()");
        }
    }

    @Test
    void whatTheTransactionDeletedIsNotSeen() {
        database.create(0, 1, 1, 2, 2, 3);

        assertThat(database.row("MATCH (n {name: 3}) DETACH DELETE n WITH 1 AS deleted"
                                + " CALL hierarchy.trophic.stats({nodeLabels: 'N'}) YIELD nodeCount, excludedNodeCount"
                                + " RETURN nodeCount, excludedNodeCount")
                        .findings())
                .containsOnly(entry("nodeCount", 3L), entry("excludedNodeCount", 0L));
    }

    @Test
    void aListedRelationshipThatWasDeletedIsNoEdge() {
        assertThat(database.values("CREATE ()-[r:R]->()-[s:R]->(c) DETACH DELETE c WITH [r, s] AS both"
                        + " CALL hierarchy.trophic.stats({relationships: both}) YIELD nodeCount RETURN nodeCount"))
                .containsExactly(2L);
    }

    @Test
    void aListIsEchoedByItsSize() {
        Row row = database.create(0, 1, 1, 2).row("CALL hierarchy.trophic.stats({relationships: [()-[r]->() | r]})");

        assertThat(row.get("configuration").asMap()).contains(entry("relationships", 2L), entry("nodeLabels", null));
    }

    @Test
    void aLabelThatNoNodeHasAnyMoreIsWarnedOf() {
        database.create(0, 1).rows("CREATE (n:Gone) DELETE n");

        assertThat(database.row("CALL hierarchy.trophic.stats({nodeLabels: ['N', 'Gone']})")
                        .warnings())
                .singleElement()
                .asString()
                .contains("`Gone`");
    }

    @Test
    void theDistributionAgreesWithCypher() {
        database.create("N", "R", Graphs.connected(200, 300, 5));

        assertThat(database.values("""
                        CALL hierarchy.trophic.stream({zeroLevel: 'WEIGHTED_MEAN'}) YIELD level
                        WITH {min: min(level), mean: avg(level), max: max(level), p50: percentileCont(level, 0.5),
                            p75: percentileCont(level, 0.75), p90: percentileCont(level, 0.9),
                            p95: percentileCont(level, 0.95), p99: percentileCont(level, 0.99)} AS expected
                        CALL hierarchy.trophic.stats({zeroLevel: 'WEIGHTED_MEAN'}) YIELD levelDistribution
                        UNWIND keys(levelDistribution) AS key
                        RETURN abs(levelDistribution[key] - expected[key]) < 1e-12""")).hasSize(8).containsOnly(true);
    }

    private List<Object> edges(String keys) {
        return database.values("CALL hierarchy.trophic.relationships({" + keys + "})" + AS_TEXT);
    }
}

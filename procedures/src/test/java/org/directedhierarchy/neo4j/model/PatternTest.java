package org.directedhierarchy.neo4j.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cypher's own matches are the reference. */
class PatternTest {
    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aPatternMatchesWhatCypherMatches(long seed) {
        Random random = new Random(seed);
        database.rows(
                "UNWIND range(0, 7) AS name CREATE (n:A {name: name}) WITH n WHERE n.name % 3 > 0 SET n:`B b` WITH n WHERE n.name > 5 REMOVE n:A");
        for (String type : List.of("R", "S")) {
            database.rows(
                    "UNWIND $ends AS e MATCH (a {name: e[0]}), (b {name: e[1]}) CREATE (a)-[:" + type + "]->(b)",
                    "ends",
                    Stream.generate(() -> List.of(random.nextInt(8), random.nextInt(8)))
                            .limit(11)
                            .toList());
        }
        int matched = 0;
        for (int trial = 0; trial < 12; trial++) {
            String pattern = anyPattern(1 + trial / 2, random);
            List<Object> expected = database.values(
                    "MATCH p = " + pattern.replace(":A:", ":A&")
                            + " WITH nodes(p)[0] AS a, nodes(p)[-1] AS b, count(*) AS paths WHERE a <> b RETURN [a.name, b.name, 1.0 * paths]");
            matched += expected.size();

            assertThat(database.values(
                            "CALL hierarchy.trophic.relationships({pattern: $pattern, aggregation: 'COUNT', component: 'ALL', allowEmpty: true})"
                                    + " YIELD source, target, weight RETURN [source.name, target.name, weight]",
                            "pattern",
                            pattern))
                    .as(pattern)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(matched).isGreaterThan(30);
    }

    @Test
    void anEventWithTwoReceiversIsTwoEdgesAndOneWithNoneIsCounted() {
        database.rows("""
                CREATE (a:Account)-[:PERFORMS]->(t:Transaction), (t)-[:BENEFITS_TO]->(:Account), (t)-[:BENEFITS_TO]->(:Account),
                  (a)-[:PERFORMS]->(:Transaction), (:Transaction)""");
        Row stats = database.row(
                "CALL hierarchy.trophic.stats({pattern: '(:Account)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(:Account)'})");

        assertThat(stats.integer("relationshipCount")).isEqualTo(2);
        assertThat(stats.warnings()).anyMatch(warning -> warning.contains("2 of the 3 events"));
    }

    @Test
    void aQualifiedNameIsThatOfItsElement() {
        database.rows("""
                CREATE (s:Supplier)-[:SUPPLIES]->(p:Product), (c:Customer)
                WITH * UNWIND [[5, 'shipped', 1], [7, 'shipped', 2], [11, 'open', 3], [13, 'shipped', 9]] AS o
                CREATE (p)<-[:ORDERS {quantity: o[0]}]-(:Order {status: o[1], day: o[2]})<-[:PURCHASED]-(c)""");

        assertThat(database.values("""
                CALL hierarchy.trophic.relationships({
                  pattern: '(:Supplier)-[:SUPPLIES]->()<-[line:ORDERS]-(o:Order)<-[:PURCHASED]-(:Customer)',
                  relationshipWeightProperty: 'line.quantity', timeProperty: 'o.day', until: 5,
                  relationshipFilter: "o.status = 'shipped'"}) YIELD weight, relationships
                RETURN [weight, size(relationships)]""")).containsExactly(List.of(12.0, 6L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            (:N)-[:R]-(:N)                                          # one direction
            (:N {name: 1})-[:R]->(:N)                               # `nodeFilter`
            (:N)-[r:R WHERE r.x > 1]->(:N)                          # `relationshipFilter`
            (a:N)-[:R]->(:N) WHERE a.x > 1                          # `relationshipFilter`
            (:N)-[:R*1..3]->(:N)                                    # `network`
            (:N)-[:R]->{1,3}(:N)                                    # `network`
            ()-->()-->()-->()-->()-->()-->()-->()                   # at most 6
            (:N)                                                    # a relationship
            (:N)-[:R]->(n:N) DETACH DELETE n                        # a relationship
            (:N)-[:r]->(:N)                                         # `R`
            """)
    void whatIsNoPlainPathIsRefused(String pattern, String advice) {
        database.create(0, 1);

        assertThat(database.error("CALL hierarchy.trophic.stats({pattern: $pattern})", "pattern", pattern))
                .contains("pattern", advice);
    }

    @Test
    void aWriteOnTheEventMayNotReplaceWhatThePatternReads() {
        database.rows("CREATE (:A)-[:R]->(:T {amount: 2})-[:R]->(:A)");

        assertThat(database.error("CALL hierarchy.trophic.write({pattern: '(:A)-[:R]->(t:T)-[:R]->(:A)',"
                        + " relationshipWeightProperty: 't.amount', relationshipProperty: 'amount'})"))
                .contains("that `relationshipWeightProperty` reads");
    }

    @Test
    void aVariableThatNoPatternHasIsRefused() {
        database.rows("CREATE (:A)-[:R {amount: 2}]->(:A)");

        assertThat(database.error("CALL hierarchy.trophic.stats({relationshipFilter: 'r.amount > 1'})"))
                .contains("`r.amount`", "`amount`");
        assertThat(database.error(
                        "CALL hierarchy.trophic.stats({pattern: '()-[s:R]->()', relationshipFilter: 'r.amount > 1'})"))
                .contains("`r.amount`", "`amount`");
    }

    private static String anyPattern(int length, Random random) {
        List<String> nodes = List.of("()", "()", "(:A)", "(x)", "(y:A|`B b`)", "(:`B b`)", "(:A:`B b`)");
        List<String> types = List.of("", "[:R]", "[:S]", "[:R|S]");
        StringBuilder pattern = new StringBuilder(nodes.get(random.nextInt(nodes.size())));
        for (int step = 0; step < length; step++) {
            String type = types.get(random.nextInt(types.size()));
            pattern.append(random.nextBoolean() ? "-" + type + "->" : "<-" + type + "-")
                    .append(nodes.get(random.nextInt(nodes.size())));
        }
        return pattern.toString();
    }
}

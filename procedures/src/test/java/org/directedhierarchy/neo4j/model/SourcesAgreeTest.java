package org.directedhierarchy.neo4j.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same 300 payments are stored as relationships and as nodes, and every source must give the same answers. */
class SourcesAgreeTest {
    private static final String PAID = "nodeLabels: 'Account', relationshipTypes: 'PAID'";
    private static final String PATH = "(a:Account)-[:PERFORMS]->(t:Transaction)-[:BENEFITS_TO]->(b:Account)";
    private static final String PATTERN = "pattern: '" + PATH + "'";
    private static final String NETWORK = "MATCH " + PATH + " WITH hierarchy.network(a, b, {event: t}) AS network ";
    private static final String MAPS = "MATCH " + PATH
            + " WITH collect({source: a, target: b, event: t, amount: t.amount, date: t.date, kind: t.kind}) AS maps ";
    private static final List<String> SELECTIONS = List.of(
            "",
            ", relationshipWeightProperty: 'amount', relationshipFilter: \"kind = 'card'\", nodeFilter: 'name <> 3'",
            ", timeProperty: 'date', until: date('2024-09-01'), window: 'P200D', halfLife: 'P60D', orientation: 'REVERSE'");

    private static Database database;

    @BeforeAll
    static void storeBothWays() {
        Random random = new Random(5);
        List<List<Integer>> payments = IntStream.range(0, 300)
                .mapToObj(any ->
                        List.of(random.nextInt(24), random.nextInt(24), 1 + random.nextInt(9), random.nextInt(300)))
                .toList();
        database = TestDatabase.empty();
        database.rows("UNWIND range(0, 23) AS name CREATE (:Account {name: name, bank: 'bank ' + name % 7})");
        database.rows("UNWIND range(0, 6) AS name CREATE (:Bank {name: 'bank ' + name})");
        database.rows("""
                UNWIND $payments AS p
                MATCH (a:Account {name: p[0]}), (b:Account {name: p[1]})
                MATCH (x:Bank {name: a.bank}), (y:Bank {name: b.bank})
                WITH *, {amount: p[2], date: date('2024-01-01') + duration({days: p[3]}),
                         kind: CASE p[3] % 4 WHEN 0 THEN 'cash' ELSE 'card' END} AS own
                CREATE (a)-[r:PAID]->(b), (a)-[:PERFORMS]->(t:Transaction)-[:BENEFITS_TO]->(b), (x)-[s:SETTLED]->(y)
                SET r = own, t = own, s = own""", "payments", payments);
    }

    static Stream<Arguments> calls() {
        List<String> procedures = List.of(
                "trophic.stats",
                "trophic.stream",
                "trophic.relationships",
                "trophic.summary",
                "trophic.uncertainty",
                "magnetic.stream",
                "magnetic.relationships",
                "detect.stats",
                "detect.stream",
                "cycles.stats",
                "order.stats",
                "order.stream",
                "order.relationships",
                "classical.stats",
                "ranking.stats",
                "ranking.stream",
                "loops.stats",
                "loops.stream",
                "embedding.stream");
        // Neo4j plans each of these queries anew, which takes far longer than it runs. So the selections take turns.
        return IntStream.range(0, procedures.size() + SELECTIONS.size())
                .mapToObj(turn -> Arguments.of(
                        procedures.get(turn % procedures.size()), SELECTIONS.get(turn % SELECTIONS.size())));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void everySourceGivesTheSameRows(String procedure, String selection) {
        String call = "CALL hierarchy." + procedure + "({%s" + selection + "})";
        List<Map<String, Object>> stored = answers(call.formatted(PAID));
        String columns = String.join(
                ", ", database.rows(call.formatted(PAID)).get(0).record().keys());
        String yielded = " YIELD " + columns + " RETURN " + columns;

        assertThat(answers(call.formatted(PATTERN))).isEqualTo(stored);
        assertThat(answers(NETWORK + call.formatted("network: network") + yielded))
                .isEqualTo(stored);
        assertThat(answers(MAPS + call.formatted("relationships: maps") + yielded))
                .isEqualTo(stored);
    }

    @Test
    void aNetworksOwnWeightAndTimeNeedNoKey() {
        String levels = " YIELD node, level RETURN node.name, level";

        assertThat(answers("MATCH " + PATH
                        + " WITH hierarchy.network(a, b, {weight: t.amount, time: t.date}) AS network"
                        + " CALL hierarchy.trophic.stream({network: network, since: date('2024-03-01')})" + levels))
                .isEqualTo(answers("CALL hierarchy.trophic.stream({" + PAID
                        + ", relationshipWeightProperty: 'amount', timeProperty: 'date', since: date('2024-03-01')})"
                        + levels));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trophic:level", "ranking:rating", "magnetic:phase"})
    void eachMemberHasTheValueOfItsGroupAsIfThatWereStored(String analysisAndColumn) {
        String[] words = analysisAndColumn.split(":");
        String call = "CALL hierarchy." + words[0] + ".stream({%s}) YIELD node, " + words[1]
                + " RETURN DISTINCT node.%s AS bank, " + words[1] + " ORDER BY bank";
        List<Map<String, Object>> ofBanks =
                answers(call.formatted("relationshipTypes: 'SETTLED', aggregation: 'COUNT'", "name"));

        assertThat(ofBanks).hasSize(7);
        assertThat(answers(call.formatted(PAID + ", groupProperty: 'bank'", "bank")))
                .isEqualTo(ofBanks);
        assertThat(answers(call.formatted(PATTERN + ", groupProperty: 'bank'", "bank")))
                .isEqualTo(ofBanks);
    }

    @Test
    void groupsAreCountedWrittenAndTrackedByTheirValues() {
        String call =
                "CALL hierarchy.trophic.write({%s, writeProperty: 'tier', trackChanges: true, timeProperty: 'date', until: date('%s')})";
        List<Row> second = Stream.of(
                        "relationshipTypes: 'SETTLED', aggregation: 'COUNT', resultName: 'banks'",
                        PATTERN + ", groupProperty: 'bank', resultName: 'groups'")
                .map(source -> {
                    database.row(call.formatted(source, "2024-04-01"));
                    return database.row(call.formatted(source, "2025-01-01"));
                })
                .toList();

        assertThat(second.get(1).integer("nodeCount")).isEqualTo(7);
        assertThat(second.get(1).integer("nodePropertiesWritten")).isEqualTo(24);
        assertThat(second.get(0).get("changes").get("risers").asList()).isNotEmpty();
        for (String entry : List.of("risers", "fallers", "rankCorrelation")) {
            assertThat(second.get(1).get("changes").get(entry))
                    .isEqualTo(second.get(0).get("changes").get(entry));
        }
        assertThat(database.values("MATCH (a:Account), (b:Bank {name: a.bank}) RETURN DISTINCT a.tier = b.tier"))
                .containsExactly(true);
    }

    @Test
    void aRelationshipPropertyIsWrittenOnTheEvent() {
        database.row("CALL hierarchy.trophic.write({" + PAID + ", relationshipProperty: 'rise'})");
        database.row("CALL hierarchy.trophic.write({" + PATTERN + ", relationshipProperty: 'rise'})");

        assertThat(database.values("MATCH " + PATH + " RETURN [a.name, b.name, t.rise] AS found ORDER BY found"))
                .isEqualTo(database.values(
                        "MATCH (a)-[r:PAID]->(b) RETURN [a.name, b.name, r.rise] AS found ORDER BY found"));
        assertThat(database.row("MATCH (t:Transaction) RETURN count(t.rise) AS set")
                        .integer("set"))
                .isGreaterThan(250);
    }

    @Test
    void aLoopComesWithItsTransactionsAndTheirPaths() {
        List<Object> checks = database.values("CALL hierarchy.loops.stream({" + PATTERN + """
                , timeProperty: 'date', inTimeOrder: true, maxLength: 3}) YIELD nodes, events, relationships
                RETURN size(events) = size(nodes) AND all(step IN range(0, size(nodes) - 1) WHERE
                  startNode(relationships[2 * step]) = nodes[step] AND endNode(relationships[2 * step]) = events[step]
                  AND endNode(relationships[2 * step + 1]) = nodes[(step + 1) % size(nodes)])""");

        assertThat(checks).hasSizeGreaterThan(10).containsOnly(true);
    }

    /** What was merged into an edge differs by design, and so does the order of a map's entries. */
    private static List<Map<String, Object>> answers(String query) {
        List<Map<String, Object>> rows =
                database.rows(query).stream().map(Row::findings).toList();
        rows.forEach(row -> {
            row.keySet().removeAll(List.of("relationships", "events", "graph"));
            row.computeIfPresent("nodes", (column, nodes) -> row.containsKey("flows") ? "virtual" : nodes);
        });
        return rows;
    }
}

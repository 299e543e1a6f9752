package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters, times and decay, against what Cypher itself selects. */
class SelectionTest {

    private final Database database = TestDatabase.empty();

    @Test
    void aConditionMeansWhatItWouldInCypher() {
        List<String> literals = List.of(
                "1",
                "1.0",
                "-2.5",
                "9007199254740993",
                "9007199254740992",
                "''",
                "'1'",
                "'it\\'s'",
                "\"\\uFB01\"",
                "'\uD83D\uDE00'",
                "true",
                "false",
                "date('2024-01-31')",
                "localdatetime('2024-01-31T10:00')",
                "datetime('2024-01-31T10:00Z')",
                "datetime('2024-01-31T11:00+01:00')");
        chain("[null, 0.0 / 0.0, [1, 2], ['a'], " + String.join(", ", literals) + "]");
        List<String> tests = new ArrayList<>(List.of(
                "IS NULL",
                "is not null",
                "= [1.0, 2]",
                "<> ['a']",
                "IN []",
                "NOT IN []",
                "IN [1, 'a', null]",
                "NOT IN [1, null]",
                "NOT IN [1, true, [1, 2]]"));
        Stream.of("=", "<>", "<", "<=", ">", ">=")
                .forEach(operator -> literals.forEach(literal -> tests.add(operator + " " + literal)));
        String inCypher = tests.stream()
                .map(test -> test.startsWith("NOT ") ? "NOT r.x " + test.substring(4) : "r.x " + test)
                .collect(Collectors.joining(
                        ", ", "MATCH (a)-[r]->() RETURN a.name AS name, [", "] AS holds ORDER BY name"));
        List<Row> truth = database.rows(inCypher);

        for (int index = 0; index < tests.size(); index++) {
            int test = index;
            assertThat(database.values(
                            "CALL hierarchy.trophic.relationships({relationshipFilter: $filter, component: 'ALL', allowEmpty: true}) YIELD source RETURN source.name AS name ORDER BY name",
                            "filter",
                            "x " + tests.get(test)))
                    .as(tests.get(test))
                    .containsExactlyElementsOf(truth.stream()
                            .filter(row -> row.get("holds").get(test).isTrue())
                            .map(row -> row.integer("name"))
                            .toList());
        }
    }

    @Property(seed = "1", tries = 12)
    void aFilterWindowOrHalfLifeGivesTheAnswerOfTheEquivalentList(@ForAll long seed) {
        Random random = new Random(seed);
        events(random);
        Map<String, Object> keys = new HashMap<>(Map.of(
                "nodeLabels", "N", "timeProperty", "on", "relationshipWeightProperty", "amount", "component", "ALL"));
        long least = random.nextBoolean() ? 0 : 30;
        List<String> regions = random.nextBoolean() ? List.of("a", "b", "c") : List.of("a", "b");
        int days = random.nextBoolean() ? 1_000 : 40;
        LocalDate until = random.nextBoolean() ? null : LocalDate.of(2024, 3, 1);
        boolean decays = random.nextBoolean();
        keys.put("relationshipFilter", List.of("amount > " + least));
        keys.put("nodeFilter", "region IN ['" + String.join("', '", regions) + "']");
        keys.put("window", Period.ofDays(days));
        keys.put("until", until);
        keys.put("halfLife", decays ? "P10D" : null);
        String list = """
                MATCH (a)-[r]->(b) WHERE r.amount > $least AND a.region IN $regions AND b.region IN $regions
                WITH collect(r) AS passed, coalesce($until, max(r.on)) AS until
                WITH {component: 'ALL', relationships: [r IN passed WHERE until - duration({days: $days}) < r.on <= until |
                    {source: startNode(r), target: endNode(r),
                     weight: r.amount * CASE WHEN $decays THEN 2 ^ (-duration.inDays(r.on, until).days / 10.0) ELSE 1 END}]} AS config
                """;
        Object[] parameters = {
            "least", least, "regions", regions, "until", until, "days", days, "decays", decays, "keys", keys
        };

        for (String rest : List.of(
                "trophic.stream(config) YIELD node, level, componentId RETURN [node.name, round(level, 8), componentId]",
                "trophic.relationships(config) YIELD source, target, weight RETURN [source.name, target.name, round(weight, 8)]",
                "order.stats(config) YIELD nodeCount, backwardWeight, warnings RETURN [nodeCount, round(backwardWeight, 8), warnings]")) {
            assertThat(database.values("WITH $keys AS config CALL hierarchy." + rest, parameters))
                    .isNotEmpty()
                    .isEqualTo(database.values(list + "CALL hierarchy." + rest, parameters));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            date('2024-01-0' + d)                       | since: date('2024-01-02'), until: '2024-01-04'   | 2024-01-02        | 2024-01-04
            '2024-01-0' + d                             | window: 'P3D', until: date('2024-01-04')         | 2024-01-02        | 2024-01-04
            '2024010' + d                               | window: duration({days: 3})                      | 2024-01-03        | 2024-01-05
            localdatetime('2024-01-0' + d + 'T23:59')   | since: '2024-01-02', until: date('2024-01-04')   | 2024-01-02T23:59  | 2024-01-04T23:59
            datetime('2024-01-0' + d + 'T00:30+01:00')  | window: 'P3D', until: '2024-01-03'               | 2024-01-01T23:30Z | 2024-01-03T23:30Z
            '2024-01-0' + d + ' 10:00:00Z'              | window: 'PT72H'                                  | 2024-01-03T10:00Z | 2024-01-05T10:00Z
            date('2024-01-0' + d)                       | since: datetime('2024-01-03T12:00Z')             | 2024-01-03        | 2024-01-05
            1700000000000000000 + d                     | window: 3                                        | 1700000000000000003 | 1700000000000000005
            d / 2.0                                     | since: 1, until: 2                               | 1.0               | 2.0
            """)
    void timesComeAsPeopleStoreThem(String stored, String keys, String first, String last) {
        chain("[d IN range(1, 5) | " + stored + "]");

        Row row = database.row("CALL hierarchy.trophic.stats({timeProperty: 'x', " + keys + "})");

        assertThat(row.integer("relationshipCount")).isEqualTo(3);
        assertThat(row.integer("filteredRelationshipCount")).isEqualTo(2);
        assertThat(row.get("firstTime").asObject()).hasToString(first);
        assertThat(row.get("lastTime").asObject()).hasToString(last);
    }

    @Test
    void aDateInTheFutureDoesNotDragTheWindowAway() {
        chain("[date('2020-01-01'), date('2024-01-01'), date('2024-01-02'), date('9999-12-31')]");

        Row row = database.row("CALL hierarchy.trophic.stats({timeProperty: 'x', window: 'P1Y'})");

        assertThat(row.integer("relationshipCount")).isEqualTo(2);
        assertThat(row.warnings()).singleElement().asString().contains("1 relationship lies in the future", "`until`");
    }

    @Test
    void withoutWeightsEachRelationshipDecaysFromOneAndParallelOnesAddUp() {
        database.rows("CREATE (a:N)-[:R {x: 10}]->(b:N), (a)-[:R {x: 8}]->(b), (a)-[:R {x: 6}]->(b)");

        for (String more : List.of("", ", aggregation: 'COUNT'")) {
            assertThat(database.values("CALL hierarchy.trophic.relationships({timeProperty: 'x', halfLife: 2" + more
                            + "}) YIELD weight"))
                    .containsExactly(1.75);
        }
    }

    @Test
    void aBadWeightMattersOnlyInsideTheWindow() {
        chain("[1, 2, 3]").rows("MATCH ()-[r]->() WHERE r.x > 1 SET r.w = 1");
        String call =
                "CALL hierarchy.trophic.stats({timeProperty: 'x', relationshipWeightProperty: 'w', window: $window})";

        assertThat(database.row(call, "window", 2).integer("relationshipCount")).isEqualTo(2);
        assertThat(database.error(call, "window", 3)).contains("The weight `w` is missing");
    }

    @Test
    void mapsBringTheirTimesWithThem() {
        chain("[1, 2, 3]");

        assertThat(database.values("""
                        MATCH (a)-[r]->(b) WITH collect({source: a, target: b, day: r.x}) AS edges
                        CALL hierarchy.trophic.stats({relationships: edges, timeProperty: 'day', since: 2}) YIELD nodeCount RETURN nodeCount""")).containsExactly(3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [1, 2]                   | relationshipFilter: 'name > 1'                     | No selected relationship has the property `name`
            [1, 2]                   | nodeFilter: 'nam IS NULL'                          | Did you mean `name`?
            [1, 2]                   | nodeFilter: 'x = 1'                                | No selected node has the property `x`
            [1, 2]                   | relationshipFilter: 'x > 2'                        | leave none of the 2 relationships
            ['1', '2']               | relationshipFilter: 'x > 0'                        | is of another type
            [1, 2]                   | relationshipFilter: [5]                            | a list of up to 100
            [1, null]                | timeProperty: 'x'                                  | IS NOT NULL
            [1, 'soon']              | timeProperty: 'x'                                  | is 'soon', but a time must be
            [time('10:00')]          | timeProperty: 'x'                                  | but a time must be
            [1, date('2024-01-01')]  | timeProperty: 'x'                                  | all numbers, or all dates
            [1, 2]                   | timeProperty: 'x', window: 'P1D'                   | `window` must be a number too
            [date('2024-01-01')]     | timeProperty: 'x', since: 2024                     | `since` cannot be a bare number
            [1, 2]                   | window: 1                                          | `window` needs `timeProperty`
            [1, 2]                   | timeProperty: 'x', window: 1, since: 1             | not both
            [1, 2]                   | timeProperty: 'x', since: 2, until: 1              | which is after
            [1, 2]                   | timeProperty: 'x', halfLife: 0                     | above 0
            [1, 2]                   | timeProperty: 'x', halfLife: 1, aggregation: 'MAX' | add up
            [1, 2]                   | nodeKeyProperty: 'x'                               | `x` is missing from node
            """)
    void aSelectionThatCannotBeMeantIsAnError(String values, String keys, String message) {
        chain(values);

        assertThat(database.error("CALL hierarchy.trophic.stats({" + keys + "})"))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            timeProperty: 'nane'                            | Choose from `moment`.
            relationshipWeightProperty: 'nane'              | Choose from `moment`.
            nodeLabels: 'N', relationshipFilter: 'nane > 1' | Choose from `moment`.
            relationshipTypes: 'R', keepProperty: 'nane'    | Choose from `moment`.
            relationships: listed, timeProperty: 'nane'     | Choose from `moment`.
            timeProperty: 'name'                            | It has `moment`.
            relationshipWeightProperty: 'name'              | It has `moment`.
            nodeLabels: 'N', groupProperty: 'momemt'        | Choose from `name`.
            relationships: listed, nodeFilter: 'momemt = 1' | Choose from `name`.
            """)
    void aSuggestionComesFromTheSelection(String keys, String advice) {
        database.rows("CREATE (:N {name: 1})-[:R {moment: 1}]->(:N {name: 2}), (:Other {momemtum: 1})");

        assertThat(database.error("MATCH ()-[r]->() WITH collect(r) AS listed CALL hierarchy.order.stats({" + keys
                        + "}) YIELD nodeCount RETURN 1"))
                .contains(advice);
    }

    @Test
    void aWriteClearsWhatWasFilteredOut() {
        chain("[1, 2, 3, 4]");
        database.rows("CALL hierarchy.trophic.write({relationshipProperty: 'climb'})");

        Row row = database.row(
                "CALL hierarchy.trophic.write({relationshipProperty: 'climb', timeProperty: 'x', window: 2, nodeFilter: 'name < 4'})");

        assertThat(database.values("MATCH (n:N) RETURN round(n.trophicLevel, 6) ORDER BY n.name"))
                .containsExactly(null, 0.0, 1.0, 2.0, null);
        assertThat(database.values("MATCH ()-[r]->() RETURN round(r.climb, 6) ORDER BY r.x"))
                .containsExactly(null, 1.0, 1.0, null);
        assertThat(row.integer("nodePropertiesRemoved")).isEqualTo(2);
        assertThat(database.row("CALL hierarchy.estimate('trophic', {timeProperty: 'x', window: 2})")
                        .integer("relationshipCount"))
                .isEqualTo(2);
    }

    @Test
    void everyProcedureTakesAnEmptySelectionIfAllowed() {
        chain("[1, 2]");
        Map<String, String> required = Map.of(
                "hierarchy.likelihood",
                ", nodeProperty: 'name', model: 'LINEAR'",
                "hierarchy.trophic.predict",
                ", pairs: []",
                "hierarchy.ranking.predict",
                ", pairs: []",
                "hierarchy.trophic.explain",
                ", node: []",
                "hierarchy.ranking.explain",
                ", node: []");
        List<Row> procedures = database.rows("""
                SHOW PROCEDURES YIELD name, signature WHERE name STARTS WITH 'hierarchy.' AND signature STARTS WITH name + '(config'
                AND NOT name CONTAINS 'generate' RETURN name, signature CONTAINS 'nodeCount ::' AS hasStats""");

        assertThat(procedures).hasSizeGreaterThan(30).allSatisfy(procedure -> {
            String name = procedure.text("name");
            List<Row> rows = database.rows("CALL " + name + "({relationshipFilter: 'x > 5', allowEmpty: true"
                    + required.getOrDefault(name, "") + "})");
            assertThat(rows)
                    .as(name)
                    .hasSize(procedure.get("hasStats").isTrue() ? 1 : 0)
                    .allSatisfy(row -> {
                        assertThat(row.integer("nodeCount")).isZero();
                        assertThat(row.integer("filteredRelationshipCount")).isEqualTo(2);
                        assertThat(row.warnings()).singleElement().asString().startsWith("No edge to analyse");
                    });
        });
    }

    @Test
    void anEmptyWriteClearsTheOldValuesAndStoresNoVerdict() {
        chain("[1, 2]").rows("CALL hierarchy.detect.write({nodeLabels: 'N'})");

        Row row = database.row(
                "CALL hierarchy.detect.write({nodeLabels: 'N', relationshipFilter: 'x > 5', allowEmpty: true})");

        assertThat(row.get("structure").isNull()).isTrue();
        assertThat(row.integer("nodePropertiesRemoved")).isEqualTo(3);
        assertThat(database.values(
                        "MATCH (r:HierarchyResult) RETURN [r.nodeCount, r.structure IS NULL, r.writeMillis IS NULL]"))
                .containsExactly(List.of(0L, true, true));
    }

    @Test
    void withNodeKeysTheOrderOfCreationChangesNoAnswer() {
        Digraph graph = Graphs.connected(40, 160, 3);
        List<List<Integer>> edges = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> List.of(graph.source(edge), graph.target(edge)))
                .collect(Collectors.toList());
        Set<Object> keyed = new HashSet<>();
        Set<Object> plain = new HashSet<>();
        String cut = "CALL hierarchy.order.relationships($config) YIELD source, target, relationships"
                + " RETURN [source.name, target.name, startNode(relationships[0]).name] AS edge ORDER BY edge";
        for (int load = 0; load < 8; load++) {
            Collections.shuffle(edges, new Random(load));
            TestDatabase.empty()
                    .rows(
                            "UNWIND $edges AS e MERGE (a:N {name: 'n' + e[0]}) MERGE (b:N {name: 'n' + e[1]}) CREATE (a)-[:R]->(b)",
                            "edges",
                            edges);
            database.rows("CALL hierarchy.order.write({nodeKeyProperty: 'name'})");
            keyed.add(List.of(
                    database.values(cut, "config", Map.of("nodeKeyProperty", "name")),
                    database.values("MATCH (n:N) RETURN n.dependencyRank ORDER BY n.name"),
                    database.values(
                            "MATCH (a {name: 'n1'}), (b {name: 'n2'}) CALL hierarchy.trophic.predict({nodeKeyProperty: 'name', pairs: [[a, b]]}) YIELD probability RETURN probability + 0"),
                    database.row("CALL hierarchy.detect.stats({nodeKeyProperty: 'name'})")
                            .findings()));
            plain.add(database.values(cut, "config", Map.of()));
        }

        assertThat(plain).hasSizeGreaterThan(1);
        assertThat(keyed).hasSize(1);
        database.rows("MATCH (n {name: 'n7'}) SET n.name = 'n30'");
        assertThat(database.error("CALL hierarchy.order.stats({nodeKeyProperty: 'name'})"))
                .contains("must be unique", "'n30'");
    }

    /** A chain whose relationships have the values of a Cypher list as {@code x}. */
    private Database chain(String values) {
        database.rows("WITH " + values + " " + """
                AS values UNWIND range(0, size(values)) AS name CREATE (n:N {name: name}) WITH values, collect(n) AS nodes
                UNWIND range(0, size(values) - 1) AS i WITH nodes[i] AS a, nodes[i + 1] AS b, values[i] AS value
                CREATE (a)-[:R {x: value}]->(b)""");
        return database;
    }

    private static void events(Random random) {
        List<List<Integer>> events = Stream.generate(
                        () -> List.of(random.nextInt(15), random.nextInt(15), random.nextInt(100), random.nextInt(90)))
                .limit(200)
                .toList();
        TestDatabase.empty().rows("""
                UNWIND range(0, 16) AS name CREATE (n:N {name: name, region: ['a', 'b', 'c'][name % 3]}) WITH collect(n) AS nodes
                UNWIND $events AS e WITH nodes[e[0]] AS a, nodes[e[1]] AS b, e
                CREATE (a)-[:R {amount: e[2], on: date('2024-01-01') + duration({days: e[3]})}]->(b)""", "events", events);
    }
}

package org.directedhierarchy.neo4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTest {
    private static final String LOG = "nodeLabels: 'Event', stateProperty: 'activity', timeProperty: 'at'";
    private static final String BY_CASE = LOG + ", caseProperty: 'caseId'";

    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            , caseProperty: 'caseId'                             | true       | e.caseId | true      | 1
                                                                 | true       | 0        | true      | 1
            , caseProperty: 'caseId', nodeFilter: 'cost > 2'     | e.cost > 2 | e.caseId | true      | 1
            , caseProperty: 'caseId', since: 90                  | true       | e.caseId | b.at > 89 | 1
            , relationshipWeightProperty: 'cost', relationshipFilter: 'cost < 8' | true | 0 | b.cost < 8 | b.cost
            """)
    void theStepsAreThoseThatCypherCounts(String keys, String event, String caseOf, String step, String weight) {
        Random random = new Random(3);
        List<Integer> times = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
        Collections.shuffle(times, random);
        database.rows(
                "UNWIND $events AS e CREATE (:Event {at: e[0], caseId: e[1], activity: 'step ' + e[2], cost: e[3]})",
                "events",
                times.stream()
                        .map(at -> List.of(at, random.nextInt(12), random.nextInt(5), 1 + random.nextInt(9)))
                        .toList());

        assertThat(database.values("CALL hierarchy.trophic.relationships({" + LOG + (keys == null ? "" : keys)
                        + "}) YIELD source, target, weight RETURN [source.activity, target.activity, weight]"))
                .hasSizeGreaterThan(15)
                .containsExactlyInAnyOrderElementsOf(database.values("""
                        MATCH (e:Event) WHERE %s WITH e ORDER BY e.at WITH %s AS trace, collect(e) AS found
                        UNWIND range(1, size(found) - 1) AS place WITH found[place - 1] AS a, found[place] AS b
                        WHERE a.activity <> b.activity AND %s WITH a.activity AS one, b.activity AS next, sum(%s) AS weight
                        RETURN [one, next, 1.0 * weight]""".formatted(event, caseOf, step, weight)));
    }

    @ParameterizedTest
    @CsvSource({"trophic,level,2.0", "order,layer,2", "classical,level,3.0"})
    void everyEventGetsItsStatesValue(String analysis, String column, double ofLast) {
        storeCases();

        assertThat(database.rows(
                        "CALL hierarchy.%s.stream({%s}) YIELD node, %s WHERE node.activity = 'pay' RETURN %3$s AS value"
                                .formatted(analysis, BY_CASE, column)))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.number("value")).isCloseTo(ofLast, within(1e-9)));
    }

    @Test
    void equalTimesAreCountedAndARepeatedStateIsASelfLoop() {
        database.rows(
                "UNWIND [['b', 1, 2], ['a', 1, 1], ['b', 2, 3]] AS e CREATE (:Event {activity: e[0], at: e[1], line: e[2]})");
        Row stats = database.row("CALL hierarchy.trophic.stats({" + LOG + ", nodeKeyProperty: 'line'})");

        assertThat(stats.integer("relationshipCount")).isEqualTo(1);
        assertThat(stats.integer("selfLoopCount")).isEqualTo(1);
        assertThat(stats.warnings())
                .anyMatch(warning -> warning.startsWith("1 step joins two events with the same time"));
    }

    @Test
    void anEventWithoutItsCaseIsNamed() {
        storeCases();
        database.rows("CREATE (:Event {activity: 'pay', at: 9})");

        assertThat(database.error("CALL hierarchy.trophic.stats({" + BY_CASE + "})"))
                .contains("`caseId` is missing", "IS NOT NULL");
        assertThat(database.row("CALL hierarchy.trophic.stats({" + BY_CASE + ", nodeFilter: 'caseId IS NOT NULL'})")
                        .integer("nodeCount"))
                .isEqualTo(3);
    }

    @Test
    void chainsOfEventsGetAdviceThatWorks() {
        storeCases();
        database.rows("MATCH (a:Event), (b:Event {caseId: a.caseId, at: a.at + 1}) CREATE (a)-[:NEXT]->(b)");

        assertThat(database.row("CALL hierarchy.detect.stats({relationshipTypes: 'NEXT'})")
                        .warnings())
                .anyMatch(warning -> warning.contains("`groupProperty`: 'activity'"))
                .noneMatch(warning -> warning.contains("'ALL'"));
        assertThat(database.row("CALL hierarchy.detect.stats({relationshipTypes: 'NEXT', groupProperty: 'activity'})")
                        .integer("nodeCount"))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (a)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(b) | loops   |
            (a)-[:PERFORMS]->(:Transaction)-[:BENEFITS_TO]->(b) | loops   | nodeLabels: "Account", allowEmpty: true
            (a)<-[:AWAY]-(:Game)-[:HOME]->(b)                   | ranking |
            """)
    void eventsAsNodesGetThePatternThatReadsThem(String event, String analysis, String keys) {
        database.rows("UNWIND range(0, 3) AS name CREATE (:Account {name: name})");
        database.rows("MATCH (a:Account), (b:Account {name: (a.name + 1) % 4}) CREATE " + event);
        String call = "CALL hierarchy." + analysis + ".stats({%s})";

        Matcher advice = Pattern.compile("`pattern`: ('[^']+')")
                .matcher(String.join(
                        " ",
                        database.row(call.formatted(keys == null ? "" : keys)).warnings()));

        assertThat(advice.find()).isTrue();
        assertThat(database.row(call.formatted("pattern: " + advice.group(1))).integer("relationshipCount"))
                .isEqualTo(4);
    }

    private void storeCases() {
        database.rows(
                "UNWIND range(1, 4) AS id UNWIND range(0, 2) AS at CREATE (:Event {caseId: id, at: at, activity: ['order', 'ship', 'pay'][at]})");
    }
}

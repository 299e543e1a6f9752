package org.directedhierarchy.neo4j.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Value;

class ExplainTest {
    private final Database database = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trophic | level  | relationshipWeightProperty: 'weight', orientation: 'REVERSE'
            trophic | level  | timeProperty: 'day', halfLife: 4, relationshipFilter: 'day > 1', zeroLevel: 'MEAN'
            trophic | level  | groupProperty: 'team'
            trophic | level  | pattern: '(:N)-[:R]->(:N)-[:R]->(:N)', aggregation: 'COUNT'
            ranking | rating | drawProperty: 'draw', timeProperty: 'day', halfLife: 4
            ranking | rating | groupProperty: 'team', shrinkage: 2
            """)
    void theWeightedMeanOfTheRowsIsTheValue(String analysis, String column, String keys) {
        database.create("N", "R", Graphs.weighted(Graphs.connected(20, 70, 4), 1, 5));
        database.rows(
                "MATCH (a)-[r]->(b) SET r.day = (3 * a.name + b.name) % 11, r.draw = (a.name + b.name) % 3 = 0, a.team = a.name % 6, b.team = b.name % 6");

        List<Row> rows = database.rows("""
                CALL hierarchy.%1$s.stream({%3$s}) YIELD node, %2$s
                CALL hierarchy.%1$s.explain({%3$s, node: node}) YIELD weight, impliedValue, pull, relationships, neighbour
                RETURN node, %2$s AS value, sum(weight * impliedValue) / sum(weight) AS mean, sum(pull) AS total, collect(abs(pull)) AS sizes,
                  count(CASE WHEN isEmpty(relationships) <> (neighbour IS NULL) THEN 1 END) AS unbacked""".formatted(analysis, column, keys));

        assertThat(rows).hasSizeGreaterThan(15).allSatisfy(row -> {
            assertThat(row.number("mean")).isCloseTo(row.number("value"), within(1e-7));
            assertThat(row.number("total")).isCloseTo(0, within(1e-7));
            assertThat(row.get("sizes").asList(Value::asDouble)).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(row.integer("unbacked")).isZero();
        });
    }

    /** The levels are 0, 2/3 and 4/3. */
    @Test
    void theMiddleOfATriangleIsPulledBothWays() {
        database.create(0, 1, 1, 2, 0, 2);

        assertThat(database.values("""
                MATCH (n {name: 1}) CALL hierarchy.trophic.explain({node: n}) YIELD neighbour, direction, impliedValue, pull
                RETURN [neighbour.name, direction, round(3 * impliedValue), round(6 * pull)]"""))
                .containsExactlyInAnyOrder(List.of(0L, "IN", 3.0, 1.0), List.of(2L, "OUT", 1.0, -1.0));
    }

    @Test
    void aNodeOutsideTheNetworkIsRefused() {
        database.create(0, 1, 1, 2, 3, 4);

        assertThat(database.error(
                        "MATCH (n {name: 3}) CALL hierarchy.trophic.explain({node: n}) YIELD pull RETURN pull"))
                .contains("not in the analysed network");
        assertThat(database.error("CALL hierarchy.trophic.explain({node: 'Oak'})"))
                .contains("`node`", "a node");
    }
}

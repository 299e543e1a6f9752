package org.directedhierarchy.neo4j.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules that select by property and time, and schedules that get in each other's way. */
class ScheduledSelectionTest {
    private static final String NEVER = "{cron: '0 0 29 2 *'}";

    private final Database database = TestDatabase.empty().create(0, 1, 1, 2, 2, 3);
    private final Schedules schedules = new Schedules(database);

    @AfterEach
    void removeSchedules() {
        database.rows("MATCH (s:HierarchySchedule) DETACH DELETE s");
    }

    @Test
    void everyKeyIsStoredAndRuns() {
        database.rows("MATCH (a)-[r]->() SET r.on = date('2024-01-01') + duration({days: a.name})");
        String config = """
                {nodeLabels: 'N', relationshipFilter: ['on IS NOT NULL'], nodeFilter: [], timeProperty: 'on', until: date('2024-01-02'),
                 window: duration({months: 1, hours: 1}), halfLife: 'P7D', nodeKeyProperty: 'name', allowEmpty: true, trackChanges: true}""";

        schedules.add("recent", "trophic", config, Schedules.DAILY);

        Row ran = schedules.awaitRuns("recent", 1);
        assertThat(ran.text("lastStatus")).isEqualTo("SUCCEEDED");
        Map<String, Object> given = new HashMap<>(
                database.row("RETURN " + config + " AS given").get("given").asMap());
        given.remove("nodeLabels");
        assertThat(ran.get("configuration").asMap()).containsAllEntriesOf(given);
        Row result = database.row("MATCH (r:HierarchyResult) RETURN r.lastTime AS last, r.configuration AS json");
        assertThat(result.get("last").asLocalDate()).isEqualTo("2024-01-02");
        assertThat(result.text("json")).contains("\"until\":\"2024-01-02\"", "\"window\":\"P1MT1H\"");
    }

    @Test
    void conditionsAreCheckedWhenItIsAdded() {
        String add = "CALL hierarchy.schedule.add('bad', 'trophic', {nodeFilter: $filter}, " + NEVER + ")";

        assertThat(database.error(add, "filter", "name = 1 OR true")).contains("1 ^OR");
        assertThat(database.error(add, "filter", "nmae = 1")).contains("Did you mean `name`?");
        assertThat(schedules.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'private-77'             | timeProperty: 'secret'                | unreadable
            7777777                  | timeProperty: 'secret', window: 'P1D' | are numbers
            'private-77'             | nodeKeyProperty: 'secret'             | must be unique
            """)
    void itsErrorsShowNoStoredValue(String value, String keys, String message) {
        database.rows("MATCH (a)-[r]->(b) SET r.secret = " + value + ", a.secret = r.secret, b.secret = r.secret");

        schedules.add("leak", "trophic", "{nodeLabels: 'N', " + keys + "}", Schedules.DAILY);

        assertThat(schedules.awaitRuns("leak", 1).text("lastError"))
                .contains(message)
                .doesNotContain("private", "7777777");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            relationshipFilter: 'name > 1'     | No selected relationship has the property `name` in `relationshipFilter`. Choose from `round`.
            relationshipWeightProperty: 'name' | No selected relationship has the property `name`
            nodeFilter: 'round > 1'            | No selected node has the property `round`
            groupProperty: 'team'              | No selected node has the property `team`
            timeProperty: 'round', window: 'P1D' | must be a number too
            """)
    void oneThatCannotRunOnThePresentDataIsWarnedOf(String keys, String warning) {
        database.rows("MATCH ()-[r]->() SET r.round = 1 CREATE (:Other {round: 1})-[:R {name: 2}]->(:Other)");

        assertThat(schedules
                        .add("never", "order", "{nodeLabels: 'N', " + keys + "}", NEVER)
                        .warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aStoredOneThatWouldWriteOverItsInputIsListedAndFails() {
        database.rows("MATCH (n:N) SET n.rating = 1000 + n.name");
        schedules.add("old", "ranking", "{nodeLabels: 'N'}", NEVER);

        database.rows(
                "MATCH (s:HierarchySchedule) SET s.`config.nodeFilter` = ['rating > 1000'], s.nextRunAt = datetime()");

        Row ran = schedules.awaitRuns("old", 1);
        assertThat(ran.text("lastStatus")).isEqualTo("FAILED");
        assertThat(ran.text("lastError")).contains("`writeProperty` is 'rating'", "`nodeFilter`");
        assertThat(database.values("MATCH (n:N) RETURN n.rating - n.name")).containsOnly(1000L);
    }

    @Test
    void twoThatWriteOnePropertyOnOverlappingLabelsAreWarnedOf() {
        database.rows("MATCH (n {name: 0}) SET n:Both CREATE (:Apart)");

        assertThat(schedules
                        .add("levels", "trophic", "{nodeLabels: 'N'}", NEVER)
                        .warnings())
                .isEmpty();
        assertThat(schedules
                        .add("apart", "trophic", "{nodeLabels: 'Apart'}", NEVER)
                        .warnings())
                .isEmpty();
        assertThat(schedules
                        .add("renamed", "trophic", "{writeProperty: 'other'}", NEVER)
                        .warnings())
                .isEmpty();
        assertThat(schedules
                        .add("shape", "detect", "{nodeLabels: 'Both'}", NEVER)
                        .warnings())
                .singleElement()
                .asString()
                .contains("'levels'", "`trophicLevel`");
        assertThat(schedules.get("levels").warnings())
                .singleElement()
                .asString()
                .contains("'shape'");

        schedules.add("cuts", "order", "{relationshipProperty: 'mark'}", NEVER);
        assertThat(schedules
                        .add("turns", "magnetic", "{writeProperty: false, relationshipProperty: 'mark'}", NEVER)
                        .warnings())
                .singleElement()
                .asString()
                .contains("'cuts'", "`mark`");
    }
}

package org.directedhierarchy.neo4j.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Eventually;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Row;

/** A database's schedules, as a client sees them. */
record Schedules(Database database) {
    static final String EVERY_SECOND = "{every: duration('PT1S')}";
    static final String DAILY = "{every: duration('P1D')}";

    Row add(String name, String analysis, String config, String timing) {
        return database.row(
                "CALL hierarchy.schedule.add($name, $analysis, " + config + ", " + timing + ")",
                "name",
                name,
                "analysis",
                analysis);
    }

    List<Row> list() {
        return database.rows("CALL hierarchy.schedule.list()");
    }

    Row get(String name) {
        return list().stream()
                .filter(row -> row.text("name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    Row await(String name, Predicate<Row> state) {
        return Eventually.get("a state of " + name, () -> Optional.of(get(name)).filter(state));
    }

    Row awaitRuns(String name, long count) {
        return await(name, row -> row.integer("runCount") >= count && showsItsOutcome(row));
    }

    /** Waits until the scheduler has certainly looked, by adding a schedule that writes nothing and seeing it run. */
    void awaitLook() {
        add("look", "trophic", "{writeProperty: false}", DAILY);
        awaitRuns("look", 1);
        database.rows("CALL hierarchy.schedule.remove('look')");
    }

    /** The number of scheduled runs that are waiting for a lock. */
    long blockedRuns() {
        return database.row(
                        "SHOW TRANSACTIONS YIELD currentQuery, status WHERE currentQuery ENDS WITH '.write($config)'"
                                + " AND status STARTS WITH 'Blocked' RETURN count(*) AS blocked")
                .integer("blocked");
    }

    /** Runs the statements of a script, each after a prefix such as "CYPHER 25 ". */
    void runScript(String script, String prefix) {
        for (String statement : Examples.statements(script)) {
            List<Row> rows = database.rows(prefix + statement);
            if (statement.contains("schedule.add") && statement.contains("every:")) {
                awaitRuns(rows.get(0).text("name"), 1);
            }
            assertThat(!rows.isEmpty() || !statement.contains("RETURN"))
                    .as("rows of %s", statement)
                    .isTrue();
        }
    }

    /** Reads take no lock, so one in the middle of a commit can see the new count without the rest. */
    private static boolean showsItsOutcome(Row row) {
        return !row.get("lastRunAt").isNull()
                && !row.get("lastStatus").isNull()
                && row.text("lastStatus").equals("SUCCEEDED")
                        == row.get("lastError").isNull();
    }
}

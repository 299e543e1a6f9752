package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;

/** Runs the Cypher of each page of the manual and of each example file, starting from the samples. */
class ExamplesTest {
    private final Database database = Examples.withEvents(Examples.withShipments(TestDatabase.empty()));

    static Stream<Path> files() {
        return Stream.of(
                        List.of(Checkout.file("README.md")),
                        Examples.files("docs", ".md"),
                        Examples.files("cypher-examples", ".cypher"))
                .flatMap(List::stream)
                .filter(file -> !Examples.runnable(file).isEmpty());
    }

    @AfterEach
    void dropSchema() {
        database.values("SHOW CONSTRAINTS YIELD name").forEach(name -> database.rows("DROP CONSTRAINT `" + name + "`"));
        database.values("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' RETURN name")
                .forEach(name -> database.rows("DROP INDEX `" + name + "`"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyStatementRunsAndEveryQuestionHasAnAnswer(Path file) {
        try (Session session = database.driver().session()) {
            for (String statement : Examples.runnable(file)) {
                Result result = session.run(statement);
                boolean mayBeEmpty = result.keys().isEmpty() || statement.matches("(?s)(SHOW|TERMINATE) .*");
                assertThat(!result.list().isEmpty() || mayBeEmpty)
                        .as("%s has rows for%n%s", file, statement)
                        .isTrue();
            }
        }
    }
}

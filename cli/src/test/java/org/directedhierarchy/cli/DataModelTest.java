package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.directedhierarchy.testing.PublicData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs, patterns and groups, as far as they need no database. {@link AnalyzeLiveIT} has the rest. */
class DataModelTest {

    @ParameterizedTest
    @CsvSource({"sepsis, --state;activity;--case;case;--time;time", "mjo, --state;phase"})
    void aPublicLogGivesItsReferenceTable(String name, String options) throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(PublicData.file("expected/tables.json").toFile())
                .get(name);
        Path file = PublicData.file("events/" + name + ".csv");

        JsonNode detect = run("analyze;--json;" + options, file).json().get("detect");

        assertThat(detect.get("nodeCount")).isEqualTo(expected.get("nodes"));
        assertThat(detect.get("relationshipCount")).isEqualTo(expected.get("edges"));
        assertThat(detect.get("circulation").asDouble())
                .isCloseTo(expected.get("circulation").asDouble(), within(0.002));
        assertThat(run("rank;--json;" + options, file).json().get("gameCount").asDouble())
                .isEqualTo(expected.get("events").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze;--pattern;(a)-->(b)                                    | so add --uri
            order;--group;team                                             | so add --uri
            levels;--uri;bolt://127.0.0.1:1;--state;s;--time;t             | --state needs --label
            levels;--uri;bolt://127.0.0.1:1;--case;c                       | so add --state
            rank;--uri;bolt://127.0.0.1:1;--pattern;(a)-->(b);--label;A    | either --label or --pattern
            serve;--state;s                                                | need a FILE
            """)
    void aWrongMixOfOptionsSaysWhatWouldWork(String line, String advice) {
        run(line).assertFailed(2, advice);
    }

    private static Outcome run(String line, Object... more) {
        return Outcome.of(
                Stream.concat(Stream.of(line.split(";")), Stream.of(more)).toArray());
    }
}

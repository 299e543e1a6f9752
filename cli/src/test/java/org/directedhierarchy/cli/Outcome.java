package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Terminal;

/** What a command printed, and its exit code. */
record Outcome(int exitCode, String out, String err) {
    /** Runs a command in this process, with an empty environment and nobody to ask for a password. */
    static Outcome of(Object... arguments) {
        return with(Map.of(), Optional.empty(), arguments);
    }

    static Outcome with(Map<String, String> environment, Optional<String> typedPassword, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new PrintWriter(out), new PrintWriter(err), false, environment, prompt -> typedPassword);
        int exitCode =
                Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    /** Standard output of a command that must succeed, with wrapped lines and aligned columns closed up. */
    String text() {
        assertThat(exitCode).as(err).isZero();
        return out.replaceAll("\\s+", " ");
    }

    /** Standard output, which must be one JSON value and nothing else. */
    JsonNode json() {
        assertThat(exitCode).as(err).isZero();
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JSON without what depends on the moment or the door: times, and the keys as they were given. */
    JsonNode findings() {
        JsonNode result = json();
        result.findParents("computeMillis")
                .forEach(row ->
                        ((ObjectNode) row).remove(List.of("computeMillis", "preProcessingMillis", "configuration")));
        return result;
    }

    void assertFailed(int expectedCode, String... message) {
        assertThat(err).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
    }
}

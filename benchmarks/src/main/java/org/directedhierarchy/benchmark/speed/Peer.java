package org.directedhierarchy.benchmark.speed;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** The way round the plugin: export a store's edges, run SciPy on them, and write the results back. */
record Peer(List<String> command, Store store, String label) {
    private static final Pattern FIGURE = Pattern.compile("\"(\\w+)\": ([^,}]+)");
    private static final int ROWS_PER_WRITE = 50_000;

    void export() {
        SessionConfig largeBatches =
                SessionConfig.builder().withFetchSize(100_000).build();
        try (Session session = store.driver.session(largeBatches);
                PrintWriter file = new PrintWriter(Files.newBufferedWriter(edges()))) {
            file.println("source,target");
            session.run("MATCH (a:" + label + ")-[:" + Store.TYPE + "]->(b:" + label + ") RETURN id(a), id(b)")
                    .forEachRemaining(row ->
                            file.println(row.get(0).asLong() + "," + row.get(1).asLong()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The figures that the script prints for the exported edges. */
    Map<String, Double> run(String analysis) {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of(analysis, edges().toString()));
        try {
            Process process = new ProcessBuilder(words)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Timing.require(process.onExit().join().exitValue() == 0, "The peer failed: " + String.join(" ", words));
            return FIGURE.matcher(output)
                    .results()
                    .collect(Collectors.toMap(
                            (MatchResult found) -> found.group(1), found -> Double.valueOf(found.group(2))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes rows of a node's id and its level. */
    void writeBack(List<List<Object>> levels) {
        try (Session session = store.driver.session()) {
            IntStream.iterate(0, from -> from < levels.size(), from -> from + ROWS_PER_WRITE)
                    .mapToObj(from -> levels.subList(from, Math.min(levels.size(), from + ROWS_PER_WRITE)))
                    .forEach(rows -> session.run(
                                    "UNWIND $rows AS row MATCH (n) WHERE id(n) = row[0] SET n.trophicLevel = row[1]",
                                    Map.of("rows", rows))
                            .consume());
        }
    }

    private Path edges() {
        return store.home.resolve("edges.csv");
    }
}

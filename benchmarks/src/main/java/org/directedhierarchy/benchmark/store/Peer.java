package org.directedhierarchy.benchmark.store;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.measure.Processes;
import org.directedhierarchy.benchmark.measure.Python;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/**
 * The way round the plugin: export a store's edges, run SciPy on them, and write the results back.
 *
 * @param path an edge in Cypher, from {@code a} to {@code b}
 */
record Peer(Python python, Store store, String path) {

    private static final int ROWS_PER_WRITE = 50_000;

    void export() {
        SessionConfig largeBatches =
                SessionConfig.builder().withFetchSize(100_000).build();
        try (Session session = store.driver.session(largeBatches);
                PrintWriter file = new PrintWriter(Files.newBufferedWriter(edges()))) {
            file.println("source,target");
            session.run("MATCH " + path + " RETURN id(a), id(b)")
                    .forEachRemaining(row ->
                            file.println(row.get(0).asLong() + "," + row.get(1).asLong()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JSON that the script prints for the exported edges. */
    String run(String analysis) {
        return Processes.output(python.baselineCommand(analysis, edges()));
    }

    /** The script prints no levels, so the plugin's stand in for them. */
    List<List<Object>> levels(String config) {
        try (Session session = store.driver.session()) {
            return session.run(
                            "CALL hierarchy.trophic.stream(" + config + ") YIELD node, level RETURN [id(node), level]")
                    .list(row -> row.get(0).asList());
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

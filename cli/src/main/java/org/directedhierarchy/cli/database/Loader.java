package org.directedhierarchy.cli.database;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.database.internal.LoadMark;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Progress;

/** Puts a file's network into a database, as {@code (:label {name})-[:type]->(:label)}. */
public record Loader(String label, String type, String weightProperty, String timeProperty) {
    /** The properties that hold a game's scores. */
    public static final List<String> SCORES = List.of("sourceScore", "targetScore");

    private static final int BATCH = 20_000;

    /** With any times as {@code time}. */
    public Loader(String label, String type, String weightProperty) {
        this(label, type, weightProperty, "time");
    }

    public void load(NetworkFile file, Cypher database, Progress progress) {
        EdgeList edges = file.edges();
        NodeNumbering numbering = NodeNumbering.of(edges.names());
        List<String> names = numbering.names();
        AtomicInteger done = new AtomicInteger();
        progress.step("Loading", () -> "rows: " + 100L * done.get() / (names.size() + edges.size()) + "%");

        // A node of an earlier load may have stayed for the user's relationships.
        Map<Object, Object> idsByName = new HashMap<>();
        Consumer<Map<String, Object>> keep = row -> idsByName.put(row.get("name"), row.get("id"));
        String returned = " RETURN n.name AS name, id(n) AS id";
        database.run(loadedNodes() + returned, Map.of(), keep);
        String createNodes = "UNWIND $names AS name CREATE (n:" + Cypher.name(label) + " {name: name}) SET "
                + LoadMark.on("n") + returned;
        for (int from = 0; from < names.size(); from += BATCH) {
            List<String> batch = names.subList(from, Math.min(names.size(), from + BATCH));
            List<String> missing =
                    batch.stream().filter(name -> !idsByName.containsKey(name)).toList();
            database.run(createNodes, Map.of("names", missing), keep);
            done.addAndGet(batch.size());
        }
        List<Object> ids = names.stream().map(idsByName::get).toList();

        String createEdges = "UNWIND $edges AS e MATCH (a) WHERE id(a) = e[0] MATCH (b) WHERE id(b) = e[1]"
                + " CREATE (a)-[r:" + Cypher.name(type)
                + " {" + Cypher.name(weightProperty) + ": " + (file.weighted() ? "e[2]" : "null") + ", "
                + Cypher.name(timeProperty) + ": e[4], " + SCORES.get(0) + ": e[3][0], " + SCORES.get(1)
                + ": e[3][1]}]->(b) SET " + LoadMark.on("r");
        for (int from = 0; from < edges.size(); from += BATCH) {
            List<List<Object>> batch = IntStream.range(from, Math.min(edges.size(), from + BATCH))
                    .mapToObj(edge -> Stream.concat(
                                    Stream.of(
                                            ids.get(numbering.node(edges.source(edge))),
                                            ids.get(numbering.node(edges.target(edge))),
                                            edges.weight(edge),
                                            edges.scores(edge)),
                                    Stream.ofNullable(edges.time(edge)))
                            .toList())
                    .toList();
            database.rows(createEdges, Map.of("edges", batch));
            done.addAndGet(batch.size());
        }
    }

    public boolean hasNodes(Cypher database) {
        return !database.rows("MATCH (:" + Cypher.name(label) + ") RETURN 1 LIMIT 1", Map.of())
                .isEmpty();
    }

    /** Deletes what was loaded under this label, but for nodes that other relationships still need. */
    public void delete(Cypher database) {
        database.rows(
                loadedNodes() + " MATCH (n)-[r]->() WHERE " + LoadMark.on("r")
                        + " CALL (r) { DELETE r } IN TRANSACTIONS",
                Map.of());
        database.rows(loadedNodes() + " AND NOT (n)--() CALL (n) { DELETE n } IN TRANSACTIONS", Map.of());
    }

    private String loadedNodes() {
        return "MATCH (n:" + Cypher.name(label) + ") WHERE " + LoadMark.on("n");
    }
}

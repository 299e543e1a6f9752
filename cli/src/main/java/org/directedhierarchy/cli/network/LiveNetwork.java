package org.directedhierarchy.cli.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.jspecify.annotations.Nullable;

/** A subgraph of a running Neo4j, analysed there by the plugin's procedures. */
public final class LiveNetwork {
    private final Cypher database;
    private final Request request;
    private final String caption;
    private final Progress progress;

    // Marks our queries among all that the server runs.
    private final String tag;

    private final @Nullable NodeList nodeList;

    /** The nodes that a key holds, by their element ids. */
    private record NodeList(String key, List<Object> ids) {}

    LiveNetwork(Cypher database, Request request, String caption, Progress progress) {
        this(database, request, caption, progress, " // " + UUID.randomUUID(), null);
    }

    private LiveNetwork(
            Cypher database,
            Request request,
            String caption,
            Progress progress,
            String tag,
            @Nullable NodeList nodeList) {
        this.database = database;
        this.request = request;
        this.caption = caption;
        this.progress = progress;
        this.tag = tag;
        this.nodeList = nodeList;
    }

    /** A Cypher expression for the name of the node in a variable: its group, its caption, or else its element id. */
    public static String nameOf(String variable) {
        return "coalesce(toStringOrNull(%1$s[$group]), toStringOrNull(%1$s[$caption]), elementId(%1$s))"
                .formatted(variable);
    }

    public boolean isWeighted() {
        return request.isWeighted();
    }

    public String caption() {
        return caption;
    }

    /** The same subgraph, without its weights. */
    public LiveNetwork unweighted() {
        return new LiveNetwork(database, request.unweighted(), caption, progress, tag, nodeList);
    }

    /** The same, with the nodes of these names as a key's value in its {@link #rows}. Throws a {@link Failure} if one is unknown. */
    public LiveNetwork withNodes(Key<?> key, String option, List<String> names) {
        List<Map<String, Object>> found = database.rows(
                "MATCH (n) WHERE (size($labels) = 0 OR any(label IN labels(n) WHERE label IN $labels)) AND "
                        + nameOf("n") + " IN $names RETURN elementId(n) AS id, " + nameOf("n") + " AS name",
                Map.of("labels", request.endLabels(), "group", group(), "caption", caption, "names", names));
        for (String name : names) {
            if (found.stream().noneMatch(row -> name.equals(row.get("name")))) {
                throw Failure.input("There is no node " + Words.quoted(name) + " for " + option + ".");
            }
        }
        List<Object> ids =
                found.stream().<Object>map(row -> Rows.text(row, "id")).toList();
        return new LiveNetwork(database, request, caption, progress, tag, new NodeList(key.name(), ids));
    }

    public Stats stats(String step, Analysis<?> analysis, Map<String, Object> keys) {
        return new Stats(query(step, "CALL hierarchy." + analysis.name() + ".stats($config)", keys)
                .get(0));
    }

    /** The columns of a procedure's row for each node, with the node's {@code id} and {@code name}. */
    public List<Map<String, Object>> nodes(String step, String procedure, String columns, Map<String, Object> keys) {
        return rows(
                step,
                procedure,
                eachOnce(columns) + " RETURN elementId(node) AS id, " + nameOf("node") + " AS name, " + columns,
                keys);
    }

    /** The same without the {@code id}. */
    public List<Map<String, Object>> namedNodes(
            String step, String procedure, String columns, Map<String, Object> keys) {
        return rows(step, procedure, eachOnce(columns) + " RETURN " + nameOf("node") + " AS name, " + columns, keys);
    }

    /** Every member of a group has its row, of which one is enough. */
    private String eachOnce(String columns) {
        return "YIELD node, " + columns
                + (request.mergedBy().isEmpty()
                        ? ""
                        : " WITH coalesce(node[$group], node) AS merged, min(node) AS node, " + columns);
    }

    private String group() {
        return request.mergedBy().orElse(caption);
    }

    /** Calls a procedure, and goes on with the rest of a query. The stats rows tell whether the solvers converged. */
    public List<Map<String, Object>> rows(String step, String procedure, String rest, Map<String, Object> keys) {
        Map<String, Object> lenient = new HashMap<>(keys);
        lenient.putIfAbsent(SolverKeys.ALLOW_UNCONVERGED.name(), true);
        String call = nodeList == null
                ? "CALL hierarchy." + procedure + "($config) "
                : "MATCH (n) WHERE elementId(n) IN $ids WITH collect(n) AS listed WITH listed, $config AS given CALL hierarchy."
                        + procedure + "(given{.*, " + nodeList.key() + ": listed}) ";
        return query(step, call + rest, lenient);
    }

    private List<Map<String, Object>> query(String step, String query, Map<String, Object> keys) {
        progress.step(step, this::status);
        return database.rows(
                query + tag,
                Map.of(
                        "config",
                        request.keys(keys),
                        "group",
                        group(),
                        "caption",
                        caption,
                        "ids",
                        nodeList == null ? List.of() : nodeList.ids()));
    }

    private String status() {
        String query =
                "SHOW TRANSACTIONS YIELD currentQuery, statusDetails WHERE currentQuery ENDS WITH $tag RETURN statusDetails";
        try {
            return database.rows(query, Map.of("tag", tag)).stream()
                    .map(row -> Objects.toString(row.get("statusDetails"), ""))
                    .findFirst()
                    .orElse("");
        } catch (Failure notAllowed) {
            return "";
        }
    }
}

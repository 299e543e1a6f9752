package org.directedhierarchy.cli.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.jspecify.annotations.Nullable;

/** {@code --where}, {@code --without} and {@code --negative drop} as the filters of a live database. */
final class LiveFilters {
    private LiveFilters() {}

    /** Takes the property that names nodes. In a log, conditions are for the events. */
    static Map<String, Object> keys(FileOptions options, String caption, boolean log) {
        List<String> where = new ArrayList<>(log ? List.of() : options.where());
        List<String> ofNodes = new ArrayList<>(log ? options.where() : List.of());
        if (options.dropsNegativeWeights()) {
            options.weight().ifPresent(weight -> where.add(property(weight) + " >= 0"));
        }
        Map<String, Object> keys = new HashMap<>();
        if (!where.isEmpty()) {
            keys.put(SelectionKeys.RELATIONSHIP_FILTER.name(), where);
        }
        if (!options.without().isEmpty()) {
            // A name that is shown as 12 may be stored as a number.
            String names = options.without().stream()
                    .map(name -> Cypher.literal(name) + (name.matches("-?(0|[1-9]\\d{0,17})") ? ", " + name : ""))
                    .collect(Collectors.joining(", "));
            ofNodes.add(property(caption) + " NOT IN [" + names + "]");
        }
        if (!ofNodes.isEmpty()) {
            keys.put(SelectionKeys.NODE_FILTER.name(), ofNodes);
        }
        return keys;
    }

    /** Refuses a name that no node has, and nodes without a name, which the filter would leave out as well. */
    static void checkWithout(List<String> names, Request request, String caption, Cypher database) {
        if (names.isEmpty()) {
            return;
        }
        String query = """
                MATCH (n) WHERE (size($labels) = 0 OR any(label IN labels(n) WHERE label IN $labels))
                WITH n, toStringOrNull(n[$caption]) AS name
                WHERE name IN $names OR (name IS NULL AND ($log OR EXISTS { (n)-[r]-() WHERE size($types) = 0 OR type(r) IN $types }))
                RETURN DISTINCT name""";
        List<@Nullable Object> found = new ArrayList<>();
        database.run(
                query,
                Map.of(
                        "log",
                        request.isLog(),
                        "labels",
                        request.endLabels(),
                        "types",
                        request.types(),
                        "caption",
                        caption,
                        "names",
                        names),
                row -> found.add(row.get("name")));
        if (found.contains(null)) {
            throw Failure.input("--without goes by the property " + Words.quoted(caption) + ", which some nodes lack. "
                    + (request.mergedBy().isPresent()
                            ? "Set it on those."
                            : "Name another with --caption, or choose the nodes with --label."));
        }
        for (String name : names) {
            if (!found.contains(name)) {
                throw Failure.input("There is no node whose " + Words.quoted(caption) + " is " + Words.quoted(name)
                        + ", for --without.");
            }
        }
    }

    private static String property(String name) {
        return "`" + name.replace("`", "``") + "`";
    }
}

package org.directedhierarchy.neo4j.projection;

import java.util.List;
import java.util.stream.Collectors;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Counts that Neo4j keeps up to date and answers without a scan. Only Cypher reaches them through the public API. An
 * empty list of labels or types stands for any.
 */
final class StoreCounts {
    private final Transaction transaction;

    StoreCounts(Transaction transaction) {
        this.transaction = transaction;
    }

    long nodes(List<String> labels) {
        return count("(x" + pattern(labels) + ")");
    }

    long relationships(List<String> types) {
        return count("()-[x" + pattern(types) + "]->()");
    }

    long outgoing(String label, List<String> types) {
        return count("(" + pattern(List.of(label)) + ")-[x" + pattern(types) + "]->()");
    }

    long incoming(String label, List<String> types) {
        return count("()-[x" + pattern(types) + "]->(" + pattern(List.of(label)) + ")");
    }

    /** Whether the counts for these names are exact, and not upper bounds. */
    static boolean canQuote(List<String> names) {
        // Cypher expands Unicode escapes even between backticks, so a name with a backslash never enters a query.
        return names.stream().noneMatch(name -> name.contains("\\"));
    }

    private static String pattern(List<String> names) {
        if (names.isEmpty() || !canQuote(names)) {
            return "";
        }
        return names.stream()
                .map(name -> "`" + name.replace("`", "``") + "`")
                .collect(Collectors.joining("|", ":", ""));
    }

    private long count(String pattern) {
        try (ResourceIterator<Long> counts = transaction
                .execute("MATCH " + pattern + " RETURN count(x) AS count")
                .columnAs("count")) {
            return counts.next();
        }
    }
}

package org.directedhierarchy.cli.serve.internal;

import java.util.Map;
import java.util.Objects;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.database.internal.LoadMark;
import org.directedhierarchy.message.Amounts;

/** What a label holds that was loaded from a file, and how many of its nodes were not. */
public record Loaded(long nodes, long relationships, long otherNodes) {
    public static Loaded count(Loader loader, Cypher database) {
        Map<String, Object> row = database.rows(
                        "MATCH (n:" + Cypher.name(loader.label()) + ") RETURN count(n) AS all, count(CASE WHEN "
                                + LoadMark.on("n") + " THEN 1 END) AS nodes, sum(COUNT { (n)-[r]->() WHERE "
                                + LoadMark.on("r") + " }) AS relationships",
                        Map.of())
                .get(0);
        return new Loaded(
                number(row, "nodes"), number(row, "relationships"), number(row, "all") - number(row, "nodes"));
    }

    /** Says what went, given what is left. */
    public String deletedBy(Loaded left, Loader loader) {
        return "Deleted " + Amounts.count(nodes - left.nodes, "node") + " and "
                + Amounts.count(relationships, "relationship")
                + " of the earlier load of " + Cypher.name(loader.label()) + "."
                + (left.otherNodes == 0 ? "" : " Kept " + Amounts.count(left.otherNodes, "node") + " of your own.")
                + (left.nodes == 0
                        ? ""
                        : " Kept " + Amounts.count(left.nodes, "loaded node") + " with relationships of your own.");
    }

    private static long number(Map<String, Object> row, String column) {
        return ((Number) Objects.requireNonNull(row.get(column))).longValue();
    }
}

package org.directedhierarchy.cli.serve.internal;

import java.util.Map;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.database.internal.LoadMark;
import org.directedhierarchy.cli.network.Rows;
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
        long nodes = Rows.count(row, "nodes");
        return new Loaded(nodes, Rows.count(row, "relationships"), Rows.count(row, "all") - nodes);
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
}

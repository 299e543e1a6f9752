package org.directedhierarchy.neo4j.store;

import java.util.List;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.NodeLookup;
import org.directedhierarchy.neo4j.projection.Projection;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Writes results to the analysed nodes, and clears them from the selected nodes that were left out. */
public record NodeProperties(Transaction transaction, List<Column> columns, PropertyWriter writer) {
    /** A property to write. A null value removes it. */
    public record Column(String property, Values values) {}

    /** Visits the nodes in rising order of id, so that two calls on overlapping networks never deadlock over them. */
    public void write(Projection selection, long[] nodeIds, Work work) {
        work.phase("writing properties");
        if (columns.isEmpty()) {
            return;
        }
        NodeLookup lookup = selection.lookup(nodeIds);
        int[] step = {0};
        selection.forEachSelectedNode(id -> {
            if (step[0]++ % 256 == 0) {
                work.progress((double) step[0] / selection.selectedNodeCount());
            }
            Entities.node(transaction, id).ifPresent(stored -> update(stored, lookup.nodeOf(id)));
        });
    }

    private void update(Node stored, int node) {
        for (Column column : columns) {
            if (node >= 0) {
                writer.set(stored, column.property(), column.values().of(node));
            } else if (Entities.has(stored, column.property())) {
                // Removing takes a lock even where there is nothing to remove, and a filter may leave out most nodes.
                writer.set(stored, column.property(), null);
            }
        }
    }
}

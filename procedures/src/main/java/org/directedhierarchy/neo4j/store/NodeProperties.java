package org.directedhierarchy.neo4j.store;

import java.util.List;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Transaction;

/** Writes results to the analysed nodes, and clears them from the selected nodes that were left out. */
public record NodeProperties(Transaction transaction, List<Column> columns, PropertyWriter writer) {
    /** A property to write. A null value removes it. */
    public record Column(String property, Values values) {}

    /** Visits the nodes in rising order of id, so that two calls on overlapping networks never deadlock over them. */
    public void write(long[] nodeIds, long[] excludedIds, Work work) {
        work.phase("writing properties");
        int total = columns.isEmpty() ? 0 : nodeIds.length + excludedIds.length;
        int node = 0;
        for (int step = 0; step < total; step++) {
            if (step % 256 == 0) {
                work.progress((double) step / total);
            }
            int excluded = step - node;
            if (excluded == excludedIds.length || (node < nodeIds.length && nodeIds[node] < excludedIds[excluded])) {
                update(nodeIds[node], node);
                node++;
            } else {
                update(excludedIds[excluded], -1);
            }
        }
    }

    private void update(long id, int node) {
        Entities.node(transaction, id).ifPresent(stored -> {
            for (Column column : columns) {
                writer.set(
                        stored,
                        column.property(),
                        node < 0 ? null : column.values().of(node));
            }
        });
    }
}

package org.directedhierarchy.neo4j.store;

import java.util.List;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Writes results to the analysed nodes, and clears them from the selected nodes that were left out. */
public final class NodeProperties {
    // From Neo4j 5.26's own memory tracker, for numbers on nodes with a few other properties.
    private static final long BYTES_PER_NODE = 480;
    private static final long STAGED_BYTES_PER_PROPERTY = 24;
    private static final long RECORD_BYTES_PER_PROPERTY = 820;

    /** A property's value for each node of the graph. Null removes the property. */
    @FunctionalInterface
    public interface Values {
        @Nullable
        Object of(int node);
    }

    /** A property to write. */
    public record Column(String property, Values values) {}

    private final Transaction transaction;
    private final List<Column> columns;
    private long written;
    private long removed;

    public NodeProperties(Transaction transaction, List<Column> columns) {
        this.transaction = transaction;
        this.columns = columns;
    }

    /** Roughly what Neo4j holds for such a write until it is committed. Neo4j tracks this memory itself. */
    public static long bytes(long nodeCount, int propertyCount) {
        return propertyCount == 0 ? 0 : nodeCount * (BYTES_PER_NODE + STAGED_BYTES_PER_PROPERTY * propertyCount);
    }

    /** Roughly the peak during the commit, when Neo4j also holds each changed record as it was and as it will be. */
    public static long commitBytes(long nodeCount, int propertyCount) {
        return bytes(nodeCount, propertyCount) + nodeCount * RECORD_BYTES_PER_PROPERTY * propertyCount;
    }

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

    public long written() {
        return written;
    }

    public long removed() {
        return removed;
    }

    private void update(long id, int node) {
        try {
            Entities.node(transaction, id).ifPresent(stored -> {
                for (Column column : columns) {
                    set(
                            stored,
                            column.property(),
                            node < 0 ? null : column.values().of(node));
                }
            });
        } catch (NotFoundException deleted) {
            // The transaction that held the node's lock deleted it, so there is nothing left to write to.
        } catch (ConstraintViolationException broken) {
            throw new InputException("The results break a constraint: " + broken.getMessage()
                    + ". Write to another property, or drop the constraint.");
        }
    }

    private void set(Node stored, String property, @Nullable Object value) {
        if (value != null) {
            stored.setProperty(property, value);
            written++;
        } else if (stored.removeProperty(property) != null) {
            removed++;
        }
    }
}

package org.directedhierarchy.engine;

import java.util.Optional;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Where a call's network comes from. Each door has one. It is used on the calling thread only. */
public interface Source {
    /**
     * The whole selection, before a component is chosen. It has at least one edge.
     *
     * @param nodeIds the source's own id of each node of the graph: in rising order, unless {@code nodeKeyProperty} orders them
     * @param size before parallel edges were merged, since the graph's arrays stay that long
     */
    record Selected(Digraph graph, long[] nodeIds, NetworkSize size, Warnings warnings, Particulars particulars) {
        public Selected(Digraph graph, long[] nodeIds, NetworkSize size, Warnings warnings) {
            this(graph, nodeIds, size, warnings, Particulars.NONE);
        }
    }

    /** Reads the selection, having first added {@link MemoryEstimate#readingBytes} to the reservation. */
    Selected read(Config config, Reservation memory, Work work);

    /** A node's property, or null if it has none or has gone. */
    @Nullable
    Object property(long nodeId, String property);

    /** What a node is called: its property, or the value that makes it a group. */
    default @Nullable Object caption(long nodeId, String property) {
        return property(nodeId, property);
    }

    /** Throws an {@link InputException} if the property that a key names is sure to be a misspelling. */
    default void checkProperty(Key<String> key, String property) {}

    /** The id of a node as this door's callers give one in a key. Throws an {@link InputException} if it is none. */
    default long idOf(@Nullable Object node, Term key) {
        if (node instanceof Number number) {
            return number.longValue();
        }
        throw new InputException(Diagnostic.of("badValue", key, " must hold the nodes' numbers."));
    }

    /** The reverse of {@link #idOf}, unless the node has gone. */
    default Optional<Object> node(long nodeId) {
        return Optional.of(nodeId);
    }

    /** A node as a message names it. */
    default String describe(long nodeId) {
        return "node " + nodeId;
    }
}

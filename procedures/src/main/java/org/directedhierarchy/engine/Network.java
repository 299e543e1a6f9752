package org.directedhierarchy.engine;

import java.util.stream.IntStream;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Particulars;

/**
 * The component to analyse, and its ties to its {@link Source}.
 *
 * @param nodeIds the source's id of each node of the graph: in rising order, unless {@code nodeKeyProperty} orders them
 * @param excludedNodeIds the selected nodes outside the component, in the same order
 * @param component the choice as resolved: never {@code AUTO}
 */
public record Network(
        Digraph graph,
        long[] nodeIds,
        long[] excludedNodeIds,
        ComponentChoice component,
        Warnings warnings,
        Particulars particulars) {
    public Network(
            Digraph graph, long[] nodeIds, long[] excludedNodeIds, ComponentChoice component, Warnings warnings) {
        this(graph, nodeIds, excludedNodeIds, component, warnings, Particulars.NONE);
    }

    /** The analysed nodes that have a self-loop. */
    public long selfLoopCount() {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.selfLoopWeight(node) > 0)
                .count();
    }
}

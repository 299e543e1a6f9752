package org.directedhierarchy.neo4j.projection;

import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;

/**
 * The component to analyse, and its ties to the database.
 *
 * @param nodeIds the Neo4j id of each node of the graph, in rising order
 * @param excludedNodeIds the selected nodes outside the component, in rising order
 * @param component the choice as resolved: never {@code AUTO}
 */
public record Network(
        Digraph graph, long[] nodeIds, long[] excludedNodeIds, ComponentChoice component, List<String> warnings) {

    /** The analysed nodes that have a self-loop. */
    public long selfLoopCount() {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.selfLoopWeight(node) > 0)
                .count();
    }
}

package org.directedhierarchy.engine;

import org.directedhierarchy.graph.Digraph;

/** What memory estimates depend on. */
public record NetworkSize(long nodes, long edges, boolean weighted) {
    public static NetworkSize of(Digraph graph) {
        return new NetworkSize(graph.nodeCount(), graph.edgeCount(), graph.isWeighted());
    }
}

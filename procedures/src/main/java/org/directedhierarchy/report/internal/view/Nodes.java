package org.directedhierarchy.report.internal.view;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.work.Work;

/** A graph's nodes as readers meet them: by name, and the busiest first. Only names that are shown are looked up. */
public final class Nodes {
    private static final int LONGEST_NAME = 80;

    /** Beyond either of these, single nodes and edges would be a blur, and so are binned. */
    private static final int MOST_DRAWN_NODES = 150;

    private static final int MOST_DRAWN_EDGES = 2_500;

    private final Digraph graph;
    private final IntFunction<String> names;
    private final int[] inDegrees;

    public Nodes(Digraph graph, IntFunction<String> names, Work work) {
        this.graph = graph;
        this.names = names;
        this.inDegrees = graph.inDegrees(work);
    }

    public int count() {
        return inDegrees.length;
    }

    public boolean areFew() {
        return count() <= MOST_DRAWN_NODES;
    }

    public boolean areDrawnSingly() {
        return areFew() && graph.edgeCount() <= MOST_DRAWN_EDGES;
    }

    public String name(int node) {
        return Caption.shortened(names.apply(node), LONGEST_NAME)
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }

    public int inDegree(int node) {
        return inDegrees[node];
    }

    public int outDegree(int node) {
        return graph.outDegree(node);
    }

    public int degree(int node) {
        return inDegree(node) + outDegree(node);
    }

    public int[] busiestFirst() {
        return Order.by(
                IntStream.range(0, count()).mapToDouble(node -> -degree(node)).toArray());
    }
}

package org.directedhierarchy.graph.internal;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** A graph whose edges can be followed from either end. */
public final class Arcs {
    public final Digraph graph;
    public final InEdges in;

    public Arcs(Digraph graph, Work work) {
        this.graph = graph;
        in = graph.isWeighted() ? new InEdges(graph, work) : InEdges.sourcesOnly(graph, work);
    }

    /** With the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return Digraph.bytes(nodeCount, edgeCount, weighted)
                + InEdges.bytes(nodeCount, weighted ? edgeCount : edgeCount / 2);
    }

    public int nodeCount() {
        return graph.nodeCount();
    }

    public int inDegree(int node) {
        return in.degree(node);
    }

    public int degree(int node) {
        return graph.outDegree(node) + inDegree(node);
    }

    /** Of the edge in a slot of {@link #in}. */
    public double inWeight(int slot) {
        return graph.isWeighted() ? graph.weight(in.edge(slot)) : 1;
    }

    public double sumOverNeighbours(int node, double[] values) {
        double sum = 0;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            sum += values[graph.target(edge)];
        }
        for (int slot = in.firstSlot(node), end = in.endSlot(node); slot < end; slot++) {
            sum += values[in.source(slot)];
        }
        return sum;
    }

    /** How many of a node's edges join it to a node of lower rank. Ranks are not negative. */
    public int countNeighboursBelow(int node, int[] ranks) {
        int count = 0;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            count += (ranks[graph.target(edge)] - ranks[node]) >>> (Integer.SIZE - 1);
        }
        for (int slot = in.firstSlot(node), end = in.endSlot(node); slot < end; slot++) {
            count += (ranks[in.source(slot)] - ranks[node]) >>> (Integer.SIZE - 1);
        }
        return count;
    }

    /** Sets the tally to the node's targets by their label plus one. Labels count from −1. */
    public void tallyTargets(int node, byte[] labels, int[] tally) {
        Arrays.fill(tally, 0);
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            tally[labels[graph.target(edge)] + 1]++;
        }
    }

    /** The same, of its sources. */
    public void tallySources(int node, byte[] labels, int[] tally) {
        Arrays.fill(tally, 0);
        for (int slot = in.firstSlot(node), end = in.endSlot(node); slot < end; slot++) {
            tally[labels[in.source(slot)] + 1]++;
        }
    }

    public void markNeighbours(int node, boolean[] marks) {
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            marks[graph.target(edge)] = true;
        }
        for (int slot = in.firstSlot(node), end = in.endSlot(node); slot < end; slot++) {
            marks[in.source(slot)] = true;
        }
    }
}

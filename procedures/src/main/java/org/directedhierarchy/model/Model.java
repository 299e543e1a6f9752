package org.directedhierarchy.model;

import java.util.random.RandomGenerator;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/**
 * Nodes at given positions, and the cost of each thing that can happen between two of them. Pairs are independent,
 * and an outcome's probability is exp(−γ·cost)/Z. The models are those of Gong, Higham and Zygalakis, "Directed
 * Network Laplacians and Random Graph Models", and differ only in their costs.
 */
public abstract sealed class Model permits KernelModel, PeriodicModel {
    public abstract int nodeCount();

    /** Whether every ordered pair has a weight in [0, 1], rather than an edge or none. */
    public abstract boolean isWeighted();

    /** The total cost of a graph's edges. */
    public abstract double cost(Digraph graph, Work work);

    /** Draws what joins two nodes, in both directions. */
    public abstract void drawPair(int first, int second, double gamma, RandomGenerator random, DigraphBuilder edges);

    /** The mean number of edges that are drawn. With weights, every ordered pair has one. */
    public final double expectedEdgeCount(double gamma, Work work) {
        return isWeighted() ? nodeCount() * (nodeCount() - 1.0) : pairSum(work).at(gamma).edges;
    }

    abstract void addPair(int first, int second, double gamma, PairSums sums);

    /** The quickest way to sum over all pairs of these positions. */
    abstract PairSum pairSum(Work work);
}

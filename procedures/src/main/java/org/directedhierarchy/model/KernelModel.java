package org.directedhierarchy.model;

import java.util.random.RandomGenerator;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/**
 * The model in which an edge i→j costs its weight times ‖h_j − h_i − s‖², for positions h and a shift s. With one
 * dimension and s = 1 it is the linear (trophic) model.
 */
public final class KernelModel extends Model {
    /** The most nodes whose likelihood is taken in two or more dimensions, where every pair must be visited. */
    public static final int MAX_NODES_IN_SPACE = 20_000;

    /** The largest size of a coordinate: its fourth power, summed over all pairs, must stay finite. */
    public static final double MAX_COORDINATE = 1e50;

    /** The largest size of a shift: it must be resolved to the finest detail that any γ calls for. */
    public static final double MAX_SHIFT = 1e9;

    private final double[][] coordinates;
    private final double[] shift;
    private final EdgeLaw law;

    /** Takes coordinates by dimension and then by node, and a shift with one entry per dimension. */
    public KernelModel(double[][] coordinates, double[] shift, boolean weighted) {
        this.coordinates = coordinates;
        this.shift = shift;
        this.law = weighted ? EdgeLaw.WEIGHTED : EdgeLaw.BINARY;
    }

    /** The linear model, in which every edge would like to climb one level. */
    public static KernelModel linear(double[] levels, boolean weighted) {
        return new KernelModel(new double[][] {levels}, new double[] {1}, weighted);
    }

    /** Refuses a network too large for a likelihood in two or more dimensions. */
    public static void requireFewEnoughForSpace(int nodeCount) {
        if (nodeCount > MAX_NODES_IN_SPACE) {
            throw new InputException("Positions in two or more dimensions are limited to " + MAX_NODES_IN_SPACE
                    + " nodes, because every pair must be visited, but there are " + nodeCount
                    + ". Select fewer nodes, or use one dimension, which has no limit.");
        }
    }

    @Override
    public int nodeCount() {
        return coordinates[0].length;
    }

    @Override
    public boolean isWeighted() {
        return law == EdgeLaw.WEIGHTED;
    }

    /** The cost of an edge of weight 1. */
    public double edgeCost(int source, int target) {
        double cost = 0;
        for (int axis = 0; axis < shift.length; axis++) {
            double misfit = coordinates[axis][target] - coordinates[axis][source] - shift[axis];
            cost += misfit * misfit;
        }
        return cost;
    }

    @Override
    public double cost(Digraph graph, Work work) {
        return work.sum(graph.nodeCount(), (from, to) -> {
            double cost = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    cost += graph.weight(edge) * edgeCost(node, graph.target(edge));
                }
            }
            return cost;
        });
    }

    @Override
    public void drawPair(int first, int second, double gamma, RandomGenerator random, DigraphBuilder edges) {
        drawEdge(first, second, gamma, random, edges);
        drawEdge(second, first, gamma, random, edges);
    }

    private void drawEdge(int source, int target, double gamma, RandomGenerator random, DigraphBuilder edges) {
        double weight = law.draw(gamma * edgeCost(source, target), random);
        if (weight > 0) {
            edges.add(source, target, weight);
        }
    }

    @Override
    void addPair(int first, int second, double gamma, PairSums sums) {
        double forward = edgeCost(first, second);
        double backward = edgeCost(second, first);
        if (forward == backward) {
            law.add(forward, 2, gamma, sums);
        } else {
            law.add(forward, 1, gamma, sums);
            law.add(backward, 1, gamma, sums);
        }
    }

    @Override
    PairSum pairSum(Work work) {
        if (shift.length == 1 && nodeCount() >= FastPairSum.MIN_NODES) {
            return new FastPairSum(coordinates[0].clone(), new OnLine(Math.abs(shift[0]), law), work);
        }
        requireFewEnoughForSpace(nodeCount());
        return new ExactPairSum(this, work);
    }

    private record OnLine(double step, EdgeLaw law) implements DistanceLaw {
        @Override
        public void addPairs(double distance, double count, double gamma, PairSums sums) {
            law.add((distance - step) * (distance - step), count, gamma, sums);
            law.add((distance + step) * (distance + step), count, gamma, sums);
        }

        @Override
        public double[] idealDistances() {
            return new double[] {step};
        }

        @Override
        public double reach(double cost) {
            return Math.sqrt(cost);
        }

        @Override
        public double detail(double gamma) {
            return 1 / Math.sqrt(gamma);
        }

        @Override
        public boolean fades() {
            return law == EdgeLaw.BINARY;
        }
    }
}

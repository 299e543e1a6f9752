package org.directedhierarchy.order;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * A best order of a few nodes, by dynamic programming over subsets (Held and Karp): the least backward weight of a set
 * is the least, over its nodes, of putting that node last. Takes O(2ⁿ n).
 */
final class ExactOrder {
    private final int nodeCount;
    private final int lowBits;
    // The weight from a node into a set is looked up for each half of the set, which keeps the tables small.
    private final double[][] intoLow;
    private final double[][] intoHigh;
    private final double[] least;

    private ExactOrder(Digraph graph) {
        nodeCount = graph.nodeCount();
        lowBits = nodeCount / 2;
        intoLow = weightsIntoSets(graph, 0, lowBits);
        intoHigh = weightsIntoSets(graph, lowBits, nodeCount - lowBits);
        least = new double[1 << nodeCount];
    }

    static int[] of(Digraph graph, Work work) {
        try (Reservation memory = work.reserve(0)) {
            memory.add(bytes(graph.nodeCount()));
            return new ExactOrder(graph).solve(work);
        }
    }

    static long bytes(int nodeCount) {
        long tables = (2L * nodeCount) << (nodeCount - nodeCount / 2);
        return Double.BYTES * ((1L << nodeCount) + tables);
    }

    private int[] solve(Work work) {
        for (int set = 1; set < least.length; set++) {
            work.checkpoint(set);
            least[set] = cost(set, bestLast(set));
        }
        int[] order = new int[nodeCount];
        for (int place = nodeCount - 1, set = least.length - 1; place >= 0; place--) {
            order[place] = bestLast(set);
            set ^= 1 << order[place];
        }
        return order;
    }

    private int bestLast(int set) {
        int best = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int node = Integer.numberOfTrailingZeros(rest);
            double cost = cost(set, node);
            if (cost <= bestCost) {
                best = node;
                bestCost = cost;
            }
        }
        return best;
    }

    private double cost(int set, int last) {
        return least[set ^ (1 << last)] + intoLow[set & ((1 << lowBits) - 1)][last] + intoHigh[set >>> lowBits][last];
    }

    private static double[][] weightsIntoSets(Digraph graph, int firstNode, int bits) {
        double[][] weights = new double[1 << bits][graph.nodeCount()];
        for (int set = 1; set < weights.length; set++) {
            int target = firstNode + Integer.numberOfTrailingZeros(set);
            for (int node = 0; node < graph.nodeCount(); node++) {
                int edge = graph.findEdge(node, target);
                weights[set][node] = weights[set & (set - 1)][node] + (edge < 0 ? 0 : graph.weight(edge));
            }
        }
        return weights;
    }
}

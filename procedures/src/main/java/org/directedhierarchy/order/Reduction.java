package org.directedhierarchy.order;

import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Work;

/**
 * A smaller graph, the kernel, whose best order gives a best order of the whole. One round takes O(m log m):
 *
 * <ol>
 *   <li>Of a two-way pair one direction must go, so the lighter weight is paid at once and taken off both.
 *   <li>Edges between strong components are dropped.
 *   <li>A chain of nodes with one edge in and one out becomes a single edge, as heavy as its lightest link. A chain
 *       that returns to its start loses that link at once.
 * </ol>
 */
final class Reduction {
    private static final int PASSED_THROUGH = -1;
    private static final int ON_NO_LOOP = -2;

    private final Work work;
    private final Digraph net;
    private final Components tangles;
    /** Each node's number in the kernel, where it has one. */
    private final int[] kernelNodes;

    private final Digraph kernel;
    private double paid;

    /** Takes a chain: its ends in the kernel, and its lightest edge. */
    @FunctionalInterface
    private interface ChainVisitor {
        void visit(int start, int end, int lightest);
    }

    Reduction(Digraph graph, Work work) {
        this.work = work;
        net = cancelTwoWayPairs(graph);
        tangles = Components.strong(net, work);
        kernelNodes = new int[graph.nodeCount()];
        int kernelSize = numberKernelNodes();
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        forEachChain((start, end, lightest) -> {
            if (start == end) {
                paid += net.weight(lightest);
            } else {
                builder.add(start, end, net.weight(lightest));
            }
        });
        kernel = builder.build(kernelSize, work);
    }

    /** The heap that one round holds. */
    static long bytes(long nodeCount, long edgeCount) {
        long netAndKernel = 2 * Digraph.bytes(nodeCount, edgeCount, true);
        long tanglesAndNumbers = 5L * Integer.BYTES * nodeCount;
        return netAndKernel + tanglesAndNumbers;
    }

    Digraph kernel() {
        return kernel;
    }

    /** The arrangement of the whole graph that one of the kernel stands for. */
    Arrangement lift(Arrangement ofKernel) {
        int[] places = Order.places(ofKernel.nodes());
        boolean[] cut = new boolean[net.edgeCount()];
        forEachChain((start, end, lightest) -> cut[lightest] = places[end] <= places[start]);
        return new Arrangement(Layering.of(net, cut, work).nodes(), paid + ofKernel.lowerBound(), ofKernel.optimal());
    }

    private Digraph cancelTwoWayPairs(Digraph graph) {
        double[] excess = new double[graph.edgeCount()];
        paid = work.sum(graph.nodeCount(), (from, to) -> {
            double lighter = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    int reverse = graph.findEdge(graph.target(edge), node);
                    double opposed = reverse < 0 ? 0 : graph.weight(reverse);
                    excess[edge] = graph.weight(edge) - opposed;
                    lighter += edge < reverse ? Math.min(graph.weight(edge), opposed) : 0;
                }
            }
            return lighter;
        });
        if (paid == 0) {
            return graph;
        }
        return (graph.isWeighted() ? graph.withWeights(excess) : graph)
                .filter((source, edge) -> excess[edge] > 0, work);
    }

    private int numberKernelNodes() {
        int[] degrees = new int[kernelNodes.length];
        for (int node = 0; node < degrees.length; node++) {
            work.checkpoint(node);
            for (int edge = net.firstEdge(node); edge < net.endEdge(node); edge++) {
                if (isTangled(node, edge)) {
                    degrees[node]++;
                    degrees[net.target(edge)]++;
                }
            }
        }
        boolean[] hasKernelNode = new boolean[tangles.count()];
        for (int node = 0; node < degrees.length; node++) {
            hasKernelNode[tangles.componentOf(node)] |= degrees[node] > 2;
        }
        int count = 0;
        for (int node = 0; node < degrees.length; node++) {
            if (degrees[node] == 0) {
                kernelNodes[node] = ON_NO_LOOP;
            } else if (degrees[node] == 2 && hasKernelNode[tangles.componentOf(node)]) {
                kernelNodes[node] = PASSED_THROUGH;
            } else {
                // A plain ring keeps its first node, for its one chain to start from.
                hasKernelNode[tangles.componentOf(node)] = true;
                kernelNodes[node] = count++;
            }
        }
        return count;
    }

    private void forEachChain(ChainVisitor visitor) {
        for (int node = 0; node < kernelNodes.length; node++) {
            work.checkpoint(node);
            for (int edge = net.firstEdge(node); kernelNodes[node] >= 0 && edge < net.endEdge(node); edge++) {
                if (isTangled(node, edge)) {
                    followChain(node, edge, visitor);
                }
            }
        }
    }

    private void followChain(int start, int firstEdge, ChainVisitor visitor) {
        int lightest = firstEdge;
        int node = net.target(firstEdge);
        for (int length = 1; kernelNodes[node] == PASSED_THROUGH; length++) {
            work.checkpoint(length);
            int edge = net.firstEdge(node);
            while (!isTangled(node, edge)) {
                edge++;
            }
            lightest = net.weight(edge) <= net.weight(lightest) ? edge : lightest;
            node = net.target(edge);
        }
        visitor.visit(kernelNodes[start], kernelNodes[node], lightest);
    }

    private boolean isTangled(int source, int edge) {
        return tangles.componentOf(source) == tangles.componentOf(net.target(edge));
    }
}

package org.directedhierarchy.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed graph on the nodes 0 to n − 1, with positive weights or none.
 *
 * <p>Edges are numbered by source, then by target, and no two join the same ordered pair. Self-loops are not edges:
 * only their weight is kept. Where a tie goes to the lowest node id, it goes to the lowest node here.
 */
public final class Digraph {
    private final int[] firstEdges;
    private final int[] targets;
    private final double @Nullable [] weights;
    private final double @Nullable [] selfLoops;

    /** Chooses edges. */
    @FunctionalInterface
    public interface EdgeFilter {
        boolean keeps(int source, int edge);
    }

    Digraph(int[] firstEdges, int[] targets, double @Nullable [] weights, double @Nullable [] selfLoops) {
        this.firstEdges = firstEdges;
        this.targets = targets;
        this.weights = weights;
        this.selfLoops = selfLoops;
    }

    /** The heap that a graph of this size holds. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long firstEdgesAndLoops = (Integer.BYTES + Double.BYTES) * nodeCount;
        return firstEdgesAndLoops + (Integer.BYTES + (weighted ? Double.BYTES : 0)) * edgeCount;
    }

    public int nodeCount() {
        return firstEdges.length - 1;
    }

    public int edgeCount() {
        return firstEdges[nodeCount()];
    }

    public boolean isWeighted() {
        return weights != null;
    }

    /** The edges out of a node run from this one up to but excluding {@link #endEdge}. */
    public int firstEdge(int node) {
        return firstEdges[node];
    }

    public int endEdge(int node) {
        return firstEdges[node + 1];
    }

    public int target(int edge) {
        return targets[edge];
    }

    public double weight(int edge) {
        return weights == null ? 1 : weights[edge];
    }

    /** The merged weight of a node's self-loops, or 0 if it has none. */
    public double selfLoopWeight(int node) {
        return selfLoops == null ? 0 : selfLoops[node];
    }

    /** The edge from one node to another, or a negative number if there is none. Takes O(log degree). */
    public int findEdge(int source, int target) {
        return Arrays.binarySearch(targets, firstEdges[source], firstEdges[source + 1], target);
    }

    public int outDegree(int node) {
        return endEdge(node) - firstEdge(node);
    }

    /** The number of edges into each node. Takes O(m). */
    public int[] inDegrees(Work work) {
        int[] degrees = new int[nodeCount()];
        for (int edge = 0; edge < edgeCount(); edge++) {
            work.checkpoint(edge);
            degrees[targets[edge]]++;
        }
        return degrees;
    }

    /** The same edges, without their weights. */
    public Digraph unweighted() {
        double[] loops = selfLoops == null
                ? null
                : Arrays.stream(selfLoops).map(Math::signum).toArray();
        return weights == null ? this : new Digraph(firstEdges, targets, null, loops);
    }

    /** The same edges, with new weights in edge order. The array is not copied. */
    public Digraph withWeights(double[] newWeights) {
        return new Digraph(firstEdges, targets, newWeights, selfLoops);
    }

    /** The same nodes, with only the chosen edges. */
    public Digraph filter(EdgeFilter filter, Work work) {
        int[] everyNode = new int[nodeCount()];
        Arrays.setAll(everyNode, node -> node);
        return copy(everyNode, everyNode, filter, work);
    }

    Digraph copy(int[] nodes, int[] newIndex, EdgeFilter filter, Work work) {
        int[] newFirst = new int[nodes.length + 1];
        // By block of nodes: a bit for each of their edges in turn, set if it is kept.
        BitSet[] kept = new BitSet[nodes.length / Work.BLOCK + 1];
        work.forRanges(nodes.length, (from, to) -> kept[from / Work.BLOCK] = choose(nodes, from, to, filter, newFirst));
        for (int index = 0; index < nodes.length; index++) {
            newFirst[index + 1] += newFirst[index];
        }
        int[] newTargets = new int[newFirst[nodes.length]];
        double[] newWeights = weights == null ? null : new double[newTargets.length];
        work.forRanges(nodes.length, (from, to) -> {
            BitSet bits = kept[from / Work.BLOCK];
            int index = from;
            int edgesBefore = 0;
            for (int next = newFirst[from], bit = -1; next < newFirst[to]; next++) {
                bit = bits.nextSetBit(bit + 1);
                while (next == newFirst[index + 1]) {
                    edgesBefore += outDegree(nodes[index++]);
                }
                int edge = firstEdge(nodes[index]) + bit - edgesBefore;
                newTargets[next] = newIndex[targets[edge]];
                if (newWeights != null) {
                    newWeights[next] = weight(edge);
                }
            }
        });
        double[] newLoops = selfLoops == null
                ? null
                : Arrays.stream(nodes).mapToDouble(this::selfLoopWeight).toArray();
        return new Digraph(newFirst, newTargets, newWeights, newLoops);
    }

    /** Asks the filter once for each edge of some nodes, and counts each node's choices. */
    private BitSet choose(int[] nodes, int from, int to, EdgeFilter filter, int[] counts) {
        long[] bits =
                new long[Arrays.stream(nodes, from, to).map(this::outDegree).sum() / Long.SIZE + 1];
        for (int index = from, bit = 0; index < to; index++) {
            int node = nodes[index];
            for (int edge = firstEdge(node), end = endEdge(node); edge < end; edge++, bit++) {
                int keeps = filter.keeps(node, edge) ? 1 : 0;
                bits[bit / Long.SIZE] |= (long) keeps << bit;
                counts[index + 1] += keeps;
            }
        }
        return BitSet.valueOf(bits);
    }

    /** The node that an edge leaves. Takes O(log n). */
    public int source(int edge) {
        int low = 0;
        int high = nodeCount() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (endEdge(middle) <= edge) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The same nodes, with every edge turned round. */
    public Digraph reversed(Work work) {
        int[] next = inDegrees(work);
        int[] newFirst = new int[firstEdges.length];
        for (int node = 0; node < next.length; node++) {
            newFirst[node + 1] = newFirst[node] + next[node];
            next[node] = newFirst[node];
        }
        int[] newTargets = new int[edgeCount()];
        double[] newWeights = weights == null ? null : new double[newTargets.length];
        for (int node = 0; node < next.length; node++) {
            work.checkpoint(node);
            for (int edge = firstEdge(node); edge < endEdge(node); edge++) {
                int turned = next[targets[edge]]++;
                newTargets[turned] = node;
                if (newWeights != null) {
                    newWeights[turned] = weight(edge);
                }
            }
        }
        return new Digraph(newFirst, newTargets, newWeights, selfLoops);
    }
}

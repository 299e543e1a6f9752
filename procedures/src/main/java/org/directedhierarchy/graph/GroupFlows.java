package org.directedhierarchy.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.work.Work;

/** How many edges, and how much weight, run from each of a few groups of nodes to each. Takes O(n + m + groups²). */
@API(status = INTERNAL)
public final class GroupFlows {
    private final int[][] counts;
    private final double[][] weights;

    private GroupFlows(int groupCount) {
        counts = new int[groupCount][groupCount];
        weights = new double[groupCount][groupCount];
    }

    /** Groups count from 0. A node with a negative group is in none, and its edges are left out. */
    public static GroupFlows of(Digraph graph, int[] groupOf, int groupCount, Work work) {
        return of(graph, groupOf, groupCount, (source, edge) -> true, work);
    }

    /** The same, of the chosen edges only. */
    public static GroupFlows of(Digraph graph, int[] groupOf, int groupCount, Digraph.EdgeFilter filter, Work work) {
        GroupFlows flows = new GroupFlows(groupCount);
        for (int node = 0; node < groupOf.length; node++) {
            work.checkpoint(node);
            int from = groupOf[node];
            for (int edge = graph.firstEdge(node); from >= 0 && edge < graph.endEdge(node); edge++) {
                int to = filter.keeps(node, edge) ? groupOf[graph.target(edge)] : -1;
                if (to >= 0) {
                    flows.counts[from][to]++;
                    flows.weights[from][to] += graph.weight(edge);
                }
            }
        }
        return flows;
    }

    public int count(int from, int to) {
        return counts[from][to];
    }

    public double weight(int from, int to) {
        return weights[from][to];
    }
}

package org.directedhierarchy.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.directedhierarchy.work.Work;

/**
 * A graph's weak or strong components, found without recursion. They are numbered from 0 for the largest: by nodes,
 * then by edges, then by lowest node.
 */
public final class Components {
    /** Three arrays are kept. The rest is the search's stacks, or the sorting of as many components as nodes. */
    private static final long INTS_PER_NODE = 12;

    private final Digraph graph;
    /** No edge leaves a weak component, which saves looking up the component of each edge's target. */
    private final boolean weak;

    private final int[] componentOf;
    private final int[] firstMember;
    private final int[] members;
    private final int[] placeInComponent;

    /** Takes any labelling that counts from 0 and leaves no gaps. */
    private Components(Digraph graph, int[] labels, boolean weak, Work work) {
        this.graph = graph;
        this.weak = weak;
        int count = Arrays.stream(labels).max().orElse(-1) + 1;
        int[] numberOf = count == 1 ? new int[1] : numberBySize(labels, count, work);
        componentOf = labels;
        firstMember = new int[count + 1];
        placeInComponent = new int[labels.length];
        for (int node = 0; node < labels.length; node++) {
            componentOf[node] = numberOf[labels[node]];
            placeInComponent[node] = firstMember[componentOf[node] + 1]++;
        }
        for (int component = 0; component < count; component++) {
            firstMember[component + 1] += firstMember[component];
        }
        members = new int[labels.length];
        for (int node = 0; node < labels.length; node++) {
            members[firstMember[componentOf[node]] + placeInComponent[node]] = node;
        }
    }

    public static Components weak(Digraph graph, Work work) {
        return new Components(graph, WeakLabels.of(graph, work), /* weak= */ true, work);
    }

    public static Components strong(Digraph graph, Work work) {
        return new Components(graph, new StrongLabels(graph).find(work), /* weak= */ false, work);
    }

    /** The peak heap of finding either kind. */
    public static long bytes(long nodeCount) {
        return INTS_PER_NODE * Integer.BYTES * nodeCount;
    }

    public int count() {
        return firstMember.length - 1;
    }

    public int componentOf(int node) {
        return componentOf[node];
    }

    public int size(int component) {
        return firstMember[component + 1] - firstMember[component];
    }

    /** A component's nodes, in rising order. */
    public int[] nodes(int component) {
        return Arrays.copyOfRange(members, firstMember[component], firstMember[component + 1]);
    }

    /** A component as a graph on its {@link #nodes}, in time proportional to its own size. */
    public Digraph subgraph(int component, Work work) {
        if (count() == 1) {
            return graph;
        }
        return graph.copy(
                nodes(component),
                placeInComponent,
                (source, edge) -> weak || componentOf[graph.target(edge)] == component,
                work);
    }

    private int[] numberBySize(int[] labels, int count, Work work) {
        int[] nodeCounts = new int[count];
        int[] edgeCounts = new int[count];
        int[] lowestNodes = new int[count];
        for (int node = labels.length - 1; node >= 0; node--) {
            nodeCounts[labels[node]]++;
            lowestNodes[labels[node]] = node;
        }
        for (int node = 0; node < labels.length; node++) {
            work.checkpoint(node);
            int label = labels[node];
            // Edges only break ties, and a component of most nodes has none.
            int end = nodeCounts[label] > labels.length / 2 ? 0 : graph.endEdge(node);
            for (int edge = graph.firstEdge(node); edge < end; edge++) {
                edgeCounts[label] += weak || labels[graph.target(edge)] == label ? 1 : 0;
            }
        }
        // The sort is stable, so ties stay in the order of their lowest nodes.
        int[] ordered = IntStream.range(0, labels.length)
                .filter(node -> lowestNodes[labels[node]] == node)
                .mapToObj(node -> labels[node])
                .sorted(Comparator.<Integer>comparingInt(label -> -nodeCounts[label])
                        .thenComparingInt(label -> -edgeCounts[label]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] numberOf = new int[count];
        for (int number = 0; number < count; number++) {
            numberOf[ordered[number]] = number;
        }
        return numberOf;
    }
}

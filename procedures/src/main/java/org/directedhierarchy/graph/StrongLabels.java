package org.directedhierarchy.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.directedhierarchy.work.Work;

/**
 * Labels strong components in O(n + m). Those beside the {@link StrongCore} are found by Tarjan's method, with the
 * depth-first path held in an array.
 */
final class StrongLabels {
    private static final int NONE = -1;

    private final Digraph graph;
    private final int[] labels;
    private final int[] visitOrder;
    private final int[] lowestReached;
    private final int[] nextEdge;
    private final int[] path;
    private final int[] unlabelled;
    private int visited;
    private int pathLength;
    private int unlabelledCount;
    private int labelCount;

    StrongLabels(Digraph graph) {
        this.graph = graph;
        int nodeCount = graph.nodeCount();
        labels = new int[nodeCount];
        visitOrder = new int[nodeCount];
        lowestReached = new int[nodeCount];
        nextEdge = new int[nodeCount];
        path = new int[nodeCount];
        unlabelled = new int[nodeCount];
    }

    int[] find(Work work) {
        Arrays.fill(labels, NONE);
        Arrays.fill(visitOrder, NONE);
        setAside(StrongCore.of(graph, work));
        long steps = 0;
        for (int start = 0; start < labels.length; start++) {
            if (visitOrder[start] == NONE) {
                enter(start);
            }
            while (pathLength > 0) {
                work.checkpoint(steps++);
                advance(path[pathLength - 1]);
            }
        }
        return labels;
    }

    /** A whole component can be taken as finished, since no other loop passes through it. */
    private void setAside(BitSet component) {
        component.stream().forEach(node -> {
            visitOrder[node] = visited++;
            labels[node] = labelCount;
        });
        labelCount += component.isEmpty() ? 0 : 1;
    }

    private void enter(int node) {
        visitOrder[node] = visited;
        lowestReached[node] = visited++;
        nextEdge[node] = graph.firstEdge(node);
        path[pathLength++] = node;
        unlabelled[unlabelledCount++] = node;
    }

    private void advance(int node) {
        while (nextEdge[node] < graph.endEdge(node)) {
            int target = graph.target(nextEdge[node]++);
            if (visitOrder[target] == NONE) {
                enter(target);
                return;
            }
            if (labels[target] == NONE) {
                lowestReached[node] = Math.min(lowestReached[node], visitOrder[target]);
            }
        }
        leave(node);
    }

    private void leave(int node) {
        pathLength--;
        if (lowestReached[node] < visitOrder[node]) {
            int parent = path[pathLength - 1];
            lowestReached[parent] = Math.min(lowestReached[parent], lowestReached[node]);
            return;
        }
        while (labels[node] == NONE) {
            labels[unlabelled[--unlabelledCount]] = labelCount;
        }
        labelCount++;
    }
}

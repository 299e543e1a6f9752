package org.directedhierarchy.graph;

import java.util.Arrays;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Turns edges grouped by source into a {@link Digraph}, in place: sorted, merged, and with self-loops set aside. */
final class EdgeMerger {
    private final int[] firstEdges;
    private final int[] targets;
    private final double @Nullable [] weights;
    private final Aggregation aggregation;
    private double @Nullable [] selfLoops;

    EdgeMerger(int[] firstEdges, int[] targets, double @Nullable [] weights, Aggregation aggregation) {
        this.firstEdges = firstEdges;
        this.targets = targets;
        this.weights = weights;
        this.aggregation = aggregation;
    }

    Digraph merge(Work work) {
        int nodeCount = firstEdges.length - 1;
        work.forRanges(nodeCount, (from, to) -> {
            for (int node = from; node < to; node++) {
                sortByTarget(firstEdges[node], firstEdges[node + 1]);
            }
        });
        int kept = 0;
        for (int node = 0; node < nodeCount; node++) {
            work.checkpoint(node);
            int from = firstEdges[node];
            firstEdges[node] = kept;
            kept = compact(node, from, firstEdges[node + 1], kept);
        }
        firstEdges[nodeCount] = kept;
        return new Digraph(firstEdges, targets, weights, selfLoops);
    }

    private void sortByTarget(int from, int to) {
        if (weights == null || !aggregation.readsWeights()) {
            Arrays.sort(targets, from, to);
            return;
        }
        long[] targetAndPlace = new long[to - from];
        Arrays.setAll(targetAndPlace, place -> ((long) targets[from + place] << Integer.SIZE) | place);
        Arrays.sort(targetAndPlace);
        double[] unsorted = Arrays.copyOfRange(weights, from, to);
        for (int place = 0; place < unsorted.length; place++) {
            targets[from + place] = (int) (targetAndPlace[place] >>> Integer.SIZE);
            weights[from + place] = unsorted[(int) targetAndPlace[place]];
        }
    }

    private int compact(int node, int from, int to, int firstFree) {
        int kept = firstFree;
        int edge = from;
        while (edge < to) {
            int runStart = edge;
            int target = targets[edge];
            do {
                edge++;
            } while (edge < to && targets[edge] == target);
            double weight = mergedWeight(runStart, edge);
            if (target == node) {
                keepSelfLoop(node, weight);
            } else {
                if (weights != null) {
                    weights[kept] = weight;
                }
                targets[kept++] = target;
            }
        }
        return kept;
    }

    private double mergedWeight(int from, int to) {
        if (weights == null) {
            return 1;
        }
        // A sum must not depend on the order in which the edges were stored.
        if (to - from > 2) {
            Arrays.sort(weights, from, to);
        }
        double merged = weights[from];
        for (int edge = from + 1; edge < to; edge++) {
            merged = aggregation.merge(merged, weights[edge]);
        }
        if (Double.isInfinite(merged)) {
            throw new InputException("The weights of parallel relationships add up to more than a float can hold."
                    + " Divide all weights by a constant: levels and phases do not depend on their scale.");
        }
        return merged;
    }

    private void keepSelfLoop(int node, double weight) {
        if (selfLoops == null) {
            selfLoops = new double[firstEdges.length - 1];
        }
        selfLoops[node] = weight;
    }
}

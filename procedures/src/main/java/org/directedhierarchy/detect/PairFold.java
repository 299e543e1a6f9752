package org.directedhierarchy.detect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.verdict.internal.Score;
import org.directedhierarchy.work.Work;

/**
 * A network with some of its pairs hidden.
 *
 * @param visible of the largest component that is left in view
 * @param sources the hidden pairs' ends in that component, which are negative if outside it
 */
record PairFold(Laplacian visible, int[] sources, int[] targets) {
    /** A number for a directed pair of visible nodes. */
    @FunctionalInterface
    interface PairValue {
        double of(int source, int target);
    }

    /** Whether any hidden pair has both its ends in view. */
    boolean isPredictable() {
        return IntStream.range(0, sources.length).anyMatch(this::isInside);
    }

    /** A hidden pair scores +1 where the lean is positive, −1 where it is negative, and 0 for a tie or an end outside. */
    Score score(PairValue lean, Work work) {
        return Score.of(
                sources.length,
                pair -> {
                    double value = isInside(pair) ? lean.of(sources[pair], targets[pair]) : 0;
                    return Math.abs(value) > Ranks.TIE ? Math.signum(value) : 0;
                },
                work);
    }

    static PairFold of(Digraph graph, Folds pairs, int number, Work work) {
        Components components = Components.weak(pairs.visible(number, work), work);
        int[] inside = components.nodes(0);
        int[] places = new int[graph.nodeCount()];
        Arrays.fill(places, -1);
        for (int place = 0; place < inside.length; place++) {
            places[inside[place]] = place;
        }
        int[] sources = new int[pairs.pairCountIn(number)];
        int[] targets = new int[sources.length];
        for (int node = 0, pair = 0; node < places.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (pairs.isTestedIn(edge, number)) {
                    sources[pair] = places[node];
                    targets[pair++] = places[graph.target(edge)];
                }
            }
        }
        return new PairFold(Laplacian.of(components.subgraph(0, work), work), sources, targets);
    }

    private boolean isInside(int pair) {
        return sources[pair] >= 0 && targets[pair] >= 0;
    }
}

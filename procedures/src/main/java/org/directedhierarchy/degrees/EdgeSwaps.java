package org.directedhierarchy.degrees;

import java.util.SplittableRandom;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/**
 * Rewires the one-way edges of a network, keeping each node's in-degree and out-degree. Two edges swap their targets,
 * unless that makes a self-loop or joins a pair that is joined already. A sweep offers each edge in turn one random
 * partner, so where few pairs collide a single sweep is nearly a shuffle of all the targets.
 */
final class EdgeSwaps {
    private final Digraph oneWay;
    private final int[] sources;
    private final int[] targets;
    private final PairSet joined;
    private final SplittableRandom random;
    private final Work work;

    /** The whole graph's other pairs stay where they are, and are kept clear of. */
    EdgeSwaps(Digraph whole, Digraph oneWay, long seed, Work work) {
        this.oneWay = oneWay;
        this.work = work;
        random = new SplittableRandom(seed);
        sources = new int[oneWay.edgeCount()];
        targets = new int[sources.length];
        joined = new PairSet(whole.edgeCount());
        for (int node = 0; node < whole.nodeCount(); node++) {
            work.checkpoint(node);
            for (int edge = whole.firstEdge(node); edge < whole.endEdge(node); edge++) {
                joined.add(node, whole.target(edge));
            }
            for (int edge = oneWay.firstEdge(node); edge < oneWay.endEdge(node); edge++) {
                sources[edge] = node;
                targets[edge] = oneWay.target(edge);
            }
        }
    }

    static long bytes(long edgeCount) {
        return 2L * Integer.BYTES * edgeCount + PairSet.bytes(edgeCount);
    }

    /** Returns how many swaps were made. */
    long sweep() {
        long made = 0;
        for (int edge = 0; edge < targets.length; edge++) {
            work.checkpoint(edge);
            made += swap(edge, random.nextInt(targets.length)) ? 1 : 0;
        }
        return made;
    }

    Digraph graph() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < targets.length; edge++) {
            work.checkpoint(edge);
            builder.add(sources[edge], targets[edge]);
        }
        return builder.build(oneWay.nodeCount(), work);
    }

    /** The share of the edges that the network did not have at first. */
    double movedShare() {
        double moved = work.sum(targets.length, (from, to) -> {
            int count = 0;
            for (int edge = from; edge < to; edge++) {
                count += oneWay.findEdge(sources[edge], targets[edge]) < 0 ? 1 : 0;
            }
            return count;
        });
        return moved / targets.length;
    }

    private boolean swap(int first, int second) {
        int firstTarget = targets[first];
        int secondTarget = targets[second];
        if (!isFree(sources[first], secondTarget) || !isFree(sources[second], firstTarget)) {
            return false;
        }
        joined.remove(sources[first], firstTarget);
        joined.remove(sources[second], secondTarget);
        joined.add(sources[first], secondTarget);
        joined.add(sources[second], firstTarget);
        targets[first] = secondTarget;
        targets[second] = firstTarget;
        return true;
    }

    private boolean isFree(int source, int target) {
        return source != target && !joined.contains(source, target);
    }
}

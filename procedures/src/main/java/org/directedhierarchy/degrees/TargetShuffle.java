package org.directedhierarchy.degrees;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** Deals all the targets afresh, for a network so sparse that the few edges which then coincide can be let go. */
record TargetShuffle(Digraph oneWay, SplittableRandom random, Work work) implements Shuffler {
    private static final int PROBES = 4_096;
    private static final double MOST_COLLISIONS = 0.01;

    /** Whether an edge from a random source to a random target seldom joins a pair that is joined already. */
    boolean suits(Digraph whole) {
        int collisions = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            int first = oneWay.source(random.nextInt(oneWay.edgeCount()));
            int second = oneWay.target(random.nextInt(oneWay.edgeCount()));
            boolean joined = whole.findEdge(first, second) >= 0 || whole.findEdge(second, first) >= 0;
            collisions += (first == second || joined) ? 1 : 0;
        }
        return collisions <= MOST_COLLISIONS * PROBES;
    }

    @Override
    public Digraph next() {
        return shuffled().build(oneWay.nodeCount(), work);
    }

    @Override
    public double movedShare() {
        return 1 - MOST_COLLISIONS;
    }

    private DigraphBuilder shuffled() {
        int[] targets = new int[oneWay.edgeCount()];
        Arrays.setAll(targets, oneWay::target);
        // A loop of its own, so short that many of its reads can wait on memory at once.
        for (int edge = 0; edge < targets.length; edge++) {
            work.checkpoint(edge);
            int drawn = edge + random.nextInt(targets.length - edge);
            int target = targets[drawn];
            targets[drawn] = targets[edge];
            targets[edge] = target;
        }
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 0; node < oneWay.nodeCount(); node++) {
            work.checkpoint(node);
            for (int edge = oneWay.firstEdge(node), end = oneWay.endEdge(node); edge < end; edge++) {
                builder.add(node, targets[edge]);
            }
        }
        return builder;
    }
}

package org.directedhierarchy.benchmark.accuracy;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** Networks that the planted generator does not make, of 200 to 5,000 nodes with 4 to 10 edges out of each. */
final class OtherTrials {
    private static final double STRAY = 0.1;

    private final SplittableRandom random;
    private final int nodeCount;
    private final int edgesPerNode;

    OtherTrials(SplittableRandom random) {
        this.random = random;
        nodeCount = PlantedTrials.nodeCount(random);
        edgesPerNode = random.nextInt(4, 11);
    }

    /** Closed walks through random nodes, so that every node sends as much as it receives. */
    Trial balanced() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int round = 0; round < edgesPerNode; round++) {
            int[] successors = new int[nodeCount];
            for (int node = 0; node < nodeCount; node++) {
                int swap = random.nextInt(node + 1);
                successors[node] = successors[swap];
                successors[swap] = node;
            }
            for (int node = 0; node < nodeCount; node++) {
                builder.add(node, successors[node]);
            }
        }
        return new Trial(builder.build(nodeCount, Work.sequential()), Structure.NONE, 0);
    }

    /** The cascade model of food webs: an edge goes to any higher node. */
    Trial cascade() {
        return new Trial(wire(node -> random.nextInt(node, nodeCount)), Structure.LINEAR, 0);
    }

    /** Citations: an edge goes to an older node, the oldest far more often. */
    Trial citations() {
        return new Trial(wire(node -> (int) (node * Math.pow(random.nextDouble(), 2))), Structure.LINEAR, 0);
    }

    /** Nodes spread along a line without groups. */
    Trial continuousLine() {
        double step = nodeCount / random.nextDouble(3, 12);
        IntUnaryOperator ahead = node -> {
            int target = node + (int) (step * random.nextDouble(0.5, 1.5));
            return target < nodeCount ? target : node;
        };
        return new Trial(wire(ahead), Structure.LINEAR, 0);
    }

    Trial continuousCycle() {
        double step = nodeCount / random.nextDouble(3, 6);
        IntUnaryOperator ahead = node -> (node + (int) (step * random.nextDouble(0.5, 1.5))) % nodeCount;
        return new Trial(wire(ahead), Structure.PERIODIC, 0);
    }

    /** More groups than any of the default cluster counts. */
    Trial longCycle() {
        int k = random.nextInt(7, 13);
        return new Trial(wire(node -> inGroup(node + 1, k)), Structure.PERIODIC, 0);
    }

    /** A share of the edges takes another step than 1. */
    Trial cycleWithSteps(int otherStep, double share) {
        int k = random.nextInt(3, 7);
        IntUnaryOperator next = node -> inGroup(node + (random.nextDouble() < share ? otherStep : 1), k);
        return new Trial(wire(next), Structure.PERIODIC, k);
    }

    /** As in trade, every pair sends both ways, and only the amounts show the cycle. */
    Trial twoWayFlows() {
        int k = random.nextInt(3, 7);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int edge = 0; edge < edgesPerNode * nodeCount; edge++) {
            int source = random.nextInt(nodeCount);
            boolean planted = random.nextDouble() < 0.7;
            int target = planted ? inGroup(source + 1, k) : random.nextInt(nodeCount);
            builder.add(source, target, (planted ? 5 : 1) * Math.exp(0.5 * random.nextGaussian()));
            builder.add(/* source= */ target, /* target= */ source, Math.exp(0.5 * random.nextGaussian()));
        }
        return new Trial(builder.build(nodeCount, Work.sequential()), Structure.PERIODIC, k);
    }

    /** A node's group is its number modulo k. */
    private int inGroup(int group, int k) {
        return random.nextInt(nodeCount / k) * k + Math.floorMod(group, k);
    }

    private Digraph wire(IntUnaryOperator targetOf) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < edgesPerNode * nodeCount; edge++) {
            int source = random.nextInt(nodeCount);
            builder.add(source, random.nextDouble() < STRAY ? random.nextInt(nodeCount) : targetOf.applyAsInt(source));
        }
        return builder.build(nodeCount, Work.sequential());
    }
}

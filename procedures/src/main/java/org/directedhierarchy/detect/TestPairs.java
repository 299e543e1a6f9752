package org.directedhierarchy.detect;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** The pairs of nodes that have a direction to predict, A_ij > A_ji, dealt evenly and at random into folds. */
final class TestPairs {
    static final int FOLDS = 5;

    private static final byte NO_FOLD = -1;
    private static final byte UNDEALT = FOLDS;
    /** Added to the fold of a pair's lighter edge, which is hidden with the pair but not scored. */
    private static final byte LIGHTER = 8;

    private final Digraph graph;
    private final byte[] folds;
    private final int count;

    TestPairs(Digraph graph, long seed, Work work) {
        this.graph = graph;
        folds = new byte[graph.edgeCount()];
        count = (int) work.sum(graph.nodeCount(), this::classify);
        deal(new SplittableRandom(seed), work);
        if (graph.isWeighted()) {
            work.forRanges(graph.nodeCount(), this::followHeavierEdges);
        }
    }

    int count() {
        return count;
    }

    int countIn(int fold) {
        return (count + FOLDS - 1 - fold) / FOLDS;
    }

    /** Whether an edge is the heavier direction of a test pair. */
    boolean isTested(int edge) {
        return folds[edge] >= 0 && folds[edge] < FOLDS;
    }

    boolean isTestedIn(int edge, int fold) {
        return folds[edge] == fold;
    }

    boolean isHiddenIn(int edge, int fold) {
        return folds[edge] == fold || folds[edge] == LIGHTER + fold;
    }

    private double classify(int from, int to) {
        int found = 0;
        for (int node = from; node < to; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int reverse = graph.findEdge(graph.target(edge), node);
                double excess = graph.weight(edge) - (reverse < 0 ? 0 : graph.weight(reverse));
                folds[edge] = excess > 0 ? UNDEALT : excess < 0 ? LIGHTER : NO_FOLD;
                found += excess > 0 ? 1 : 0;
            }
        }
        return found;
    }

    /** Draws each pair's fold from an urn that holds them in equal numbers. */
    private void deal(SplittableRandom random, Work work) {
        int[] inUrn = new int[FOLDS];
        Arrays.setAll(inUrn, this::countIn);
        for (int edge = 0, left = count; left > 0; edge++) {
            work.checkpoint(edge);
            if (folds[edge] == UNDEALT) {
                byte fold = 0;
                for (int ball = random.nextInt(left--); ball >= inUrn[fold]; fold++) {
                    ball -= inUrn[fold];
                }
                inUrn[fold]--;
                folds[edge] = fold;
            }
        }
    }

    private void followHeavierEdges(int from, int to) {
        for (int node = from; node < to; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (folds[edge] == LIGHTER) {
                    folds[edge] = (byte) (LIGHTER + folds[graph.findEdge(graph.target(edge), node)]);
                }
            }
        }
    }
}

package org.directedhierarchy.holdout;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apiguardian.api.API;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.work.Work;

/**
 * The pairs of nodes that have a direction to predict, A_ij > A_ji, dealt evenly and at random into five folds. A pair
 * is hidden with both its edges, and scored on the heavier. A pair that runs equally both ways is never hidden.
 */
@API(status = INTERNAL)
public final class Folds {
    public static final int COUNT = 5;

    private static final byte NO_FOLD = -1;
    /** Added to the fold of a pair's lighter edge, which is hidden with the pair but not scored. */
    private static final byte LIGHTER = 8;

    private final Digraph graph;
    private final byte[] folds;
    private final int pairCount;

    private Folds(Digraph graph, byte[] folds, int pairCount, long seed, Work work) {
        this.graph = graph;
        this.folds = folds;
        this.pairCount = pairCount;
        drawFromUrn(new SplittableRandom(seed), work);
        if (graph.isWeighted()) {
            work.forRanges(graph.nodeCount(), this::followHeavierEdges);
        }
    }

    /** Takes O(m log degree). */
    public static Folds deal(Digraph graph, long seed, Work work) {
        byte[] kinds = NetDirection.signs(graph, work);
        int pairCount = (int) work.sum(kinds.length, (from, to) -> classify(kinds, from, to));
        return new Folds(graph, kinds, pairCount, seed, work);
    }

    /** The same as {@link #deal} in O(m), for a graph of {@link DirectedPairs} or a part of one. */
    public static Folds dealOneWay(Digraph oneWay, long seed, Work work) {
        return new Folds(oneWay, new byte[oneWay.edgeCount()], oneWay.edgeCount(), seed, work);
    }

    /** The same as {@link #deal} with another seed, without finding the pairs again. */
    public Folds dealAgain(long seed, Work work) {
        return new Folds(graph, folds.clone(), pairCount, seed, work);
    }

    /** The heap that one dealing holds. */
    public static long bytes(long edgeCount) {
        return Byte.BYTES * edgeCount;
    }

    /** The pairs in all folds together. */
    public int pairCount() {
        return pairCount;
    }

    public int pairCountIn(int fold) {
        return (pairCount + COUNT - 1 - fold) / COUNT;
    }

    /** Whether an edge is the heavier direction of its pair, and so is scored in some fold. */
    public boolean isTested(int edge) {
        return folds[edge] >= 0 && folds[edge] < COUNT;
    }

    public boolean isTestedIn(int edge, int fold) {
        return folds[edge] == fold;
    }

    /** All the nodes, without the pairs of one fold. It may have more components than the whole graph. */
    public Digraph visible(int fold, Work work) {
        return graph.filter((source, edge) -> folds[edge] != fold && folds[edge] != LIGHTER + fold, work);
    }

    /** Turns signs into folds, with 0 for any pair that is still to be dealt, and counts those. */
    private static int classify(byte[] kinds, int from, int to) {
        int found = 0;
        for (int edge = from; edge < to; edge++) {
            byte sign = kinds[edge];
            kinds[edge] = sign > 0 ? 0 : sign < 0 ? LIGHTER : NO_FOLD;
            found += sign > 0 ? 1 : 0;
        }
        return found;
    }

    /** Draws each pair's fold from an urn that holds them in equal numbers. */
    private void drawFromUrn(SplittableRandom random, Work work) {
        int[] inUrn = new int[COUNT];
        Arrays.setAll(inUrn, this::pairCountIn);
        for (int edge = 0, left = pairCount; left > 0; edge++) {
            work.checkpoint(edge);
            if (isTested(edge)) {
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
                if (folds[edge] >= LIGHTER) {
                    folds[edge] = (byte) (LIGHTER + folds[NetDirection.reverse(graph, node, edge)]);
                }
            }
        }
    }
}

package org.directedhierarchy.degrees;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * Label propagation, after Raghavan, Albert and Kumara: each node in turn takes the label that most of its neighbours
 * have, whichever way the edges run. Where no community stands out, one label takes all. Takes O(m) a sweep.
 */
final class Communities {
    private static final int MOST_SWEEPS = 30;

    private final Arcs arcs;
    private final SplittableRandom random;
    private final int[] labels;

    /** By label, for the node in hand. */
    private final int[] votes;

    private final int[] candidates;
    private int candidateCount;

    private Communities(Arcs arcs, SplittableRandom random) {
        this.arcs = arcs;
        this.random = random;
        labels = new int[arcs.nodeCount()];
        Arrays.setAll(labels, node -> node);
        votes = new int[labels.length];
        candidates = new int[labels.length];
    }

    /** A label for each node, which is the number of some node. */
    static int[] of(Arcs arcs, SplittableRandom random, Work work) {
        Communities communities = new Communities(arcs, random);
        int[] order = new int[arcs.nodeCount()];
        for (int node = 0; node < order.length; node++) {
            int place = random.nextInt(node + 1);
            order[node] = order[place];
            order[place] = node;
        }
        boolean settled = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
            settled = true;
            for (int place = 0; place < order.length; place++) {
                work.checkpoint(place);
                settled &= communities.relabel(order[place]);
            }
        }
        return communities.labels;
    }

    /** Ties go by lot. Returns whether the label that it had was as good. */
    private boolean relabel(int node) {
        for (int edge = arcs.graph.firstEdge(node); edge < arcs.graph.endEdge(node); edge++) {
            vote(labels[arcs.graph.target(edge)]);
        }
        for (int slot = arcs.in.firstSlot(node); slot < arcs.in.endSlot(node); slot++) {
            vote(labels[arcs.in.source(slot)]);
        }
        int own = votes[labels[node]];
        double most = 0;
        while (candidateCount > 0) {
            int label = candidates[--candidateCount];
            double score = votes[label] + random.nextDouble();
            labels[node] = score > most ? label : labels[node];
            most = Math.max(most, score);
            votes[label] = 0;
        }
        return own == (int) most;
    }

    private void vote(int label) {
        if (votes[label]++ == 0) {
            candidates[candidateCount++] = label;
        }
    }
}

package org.directedhierarchy.cycles.internal;

import java.util.Arrays;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.collect.internal.BucketQueue;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * Lays a connected graph out as a ladder whose edges climb by exactly one, as far as it can be. It grows from the node
 * of highest degree, and always adds the node on whose level its placed neighbours agree most. So a few stray edges
 * cannot bend it, as they bend trophic levels. Takes O(m).
 */
public final class Unrolling {
    /** A wider lead among the votes makes a level no surer. */
    private static final int SURE_LEAD = 16;

    private final Arcs arcs;
    private final boolean[] placed;
    private final BucketQueue surestFirst;

    /**
     * Each node's level, and beside it the bits of a float: by how many votes that level leads, as in Boyer and Moore's
     * count of a majority. A vote then waits on memory once.
     */
    private final int[] tallies;

    private Unrolling(Arcs arcs) {
        this.arcs = arcs;
        placed = new boolean[arcs.nodeCount()];
        tallies = new int[2 * arcs.nodeCount()];
        surestFirst = new BucketQueue(arcs.nodeCount(), SURE_LEAD);
    }

    public static double[] levels(Arcs arcs, Work work) {
        Unrolling unrolling = new Unrolling(arcs);
        unrolling.vote(ArgMax.of(arcs.nodeCount(), arcs::degree), 0, 1);
        for (int count = 0; !unrolling.surestFirst.isEmpty(); count++) {
            work.checkpoint(count);
            unrolling.place(unrolling.surestFirst.poll());
        }
        double[] levels = new double[arcs.nodeCount()];
        Arrays.setAll(levels, node -> unrolling.tallies[2 * node]);
        return levels;
    }

    private void place(int node) {
        placed[node] = true;
        int level = tallies[2 * node];
        for (int edge = arcs.graph.firstEdge(node); edge < arcs.graph.endEdge(node); edge++) {
            vote(arcs.graph.target(edge), level + 1, arcs.graph.weight(edge));
        }
        for (int slot = arcs.in.firstSlot(node); slot < arcs.in.endSlot(node); slot++) {
            vote(arcs.in.source(slot), level - 1, arcs.inWeight(slot));
        }
    }

    private void vote(int node, int level, double weight) {
        if (placed[node]) {
            return;
        }
        double lead = Float.intBitsToFloat(tallies[2 * node + 1]) + (tallies[2 * node] == level ? weight : -weight);
        float size = (float) Math.abs(lead);
        tallies[2 * node] = lead < 0 ? level : tallies[2 * node];
        tallies[2 * node + 1] = Float.floatToRawIntBits(size);
        surestFirst.put(node, (int) Math.max(0, SURE_LEAD - size));
    }
}

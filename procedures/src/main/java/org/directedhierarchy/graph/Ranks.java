package org.directedhierarchy.graph;

import java.util.Arrays;

/** Ranks nodes by a key, from 0 within each component. Keys within {@link #TIE} of the next tie, and go by node. */
public final class Ranks {
    /** Levels or phases closer than this are the same. */
    public static final double TIE = 1e-7;

    private Ranks() {}

    public static int[] of(double[] keys, Components components) {
        int[] ranks = new int[keys.length];
        for (int component = 0; component < components.count(); component++) {
            rank(components.nodes(component), keys, ranks);
        }
        return ranks;
    }

    private static void rank(int[] nodes, double[] keys, int[] ranks) {
        double[] sorted = Arrays.stream(nodes).mapToDouble(node -> keys[node]).toArray();
        Arrays.sort(sorted);
        int[] tieStart = new int[nodes.length];
        for (int place = 1; place < sorted.length; place++) {
            tieStart[place] = sorted[place] - sorted[place - 1] <= TIE ? tieStart[place - 1] : place;
        }
        int[] taken = new int[nodes.length];
        for (int node : nodes) {
            int start = tieStart[Arrays.binarySearch(sorted, keys[node])];
            ranks[node] = start + taken[start]++;
        }
    }
}

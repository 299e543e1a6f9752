package org.directedhierarchy.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Ranks nodes by a key, from 0 within each component. Keys within {@link #TIE} of the next tie, and go by node. */
@API(status = INTERNAL)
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
        double[] ownKeys = Arrays.stream(nodes).mapToDouble(node -> keys[node]).toArray();
        int[] order = Order.by(ownKeys);
        for (int first = 0, place = 1; place <= order.length; place++) {
            if (place == order.length || !(ownKeys[order[place]] - ownKeys[order[place - 1]] <= TIE)) {
                Arrays.sort(order, first, place);
                first = place;
            }
        }
        for (int place = 0; place < order.length; place++) {
            ranks[nodes[order[place]]] = place;
        }
    }
}

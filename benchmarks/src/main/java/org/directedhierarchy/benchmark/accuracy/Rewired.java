package org.directedhierarchy.benchmark.accuracy;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;

/** Rewires a network and keeps every node's in-degree and out-degree. It shares no code with the plugin's own test. */
final class Rewired {
    private static final int TRIES_AN_EDGE = 10;

    private Rewired() {}

    static Digraph of(Digraph graph, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = graph.edgeCount();
        long nodes = graph.nodeCount();
        int[] sources = IntStream.range(0, count).map(graph::source).toArray();
        int[] targets = IntStream.range(0, count).map(graph::target).toArray();
        Set<Long> present = new HashSet<>();
        IntStream.range(0, count).forEach(edge -> present.add(sources[edge] * nodes + targets[edge]));
        for (int attempt = 0; attempt < TRIES_AN_EDGE * count; attempt++) {
            int one = random.nextInt(count);
            int other = random.nextInt(count);
            long first = sources[one] * nodes + targets[other];
            long second = sources[other] * nodes + targets[one];
            boolean loops = sources[one] == targets[other] || sources[other] == targets[one];
            if (!loops && !present.contains(first) && !present.contains(second)) {
                present.remove(sources[one] * nodes + targets[one]);
                present.remove(sources[other] * nodes + targets[other]);
                present.add(first);
                present.add(second);
                int target = targets[one];
                targets[one] = targets[other];
                targets[other] = target;
            }
        }
        return Networks.of(graph.nodeCount(), count, edge -> sources[edge], edge -> targets[edge]);
    }
}

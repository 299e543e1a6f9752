package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.internal.CycleSpectrum;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * A start for the stages of a large network, from a fifth of its edges: those among its busiest nodes. A cycle that most
 * of the network follows shows there as plainly, and the other nodes then join it by their neighbours.
 */
final class BusyCore {
    private static final int FEWEST_EDGES = 200_000;
    /** Of the ends of all edges. About its square of the edges has both. */
    private static final double SHARE_OF_ENDS = 0.45;

    private BusyCore() {}

    /** Nothing for a small network, or unless most of the core is in one cycle. */
    static Optional<CyclicPartition> staging(Arcs arcs, int maxStages, SplittableRandom random, Work work) {
        if (arcs.graph.edgeCount() < FEWEST_EDGES) {
            return Optional.empty();
        }
        BitSet busy = new BitSet();
        int[] busiestFirst = Order.by(
                IntStream.range(0, arcs.nodeCount())
                        .mapToDouble(node -> -arcs.degree(node))
                        .toArray(),
                work);
        long ends = 0;
        for (int place = 0; ends < SHARE_OF_ENDS * 2 * arcs.graph.edgeCount(); place++) {
            busy.set(busiestFirst[place]);
            ends += arcs.degree(busiestFirst[place]);
        }
        Components tangles = Components.strong(
                arcs.graph.filter((source, edge) -> busy.get(source) && busy.get(arcs.graph.target(edge)), work), work);
        if (tangles.size(0) < Math.max(CycleOptions.MOST_STAGES, Thresholds.MOST * busy.cardinality())) {
            return Optional.empty();
        }
        Arcs core = new Arcs(tangles.subgraph(0, work), work);
        float[] weights = new float[core.graph.edgeCount()];
        Arrays.fill(weights, 1);
        return CycleSpectrum.of(core, weights, maxStages, random, work).stream()
                .findFirst()
                .map(wave -> new Starts(wave).settle(core, maxStages, work))
                .filter(found -> found.gain() > 0 && found.memberCount() >= Thresholds.MOST * core.nodeCount())
                .map(found -> BlockModelAscent.settle(arcs, inWhole(found, tangles.nodes(0), arcs.nodeCount()), work))
                .filter(found -> found.memberCount() >= Thresholds.MOST * arcs.nodeCount());
    }

    private static CyclicPartition inWhole(CyclicPartition staging, int[] nodes, int nodeCount) {
        byte[] stages = CyclicPartition.nobody(nodeCount);
        for (int place = 0; place < nodes.length; place++) {
            stages[nodes[place]] = staging.stages()[place];
        }
        return new CyclicPartition(staging.stageCount(), stages, 0);
    }
}

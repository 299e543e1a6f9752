package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.internal.CycleSpectrum;
import org.directedhierarchy.cycles.internal.Squares;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * Small strong components of the edges that lie on more {@link Squares} than chance gives. Each is searched on its own,
 * because in the whole network a ladder's waves can drown those of a small ring.
 */
final class MotifComponents {
    /** One square, where hardly any is expected. */
    private static final double LEAST_WEIGHT = 2;

    private static final int FEWEST_NODES = 2 * CycleOptions.FEWEST_STAGES;
    /** A larger part of the network shows in its waves. */
    private static final double LARGEST_SHARE = 0.2;

    private static final int MOST_KNOTS = 4;

    private MotifComponents() {}

    /** A staging for each knot that has a wave, settled on the whole network. */
    static List<CyclicPartition> stagings(
            Arcs arcs, float[] weights, int maxStages, SplittableRandom random, Work work) {
        Components knots =
                Components.strong(arcs.graph.filter((source, edge) -> weights[edge] >= LEAST_WEIGHT, work), work);
        return IntStream.range(0, Math.min(MOST_KNOTS, knots.count()))
                .filter(knot ->
                        knots.size(knot) >= FEWEST_NODES && knots.size(knot) <= LARGEST_SHARE * arcs.nodeCount())
                .boxed()
                .flatMap(knot -> alone(new Arcs(knots.subgraph(knot, work), work), maxStages, random, work)
                        .map(own -> inWhole(arcs, knots.nodes(knot), own, work))
                        .stream())
                .toList();
    }

    private static Optional<CyclicPartition> alone(Arcs knot, int maxStages, SplittableRandom random, Work work) {
        float[] even = new float[knot.graph.edgeCount()];
        Arrays.fill(even, 1);
        return CycleSpectrum.of(knot, even, maxStages, random, work).stream()
                .findFirst()
                .map(wave -> new Starts(wave).settle(knot, maxStages, work));
    }

    private static CyclicPartition inWhole(Arcs arcs, int[] nodes, CyclicPartition own, Work work) {
        byte[] stages = CyclicPartition.nobody(arcs.nodeCount());
        for (int place = 0; place < nodes.length; place++) {
            stages[nodes[place]] = own.stages()[place];
        }
        return BlockModelAscent.settle(arcs, new CyclicPartition(own.stageCount(), stages, 0), work);
    }
}

package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * Tells cycles apart. Two of one length share an eigenvalue and settle into one staging, joined by a few chance edges
 * or none. Such a staging is cut at its bottleneck, for as long as each side stands alone, or one has most of the gain.
 */
final class Pieces {
    private static final int SMOOTHING_SWEEPS = 16;
    /** The edges across a cut, over the edge ends on its smaller side. */
    private static final double WIDEST_BOTTLENECK = 0.1;

    /** A cycle of another length adds to the gain too, wound round the stages, so the better side need not have it all. */
    private static final double LEAST_GAIN_KEPT = 0.5;

    private Pieces() {}

    /** The piece that gains most. */
    static ForwardFlow strongest(Arcs arcs, CyclicPartition staging, SplittableRandom random, Work work) {
        ForwardFlow flow = connected(arcs, staging, work);
        while (true) {
            Optional<IntPredicate> side = bottleneck(flow, random, work);
            if (side.isEmpty()) {
                return flow;
            }
            CyclicPartition first = part(arcs, flow, side.get(), work);
            CyclicPartition second = part(arcs, flow, side.get().negate(), work);
            if (Math.min(first.gain(), second.gain()) <= 0
                    && Math.max(first.gain(), second.gain())
                            <= LEAST_GAIN_KEPT * flow.staging().gain()) {
                return flow;
            }
            flow = connected(arcs, first.gain() >= second.gain() ? first : second, work);
        }
    }

    /** The largest piece that the forward edges hold together. */
    static ForwardFlow connected(Arcs arcs, CyclicPartition staging, Work work) {
        ForwardFlow flow = ForwardFlow.of(arcs.graph, staging, work);
        Components pieces = Components.weak(flow.arcs().graph, work);
        return pieces.count() <= 1
                ? flow
                : ForwardFlow.of(arcs.graph, part(arcs, flow, place -> pieces.componentOf(place) == 0, work), work);
    }

    private static CyclicPartition part(Arcs arcs, ForwardFlow flow, IntPredicate keepsPlace, Work work) {
        return new BlockModelAscent(arcs, flow.staging().stageCount(), flow.stagesOf(keepsPlace), work).result();
    }

    /** The narrowest cut along the order of smoothed values, if it is narrow. */
    private static Optional<IntPredicate> bottleneck(ForwardFlow flow, SplittableRandom random, Work work) {
        Arcs arcs = flow.arcs();
        int[] order = Order.by(smoothed(flow, random, work), work);
        int[] ranks = Order.places(order);
        int[] earlier = earlierNeighbours(arcs, ranks, work);
        double allEnds = 2.0 * arcs.graph.edgeCount();
        double ends = 0;
        double crossing = 0;
        double narrowest = WIDEST_BOTTLENECK;
        int sideSize = 0;
        for (int rank = 0; rank < order.length - 1; rank++) {
            work.checkpoint(rank);
            int place = order[rank];
            ends += arcs.degree(place);
            crossing += arcs.degree(place) - 2.0 * earlier[place];
            double width = crossing / Math.min(ends, allEnds - ends);
            if (width < narrowest) {
                narrowest = width;
                sideSize = rank + 1;
            }
        }
        if (sideSize == 0) {
            return Optional.empty();
        }
        int firstBeyond = sideSize;
        return Optional.of(place -> ranks[place] < firstBeyond);
    }

    /** How many of each place's edges lead to a place of lower rank, in either direction. */
    private static int[] earlierNeighbours(Arcs arcs, int[] ranks, Work work) {
        int[] counts = new int[ranks.length];
        work.forRanges(ranks.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                counts[place] = arcs.countNeighboursBelow(place, ranks);
            }
        });
        return counts;
    }

    /** Random values, averaged over neighbours. Each stage's mean is taken out, since any long cycle is narrow too. */
    private static double[] smoothed(ForwardFlow flow, SplittableRandom random, Work work) {
        Arcs arcs = flow.arcs();
        double[] values = new double[arcs.nodeCount()];
        Arrays.setAll(values, place -> random.nextDouble());
        for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
            flow.sweep(
                    (from, to) -> {
                        for (int place = from; place < to; place++) {
                            values[place] = arcs.sumOverNeighbours(place, values) / Math.max(1, arcs.degree(place));
                        }
                    },
                    work);
            for (int stage = 0; stage < flow.staging().stageCount(); stage++) {
                centre(arcs, values, flow.firstPlaces()[stage], flow.firstPlaces()[stage + 1]);
            }
        }
        return values;
    }

    private static void centre(Arcs arcs, double[] values, int from, int to) {
        double sum = 0;
        double degrees = 0;
        for (int place = from; place < to; place++) {
            sum += arcs.degree(place) * values[place];
            degrees += arcs.degree(place);
        }
        double mean = sum / Math.max(1, degrees);
        for (int place = from; place < to; place++) {
            values[place] -= mean;
        }
    }
}

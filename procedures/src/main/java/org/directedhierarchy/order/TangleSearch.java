package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * Searches for a good order of one tangle, by annealing from the better of two {@link Starts}. A small tangle shares
 * its sweeps among several runs, and spends any more on {@link Breakout}. The search stops when they are spent, or as soon as an order meets the lower bound.
 */
final class TangleSearch {
    private static final int SWEEPS_PER_RUN_AND_NODE = 5;
    /** Further runs of annealing would only find the same cuts again. */
    private static final int MOST_RUNS = 10;
    /** What each job of finding paths may spend, beside the sweeps. */
    private static final double PATH_STEPS_PER_EDGE_SWEPT = 3;

    private static final long GLANCE_STEPS_PER_EDGE = 4;
    private static final double ROUNDING = 1e-14;

    private final Digraph tangle;
    private final InEdges inEdges;
    private final Annealer annealer;
    private final SplittableRandom random;
    private final Work work;
    private final long sweeps;
    private final long pathSteps;
    private int[] best = new int[0];
    private double bestWeight = Double.POSITIVE_INFINITY;
    private double lowerBound;

    TangleSearch(Digraph tangle, long sweeps, SplittableRandom random, Work work) {
        this.tangle = tangle;
        this.sweeps = sweeps;
        this.random = random;
        this.work = work;
        inEdges = new InEdges(tangle, work);
        annealer = new Annealer(tangle, inEdges, random, work);
        pathSteps = (long) (PATH_STEPS_PER_EDGE_SWEPT * sweeps * tangle.edgeCount());
    }

    static long bytes(long nodeCount, long edgeCount) {
        long orders = 3L * Integer.BYTES * nodeCount;
        long held = orders + InEdges.bytes(nodeCount, edgeCount) + Annealer.bytes(nodeCount, edgeCount);
        long start = TrophicLevels.bytes(nodeCount, edgeCount, true);
        long paths = Math.max(Restorer.bytes(nodeCount, edgeCount), LoopPacking.bytes(nodeCount, edgeCount));
        return held + Math.max(start, paths);
    }

    /** A best order. The weights may be too far apart for their sums to show a light edge, which is then put back. */
    static Arrangement exactly(Digraph tangle, Work work) {
        int[] order = ExactOrder.of(tangle, work);
        Restorer.restore(tangle, new InEdges(tangle, work), order, Long.MAX_VALUE, work);
        return new Arrangement(order, Arrangement.backwardWeight(tangle, Order.places(order), work), true);
    }

    Arrangement run(SolverOptions solver) {
        long runs = Math.max(1, sweeps / ((long) SWEEPS_PER_RUN_AND_NODE * tangle.nodeCount()));
        keepIfBetter(annealer.settle(Starts.byLevel(tangle, solver, work)));
        keepIfBetter(annealer.settle(Starts.byWalk(tangle, work)));
        // A glance proves most long, thin tangles solved already.
        lowerBound = LoopPacking.of(tangle, inEdges, best, GLANCE_STEPS_PER_EDGE * tangle.edgeCount(), work)
                .lowerBound();
        int[] start = best;
        int[] latest = start;
        for (long run = 0; run < Math.min(runs, MOST_RUNS) && !isOptimal(); run++) {
            latest = run == 0
                    ? annealer.annealTowardsConsensus(latest, sweeps / runs)
                    : annealer.anneal(latest, sweeps / runs);
            boolean improved = keepIfBetter(restored(latest));
            if (improved || run == 0) {
                packLoops();
            }
        }
        if (runs > MOST_RUNS && !isOptimal()) {
            breakOut(sweeps - MOST_RUNS * (sweeps / runs));
        }
        if (Arrays.equals(best, start)) {
            keepIfBetter(restored(best));
        }
        return new Arrangement(best, Math.min(lowerBound, bestWeight), isOptimal());
    }

    private void breakOut(long sweepsLeft) {
        try (Reservation memory = work.reserve(0)) {
            memory.add(Breakout.bytes(tangle.nodeCount(), tangle.edgeCount()));
            Breakout breakout = new Breakout(tangle, inEdges, random, work);
            int[] latest = best;
            for (long done = 0; done < sweepsLeft && !isOptimal(); done += tangle.nodeCount()) {
                work.progress((double) done / sweepsLeft);
                latest = restored(annealer.settle(breakout.run(latest, tangle.nodeCount())));
                if (keepIfBetter(latest)) {
                    packLoops();
                }
            }
        }
    }

    private boolean isOptimal() {
        return lowerBound >= bestWeight * (1 - ROUNDING);
    }

    private boolean keepIfBetter(int[] order) {
        double weight = Arrangement.backwardWeight(tangle, Order.places(order), work);
        boolean better = weight < bestWeight;
        if (better) {
            best = order;
            bestWeight = weight;
        }
        return better;
    }

    /** Mends the order in place. */
    private int[] restored(int[] order) {
        long mostSteps = tangle.edgeCount() <= Restorer.MINIMAL_EDGE_COUNT ? Long.MAX_VALUE : pathSteps;
        Restorer.restore(tangle, inEdges, order, mostSteps, work);
        return order;
    }

    private void packLoops() {
        LoopPacking packing = LoopPacking.of(tangle, inEdges, best, pathSteps, work);
        lowerBound = Math.max(lowerBound, packing.lowerBound());
        packing.orderOfWhatIsLeft().ifPresent(order -> keepIfBetter(restored(annealer.settle(restored(order)))));
    }
}

package org.directedhierarchy.order;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/** Reduces a graph for as long as that pays, and shares the effort among the tangles that are left. */
final class Arranger {
    private static final int ALWAYS_EXACT_NODES = 12;
    private static final int MOST_EXACT_NODES = 20;
    /** About as many subsets are solved in the time that a sweep spends on one edge. */
    private static final int SUBSETS_PER_EDGE_SWEPT = 2;

    private static final double EDGES_SWEPT = 1e7;
    private static final int LEAST_SWEEPS = 10;
    private static final int MOST_SWEEPS_PER_NODE = 100;

    private static final int MOST_ROUNDS = 32;
    private static final int CHEAP_EDGE_COUNT = 10_000;
    /** Where a round is not cheap, another follows only if it left at most this share of the edges. */
    private static final double WORTHWHILE_SHARE = 0.8;

    private Arranger() {}

    static Arrangement arrange(Digraph graph, OrderOptions options, Work work) {
        // The first round is part of the estimate.
        try (Reservation laterRounds = work.reserve(0)) {
            Deque<Reduction> rounds = new ArrayDeque<>(List.of(new Reduction(graph, work)));
            Digraph before = graph;
            while (rounds.size() < MOST_ROUNDS
                    && isWorthReducing(before, rounds.getFirst().kernel())) {
                before = rounds.getFirst().kernel();
                laterRounds.add(Reduction.bytes(before.nodeCount(), before.edgeCount()));
                rounds.push(new Reduction(before, work));
            }
            Arrangement arrangement = arrangeTangles(rounds.getFirst().kernel(), options, work);
            while (!rounds.isEmpty()) {
                arrangement = rounds.pop().lift(arrangement);
            }
            return arrangement;
        }
    }

    /** Later rounds of reduction, and the tables of the exact method, reserve their memory when they are needed. */
    static long bytes(long nodeCount, long edgeCount) {
        long tangles = Components.bytes(nodeCount) + Digraph.bytes(nodeCount, edgeCount, true);
        return Reduction.bytes(nodeCount, edgeCount) + tangles + TangleSearch.bytes(nodeCount, edgeCount);
    }

    private static boolean isWorthReducing(Digraph before, Digraph kernel) {
        double share = (double) kernel.edgeCount() / before.edgeCount();
        return share > 0 && share < (kernel.edgeCount() <= CHEAP_EDGE_COUNT ? 1 : WORTHWHILE_SHARE);
    }

    private static Arrangement arrangeTangles(Digraph kernel, OrderOptions options, Work work) {
        Components tangles = Components.strong(kernel, work);
        double sweeps = Math.max(LEAST_SWEEPS, EDGES_SWEPT / Math.max(1, kernel.edgeCount()));
        Arrangement[] parts = new Arrangement[tangles.count()];
        work.forEach(parts.length, tangle -> {
            SplittableRandom random = new SplittableRandom(new SplittableRandom(options.seed()).nextLong() + tangle);
            parts[tangle] = tangles.size(tangle) == 1
                    ? new Arrangement(new int[1], 0, true)
                    : arrangeTangle(tangles.subgraph(tangle, work), sweeps, options, random, work);
        });
        // No edge of a kernel joins two tangles, so they may follow one another in any order.
        int[] order = new int[kernel.nodeCount()];
        double lowerBound = 0;
        boolean optimal = true;
        for (int tangle = 0, place = 0; tangle < parts.length; tangle++) {
            int[] members = tangles.nodes(tangle);
            for (int member : parts[tangle].nodes()) {
                order[place++] = members[member];
            }
            lowerBound += parts[tangle].lowerBound();
            optimal &= parts[tangle].optimal();
        }
        return new Arrangement(order, lowerBound, optimal);
    }

    private static Arrangement arrangeTangle(
            Digraph tangle, double sweeps, OrderOptions options, SplittableRandom random, Work work) {
        int size = tangle.nodeCount();
        double affordableSubsets = options.effort() * sweeps * tangle.edgeCount() * SUBSETS_PER_EDGE_SWEPT;
        if (size <= ALWAYS_EXACT_NODES || (size <= MOST_EXACT_NODES && 1 << size <= affordableSubsets)) {
            return TangleSearch.exactly(tangle, work);
        }
        double ownSweeps = options.effort() * Math.min(sweeps, (double) MOST_SWEEPS_PER_NODE * size);
        return new TangleSearch(tangle, (long) Math.ceil(ownSweeps), random, work).run(options.solver());
    }
}

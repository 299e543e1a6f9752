package org.directedhierarchy.cycles;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.directedhierarchy.work.Work;

/**
 * A hint of a cycle, from one eigenvalue.
 *
 * @param period about how many edges make one turn
 * @param turns each node's phase, as a share of a full turn
 * @param participation how much of the wave passes through each node
 */
record Wave(double period, float[] turns, float[] participation) {
    /** A small cycle is the core of its wave, and a large one all of it. */
    private static final double[] HELD_SHARES = {0.2, 0.5, 0.95};

    private static final int TRIAL_SWEEPS = 4;
    /** Participation is ranked by its leading bits: the exponent, and a few more. */
    private static final int UNRANKED_BITS = 20;

    private static final int RANKS = 1 << (Integer.SIZE - 1 - UNRANKED_BITS);

    static long bytes(long nodeCount) {
        int stagingsAndMarks = 4;
        return (2 * Float.BYTES + stagingsAndMarks) * nodeCount;
    }

    /** The best staging that the wave leads to. Other lengths than the period are tried for as long as they gain. */
    Staging settle(Arcs arcs, int maxStages, Work work) {
        int nearest = (int) Math.max(CycleOptions.FEWEST_STAGES, Math.min(maxStages, Math.round(period)));
        record Start(int leastRank, Staging staging) {}
        Start start = DoubleStream.of(HELD_SHARES)
                .mapToInt(this::leastRankToHold)
                .mapToObj(rank -> new Start(rank, tryOut(arcs, nearest, rank, work)))
                .max(Comparator.comparingDouble(tried -> tried.staging().gain()))
                .orElseThrow();
        Staging best = start.staging();
        for (int change : new int[] {-1, 1}) {
            for (int k = nearest + change; k >= CycleOptions.FEWEST_STAGES && k <= maxStages; k += change) {
                Staging other = tryOut(arcs, k, start.leastRank(), work);
                if (other.gain() <= best.gain()) {
                    break;
                }
                best = other;
            }
        }
        return Settling.settle(arcs, best, Settling.SWEEPS, work);
    }

    private Staging tryOut(Arcs arcs, int stageCount, int leastRank, Work work) {
        return new Settling(arcs, stageCount, cut(stageCount, leastRank, work), work).run(TRIAL_SWEEPS, node -> true);
    }

    /** Equal sectors of the circle, turned so that the phases crowd towards their middles. */
    private byte[] cut(int stageCount, int leastRank, Work work) {
        double[] sum = work.sums(turns.length, 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int node = from; node < to; node++) {
                if (rank(node) >= leastRank) {
                    re += Math.cos(2 * Math.PI * stageCount * turns[node]);
                    im += Math.sin(2 * Math.PI * stageCount * turns[node]);
                }
            }
            return new double[] {re, im};
        });
        double firstMiddle = Math.atan2(sum[1], sum[0]) / (2 * Math.PI);
        byte[] stages = Staging.nobody(turns.length);
        for (int node = 0; node < turns.length; node++) {
            if (rank(node) >= leastRank) {
                stages[node] = (byte) Math.floorMod(Math.round(stageCount * turns[node] - firstMiddle), stageCount);
            }
        }
        return stages;
    }

    /** The nodes from this rank up hold the given share of the participation. */
    private int leastRankToHold(double share) {
        double[] byRank = new double[RANKS];
        double total = 0;
        for (int node = 0; node < participation.length; node++) {
            byRank[rank(node)] += participation[node];
            total += participation[node];
        }
        int rank = RANKS;
        for (double held = 0; rank > 1 && held < share * total; ) {
            held += byRank[--rank];
        }
        return rank;
    }

    private int rank(int node) {
        return (Float.floatToIntBits(participation[node]) >>> UNRANKED_BITS) & (RANKS - 1);
    }
}

package org.directedhierarchy.cycles;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.internal.Eigenmode;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;
import org.hipparchus.util.ArithmeticUtils;

/** The stagings that one wave suggests: its phases cut into stages, for the nodes that take most part in it. */
final class Starts {
    /** A small cycle is the core of its wave, and a large one all of it. */
    private static final double[] HELD_SHARES = {0.2, 0.6};

    private static final int MOST_SHORTER = 8;
    private static final int EVERYONE = 1;
    private static final int HOLDING_SWEEPS = 2;
    private static final int TRIAL_SWEEPS = 3;
    /** Participation is ranked by its leading bits: the exponent, and a few more. */
    private static final int UNRANKED_BITS = 20;

    private static final int RANKS = 1 << (Integer.SIZE - 1 - UNRANKED_BITS);

    private final double period;
    private final float[] turns;
    private final float[] participation;

    Starts(Eigenmode wave) {
        period = wave.period();
        turns = wave.turns();
        participation = wave.participation();
    }

    /** The best staging that the wave leads to. */
    CyclicPartition settle(Arcs arcs, int maxStages, Work work) {
        int nearest = (int) Math.max(CycleOptions.FEWEST_STAGES, Math.min(maxStages, Math.round(period)));
        record Start(int leastRank, CyclicPartition staging) {}
        List<Integer> ranks = IntStream.concat(
                        IntStream.of(EVERYONE), DoubleStream.of(HELD_SHARES).mapToInt(this::leastRankToHold))
                .boxed()
                .toList();
        Start start = Collections.max(
                work.map(ranks, rank -> new Start(rank, tryOut(arcs, nearest, rank, work))),
                Comparator.comparingDouble(tried -> tried.staging().gain()));
        CyclicPartition best = start.staging();
        // Edges inside the stages can double the period. A wave that gains nothing is not worth many tries.
        int shortest = best.gain() > 0 ? Math.max(nearest / 2, nearest - MOST_SHORTER) : nearest - 1;
        int from = Math.max(CycleOptions.FEWEST_STAGES, shortest);
        for (int to = nearest + 1; from <= to; from = to + 1, to = best.stageCount() + 1) {
            List<Integer> lengths = IntStream.rangeClosed(from, Math.min(maxStages, to))
                    .filter(k -> k != nearest)
                    .boxed()
                    .toList();
            for (CyclicPartition other : work.map(lengths, k -> tryOut(arcs, k, start.leastRank(), work))) {
                best = other.gain() > best.gain() ? other : best;
            }
        }
        return BlockModelAscent.settle(arcs, best, work);
    }

    /**
     * Stages for every node, where the mode is this harmonic of a cycle of this length. If that divides the length,
     * several stages share a sector, and its nodes are dealt among them.
     */
    byte[] unfolded(int stageCount, int harmonic, SplittableRandom random, Work work) {

        int folds = ArithmeticUtils.gcd(stageCount, harmonic);
        int sectors = stageCount / folds;
        int[] stageOfSector = new int[sectors];
        for (int stage = 0; stage < sectors; stage++) {
            stageOfSector[stage * harmonic / folds % sectors] = stage;
        }
        byte[] stages = cut(sectors, EVERYONE, work);
        for (int node = 0; node < stages.length; node++) {
            if (stages[node] != CyclicPartition.OUTSIDE) {
                stages[node] = (byte) (stageOfSector[stages[node]] + sectors * random.nextInt(folds));
            }
        }
        return stages;
    }

    private CyclicPartition tryOut(Arcs arcs, int stageCount, int leastRank, Work work) {
        BlockModelAscent settling = new BlockModelAscent(arcs, stageCount, cut(stageCount, leastRank, work), work);
        return (leastRank == EVERYONE ? settling.holdingEveryone(HOLDING_SWEEPS) : settling).run(TRIAL_SWEEPS);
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
        byte[] stages = CyclicPartition.nobody(turns.length);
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

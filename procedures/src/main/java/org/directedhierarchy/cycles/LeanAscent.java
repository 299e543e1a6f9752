package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.cycles.internal.Residuals;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.work.Work;

/**
 * Stages a whole network by how its pairs lean. Each node moves to the stage where it adds
 * most to the likelihood of logit p = s_j − s_i + b·c, taken to second order in b: b·Σ residual·c − b²/2·Σ variance·c².
 * While it anneals, the {@link Crowding} of events counts too.
 */
final class LeanAscent {
    /** A longer cycle takes longer to fall into order. */
    private static final int SWEEPS_PER_STAGE = 4;

    private static final int MOST_SWEEPS = 24;
    private static final int MEMBERSHIP_SWEEPS = 6;
    /** The width of the first sweep's noise, in standard deviations of a node's score. */
    private static final double HOTTEST = 2;

    private static final int MIXTURE_STEPS = 30;

    private final Residuals residuals;
    private final int stageCount;
    private final byte[] stages;
    private final Work work;
    /** Of the node in hand, by its partners' stage plus one. */
    private final double[] residualTally;

    private final double[] varianceTally;
    /** Σ residual·c and Σ variance·c². Their ratio is the b that fits best. */
    private double lean;

    private double variance;

    /** Takes over the array of stages. */
    LeanAscent(Residuals residuals, int stageCount, byte[] start, Work work) {
        this.residuals = residuals;
        this.stageCount = stageCount;
        this.work = work;
        stages = start;
        residualTally = new double[stageCount + 1];
        varianceTally = new double[stageCount + 1];
        for (int node = 0; node < stages.length; node++) {
            work.checkpoint(node);
            residuals.tally(node, stages, residualTally, varianceTally);
            // Each pair is met at both its ends.
            count(stages[node], 0.5);
        }
    }

    /** Every node takes part. Without noise that dies away, they would freeze in the errors of a faint cycle's start. */
    CyclicPartition anneal(SplittableRandom random) {
        double[] scores = new double[stageCount];
        Crowding crowding = new Crowding(stageCount, residuals.worth());
        for (int node = 0; node < stages.length; node++) {
            if (stages[node] != CyclicPartition.OUTSIDE) {
                crowding.add(stages[node], residuals.variances[node]);
            }
        }
        int sweeps = Math.min(MOST_SWEEPS, SWEEPS_PER_STAGE * stageCount);
        for (int left = sweeps - 1; left >= 0; left--) {
            double b = slope();
            crowding.fit(variance, b);
            double temperature = Math.sqrt(b * b + crowding.variance()) * HOTTEST * left / sweeps;
            for (int node = 0; node < stages.length; node++) {
                if (stages[node] != CyclicPartition.OUTSIDE) {
                    double activity = residuals.variances[node];
                    double noise = temperature * Math.sqrt(2 * activity / stageCount);
                    score(node, b, scores);
                    crowding.add(stages[node], -activity);
                    for (int stage = 0; stage < stageCount; stage++) {
                        scores[stage] +=
                                crowding.score(stage, activity, varianceAt(stage)) + noise * random.nextDouble();
                    }
                    move(node, ArgMax.of(scores));
                    crowding.add(stages[node], activity);
                }
            }
        }
        crowding.fit(variance, slope());
        return result(crowding.gain());
    }

    /** Leaves out the nodes that are likelier to pay no heed to the stages, in a mixture whose share is fitted too. */
    CyclicPartition chooseMembers() {
        double[] logRatios = new double[stages.length];
        double[] scores = new double[stageCount];
        double logOdds = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MEMBERSHIP_SWEEPS; sweep++) {
            double b = slope();
            for (int node = 0; node < stages.length; node++) {
                score(node, b, scores);
                int best = ArgMax.of(scores);
                logRatios[node] = scores[best]
                        + Math.log(Arrays.stream(scores)
                                        .map(score -> Math.exp(score - scores[best]))
                                        .sum()
                                / stageCount);
                move(node, logOdds + logRatios[node] > 0 ? best : CyclicPartition.OUTSIDE);
            }
            logOdds = logOddsOfMembership(logRatios);
        }
        return result(0);
    }

    /** By expectation maximisation. */
    private double logOddsOfMembership(double[] logRatios) {
        double logOdds = 0;
        for (int step = 0; step < MIXTURE_STEPS; step++) {
            work.checkpoint();
            double prior = logOdds;
            double members = Arrays.stream(logRatios)
                    .map(ratio -> BradleyTerry.probability(prior + ratio))
                    .sum();
            logOdds = Math.log((members + 1) / (logRatios.length - members + 1));
        }
        return logOdds;
    }

    private CyclicPartition result(double furtherGain) {
        return new CyclicPartition(stageCount, stages, lean * slope() / 2 + furtherGain);
    }

    /** Takes a node in hand, and sets the log-likelihood that it would add in each stage. */
    private void score(int node, double b, double[] scores) {
        work.checkpoint(node);
        residuals.tally(node, stages, residualTally, varianceTally);
        for (int stage = 0; stage < stageCount; stage++) {
            scores[stage] = b * (leanAt(stage) - b / 2 * varianceAt(stage));
        }
    }

    private void move(int node, int stage) {
        count(stages[node], -1);
        count(stage, 1);
        stages[node] = (byte) stage;
    }

    private void count(int stage, double times) {
        if (stage != CyclicPartition.OUTSIDE) {
            lean += times * leanAt(stage);
            variance += times * varianceAt(stage);
        }
    }

    private double slope() {
        return lean > 0 && variance > 0 ? lean / variance : Float.MIN_NORMAL;
    }

    private double leanAt(int stage) {
        return residualTally[next(stage)] - residualTally[previous(stage)];
    }

    private double varianceAt(int stage) {
        return varianceTally[next(stage)] + varianceTally[previous(stage)];
    }

    private int next(int stage) {
        return stage + 1 == stageCount ? 1 : stage + 2;
    }

    private int previous(int stage) {
        return stage == 0 ? stageCount : stage;
    }
}

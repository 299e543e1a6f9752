package org.directedhierarchy.verdict.internal;

import java.util.function.IntBinaryOperator;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * Hidden pairs, and the logistic regression of their directions on a ladder and a cycle: logit p = a·(s_j − s_i) + b·c,
 * with c = 1 where j's stage follows i's, and otherwise 0. Each pair is turned so that c is not −1.
 */
public final class HiddenPairs {
    /** In place of c, for a pair that is not wanted. */
    public static final int LEFT_OUT = Integer.MIN_VALUE;

    /** Of the normal prior on a and b, which keeps them finite where every direction is right. */
    private static final double PRECISION = 0.25;

    private static final double TOLERANCE = 0.01;
    private static final int MOST_STEPS = 20;

    public final int[] sources;
    public final int[] targets;
    /** The events from source to target, and the other way. */
    public final float[] up;

    public final float[] down;
    public final boolean[] isStep;
    private final float[] climbs;
    private final Work work;
    private int count;

    /**
     * A fit. Neither a nor b is below 0: hiding an edge tilts both its ends the wrong way, which is no prediction.
     *
     * @param gain the log-likelihood above a fair coin's
     */
    public record Fit(double a, double b, double gain) {}

    /** Takes hidden {@link EventScale}, the ladder's scores, and c for two nodes. */
    public HiddenPairs(Digraph hidden, double[] scores, IntBinaryOperator step, Work work) {
        this.work = work;
        sources = new int[hidden.edgeCount()];
        targets = new int[sources.length];
        up = new float[sources.length];
        down = new float[sources.length];
        isStep = new boolean[sources.length];
        climbs = new float[sources.length];
        EventScale.forEachPair(hidden, work, (one, other, forth, back) -> {
            int c = step.applyAsInt(one, other);
            if (c != LEFT_OUT) {
                sources[count] = c < 0 ? other : one;
                targets[count] = c < 0 ? one : other;
                up[count] = (float) (c < 0 ? back : forth);
                down[count] = (float) (c < 0 ? forth : back);
                isStep[count] = c != 0;
                climbs[count] = (float) (scores[targets[count]] - scores[sources[count]]);
                count++;
            }
        });
    }

    public static long bytes(long pairCount) {
        return (2L * Integer.BYTES + 3 * Float.BYTES + 1) * pairCount;
    }

    public int count() {
        return count;
    }

    public double logit(Fit fit, int pair) {
        return fit.a * climbs[pair] + (isStep[pair] ? fit.b : 0);
    }

    public Fit ladder() {
        return fit(true, false);
    }

    public Fit ladderAndCycle() {
        return fit(true, true);
    }

    /** By Newton's method from 0, where the curvature is highest, so that no step goes far too long. */
    private Fit fit(boolean withLadder, boolean withCycle) {
        Fit fit = new Fit(0, 0, 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] sums = derivatives(fit);
            double slopeA = withLadder ? sums[0] - PRECISION * fit.a : 0;
            double slopeB = withCycle ? sums[1] - PRECISION * fit.b : 0;
            double curveA = sums[2] + PRECISION;
            double curveB = sums[3] + PRECISION;
            double mixed = withLadder && withCycle ? sums[4] : 0;
            double determinant = curveA * curveB - mixed * mixed;
            double moveA = (curveB * slopeA - mixed * slopeB) / determinant;
            double moveB = (curveA * slopeB - mixed * slopeA) / determinant;
            fit = new Fit(fit.a + moveA, fit.b + moveB, 0);
            if (Math.abs(moveA) + Math.abs(moveB) <= TOLERANCE) {
                break;
            }
        }
        if (fit.a < 0 || fit.b < 0) {
            return fit(withLadder && fit.a >= 0, withCycle && fit.b >= 0);
        }
        return new Fit(fit.a, fit.b, gain(fit));
    }

    /** Of the log-likelihood: by a and by b, and then, negated, by a twice, by b twice, and by both. */
    private double[] derivatives(Fit fit) {
        return work.sums(count, 5, (from, to) -> {
            double[] sums = new double[5];
            for (int pair = from; pair < to; pair++) {
                double p = BradleyTerry.probability(logit(fit, pair));
                double residual = up[pair] * (1 - p) - down[pair] * p;
                double variance = (up[pair] + down[pair]) * p * (1 - p);
                double c = isStep[pair] ? 1 : 0;
                sums[0] += residual * climbs[pair];
                sums[1] += residual * c;
                sums[2] += variance * climbs[pair] * climbs[pair];
                sums[3] += variance * c;
                sums[4] += variance * climbs[pair] * c;
            }
            return sums;
        });
    }

    private double gain(Fit fit) {
        return work.sum(count, (from, to) -> {
            double sum = 0;
            for (int pair = from; pair < to; pair++) {
                double logit = logit(fit, pair);
                double ofLikelier = Math.log(2 * BradleyTerry.probability(Math.abs(logit)));
                sum += (up[pair] + down[pair]) * ofLikelier - (logit > 0 ? down[pair] : up[pair]) * Math.abs(logit);
            }
            return sum;
        });
    }
}

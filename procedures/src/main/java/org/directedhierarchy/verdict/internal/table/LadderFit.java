package org.directedhierarchy.verdict.internal.table;

import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.work.Work;

/**
 * The most likely Bradley–Terry ladder, by Newton's method. Each step is one solve with the Laplacian of the pairs'
 * variances. Where some nodes only send, the scores grow without end but the deviance settles, so that is what stops it.
 */
record LadderFit(Pairs pairs, double[] scores, double deviance, Convergence convergence) {
    /** A step that gains less of all that the ladder has gained is the last. Later ones add about half as much again. */
    private static final double LAST_GAIN = 1e-5;

    private static final double LAST_GAIN_IF_LARGE = 0.01;
    private static final int MOST_STEPS = 100;
    private static final double SHORTEST_STEP = 1e-6;

    /** A pair that is all but certain must still hold its ends together. */
    private static final double LEAST_VARIANCE = 1e-7;

    /** Up to here the mean deviance of a pair is summed exactly. Beyond, it is 1. */
    private static final int MOST_SUMMED = 60;

    static LadderFit of(Pairs pairs, SolverOptions solver, Work work) {
        boolean large = Split.foldsFor(pairs.count()) == 1;
        SolverOptions rough = new SolverOptions(large ? 1e-2 : 1e-6, solver.maxIterations());
        double ofCoin = pairs.devianceOfACoin(work);
        LadderFit fit = new LadderFit(pairs, new double[pairs.ahead().nodeCount()], ofCoin, Convergence.EXACT);
        for (int step = 0; step < MOST_STEPS; step++) {
            LadderFit next = fit.improved(rough, work);
            if (fit.deviance - next.deviance <= (large ? LAST_GAIN_IF_LARGE : LAST_GAIN) * (ofCoin - next.deviance)) {
                return next;
            }
            fit = next;
        }
        return new LadderFit(pairs, fit.scores, fit.deviance, new Convergence(false, MOST_STEPS));
    }

    /** What the deviance would be on average if the ladder were true and known. */
    double devianceByChance(Work work) {
        return pairs.sum(
                work,
                (source, pair) -> pairs.events(pair) > MOST_SUMMED
                        ? 1
                        : meanDeviance((int) pairs.events(pair), logit(source, pair)));
    }

    /** max(0, W − (W + Wᵀ)∘P), which has as much entering each node as leaving it. */
    Digraph residual(Work work) {
        Digraph ahead = pairs.ahead();
        DigraphBuilder flow = new DigraphBuilder(Aggregation.SUM);
        for (int node = 0; node < ahead.nodeCount(); node++) {
            work.checkpoint(node);
            for (int pair = ahead.firstEdge(node); pair < ahead.endEdge(node); pair++) {
                double residual = residual(node, pair);
                if (Math.abs(residual) > Ranks.TIE * pairs.events(pair)) {
                    flow.add(
                            residual > 0 ? node : ahead.target(pair),
                            residual > 0 ? ahead.target(pair) : node,
                            Math.abs(residual));
                }
            }
        }
        return flow.build(ahead.nodeCount(), work);
    }

    private LadderFit improved(SolverOptions options, Work work) {
        Digraph ahead = pairs.ahead();
        double[] variances = new double[pairs.count()];
        double[] slopes = new double[scores.length];
        for (int node = 0; node < scores.length; node++) {
            work.checkpoint(node);
            for (int pair = ahead.firstEdge(node); pair < ahead.endEdge(node); pair++) {
                double p = BradleyTerry.probability(logit(node, pair));
                double residual = ahead.weight(pair) - pairs.events(pair) * p;
                variances[pair] = pairs.events(pair) * Math.max(LEAST_VARIANCE, p * (1 - p));
                slopes[node] -= residual;
                slopes[ahead.target(pair)] += residual;
            }
        }
        Solution move;
        try (LaplacianSolver solver =
                LaplacianSolver.of(Laplacian.of(ahead.withWeights(variances), work), options, work)) {
            move = solver.solve(slopes);
        }
        // A full step can overshoot where weights differ widely.
        for (double length = 1; length > SHORTEST_STEP; length /= 2) {
            double[] moved = scores.clone();
            for (int node = 0; node < moved.length; node++) {
                moved[node] += length * move.values()[node];
            }
            double reached = pairs.sum(
                    work,
                    (source, pair) -> Pairs.deviance(
                            ahead.weight(pair), pairs.back()[pair], moved[ahead.target(pair)] - moved[source]));
            if (reached <= deviance) {
                return new LadderFit(pairs, moved, reached, move.convergence());
            }
        }
        return this;
    }

    private double logit(int source, int pair) {
        return scores[pairs.ahead().target(pair)] - scores[source];
    }

    private double residual(int source, int pair) {
        return pairs.ahead().weight(pair) - pairs.events(pair) * BradleyTerry.probability(logit(source, pair));
    }

    /** Over the binomial's outcomes, from that in which every event goes the likelier way. */
    private static double meanDeviance(int events, double logit) {
        double odds = Math.exp(-Math.abs(logit));
        double chance = Math.pow(1 + odds, -events);
        double mean = 0;
        for (int against = 0; against <= events; against++) {
            mean += chance * Pairs.deviance(events - against, against, Math.abs(logit));
            chance *= odds * (events - against) / (against + 1);
        }
        return mean;
    }
}

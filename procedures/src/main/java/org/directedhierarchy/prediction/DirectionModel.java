package org.directedhierarchy.prediction;

import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.Work;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * SpringRank's model (De Bacco, Larremore and Moore): if i and j are joined, the edge runs from i to j with probability
 * 1/(1 + exp(−2β(h_j − h_i))).
 *
 * <p>Levels have already bent towards the edges that made them, so a β fitted on those is too sure. Here the joined
 * pairs are dealt into five folds, and β is the one most likely for each fold's edges under the other folds' levels.
 * That takes five more solves.
 */
public final class DirectionModel {
    private static final double MOST_BETA = 20;
    private static final double BETA_ACCURACY = 1e-9;
    private static final int MOST_EVALUATIONS = 1_000;

    private final TrophicLevels levels;
    private final Components components;
    private final double beta;
    private final Convergence convergence;
    private final Warnings diagnostics;

    private DirectionModel(TrophicLevels levels, Components components, HeldOutClimbs climbs) {
        this.levels = levels;
        this.components = components;
        beta = mostLikelyBeta(climbs);
        convergence = levels.convergence().and(climbs.convergence());
        diagnostics = climbs.isEmpty()
                ? Warnings.of(
                        Diagnostic.of(
                                "nothingHeldOut",
                                "No edge could be predicted from the others, as in a tree. So β is 0, and every probability is ½."))
                : Warnings.NONE;
    }

    /** The levels must be those of this graph. */
    public static DirectionModel of(
            Digraph graph, TrophicLevels levels, long randomSeed, SolverOptions solver, Work work) {
        HeldOutClimbs climbs = HeldOutClimbs.of(graph, randomSeed, solver, work);
        work.phase("fitting beta");
        return new DirectionModel(levels, Components.weak(graph, work), climbs);
    }

    /** The peak heap beyond the graph's own, that of finding the levels included. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return Double.BYTES * nodeCount + HeldOutClimbs.bytes(nodeCount, edgeCount, weighted);
    }

    public TrophicLevels levels() {
        return levels;
    }

    /** From 0, where levels say nothing of an unseen edge, to 20, where none ran against them. */
    public double beta() {
        return beta;
    }

    /** That an edge between the two would run from source to target. Null if they are in different components. */
    public @Nullable Double probability(int source, int target) {
        if (components.componentOf(source) != components.componentOf(target)) {
            return null;
        }
        return 1 / (1 + Math.exp(-2 * beta * (levels.levels()[target] - levels.levels()[source])));
    }

    /** Of all six solves. */
    public Convergence convergence() {
        return convergence;
    }

    public Warnings diagnostics() {
        return diagnostics;
    }

    /** The log-likelihood is concave, so its slope has at most one root. */
    private static double mostLikelyBeta(HeldOutClimbs climbs) {
        if (climbs.likelihoodSlope(0) <= 0) {
            return 0;
        }
        if (climbs.likelihoodSlope(MOST_BETA) >= 0) {
            return MOST_BETA;
        }
        return new BrentSolver(0, BETA_ACCURACY, 0).solve(MOST_EVALUATIONS, climbs::likelihoodSlope, 0, MOST_BETA, 1);
    }
}

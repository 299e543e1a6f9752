package org.directedhierarchy.prediction;

import java.util.SplittableRandom;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.model.Weights;
import org.directedhierarchy.trophic.EdgeClimb;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Work;

/**
 * How far each edge climbs between levels that were found without it, or the edge that runs against it.
 *
 * <p>{@link Folds} never hides a pair that runs equally both ways, having no direction to test. Here such pairs count
 * like any other, since they are the evidence that a direction is unsure.
 */
final class HeldOutClimbs {
    private final Digraph graph;
    private final long salt;
    private final Work work;
    /** 0, which favours no β, where hiding the edge's fold parts its ends. */
    private final double[] climbs;

    private final double heaviest;
    private long predictedCount;
    private Convergence convergence = Convergence.EXACT;

    private HeldOutClimbs(Digraph graph, long seed, Work work) {
        this.graph = graph;
        this.work = work;
        salt = new SplittableRandom(seed).nextLong();
        climbs = new double[graph.edgeCount()];
        heaviest = Weights.largest(graph, work);
    }

    static HeldOutClimbs of(Digraph graph, long seed, SolverOptions solver, Work work) {
        HeldOutClimbs result = new HeldOutClimbs(graph, seed, work);
        for (int fold = 0; fold < Folds.COUNT; fold++) {
            result.hide(fold, solver);
        }
        return result;
    }

    static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long visible = Digraph.bytes(nodeCount, edgeCount, weighted);
        // Hiding a fold cuts a few nodes off, and the rest is then solved as a copy.
        long largestPart = visible + Laplacian.bytes(nodeCount, edgeCount, weighted);
        return Double.BYTES * edgeCount
                + visible
                + largestPart
                + TrophicLevels.bytes(nodeCount, edgeCount, weighted)
                + Components.bytes(nodeCount);
    }

    /** Whether no edge's ends stayed connected without it. */
    boolean isEmpty() {
        return predictedCount == 0;
    }

    Convergence convergence() {
        return convergence;
    }

    /** The derivative by β of Σ w ln P(the edge runs as it does), up to a positive factor. */
    double likelihoodSlope(double beta) {
        return work.sum(climbs.length, (from, to) -> {
            double slope = 0;
            for (int edge = from; edge < to; edge++) {
                slope += graph.weight(edge) / heaviest * climbs[edge] / (1 + Math.exp(2 * beta * climbs[edge]));
            }
            return slope;
        });
    }

    private void hide(int fold, SolverOptions solver) {
        Digraph visible = graph.filter((source, edge) -> foldOf(source, edge) != fold, work);
        if (visible.edgeCount() == 0 || visible.edgeCount() == graph.edgeCount()) {
            return;
        }
        TrophicLevels levels = TrophicLevels.of(visible, TrophicOptions.standard(solver), work);
        convergence = convergence.and(levels.convergence());
        Components components = Components.weak(visible, work);
        predictedCount += (long) work.sum(graph.nodeCount(), (from, to) -> {
            int count = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    if (foldOf(node, edge) == fold
                            && components.componentOf(node) == components.componentOf(graph.target(edge))) {
                        double climb =
                                EdgeClimb.of(graph, levels.levels(), node, edge).advance();
                        climbs[edge] = Math.abs(climb) > Ranks.TIE ? climb : 0;
                        count++;
                    }
                }
            }
            return count;
        });
    }

    /** A hash of the pair, so that its two edges share a fold and nothing need be stored. */
    private int foldOf(int source, int edge) {
        int target = graph.target(edge);
        long pair = ((long) Math.min(source, target) << Integer.SIZE) | Math.max(source, target);
        return new SplittableRandom(salt ^ pair).nextInt(Folds.COUNT);
    }
}

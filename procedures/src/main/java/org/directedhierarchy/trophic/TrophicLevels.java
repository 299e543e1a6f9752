package org.directedhierarchy.trophic;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.ConnectedPart;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.work.Work;

/**
 * Trophic levels, after MacKay, Johnson and Sansom: the heights at which every edge comes closest to climbing by one.
 *
 * @param incoherence F = Σ A_ij (h_j − h_i − 1)² / Σ A_ij: 0 for a perfect ladder, 1 for a balanced network
 */
public record TrophicLevels(double[] levels, double incoherence, int downwardEdges, Convergence convergence) {
    /** Each weak component is solved on its own. */
    public static TrophicLevels of(Digraph graph, TrophicOptions options, Work work) {
        work.phase("solving for levels");
        return of(graph, Laplacian.of(graph, work), options, work);
    }

    /** The same, for a caller that has the graph's Laplacian already. */
    public static TrophicLevels of(Digraph graph, Laplacian laplacian, TrophicOptions options, Work work) {
        double[] levels = new double[graph.nodeCount()];
        Convergence[] convergence = {Convergence.EXACT};
        ConnectedPart.forEach(graph, laplacian, work, part -> {
            Solution solution = LaplacianSolver.solve(part.laplacian(), options.solver(), work); // Λh = in − out
            moveZero(solution.values(), options.zeroLevel(), part.laplacian());
            part.scatter(solution.values(), levels);
            convergence[0] = convergence[0].and(solution.convergence());
        });
        double[] sums = work.sums(
                levels.length, 3, (from, to) -> score(graph, levels, options, laplacian.weightScale(), from, to));
        return new TrophicLevels(levels, sums[0] / sums[1], (int) sums[2], convergence[0]);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long levels = Double.BYTES * nodeCount;
        return levels
                + Laplacian.bytes(nodeCount, edgeCount, weighted)
                + LaplacianSolver.bytes(nodeCount, edgeCount, weighted);
    }

    /** Whether an edge that climbs by so much goes down by more than rounding noise. */
    public static boolean isDownward(double advance) {
        return new EdgeClimb(advance).downward();
    }

    private static void moveZero(double[] levels, ZeroLevel zeroLevel, Laplacian laplacian) {
        double zero = switch (zeroLevel) {
            case MIN -> lowest(levels);
            case MEAN -> Arrays.stream(levels).average().orElseThrow();
            case WEIGHTED_MEAN -> weightedMean(levels, laplacian);
        };
        for (int node = 0; node < levels.length; node++) {
            levels[node] -= zero;
        }
    }

    private static double lowest(double[] levels) {
        double lowest = levels[0];
        for (double level : levels) {
            if (level < lowest) {
                lowest = level;
            }
        }
        return lowest;
    }

    private static double weightedMean(double[] levels, Laplacian laplacian) {
        double sum = 0;
        double totalDegree = 0;
        for (int node = 0; node < levels.length; node++) {
            sum += laplacian.degree(node) * levels[node];
            totalDegree += laplacian.degree(node);
        }
        return sum / totalDegree;
    }

    /** The weighted squared misfit, the weight, and the downward edges, out of a range of nodes. */
    private static double[] score(
            Digraph graph, double[] levels, TrophicOptions options, double weightScale, int from, int to) {
        double misfit = 0;
        double total = 0;
        int downward = 0;
        for (int node = from; node < to; node++) {
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                EdgeClimb climb = EdgeClimb.of(graph, levels, node, edge);
                double weight = graph.isWeighted() ? graph.weight(edge) / weightScale : 1;
                misfit += weight * climb.cost();
                total += weight;
                downward += climb.downward() ? 1 : 0;
            }
            if (options.selfLoops() == SelfLoops.KEEP) {
                misfit += graph.selfLoopWeight(node) / weightScale;
                total += graph.selfLoopWeight(node) / weightScale;
            }
        }
        return new double[] {misfit, total, downward};
    }
}

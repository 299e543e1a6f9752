package org.directedhierarchy.classical;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.model.Weights;
import org.directedhierarchy.trophic.SelfLoops;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Levine's trophic levels. A basal node, which has no edge in from another, is at 1. Any other is one above the mean of
 * its sources, weighted by their shares of its diet. On reversed edges it is 1 above the economists' upstreamness.
 *
 * <p>The equations are block triangular in the order of the strong components, so an acyclic graph takes O(n + m).
 *
 * @param levels NaN where there is none: on a loop with no way in, and on all that it feeds
 * @param omnivory the variance of the levels of a node's sources, by their shares: 0 if basal, NaN without a level
 * @param incoherenceParameter q, the standard deviation of the edges' climbs by weight, or NaN if no edge has one. As in
 *     NetworkX, it is that of the graph without its self-loops, whatever the options say.
 */
public record ClassicalLevels(
        double[] levels,
        double[] omnivory,
        double incoherenceParameter,
        int basalNodeCount,
        int undefinedNodeCount,
        Convergence convergence,
        Warnings diagnostics) {

    public static ClassicalLevels of(Digraph graph, ClassicalOptions options, Work work) {
        return of(graph, node -> false, options, work);
    }

    /** The nodes that are declared basal must have no edge in. Their self-loops are no cause for a warning. */
    static ClassicalLevels of(Digraph graph, IntPredicate declaredBasal, ClassicalOptions options, Work work) {
        work.phase("solving for classical levels");
        Diets diets = new Diets(graph, work);
        Components strong = Components.strong(graph, work);
        Solution solution = Substitution.solve(graph, diets, strong, options, work);
        double[] levels = solution.values();
        Convergence convergence = solution.convergence();
        if (count(graph, node -> diets.cannibalism(node, options.selfLoops()) > 0) > 0) {
            solution = Substitution.solve(
                    graph, diets, strong, new ClassicalOptions(SelfLoops.DROP, options.solver()), work);
            convergence = convergence.and(solution.convergence());
        }
        double incoherence = incoherenceParameter(graph, solution.values(), work);
        int basal = count(graph, diets::isBasal);
        int unfed = count(graph, node -> Double.isNaN(levels[node]));
        int tooHigh = count(graph, node -> Double.isInfinite(levels[node]));
        int selfFed = count(
                graph, node -> diets.isBasal(node) && graph.selfLoopWeight(node) > 0 && !declaredBasal.test(node));
        Arrays.setAll(levels, node -> Double.isFinite(levels[node]) ? levels[node] : Double.NaN);
        return new ClassicalLevels(
                levels,
                omnivory(graph, diets, levels, options.selfLoops(), work),
                incoherence,
                basal,
                unfed + tooHigh,
                convergence,
                ClassicalWarnings.of(basal, unfed, tooHigh, selfFed)
                        .and(ClassicalWarnings.ofStalling(convergence, options.solver())));
    }

    /** The peak heap beyond the graph's own, with or without weights. */
    public static long bytes(long nodeCount, long edgeCount) {
        long results = 2L * Double.BYTES * nodeCount;
        return results
                + Diets.bytes(nodeCount)
                + Components.bytes(nodeCount)
                + Substitution.bytes(nodeCount, edgeCount);
    }

    /** A node's level, or null if it has none. */
    public @Nullable Double levelOf(int node) {
        return finiteOrNull(levels[node]);
    }

    public @Nullable Double omnivoryOf(int node) {
        return finiteOrNull(omnivory[node]);
    }

    static @Nullable Double finiteOrNull(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }

    private static int count(Digraph graph, IntPredicate test) {
        return (int) IntStream.range(0, graph.nodeCount()).filter(test).count();
    }

    /** The sources' mean level is the node's own less 1. */
    private static double[] omnivory(Digraph graph, Diets diets, double[] levels, SelfLoops selfLoops, Work work) {
        double[] variances = new double[levels.length];
        for (int node = 0; node < levels.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                double deviation = levels[graph.target(edge)] - levels[node] - 1;
                variances[graph.target(edge)] += diets.share(edge) * deviation * deviation;
            }
        }
        for (int node = 0; node < levels.length; node++) {
            double own = diets.cannibalism(node, selfLoops);
            variances[node] = (variances[node] + own) / (1 + own);
        }
        return variances;
    }

    /** The edges into any one node climb by 1 on average, and so do all edges together. */
    private static double incoherenceParameter(Digraph graph, double[] levels, Work work) {
        double unit = Weights.largest(graph, work);
        double[] sums = work.sums(levels.length, 2, (from, to) -> {
            double squares = 0;
            double total = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    double deviation = levels[graph.target(edge)] - levels[node] - 1;
                    if (Double.isFinite(deviation)) {
                        squares += graph.weight(edge) / unit * deviation * deviation;
                        total += graph.weight(edge) / unit;
                    }
                }
            }
            return new double[] {squares, total};
        });
        return Math.sqrt(sums[0] / sums[1]);
    }
}

package org.directedhierarchy.uncertainty;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.EdgeClimb;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.uncertainty.internal.ExactCovariance;
import org.directedhierarchy.uncertainty.internal.LevelCovariance;
import org.directedhierarchy.uncertainty.internal.RankTails;
import org.directedhierarchy.uncertainty.internal.SampledCovariance;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Finds the standard errors of levels, and their intervals of ranks if asked, one weak component after another. */
final class ErrorEstimator {

    /** NaN where there is no estimate. */
    private final double[] standardErrors;
    /** Both are empty unless intervals were asked for. */
    private final int[] lowRanks;

    private final int[] highRanks;
    private final double[] levels;
    private final UncertaintyOptions options;
    private final Work work;
    private Convergence convergence = Convergence.EXACT;

    private ErrorEstimator(double[] levels, boolean withIntervals, UncertaintyOptions options, Work work) {
        this.levels = levels;
        this.options = options;
        this.work = work;
        standardErrors = new double[levels.length];
        Arrays.fill(standardErrors, Double.NaN);
        lowRanks = new int[withIntervals ? levels.length : 0];
        highRanks = new int[lowRanks.length];
    }

    static ErrorEstimator run(
            Components components, double[] levels, boolean withIntervals, UncertaintyOptions options, Work work) {
        work.phase("finding standard errors");
        ErrorEstimator estimator = new ErrorEstimator(levels, withIntervals, options, work);
        for (int component = 0; component < components.count() && components.size(component) > 1; component++) {
            Digraph part = components.subgraph(component, work);
            try (Reservation copy = work.reserve(0)) {
                copy.add(
                        components.count() == 1
                                ? 0
                                : Digraph.bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()));
                estimator.estimate(components.nodes(component), new LaplacianMatrix(part, work));
            }
        }
        return estimator;
    }

    /** The copy of a component, if there are several, is reserved as it is made. */
    static long bytes(NetworkSize size, boolean withIntervals, UncertaintyOptions options) {
        long nodes = size.nodes();
        long resultsAndCopies = (4L * Double.BYTES + 2L * Integer.BYTES) * nodes;
        long factored = ExactCovariance.bytes(Math.min(nodes, LevelCovariance.MOST_EXACT_NODES), size.edges());
        return resultsAndCopies
                + TrophicLevels.bytes(nodes, size.edges(), size.weighted())
                + Components.bytes(nodes)
                + Math.max(factored, SampledCovariance.bytes(nodes))
                + (withIntervals ? RankTails.bytes(nodes, options.draws().tailLength()) : 0);
    }

    @Nullable
    Double standardError(int node) {
        return Double.isNaN(standardErrors[node]) ? null : Double.valueOf(standardErrors[node]);
    }

    int lowRank(int node) {
        return lowRanks[node];
    }

    int highRank(int node) {
        return highRanks[node];
    }

    /** Of the draws. */
    Convergence convergence() {
        return convergence;
    }

    Warnings warnings() {
        long count = Arrays.stream(standardErrors).filter(Double::isNaN).count();
        return count == 0
                ? Warnings.NONE
                : Warnings.of(
                        Diagnostic.of(
                                "noStandardError",
                                Amounts.count(count, "node has", "nodes have"),
                                " no standard error, being in a component with no edge to spare, such as a tree."
                                        + " Levels fit its edges whichever way they point, so the fit shows nothing of the noise."));
    }

    /** Takes the nodes of a component, and its matrix. */
    private void estimate(int[] nodes, LaplacianMatrix matrix) {
        Digraph graph = matrix.graph;
        double spareObservations = observationCount(graph) - (graph.nodeCount() - 1);
        if (spareObservations < 1) {
            return;
        }
        double[] ownLevels = nodes.length == levels.length
                ? levels
                : Arrays.stream(nodes).mapToDouble(node -> levels[node]).toArray();
        double misfit = misfit(graph, ownLevels, matrix.weightScale);
        if (misfit == 0) {
            setCertain(nodes, ownLevels);
            return;
        }
        double sigma = Math.sqrt(misfit / spareObservations);
        // Each component starts from the seed, so that its result does not depend on the others.
        try (LevelCovariance covariance = covariance(matrix)) {
            if (lowRanks.length > 0) {
                findIntervals(nodes, ownLevels, sigma, covariance);
            } else if (!covariance.isExact()) {
                covariance.drawMany(options.samples(), options.randomSeed(), work, draw -> {});
            }
            double[] variances = covariance.variances();
            for (int node = 0; node < nodes.length; node++) {
                standardErrors[nodes[node]] = sigma * Math.sqrt(variances[node]);
            }
            convergence = convergence.and(covariance.convergence());
        }
    }

    private double observationCount(Digraph graph) {
        return options.countsRelationships()
                ? work.sum(
                        graph.edgeCount(),
                        (from, to) -> IntStream.range(from, to)
                                .mapToDouble(graph::weight)
                                .sum())
                : graph.edgeCount();
    }

    /** Σ w (h_j − h_i − 1)², or exactly 0 if no edge is off by more than rounding noise. */
    private double misfit(Digraph graph, double[] ownLevels, double weightScale) {
        double[] sums = work.sums(ownLevels.length, 2, (from, to) -> {
            double misfit = 0;
            int offCount = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    double cost = EdgeClimb.of(graph, ownLevels, node, edge).cost();
                    misfit += graph.weight(edge) / weightScale * cost;
                    offCount += cost > Ranks.TIE * Ranks.TIE ? 1 : 0;
                }
            }
            return new double[] {misfit, offCount};
        });
        return sums[1] == 0 ? 0 : sums[0];
    }

    /** All factors together may take as long as one of the largest size, so Σn³ ≤ N·n² must stay below its cube. */
    private LevelCovariance covariance(LaplacianMatrix matrix) {
        double size = matrix.nodeCount();
        double[] shares = LevelCovariance.degreeShares(matrix);
        Optional<LevelCovariance> exact = size * size * levels.length <= Math.pow(LevelCovariance.MOST_EXACT_NODES, 3)
                ? ExactCovariance.of(matrix, shares, work)
                : Optional.empty();
        return exact.orElseGet(() -> new SampledCovariance(matrix, shares, options.maxIterations(), work));
    }

    private void findIntervals(int[] nodes, double[] ownLevels, double sigma, LevelCovariance covariance) {
        RankTails tails = covariance.drawRanks(ownLevels, sigma, options.draws(), options.randomSeed(), work);
        for (int node = 0; node < nodes.length; node++) {
            lowRanks[nodes[node]] = tails.low(node);
            highRanks[nodes[node]] = tails.high(node);
        }
    }

    /** Perfect layers leave no error, but nothing orders the nodes within a layer. */
    private void setCertain(int[] nodes, double[] ownLevels) {
        Arrays.stream(nodes).forEach(node -> standardErrors[node] = 0);
        if (lowRanks.length == 0) {
            return;
        }
        int[] order = Order.by(ownLevels, work);
        int start = 0;
        for (int end = 1; end <= order.length; end++) {
            if (end == order.length || ownLevels[order[end]] - ownLevels[order[end - 1]] > Ranks.TIE) {
                for (int place = start; place < end; place++) {
                    lowRanks[nodes[order[place]]] = start;
                    highRanks[nodes[order[place]]] = end - 1;
                }
                start = end;
            }
        }
    }
}

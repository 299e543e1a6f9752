package org.directedhierarchy.uncertainty;

import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * How sure each trophic level is. Levels are a least-squares fit with one observation per edge, h_j − h_i = 1 + error.
 * If the errors are independent, with variance σ²/w, the levels about their degree-weighted mean have the covariance
 * σ²CΛ⁺Cᵀ, where C subtracts that mean and σ² = Σ w (h_j − h_i − 1)² / (m − n + 1), in each weak component.
 *
 * <p>Standard errors are exact in a network of up to 2,000 nodes, and sampled with one solve a draw beyond that. An
 * interval holds the middle ranks that a node takes in draws from that distribution, and always its own rank.
 */
public final class LevelUncertainty {
    private final TrophicLevels levels;
    private final Components components;
    private final int[] ranks;
    private final ErrorEstimator errors;

    private LevelUncertainty(TrophicLevels levels, ErrorEstimator errors, Components components) {
        this.levels = levels;
        this.errors = errors;
        this.components = components;
        this.ranks = Ranks.of(levels.levels(), components);
    }

    /** The levels must be those of this graph. */
    public static LevelUncertainty of(Digraph graph, TrophicLevels levels, UncertaintyOptions options, Work work) {
        Components components = Components.weak(graph, work);
        ErrorEstimator errors =
                ErrorEstimator.run(components, levels.levels(), /* withIntervals= */ true, options, work);
        return new LevelUncertainty(levels, errors, components);
    }

    /** The peak heap beyond the graph's own, that of finding the levels included. */
    public static long bytes(NetworkSize size, UncertaintyOptions options) {
        return ErrorEstimator.bytes(size, /* withIntervals= */ true, options);
    }

    public TrophicLevels levels() {
        return levels;
    }

    /** Null in a component that has no edge to spare, such as a tree. So are both ends of the interval. */
    public @Nullable Double standardError(int node) {
        return errors.standardError(node);
    }

    /** From 0 for the lowest node of its component. */
    public long rank(int node) {
        return ranks[node];
    }

    public @Nullable Long rankLow(int node) {
        return standardError(node) == null ? null : Long.valueOf(Math.min(ranks[node], errors.lowRank(node)));
    }

    public @Nullable Long rankHigh(int node) {
        return standardError(node) == null ? null : Long.valueOf(Math.max(ranks[node], errors.highRank(node)));
    }

    /** The weak component, from 0 for the largest. */
    public long componentId(int node) {
        return components.componentOf(node);
    }

    /** Of the levels and the draws together. */
    public Convergence convergence() {
        return levels.convergence().and(errors.convergence());
    }

    public Warnings diagnostics() {
        return errors.warnings();
    }
}

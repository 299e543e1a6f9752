package org.directedhierarchy.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.magnetic.PhaseShortcuts;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.model.PeriodicModel;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Work;

/** Places a graph's nodes for each model in turn, all from one Laplacian, and scores the likelihood of each. */
final class Candidates {
    /** Up to this size one solve cannot keep the threads busy, so several run side by side. */
    private static final int MOST_NODES_SIDE_BY_SIDE = 2 * Work.BLOCK;

    /** The frustration is a difference of large sums. Below this, too few of its digits are left to use as a cost. */
    private static final double LEAST_RELIABLE_FRUSTRATION = 1e-3;

    // Phases that are right to a thousandth of a radian give the likelihood to far better than a hundredth.
    private static final double ROUGH = 1e-3;
    private static final double CLOSE = 0.01;

    /** A phase, an amplitude, a rank key and a cluster. */
    private static final long BYTES_PER_PHASE = 3 * Double.BYTES + Integer.BYTES;

    private final Digraph graph;
    private final Laplacian laplacian;
    private final SolverOptions solver;
    private final Work work;

    /** Positions, and what was made of their likelihood. */
    record Scored<P, S>(P positions, S score) {}

    private Candidates(Digraph graph, SolverOptions solver, Work work) {
        this.graph = graph;
        this.laplacian = Laplacian.of(graph, work);
        this.solver = solver;
        this.work = work;
    }

    /**
     * Hands over the periodic candidates by rising k, so that a caller need keep few, and returns the linear one.
     *
     * @param onlyContenders whether a large network may leave out those that cannot win
     */
    static <S> Scored<TrophicLevels, S> score(
            Digraph graph,
            CompareOptions options,
            Function<Likelihood, S> scorer,
            Consumer<Scored<MagneticPhases, S>> periodic,
            boolean onlyContenders,
            Work work) {
        work.phase("building the Laplacian");
        Candidates candidates = new Candidates(graph.unweighted(), options.solver(), work);
        int batchSize = batchSize(graph.nodeCount());
        List<Integer> counts =
                onlyContenders && batchSize == 1 && options.clusterCounts().size() > 2
                        ? candidates.contenders(options)
                        : options.clusterCounts();
        for (int first = 0; first < counts.size(); first += batchSize) {
            List<Integer> batch = counts.subList(first, Math.min(counts.size(), first + batchSize));
            work.map(batch, k -> candidates.periodic(k, scorer)).forEach(periodic);
        }
        return candidates.linear(scorer);
    }

    /** The peak heap beyond the graph's own, with the best phases so far kept. */
    static long bytes(long nodeCount, long edgeCount, int concurrency) {
        long shared = Laplacian.bytes(nodeCount, edgeCount, false);
        long phases = BYTES_PER_PHASE * nodeCount;
        long solve = Math.max(
                MagneticPhases.bytes(nodeCount, edgeCount, false) - shared, phases + Likelihood.bytes(nodeCount));
        int batchSize = batchSize(nodeCount);
        return shared + Math.min(concurrency, batchSize) * solve + batchSize * phases;
    }

    private static int batchSize(long nodeCount) {
        return nodeCount <= MOST_NODES_SIDE_BY_SIDE ? CompareOptions.PUBLISHED_CLUSTER_COUNTS.size() : 1;
    }

    /** The k that rough phases put at or near the top, or that have none. */
    private List<Integer> contenders(CompareOptions options) {
        SolverOptions rough = new SolverOptions(Math.max(ROUGH, solver.tolerance()), solver.maxIterations());
        double[] scores = options.clusterCounts().stream()
                .mapToDouble(k -> {
                    work.phase("trying the periodic model with " + k + " clusters");
                    MagneticPhases phases = PhaseShortcuts.unchecked(
                            graph, laplacian, new MagneticOptions(1.0 / k, Normalization.NONE, false, rough), work);
                    return phases.convergence().converged()
                            ? likelihood(phases).fit(options.gammaFit()).logLikelihood()
                            : Double.NaN;
                })
                .toArray();
        double best = Arrays.stream(scores).filter(Double::isFinite).max().orElse(0);
        return IntStream.range(0, scores.length)
                .filter(place -> !(scores[place] < (1 + CLOSE) * best))
                .mapToObj(options.clusterCounts()::get)
                .toList();
    }

    private <S> Scored<MagneticPhases, S> periodic(int k, Function<Likelihood, S> scorer) {
        work.phase("fitting the periodic model with " + k + " clusters");
        MagneticOptions options = new MagneticOptions(1.0 / k, Normalization.NONE, false, solver);
        MagneticPhases phases = MagneticPhases.of(graph, laplacian, options, work);
        return new Scored<>(phases, scorer.apply(likelihood(phases)));
    }

    private Likelihood likelihood(MagneticPhases phases) {
        PeriodicModel model = new PeriodicModel(phases.phases(), phases.g());
        double cost = phases.normalizedFrustration() >= LEAST_RELIABLE_FRUSTRATION
                ? phases.frustration() / 2
                : model.cost(graph, work);
        return new Likelihood(model, cost, graph.edgeCount(), work);
    }

    private <S> Scored<TrophicLevels, S> linear(Function<Likelihood, S> scorer) {
        work.phase("fitting the linear model");
        TrophicLevels levels = TrophicLevels.of(graph, laplacian, TrophicOptions.standard(solver), work);
        KernelModel model = KernelModel.linear(levels.levels(), false);
        double cost = levels.incoherence() * graph.edgeCount();
        return new Scored<>(levels, scorer.apply(new Likelihood(model, cost, graph.edgeCount(), work)));
    }
}

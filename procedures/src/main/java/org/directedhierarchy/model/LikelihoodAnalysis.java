package org.directedhierarchy.model;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;

/** The likelihood of a network at the positions that its nodes hold in a property. */
public final class LikelihoodAnalysis implements Analysis<Scoring> {
    public static final LikelihoodAnalysis INSTANCE = new LikelihoodAnalysis();

    private LikelihoodAnalysis() {}

    @Override
    public String name() {
        return "likelihood";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.CONNECTED, List.of(SolverKeys.CONCURRENCY), ModelKeys.STORED_POSITIONS, ModelKeys.SCORING);
    }

    /** Positions in more than one dimension are reserved as they are read. */
    @Override
    public long bytes(NetworkSize size, Config config) {
        long positions = Double.BYTES * size.nodes();
        return positions + Scoring.bytes(size, config);
    }

    @Override
    public Outcome<Scoring> compute(Network network, Call call) {
        Model model = new StoredPositions(call)
                .model(network.nodeIds(), network.graph().isWeighted());
        Digraph graph = Scoring.withUnitWeights(network.graph(), call);
        Scoring scoring = Scoring.of(graph, model, call.config().get(ModelKeys.MODEL), call);
        return new Outcome<>(scoring, Convergence.EXACT, scoring.warnings());
    }

    @Override
    public Stats stats(Run<Scoring> run) {
        return new Stats(run);
    }

    /** The row of {@code likelihood}. */
    public static final class Stats extends StatsRow {
        public final double logLikelihood;
        public final double gamma;
        public final double objective;
        public final double expectedRelationships;

        public Stats(Run<Scoring> run) {
            super(run);
            Optional<Fit> fit = run.found().map(Scoring::fit);
            logLikelihood = fit.map(Fit::logLikelihood).orElse(0.0);
            gamma = fit.map(Fit::gamma).orElse(0.0);
            objective = run.found().map(Scoring::objective).orElse(0.0);
            expectedRelationships = fit.map(Fit::expectedEdges).orElse(0.0);
        }
    }
}

package org.directedhierarchy.compare;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.magnetic.CycleKeys;
import org.directedhierarchy.model.ModelKeys;
import org.jspecify.annotations.Nullable;

/** The published comparison: its keys, memory, properties and columns. */
public final class CompareAnalysis implements WritableAnalysis<Comparison> {
    public static final CompareAnalysis INSTANCE = new CompareAnalysis();

    public static final Key<List<Integer>> CLUSTER_COUNTS = CycleKeys.clusterCounts(2);

    private CompareAnalysis() {}

    public static CompareOptions options(Config config) {
        return new CompareOptions(
                config.get(CLUSTER_COUNTS), config.get(ModelKeys.GAMMA_FIT), SolverKeys.options(config));
    }

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.CONNECTED_UNWEIGHTED, SolverKeys.ITERATIVE, List.of(CLUSTER_COUNTS, ModelKeys.GAMMA_FIT));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return Comparison.bytes(size.nodes(), size.edges(), config.get(SolverKeys.CONCURRENCY));
    }

    @Override
    public Outcome<Comparison> compute(Network network, Call call) {
        Comparison comparison = Comparison.of(network.graph(), options(call.config()), call.work());
        return new Outcome<>(comparison, comparison.convergence(), comparison.diagnostics());
    }

    @Override
    public List<Output<Comparison>> outputs() {
        return List.of(
                new Output<>(
                        WriteKeys.LEVEL_PROPERTY,
                        result -> node -> result.levels().levels()[node]),
                new Output<>(
                        WriteKeys.PHASE_PROPERTY,
                        result -> node -> result.phases().phases()[node]),
                new Output<>(
                        WriteKeys.CLUSTER_PROPERTY,
                        result -> node -> (long) result.phases().clusters()[node]));
    }

    @Override
    public int resultsKept() {
        return 1;
    }

    @Override
    public Stats stats(Run<Comparison> run) {
        return new Stats(run);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final @Nullable String preferredModel;
        public final double logLikelihoodRatio;
        public final long clusterCount;
        public final double g;
        public final double periodicLogLikelihood;
        public final double periodicGamma;
        public final double linearLogLikelihood;
        public final double linearGamma;
        public final double randomLogLikelihood;
        public final double incoherence;
        public final double frustration;

        public Stats(Run<Comparison> run) {
            super(run);
            Optional<Comparison> result = run.found();
            preferredModel = result.map(found -> found.preferredModel().name()).orElse(null);
            logLikelihoodRatio = result.map(Comparison::logLikelihoodRatio).orElse(0.0);
            clusterCount = result.map(found -> found.phases().clusterCount()).orElse(0);
            g = result.map(found -> found.phases().g()).orElse(0.0);
            periodicLogLikelihood =
                    result.map(found -> found.periodic().logLikelihood()).orElse(0.0);
            periodicGamma = result.map(found -> found.periodic().gamma()).orElse(0.0);
            linearLogLikelihood =
                    result.map(found -> found.linear().logLikelihood()).orElse(0.0);
            linearGamma = result.map(found -> found.linear().gamma()).orElse(0.0);
            randomLogLikelihood = result.map(Comparison::randomLogLikelihood).orElse(0.0);
            incoherence = result.map(found -> found.levels().incoherence()).orElse(0.0);
            frustration = result.map(found -> found.phases().frustration()).orElse(0.0);
        }
    }
}

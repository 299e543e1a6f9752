package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.CycleKeys;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.ModelKeys;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;

/** The published comparison, as the procedures run it. */
final class CompareAnalysis implements WritableAnalysis<Comparison> {
    static final CompareAnalysis INSTANCE = new CompareAnalysis();

    static final Key<List<Integer>> CLUSTER_COUNTS = CycleKeys.clusterCounts(2);

    private CompareAnalysis() {}

    static CompareOptions options(Config config) {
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
        return new Outcome<>(comparison, comparison.convergence(), comparison.warnings());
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
    public StatsRow statsRow(Run<Comparison> run) {
        return new CompareProcedures.Stats(run);
    }
}

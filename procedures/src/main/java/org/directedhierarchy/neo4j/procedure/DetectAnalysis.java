package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.function.Function;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.CycleKeys;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.neo4j.store.NodeProperties;

/** The held-out test for a ladder or a cycle, as the procedures run it. */
final class DetectAnalysis implements WritableAnalysis<Detection> {
    static final DetectAnalysis INSTANCE = new DetectAnalysis();

    static final Key<List<Integer>> CLUSTER_COUNTS = CycleKeys.clusterCounts(3);

    private DetectAnalysis() {}

    static DetectOptions options(Config config) {
        return new DetectOptions(
                config.get(CLUSTER_COUNTS), config.get(SolverKeys.RANDOM_SEED), SolverKeys.options(config));
    }

    @Override
    public String name() {
        return "detect";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(SubgraphKeys.CONNECTED, SolverKeys.ITERATIVE, List.of(CLUSTER_COUNTS, SolverKeys.RANDOM_SEED));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return Detection.bytes(size.nodes(), size.edges(), size.weighted(), options(config));
    }

    @Override
    public Outcome<Detection> compute(Network network, Call call) {
        Detection detection = Detection.of(network.graph(), options(call.config()), call.work());
        return new Outcome<>(detection, detection.convergence(), detection.warnings());
    }

    @Override
    public List<Output<Detection>> outputs() {
        return List.of(
                new Output<>(
                        WriteKeys.LEVEL_PROPERTY,
                        result -> node -> result.levels().levels()[node]),
                new Output<>(WriteKeys.PHASE_PROPERTY, ifPeriodic(phases -> node -> phases.phases()[node])),
                new Output<>(WriteKeys.CLUSTER_PROPERTY, ifPeriodic(phases -> node -> (long) phases.clusters()[node])));
    }

    @Override
    public int resultsKept() {
        return 1;
    }

    @Override
    public StatsRow statsRow(Run<Detection> run) {
        return new DetectProcedures.Stats(run);
    }

    /** Without a cycle the property is cleared, so that an earlier cycle's values do not survive. */
    private static Function<Detection, NodeProperties.Values> ifPeriodic(
            Function<MagneticPhases, NodeProperties.Values> values) {
        return result -> {
            Detection.Cycle cycle = result.cycle();
            return cycle == null ? node -> null : values.apply(cycle.phases());
        };
    }
}

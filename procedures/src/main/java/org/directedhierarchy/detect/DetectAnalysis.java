package org.directedhierarchy.detect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Captions;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.magnetic.CycleKeys;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.verdict.Counts;
import org.jspecify.annotations.Nullable;

/** The held-out test for a ladder or a cycle: its keys, memory, properties and columns. */
public final class DetectAnalysis implements WritableAnalysis<Detection> {
    public static final DetectAnalysis INSTANCE = new DetectAnalysis();

    public static final Key<List<Integer>> CLUSTER_COUNTS = CycleKeys.clusterCounts(3);

    private DetectAnalysis() {}

    public static DetectOptions options(Config config) {
        return new DetectOptions(
                config.get(CLUSTER_COUNTS),
                config.get(SolverKeys.RANDOM_SEED),
                SolverKeys.options(config),
                !config.isGiven(CLUSTER_COUNTS));
    }

    @Override
    public String name() {
        return "detect";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.CONNECTED,
                SolverKeys.ITERATIVE,
                List.of(CLUSTER_COUNTS, SolverKeys.RANDOM_SEED, Captions.PROPERTY));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return Detection.bytes(size.nodes(), size.edges(), size.weighted(), options(config));
    }

    @Override
    public Outcome<Detection> compute(Network network, Call call) {
        Detection detection =
                Detection.of(network.graph(), new Captions(call, network)::of, options(call.config()), call.work());
        return new Outcome<>(detection, detection.convergence(), detection.diagnostics());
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
    public Stats stats(Run<Detection> run) {
        return new Stats(run);
    }

    /** Without a cycle the property is cleared, so that an earlier cycle's values do not survive. */
    private static Function<Detection, Values> ifPeriodic(Function<MagneticPhases, Values> values) {
        return result -> {
            Detection.Cycle cycle = result.cycle();
            return cycle == null ? node -> null : values.apply(cycle.phases());
        };
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final @Nullable String structure;
        public final @Nullable String explanation;
        public final @Nullable Long clusterCount;
        public final @Nullable Double period;
        public final double linearAccuracy;
        public final double periodicAccuracy;
        public final double linearPValue;
        public final double periodicPValue;
        public final long testedPairs;
        public final double incoherence;
        public final @Nullable Boolean beyondDegrees;
        public final @Nullable Double degreeIncoherence;
        public final @Nullable Double oneWayIncoherence;
        public final long cycleCount;
        public final double ladderStrength;
        public final double cycleStrength;
        public final @Nullable String evidence;
        public final @Nullable Double circulation;
        public final @Nullable Double coherence;
        public final List<Map<String, Object>> mainLoops;

        public Stats(Run<Detection> run) {
            super(run);
            Optional<Detection> result = run.found();
            Optional<Detection.Cycle> cycle = result.map(Detection::cycle);
            structure = result.map(found -> found.structure().name()).orElse(null);
            explanation = result.map(Detection::explanation).orElse(null);
            clusterCount =
                    cycle.map(found -> (long) found.phases().clusterCount()).orElse(null);
            period = cycle.map(Detection.Cycle::period).orElse(null);
            linearAccuracy = result.map(Detection::linearAccuracy).orElse(0.0);
            periodicAccuracy = result.map(Detection::periodicAccuracy).orElse(0.0);
            linearPValue = result.map(Detection::linearPValue).orElse(0.0);
            periodicPValue = result.map(Detection::periodicPValue).orElse(0.0);
            testedPairs = result.map(Detection::testedPairs).orElse(0);
            incoherence = result.map(found -> found.levels().incoherence()).orElse(0.0);
            beyondDegrees = result.map(Detection::beyondDegrees).orElse(null);
            degreeIncoherence = result.map(Detection::degreeIncoherence).orElse(null);
            oneWayIncoherence = result.map(Detection::oneWayIncoherence).orElse(null);
            cycleCount = result.map(found -> found.cycles().cycles().size()).orElse(0);
            ladderStrength = result.map(Detection::ladderStrength).orElse(0.0);
            cycleStrength = result.map(Detection::cycleStrength).orElse(0.0);
            Optional<Counts> counts = result.flatMap(Detection::counts);
            evidence = result.map(found -> found.evidence().name()).orElse(null);
            circulation = counts.map(Counts::circulation).orElse(null);
            coherence = counts.map(Counts::coherence).orElse(null);
            mainLoops = counts.map(Counts::mainLoops).orElse(List.of()).stream()
                    .map(loop -> map(loop, run))
                    .toList();
        }

        private static Map<String, Object> map(Counts.MainLoop loop, Run<?> run) {
            return Map.of(
                    "nodes",
                            IntStream.of(loop.nodes())
                                    .boxed()
                                    .flatMap(node -> run
                                            .call()
                                            .source()
                                            .node(run.network().nodeIds()[node])
                                            .stream())
                                    .toList(),
                    "names",
                            IntStream.of(loop.nodes())
                                    .mapToObj(new Captions(run.call(), run.network())::of)
                                    .toList(),
                    "share", loop.share());
        }
    }
}

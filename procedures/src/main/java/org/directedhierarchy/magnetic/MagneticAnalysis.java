package org.directedhierarchy.magnetic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.EdgeOutput;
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
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.jspecify.annotations.Nullable;

/** Magnetic phases: their keys, memory, properties and columns. */
public final class MagneticAnalysis implements WritableAnalysis<MagneticPhases> {
    public static final MagneticAnalysis INSTANCE = new MagneticAnalysis();

    private static final Key<Normalization> NORMALIZATION =
            Key.of("normalization", Types.choice(Normalization.class)).orElse(Normalization.NONE);
    private static final Key<Boolean> REFINE = Key.of("refine", Types.flag()).orElse(false);

    private MagneticAnalysis() {}

    @Override
    public String name() {
        return "magnetic";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.ANY_COMPONENT,
                SolverKeys.ITERATIVE,
                List.of(CycleKeys.CLUSTER_COUNT, CycleKeys.G, NORMALIZATION, REFINE));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return MagneticPhases.bytes(size.nodes(), size.edges(), size.weighted());
    }

    @Override
    public Outcome<MagneticPhases> compute(Network network, Call call) {
        Config config = call.config();
        MagneticOptions options = new MagneticOptions(
                CycleKeys.g(config), config.get(NORMALIZATION), config.get(REFINE), SolverKeys.options(config));
        MagneticPhases phases = MagneticPhases.of(network.graph(), options, call.work());
        Warnings warnings = phases.diagnostics();
        if (options.g() == 0) {
            warnings = warnings.and(Diagnostic.of(
                            "noTurn", CycleKeys.G.term(), " is 0, so directions are ignored and every phase is 0.")
                    .advise(
                            "Dividing whole numbers makes 1/3 into 0: write 1.0/3, or give ",
                            CycleKeys.CLUSTER_COUNT.term(),
                            "."));
        }
        return new Outcome<>(phases, phases.convergence(), warnings);
    }

    @Override
    public List<Output<MagneticPhases>> outputs() {
        return List.of(
                new Output<>(WriteKeys.WRITE_PHASE, result -> node -> result.phases()[node]),
                new Output<>(WriteKeys.CLUSTER_PROPERTY, result -> node -> (long) result.clusters()[node]));
    }

    @Override
    public Optional<EdgeOutput<MagneticPhases>> edgeOutput() {
        return Optional.of(new EdgeOutput<>(
                run -> edge -> EdgeTurn.of(
                                run.graph(),
                                run.result().phases(),
                                run.result().g(),
                                run.graph().source(edge),
                                edge)
                        .advance(),
                true));
    }

    @Override
    public Stats stats(Run<MagneticPhases> run) {
        return new Stats(run);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final double g;
        public final long clusterCount;
        public final double eigenvalue;
        public final double frustration;
        public final double normalizedFrustration;
        public final @Nullable List<Long> clusterSizes;
        public final long backwardRelationships;

        public Stats(Run<MagneticPhases> run) {
            super(run);
            Optional<MagneticPhases> phases = run.found();
            g = phases.map(MagneticPhases::g).orElse(0.0);
            clusterCount = phases.map(MagneticPhases::clusterCount).orElse(0);
            eigenvalue = phases.map(MagneticPhases::eigenvalue).orElse(0.0);
            frustration = phases.map(MagneticPhases::frustration).orElse(0.0);
            normalizedFrustration =
                    phases.map(MagneticPhases::normalizedFrustration).orElse(0.0);
            clusterSizes = run.column(
                    "clusterSizes",
                    found -> Arrays.stream(found.clusterSizes())
                            .asLongStream()
                            .boxed()
                            .toList());
            backwardRelationships = phases.map(MagneticPhases::backwardEdges).orElse(0);
        }
    }
}

package org.directedhierarchy.neo4j.procedure;

import java.util.ArrayList;
import java.util.List;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.CycleKeys;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;

/** Magnetic phases, as the procedures run them. */
final class MagneticAnalysis implements WritableAnalysis<MagneticPhases> {
    static final MagneticAnalysis INSTANCE = new MagneticAnalysis();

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
        List<String> warnings = new ArrayList<>(phases.warnings());
        if (options.g() == 0) {
            warnings.add("`g` is 0, so directions are ignored and every phase is 0. In Cypher 1/3 is 0: write 1.0/3,"
                    + " or give `clusterCount`.");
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
    public int resultsKept() {
        return 0;
    }

    @Override
    public StatsRow statsRow(Run<MagneticPhases> run) {
        return new MagneticProcedures.Stats(run);
    }
}

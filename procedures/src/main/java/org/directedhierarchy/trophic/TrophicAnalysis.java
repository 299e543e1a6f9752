package org.directedhierarchy.trophic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Distribution;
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
import org.jspecify.annotations.Nullable;

/** Trophic levels: their keys, memory, properties and columns. */
public final class TrophicAnalysis implements WritableAnalysis<TrophicLevels> {
    public static final TrophicAnalysis INSTANCE = new TrophicAnalysis();

    private static final Key<ZeroLevel> ZERO_LEVEL =
            Key.of("zeroLevel", Types.choice(ZeroLevel.class)).orElse(ZeroLevel.MIN);
    private static final Key<SelfLoops> SELF_LOOPS =
            Key.of("selfLoops", Types.choice(SelfLoops.class)).orElse(SelfLoops.DROP);

    private TrophicAnalysis() {}

    @Override
    public String name() {
        return "trophic";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(SubgraphKeys.ANY_COMPONENT, SolverKeys.ITERATIVE, List.of(ZERO_LEVEL, SELF_LOOPS));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return TrophicLevels.bytes(size.nodes(), size.edges(), size.weighted());
    }

    @Override
    public Outcome<TrophicLevels> compute(Network network, Call call) {
        Config config = call.config();
        TrophicOptions options =
                new TrophicOptions(config.get(ZERO_LEVEL), config.get(SELF_LOOPS), SolverKeys.options(config));
        TrophicLevels levels = TrophicLevels.of(network.graph(), options, call.work());
        return new Outcome<>(levels, levels.convergence(), ThinTop.warnings(network.graph(), levels, call.work()));
    }

    @Override
    public List<Output<TrophicLevels>> outputs() {
        return List.of(new Output<>(WriteKeys.WRITE_LEVEL, result -> node -> result.levels()[node]));
    }

    @Override
    public Optional<EdgeOutput<TrophicLevels>> edgeOutput() {
        return Optional.of(new EdgeOutput<>(
                run -> edge -> EdgeClimb.of(
                                run.graph(), run.result().levels(), run.graph().source(edge), edge)
                        .advance(),
                true));
    }

    @Override
    public Stats stats(Run<TrophicLevels> run) {
        return new Stats(run);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final double incoherence;
        public final @Nullable Map<String, Object> levelDistribution;
        public final long downwardRelationships;

        public Stats(Run<TrophicLevels> run) {
            super(run);
            incoherence = run.found().map(TrophicLevels::incoherence).orElse(0.0);
            levelDistribution = run.column("levelDistribution", found -> Distribution.of(found.levels()));
            downwardRelationships =
                    run.found().map(TrophicLevels::downwardEdges).orElse(0);
        }
    }
}

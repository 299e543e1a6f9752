package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Map;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.trophic.SelfLoops;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.trophic.ZeroLevel;

/** Trophic levels, as the procedures run them. */
final class TrophicAnalysis implements WritableAnalysis<TrophicAnalysis.Result> {
    static final TrophicAnalysis INSTANCE = new TrophicAnalysis();

    private static final Key<ZeroLevel> ZERO_LEVEL =
            Key.of("zeroLevel", Types.choice(ZeroLevel.class)).orElse(ZeroLevel.MIN);
    private static final Key<SelfLoops> SELF_LOOPS =
            Key.of("selfLoops", Types.choice(SelfLoops.class)).orElse(SelfLoops.DROP);

    record Result(TrophicLevels trophic, Map<String, Object> distribution) {
        double level(int node) {
            return trophic.levels()[node];
        }
    }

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
    public Outcome<Result> compute(Network network, Call call) {
        Config config = call.config();
        TrophicOptions options =
                new TrophicOptions(config.get(ZERO_LEVEL), config.get(SELF_LOOPS), SolverKeys.options(config));
        TrophicLevels levels = TrophicLevels.of(network.graph(), options, call.work());
        return new Outcome<>(new Result(levels, Distribution.of(levels.levels())), levels.convergence(), List.of());
    }

    @Override
    public List<Output<Result>> outputs() {
        return List.of(new Output<>(WriteKeys.WRITE_LEVEL, result -> result::level));
    }

    @Override
    public int resultsKept() {
        return 0;
    }

    @Override
    public StatsRow statsRow(Run<Result> run) {
        return new TrophicProcedures.Stats(run);
    }
}

package org.directedhierarchy.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Distribution;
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
import org.directedhierarchy.trophic.SelfLoops;
import org.jspecify.annotations.Nullable;

/** Levine's trophic levels: their keys, memory, properties and columns. */
public final class ClassicalAnalysis implements WritableAnalysis<ClassicalLevels> {
    public static final ClassicalAnalysis INSTANCE = new ClassicalAnalysis();

    private static final Key<SelfLoops> SELF_LOOPS =
            Key.of("selfLoops", Types.choice(SelfLoops.class)).orElse(ClassicalOptions.DEFAULT.selfLoops());

    private ClassicalAnalysis() {}

    @Override
    public String name() {
        return "classical";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(SubgraphKeys.EVERY_COMPONENT, SolverKeys.ITERATIVE, List.of(SELF_LOOPS));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return ClassicalLevels.bytes(size.nodes(), size.edges());
    }

    @Override
    public Outcome<ClassicalLevels> compute(Network network, Call call) {
        Config config = call.config();
        ClassicalOptions options = new ClassicalOptions(config.get(SELF_LOOPS), SolverKeys.options(config));
        ClassicalLevels levels = ClassicalLevels.of(network.graph(), options, call.work());
        return new Outcome<>(levels, levels.convergence(), levels.diagnostics());
    }

    @Override
    public List<Output<ClassicalLevels>> outputs() {
        return List.of(
                new Output<>(WriteKeys.writeProperty("classicalTrophicLevel"), result -> result::levelOf),
                new Output<>(WriteKeys.optionalProperty("omnivoryProperty"), result -> result::omnivoryOf));
    }

    @Override
    public Stats stats(Run<ClassicalLevels> run) {
        return new Stats(run);
    }

    /** The row of {@code stats}. The distribution is of the nodes that have a level, and null if none has. */
    public static class Stats extends StatsRow {
        public final @Nullable Double incoherenceParameter;
        public final @Nullable Map<String, Object> levelDistribution;
        public final long basalNodeCount;
        public final long undefinedNodeCount;

        public Stats(Run<ClassicalLevels> run) {
            super(run);
            ClassicalLevels result = run.result();
            double[] defined =
                    Arrays.stream(result.levels()).filter(Double::isFinite).toArray();
            incoherenceParameter = ClassicalLevels.finiteOrNull(result.incoherenceParameter());
            levelDistribution = defined.length == 0 ? null : Distribution.of(defined);
            basalNodeCount = result.basalNodeCount();
            undefinedNodeCount = result.undefinedNodeCount();
        }
    }
}

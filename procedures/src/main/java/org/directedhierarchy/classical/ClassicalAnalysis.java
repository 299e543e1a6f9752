package org.directedhierarchy.classical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.directedhierarchy.engine.config.PropertyUse;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.trophic.SelfLoops;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** Levine's trophic levels: their keys, memory, properties and columns. */
public final class ClassicalAnalysis implements WritableAnalysis<ClassicalLevels> {
    public static final ClassicalAnalysis INSTANCE = new ClassicalAnalysis();

    private static final Key<SelfLoops> SELF_LOOPS =
            Key.of("selfLoops", Types.choice(SelfLoops.class)).orElse(ClassicalOptions.DEFAULT.selfLoops());

    public static final Key<String> BASAL_PROPERTY = Key.property("basalProperty", PropertyUse.readsNodes("marks"));

    private ClassicalAnalysis() {}

    @Override
    public String name() {
        return "classical";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(SubgraphKeys.EVERY_COMPONENT, SolverKeys.ITERATIVE, List.of(SELF_LOOPS, BASAL_PROPERTY));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return ClassicalLevels.bytes(size.nodes(), size.edges())
                + (config.isGiven(BASAL_PROPERTY) ? Digraph.bytes(size.nodes(), size.edges(), size.weighted()) : 0);
    }

    @Override
    public Outcome<ClassicalLevels> compute(Network network, Call call) {
        Config config = call.config();
        ClassicalOptions options = new ClassicalOptions(config.get(SELF_LOOPS), SolverKeys.options(config));
        BitSet basal = config.isGiven(BASAL_PROPERTY) ? declaredBasal(network, call) : new BitSet();
        Digraph whole = network.graph();
        Digraph diets =
                basal.isEmpty() ? whole : whole.filter((source, edge) -> !basal.get(whole.target(edge)), call.work());
        ClassicalLevels levels = ClassicalLevels.of(diets, basal::get, options, call.work());
        Warnings warnings = levels.diagnostics();
        if (config.isGiven(BASAL_PROPERTY) && basal.isEmpty()) {
            warnings = warnings.and(Diagnostic.of("noneFlagged", BASAL_PROPERTY.term(), " marks none of the nodes."));
        }
        return new Outcome<>(levels, levels.convergence(), warnings);
    }

    private static BitSet declaredBasal(Network network, Call call) {
        String property = call.config().get(BASAL_PROPERTY);
        call.source().checkProperty(BASAL_PROPERTY, property);
        BitSet basal = new BitSet();
        for (int node = 0; node < network.nodeIds().length; node++) {
            call.work().checkpoint(node);
            long id = network.nodeIds()[node];
            Object value = call.source().property(id, property);
            if (value != null && !(value instanceof Boolean)) {
                throw new InputException(Diagnostic.of(
                        "badFlag",
                        Show.name(property) + " must be true, false or absent, but on "
                                + call.source().describe(id) + " it is ",
                        Diagnostic.stored(Show.value(value), "something else"),
                        "."));
            }
            basal.set(node, Boolean.TRUE.equals(value));
        }
        return basal;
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
            Optional<ClassicalLevels> levels = run.found();
            incoherenceParameter = levels.map(ClassicalLevels::incoherenceParameter)
                    .filter(Double::isFinite)
                    .orElse(null);
            double[] defined = levels.stream()
                    .flatMapToDouble(found -> Arrays.stream(found.levels()))
                    .filter(Double::isFinite)
                    .toArray();
            levelDistribution =
                    run.column("levelDistribution", any -> defined.length == 0 ? null : Distribution.of(defined));
            basalNodeCount = levels.map(ClassicalLevels::basalNodeCount).orElse(0);
            undefinedNodeCount = levels.map(ClassicalLevels::undefinedNodeCount).orElse(0);
        }
    }
}

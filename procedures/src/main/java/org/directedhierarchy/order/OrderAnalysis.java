package org.directedhierarchy.order;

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
import org.directedhierarchy.engine.config.PropertyUse;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.jspecify.annotations.Nullable;

/** The order of a network and the edges to cut: its keys, memory, properties and columns. */
public final class OrderAnalysis implements WritableAnalysis<DependencyOrder> {
    public static final OrderAnalysis INSTANCE = new OrderAnalysis();
    public static final Key<Double> EFFORT = Key.of(
                    "effort", Types.number("a number above 0, up to 1,000", effort -> effort > 0 && effort <= 1_000))
            .orElse(OrderOptions.DEFAULT.effort());

    /** A key of its own, since the edges to cut are those between the groups' members. */
    public static final Key<String> GROUP_PROPERTY = Key.property("groupProperty", PropertyUse.readsNodes("groups"));

    private OrderAnalysis() {}

    @Override
    public String name() {
        return "order";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.EVERY_COMPONENT.stream()
                        .filter(key -> !key.equals(SourceKeys.GROUP_PROPERTY))
                        .toList(),
                SolverKeys.ITERATIVE,
                List.of(EFFORT, SolverKeys.RANDOM_SEED, GROUP_PROPERTY, FlagKeys.ACCEPTED, FlagKeys.KEEP));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return DependencyOrder.bytes(size.nodes(), size.edges())
                + (RuleReader.hasRules(config) ? Rules.bytes(size.nodes(), size.edges()) : 0);
    }

    /** The levels are only where the search starts, so the answer holds whether or not their solver converged. */
    @Override
    public Outcome<DependencyOrder> compute(Network network, Call call) {
        Config config = call.config();
        OrderOptions options =
                new OrderOptions(config.get(EFFORT), config.get(SolverKeys.RANDOM_SEED), SolverKeys.options(config));
        if (RuleReader.hasRules(config)) {
            RuleReader rules = new RuleReader(network, call);
            DependencyOrder order = DependencyOrder.of(network.graph(), rules.read(), options, call.work());
            return new Outcome<>(order, Convergence.EXACT, rules.warnings().and(order.diagnostics()));
        }
        DependencyOrder order = DependencyOrder.of(network.graph(), options, call.work());
        return new Outcome<>(order, Convergence.EXACT, order.diagnostics());
    }

    @Override
    public List<Output<DependencyOrder>> outputs() {
        return List.of(
                new Output<>(
                        WriteKeys.writeProperty("dependencyRank"),
                        order -> node -> (long) order.rank(node),
                        Output.Meaning.RANK),
                new Output<>(
                        WriteKeys.property("layerProperty", "dependencyLayer"),
                        order -> node -> (long) order.layer(node)));
    }

    @Override
    public Optional<EdgeOutput<DependencyOrder>> edgeOutput() {
        return Optional.of(new EdgeOutput<>(run -> edge -> run.result().isCut(edge) ? true : null, false));
    }

    @Override
    public Stats stats(Run<DependencyOrder> run) {
        return new Stats(run);
    }

    /** The {@code tangleId} column: null outside tangles. */
    public static @Nullable Long tangleId(DependencyOrder order, int node) {
        return order.tangleId(node) == DependencyOrder.NO_TANGLE ? null : (long) order.tangleId(node);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final long backwardRelationships;
        public final double backwardWeight;
        public final double lowerBound;
        public final boolean isOptimal;
        public final long layerCount;
        public final long tangleCount;
        public final long tangledNodeCount;
        public final double flowHierarchy;
        public final long acceptedCount;
        public final long unneededAcceptedCount;

        public Stats(Run<DependencyOrder> run) {
            super(run);
            Optional<DependencyOrder> order = run.found();
            backwardRelationships = order.map(DependencyOrder::cutCount).orElse(0);
            backwardWeight = order.map(DependencyOrder::backwardWeight).orElse(0.0);
            lowerBound = order.map(DependencyOrder::lowerBound).orElse(0.0);
            isOptimal = order.map(DependencyOrder::isOptimal).orElse(false);
            layerCount = order.map(DependencyOrder::layerCount).orElse(0);
            tangleCount = order.map(DependencyOrder::tangleCount).orElse(0);
            tangledNodeCount = order.map(DependencyOrder::tangledNodeCount).orElse(0);
            flowHierarchy = order.map(DependencyOrder::flowHierarchy).orElse(0.0);
            acceptedCount = order.map(DependencyOrder::acceptedCount).orElse(0);
            unneededAcceptedCount =
                    order.map(found -> found.unneededAcceptedEdges().count()).orElse(0L);
        }
    }
}

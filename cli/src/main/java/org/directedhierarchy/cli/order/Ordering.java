package org.directedhierarchy.cli.order;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.LoopFinder;
import org.directedhierarchy.order.OrderAnalysis;

/**
 * What {@code order} found, as the rows of its procedures with names in place of nodes.
 *
 * @param nodes {@code name, rank, layer, tangleId}, by rank
 * @param cut {@code source, target, weight, tangleId, loop}: the heaviest of the edges to cut, or all of them
 */
record Ordering(Stats stats, List<Map<String, Object>> nodes, List<Map<String, Object>> cut, boolean weighted) {
    static Ordering of(FileNetwork network, Map<String, Object> keys, long mostEdges) {
        Run<DependencyOrder> run = network.run("Ordering", OrderAnalysis.INSTANCE, keys);
        DependencyOrder order = run.result();
        List<Map<String, Object>> nodes = IntStream.of(
                        Order.places(IntStream.range(0, run.graph().nodeCount())
                                .map(order::rank)
                                .toArray()))
                .mapToObj(node -> Rows.of(
                        "name",
                        network.name(run, node),
                        "rank",
                        (long) order.rank(node),
                        "layer",
                        (long) order.layer(node),
                        "tangleId",
                        OrderAnalysis.tangleId(order, node)))
                .toList();
        LoopFinder loops = order.loopFinder(run.call().work());
        List<Map<String, Object>> cut = order.cutEdges()
                .limit(mostEdges)
                .map(edge -> Rows.of(
                        "source", network.name(run, edge.source()),
                        "target", network.name(run, edge.target()),
                        "weight", edge.weight(),
                        "tangleId", (long) edge.tangleId(),
                        "loop",
                                IntStream.of(loops.through(edge.source(), edge.target()))
                                        .mapToObj(node -> network.name(run, node))
                                        .toList()))
                .toList();
        return new Ordering(Stats.of(OrderAnalysis.INSTANCE.stats(run)), nodes, cut, network.isWeighted());
    }

    static Ordering of(LiveNetwork network, Map<String, Object> keys, long mostEdges) {
        String edges = "YIELD source, target, weight, tangleId, loop RETURN " + LiveNetwork.nameOf("source")
                + " AS source, " + LiveNetwork.nameOf("target") + " AS target, weight, tangleId, [node IN loop | "
                + LiveNetwork.nameOf("node") + "] AS loop LIMIT " + mostEdges;
        return new Ordering(
                network.stats("Ordering", OrderAnalysis.INSTANCE, keys),
                network.namedNodes("Listing the nodes", "order.stream", "rank, layer, tangleId", keys),
                network.rows("Finding the loops", "order.relationships", edges, keys),
                network.isWeighted());
    }

    /** A node that depends on itself is a loop too, though no order can mend it. */
    boolean hasLoop() {
        return stats.count("tangleCount") > 0 || stats.count("selfLoopCount") > 0;
    }

    static List<String> loop(Map<String, Object> edge) {
        return ((List<?>) Objects.requireNonNull(edge.get("loop")))
                .stream().map(String::valueOf).toList();
    }
}

package org.directedhierarchy.neo4j.procedure.order;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.neo4j.procedure.Written;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.LoopFinder;
import org.directedhierarchy.order.OrderAnalysis;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.order.*}. */
public class OrderProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.order.stream", mode = Mode.READ)
    @Description("Every node's place in an order in which all edges point forward, but for a few that close loops.")
    public Stream<Place> orderStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(OrderAnalysis.INSTANCE, config, Place::rows);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.order.stats", mode = Mode.READ)
    @Description("How many edges must be cut to leave no loop, and how close that is to the fewest possible.")
    public Stream<OrderAnalysis.Stats> orderStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(OrderAnalysis.INSTANCE, config, OrderAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.order.relationships", mode = Mode.READ)
    @Description("The edges to cut, heaviest first, each with a shortest loop that it closes.")
    public Stream<Cut> orderRelationships(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return edges(OrderAnalysis.INSTANCE, config, rows -> Cut.rows(rows, isYielded("loop")));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.order.write", mode = Mode.WRITE)
    @Description("Stores each node's rank and layer, can mark the edges to cut, and yields the statistics.")
    public Stream<Write> orderWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(OrderAnalysis.INSTANCE, config, Write::new);
    }

    /** A row of {@code stream}. */
    public record Place(
            Node node, long rank, long layer, @Nullable Long tangleId) {
        private static Stream<Place> rows(Rows<DependencyOrder> rows) {
            DependencyOrder order = rows.result();
            int[] byRank = Order.by(
                    IntStream.range(0, rows.graph().nodeCount())
                            .mapToDouble(order::rank)
                            .toArray(),
                    rows.work());
            return rows.perNode(
                    IntStream.of(byRank),
                    (node, index) -> new Place(
                            node, order.rank(index), order.layer(index), OrderAnalysis.tangleId(order, index)));
        }
    }

    /** A row of {@code relationships}. */
    public record Cut(
            Node source,
            Node target,
            double weight,
            long tangleId,
            List<Node> loop,
            List<Relationship> relationships,
            @Nullable Object sourceGroup,
            @Nullable Object targetGroup,
            List<Node> events) {
        private static Stream<Cut> rows(Rows<DependencyOrder> rows, boolean withLoops) {
            DependencyOrder order = rows.result();
            LoopFinder loops = withLoops && order.cutCount() > 0 ? order.loopFinder(rows.work()) : null;
            Optional<String> group = rows.run().call().config().find(OrderAnalysis.GROUP_PROPERTY);
            return rows.perEdge(order.cutEdges().mapToInt(DependencyOrder.CutEdge::edge), edge -> {
                int[] loop = loops == null
                        ? new int[0]
                        : loops.through(edge.sourceIndex(), rows.graph().target(edge.index()));
                return new Cut(
                        edge.source(),
                        edge.target(),
                        edge.weight(),
                        order.tangleId(edge.sourceIndex()),
                        rows.nodes(loop),
                        edge.relationships(),
                        group.map(name -> edge.source().getProperty(name, null)).orElse(null),
                        group.map(name -> edge.target().getProperty(name, null)).orElse(null),
                        edge.events());
            });
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends OrderAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final long relationshipPropertiesWritten;
        public final long relationshipPropertiesRemoved;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<DependencyOrder> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
            relationshipPropertiesWritten = written.relationshipPropertiesWritten();
            relationshipPropertiesRemoved = written.relationshipPropertiesRemoved();
        }
    }
}

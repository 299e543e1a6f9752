package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.loops.internal.Loop;
import org.directedhierarchy.loops.internal.Loops;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.OriginIndex;
import org.directedhierarchy.neo4j.projection.Origins;
import org.directedhierarchy.neo4j.projection.Projection;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Makes a run's rows as they are read. A node that has been deleted meanwhile has no row, nor have its edges. */
public final class Rows<R> {
    /** Makes the row of the graph's node {@code index}. */
    @FunctionalInterface
    public interface NodeRow<T> {
        T of(Node node, int index);
    }

    /**
     * An edge of the graph, with what it stands for in the database.
     *
     * @param sourceIndex the graph's node that it leaves
     * @param relationships those that were merged into it
     * @param events the nodes that were
     */
    public record Edge(
            Node source,
            Node target,
            double weight,
            List<Relationship> relationships,
            List<Node> events,
            int sourceIndex,
            int index) {}

    private final Run<R> run;
    private final Transaction transaction;
    private final Projection projection;
    private final OriginIndex index;

    Rows(Run<R> run, Transaction transaction, Projection projection) {
        this.run = run;
        this.transaction = transaction;
        this.projection = projection;
        this.index = projection.index(run.network(), run.call().work());
    }

    public Run<R> run() {
        return run;
    }

    public R result() {
        return run.result();
    }

    public Digraph graph() {
        return run.graph();
    }

    public Work work() {
        return run.call().work();
    }

    /** For a group, the member that stands for it. */
    public Optional<Node> node(int index) {
        return Entities.node(transaction, run.network().nodeIds()[index]);
    }

    public <T> Stream<T> perNode(NodeRow<T> row) {
        return perNode(IntStream.range(0, graph().nodeCount()), row);
    }

    /** Every member of a group has the group's row. A group's rows are made at once, and those of single nodes as they are read. */
    public <T> Stream<T> perNode(IntStream indices, NodeRow<T> row) {
        return indices.boxed()
                .flatMap(index -> projection
                        .members(run.network().nodeIds()[index])
                        .boxed()
                        .flatMap(id -> Entities.node(transaction, id).stream())
                        .map(node -> row.of(node, index)));
    }

    /** One for each of the graph's nodes. */
    public List<Node> nodes(int[] indices) {
        return IntStream.of(indices)
                .boxed()
                .flatMap(place -> node(place).stream())
                .toList();
    }

    public <T> Stream<T> perEdge(Function<Edge, T> row) {
        return perEdge(IntStream.range(0, graph().edgeCount()), row);
    }

    /** Counting edges, and not nesting a stream per node, keeps a hub's rows from being made all at once. */
    public <T> Stream<T> perEdge(IntStream edges, Function<Edge, T> row) {
        return edges.boxed().mapMulti((edge, rows) -> edge(edge).map(row).ifPresent(rows));
    }

    public Origins origins() {
        return projection.origins();
    }

    /** What was merged into an edge. */
    public long[] originsOf(int edge) {
        return index.of(edge);
    }

    /** The same of each step of a loop. In time order a step is one event. */
    public long[] originsOf(Loop loop, Loops loops) {
        return IntStream.of(loop.steps())
                .boxed()
                .flatMapToLong(step -> loops.relationshipId(step).isPresent()
                        ? loops.relationshipId(step).stream()
                        : LongStream.of(originsOf(step)))
                .toArray();
    }

    public Optional<Edge> edge(int edge) {
        int source = graph().source(edge);
        long[] merged = originsOf(edge);
        return node(source)
                .flatMap(from -> node(graph().target(edge))
                        .map(to -> new Edge(
                                from,
                                to,
                                graph().weight(edge),
                                origins().relationships(merged),
                                origins().eventNodes(merged),
                                source,
                                edge)));
    }
}

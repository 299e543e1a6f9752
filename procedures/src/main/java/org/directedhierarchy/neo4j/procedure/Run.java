package org.directedhierarchy.neo4j.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Node;

/** A finished analysis of a network, from which a procedure makes its rows. */
public final class Run<R> {
    /** Makes the row of the graph's node {@code index}. */
    @FunctionalInterface
    public interface NodeRow<T> {
        T of(Node node, int index);
    }

    /** Makes the row of an edge that leaves the graph's node {@code sourceIndex}. */
    @FunctionalInterface
    public interface EdgeRow<T> {
        T of(Node source, Node target, int sourceIndex, int edge);
    }

    private final Call call;
    private final Network network;
    private final Outcome<R> outcome;
    private final long preProcessingMillis;
    private final long computeMillis;
    private final List<String> warnings = new ArrayList<>();

    Run(Call call, Network network, Outcome<R> outcome, long preProcessingMillis, long computeMillis) {
        this.call = call;
        this.network = network;
        this.outcome = outcome;
        this.preProcessingMillis = preProcessingMillis;
        this.computeMillis = computeMillis;
        if (!convergence().converged()) {
            warnings.add(unconverged());
        }
        warnings.addAll(network.warnings());
        warnings.addAll(outcome.warnings());
    }

    public Call call() {
        return call;
    }

    public Network network() {
        return network;
    }

    public Digraph graph() {
        return network.graph();
    }

    public R result() {
        return outcome.result();
    }

    public Convergence convergence() {
        return outcome.convergence();
    }

    /** Every warning so far: of reading, of the analysis and of writing. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A row per node, made as it is read. A node that has been deleted meanwhile has none. */
    public <T> Stream<T> perNode(NodeRow<T> row) {
        return IntStream.range(0, graph().nodeCount())
                .boxed()
                .mapMulti((index, rows) -> node(index).ifPresent(node -> rows.accept(row.of(node, index))));
    }

    /** A row per edge, made as it is read. */
    public <T> Stream<T> perEdge(EdgeRow<T> row) {
        // Counting edges, and not nesting a stream per node, keeps a hub's rows from being made all at once.
        int[] source = {0};
        return IntStream.range(0, graph().edgeCount()).boxed().mapMulti((edge, rows) -> {
            while (graph().endEdge(source[0]) <= edge) {
                source[0]++;
            }
            node(source[0])
                    .flatMap(from -> node(graph().target(edge)).map(to -> row.of(from, to, source[0], edge)))
                    .ifPresent(rows);
        });
    }

    long preProcessingMillis() {
        return preProcessingMillis;
    }

    long computeMillis() {
        return computeMillis;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Throws if the solver did not converge, unless the caller accepts that. */
    Run<R> requireConverged() {
        if (!convergence().converged()
                && !call.config().find(SolverKeys.ALLOW_UNCONVERGED).orElse(false)) {
            throw new InputException(
                    unconverged() + " To take the unconverged result all the same, set `allowUnconverged` to true.");
        }
        return this;
    }

    private Optional<Node> node(int index) {
        return call.node(network.nodeIds()[index]);
    }

    private String unconverged() {
        return "The solver did not converge in " + Show.count(convergence().iterations(), "iteration")
                + ", so the result may be wrong. Raise `maxIterations` or `tolerance`.";
    }
}

package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.neo4j.projection.Projection;
import org.directedhierarchy.neo4j.projection.StoredEdges;
import org.directedhierarchy.neo4j.store.NodeProperties;
import org.directedhierarchy.neo4j.store.ResultHistory;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** One call of a procedure: its checked configuration, its transaction, and its handle for threads and memory. */
public final class Call {
    private final Config config;
    private final Transaction transaction;
    private final TransactionSupervisor supervisor;
    private final Work work;
    private final Reservation held;

    Call(Config config, Transaction transaction, TransactionSupervisor supervisor) {
        this.config = config;
        this.transaction = transaction;
        this.supervisor = supervisor;
        this.work = new Work(config.find(SolverKeys.CONCURRENCY).orElse(1), supervisor);
        this.held = work.reserve(0);
    }

    public Config config() {
        return config;
    }

    public Transaction transaction() {
        return transaction;
    }

    public Work work() {
        return work;
    }

    /** Reserves memory until the call's last row has been read. Throws if Neo4j refuses. */
    public void hold(long bytes) {
        held.add(bytes);
    }

    /** The ids of all nodes with any of the labels, in rising order, whether or not they have relationships. */
    public long[] nodeIds(List<String> labels) {
        return StoredEdges.nodeIds(transaction, labels, held, work);
    }

    /** The node with this id, unless it has been deleted since it was read. */
    public Optional<Node> node(long id) {
        return Entities.node(transaction, id);
    }

    Projection projection() {
        return new Projection(transaction, SubgraphKeys.selection(config), work);
    }

    /** Reads the network and analyses it, once the memory for the analysis and for any writing is granted. */
    <R> Run<R> run(Analysis<R> analysis) {
        long start = System.nanoTime();
        Projection projection = projection();
        supervisor.expect(Footprint.of(analysis, config, projection.largestSize()));
        Network network = projection.read(held);
        long projected = System.nanoTime();

        Footprint footprint = Footprint.of(analysis, config, NetworkSize.of(network.graph()));
        supervisor.expect(footprint);
        hold(footprint.computing());
        // Neo4j counts the writes itself as they happen. Asking now refuses them before the work and not after it.
        work.reserve(footprint.writing()).close();
        Outcome<R> outcome = analysis.compute(network, this);
        return new Run<>(
                this, network, outcome, millisBetween(start, projected), millisBetween(projected, System.nanoTime()));
    }

    /** Stores a run's node properties and its result node. */
    <R> Written write(WritableAnalysis<R> analysis, Run<R> run) {
        long start = System.nanoTime();
        NodeProperties properties = new NodeProperties(
                transaction,
                analysis.outputs().stream()
                        .flatMap(output -> output.column(config, run.result()).stream())
                        .toList());
        properties.write(run.network().nodeIds(), run.network().excludedNodeIds(), work);
        int keepResults = config.get(WriteKeys.KEEP_RESULTS);
        if (keepResults > 0) {
            work.phase("writing the result node");
            ResultHistory history = new ResultHistory(transaction, config.get(WriteKeys.RESULT_NAME), analysis.name());
            history.keepNewest(keepResults - 1, work).forEach(run::warn);
            history.add(analysis.statsRow(run).columns());
        }
        return new Written(properties.written(), properties.removed(), millisBetween(start, System.nanoTime()));
    }

    private static long millisBetween(long startNanos, long endNanos) {
        return Math.round((endNanos - startNanos) / 1e6);
    }
}

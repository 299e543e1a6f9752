package org.directedhierarchy.neo4j.procedure;

import java.util.function.Function;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.neo4j.projection.OriginIndex;
import org.directedhierarchy.neo4j.projection.Projection;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Transaction;

/** A call of the engine, tied to the transaction that it reads and writes. */
public final class CypherCall {
    private final Transaction transaction;
    private final TransactionSupervisor supervisor;
    private final Projection projection;
    private final Call call;
    private boolean keepsRelationships;

    CypherCall(Config config, Transaction transaction, TransactionSupervisor supervisor) {
        this.transaction = transaction;
        this.supervisor = supervisor;
        this.projection = new Projection(transaction, config);
        this.call = new Call(config, projection, supervisor, Vocabulary.KEYS);
    }

    public Call engine() {
        return call;
    }

    public Transaction transaction() {
        return transaction;
    }

    Projection projection() {
        return projection;
    }

    /** Has the reading remember which relationships make up each edge. */
    void keepRelationships() {
        keepsRelationships = true;
        projection.keepOrigins(call.held());
    }

    /**
     * Reads the network and analyses it, once the memory for the analysis and for any writing is granted.
     *
     * @param ifFound takes the run
     * @param ifEmpty takes a run on no nodes, where {@code allowEmpty} accepts a selection without edges
     */
    <R, T> T run(Analysis<R> analysis, Function<Run<R>, T> ifFound, Function<Run<?>, T> ifEmpty) {
        NetworkSize largest = projection.largestSize();
        if (!Criteria.of(call.config()).narrows()) {
            supervisor.expect(estimate(analysis, largest));
        }
        Network network;
        try {
            network = call.read();
        } catch (InputException refusal) {
            return ifEmpty.apply(NothingToAnalyse.insteadOf(refusal, call, projection.particularsOfNothing())
                    .orElseThrow(() -> refusal));
        }
        Digraph graph = network.graph();
        MemoryEstimate estimate = estimate(analysis, NetworkSize.of(graph));
        supervisor.expect(estimate);
        // Neo4j counts the writes itself as they happen. Asking now refuses them before the work and not after it.
        call.work().reserve(estimate.computing() + estimate.writing()).close();
        return ifFound.apply(call.analyse(analysis, network));
    }

    <R, T> Stream<T> rows(Analysis<R> analysis, Function<Rows<R>, Stream<T>> rows) {
        return run(
                analysis,
                run -> rows.apply(new Rows<>(run.requireConverged(), transaction, projection)),
                empty -> Stream.empty());
    }

    MemoryEstimate estimate(Analysis<?> analysis, NetworkSize size) {
        MemoryEstimate own = MemoryEstimate.of(analysis, call.config(), size);
        MemoryEstimate reading = new MemoryEstimate(
                        own.reading() + projection.extraBytes(size), own.holding(), own.computing(), 0)
                .keeping(keepsRelationships ? OriginIndex.bytes(size.edges()) : 0);
        return analysis instanceof WritableAnalysis<?> writable
                ? Writing.addTo(reading, writable, call.config(), size)
                : reading;
    }
}

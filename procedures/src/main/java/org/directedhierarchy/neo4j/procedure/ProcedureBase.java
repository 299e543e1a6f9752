package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.NamedProperty;
import org.directedhierarchy.selection.internal.Criteria;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.security.AuthorizationViolationException;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/** What Neo4j injects into a procedure class, and the ways from a procedure's argument to its rows. */
public abstract class ProcedureBase {

    @Context
    public GraphDatabaseService database;

    @Context
    public Transaction transaction;

    @Context
    public TerminationGuard terminationGuard;

    @Context
    public StatusDetailsAccessor statusDetails;

    @Context
    public ProcedureMemory memory;

    @Context
    public ProcedureCallContext callContext;

    /** Runs an analysis and yields one row, whether or not the solver converged. */
    protected final <R, T extends StatsRow> Stream<T> stats(
            Analysis<R> analysis, Map<String, Object> argument, Function<Run<R>, T> row) {
        return call(
                parse(analysis, List.of(), argument),
                call -> Stream.of(call.run(analysis, row, empty -> row.apply(empty.withoutResult()))));
    }

    /** Runs an analysis and yields its rows, or fails if the solver did not converge. */
    protected final <R, T> Stream<T> stream(
            Analysis<R> analysis, Map<String, Object> argument, Function<Rows<R>, Stream<T>> rows) {
        return stream(analysis, List.of(), argument, rows);
    }

    /** The same, for a procedure that takes more keys than its analysis does. */
    protected final <R, T> Stream<T> stream(
            Analysis<R> analysis,
            List<Key<?>> moreKeys,
            Map<String, Object> argument,
            Function<Rows<R>, Stream<T>> rows) {
        return call(parse(analysis, moreKeys, argument), call -> call.rows(analysis, rows));
    }

    /** The same, for rows of edges. Their stored relationships are kept only if the query yields them. */
    protected final <R, T> Stream<T> edges(
            Analysis<R> analysis, Map<String, Object> argument, Function<Rows<R>, Stream<T>> rows) {
        return call(
                parse(analysis, List.of(), argument), call -> withOrigins(call).rows(analysis, rows));
    }

    /** The same, for the edges of the one node in a further key. */
    protected final <R, T> Stream<T> edgesOf(
            Key<List<?>> node, Analysis<R> analysis, Map<String, Object> argument, Function<Rows<R>, Stream<T>> rows) {
        return call(parse(analysis, List.of(node), argument), call -> {
            call.engine()
                    .config()
                    .get(node)
                    .forEach(given -> call.projection()
                            .keepOnlyOriginsOf(call.projection().idOf(given, node.term())));
            return withOrigins(call).rows(analysis, rows);
        });
    }

    private CypherCall withOrigins(CypherCall call) {
        if (yieldsOrigins()) {
            call.projection().keepPaths(call.engine().held());
            // Events in time order know their own.
            if (!Criteria.of(call.engine().config()).keepsEvents()) {
                call.keepRelationships();
            }
        }
        return call;
    }

    /** Runs an analysis, stores its results and yields one row, or fails if the solver did not converge. */
    protected final <R, T extends StatsRow> Stream<T> write(
            WritableAnalysis<R> analysis, Map<String, Object> argument, BiFunction<Run<R>, Written, T> row) {
        return call(Config.parse(argument, analysis.writeKeys()), call -> {
            requireWritable();
            return Stream.of(new Writing<>(analysis, call).run(row));
        });
    }

    /** Runs the body. Memory that the call holds is given back when its rows are closed. */
    protected final <T> Stream<T> call(Config config, Function<CypherCall, Stream<T>> body) {
        NamedProperty.refuseOverwriting(config.properties());
        String statusBefore = statusDetails.statusDetails();
        TransactionSupervisor supervisor =
                new TransactionSupervisor(terminationGuard, statusDetails, memory.newTracker());
        try {
            return body.apply(new CypherCall(config, transaction, supervisor)).onClose(supervisor::close);
        } catch (RuntimeException | Error failure) {
            supervisor.close();
            throw failure;
        } finally {
            statusDetails.setStatusDetails(statusBefore);
        }
    }

    protected final boolean yieldsOrigins() {
        return isYielded("relationships") || isYielded("events");
    }

    /** Whether the query may read a column, so that a costly one is made only for those who want it. */
    protected final boolean isYielded(String column) {
        return !callContext.isCalledFromCypher() || callContext.outputFields().anyMatch(column::equals);
    }

    /** Tries a write and rolls it back, so that a read-only database refuses before the work and not after it. */
    protected final void requireWritable() {
        try (Transaction trial = database.beginTx()) {
            trial.createNode();
        } catch (AuthorizationViolationException mayNotCreate) {
            // A role may be allowed to set properties and no more. Its real writes will tell.
        }
    }

    static Config parse(Analysis<?> analysis, List<Key<?>> moreKeys, Map<String, Object> argument) {
        return Config.parse(
                argument,
                Key.join(analysis.keys(), moreKeys),
                analysis instanceof WritableAnalysis<?> writable ? writable.writeOnlyKeys() : List.of());
    }
}

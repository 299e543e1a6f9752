package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/** What Neo4j injects into a procedure class, and the ways from a procedure's argument to its rows. */
public abstract class ProcedureBase {
    @Context
    public Transaction transaction;

    @Context
    public TerminationGuard terminationGuard;

    @Context
    public StatusDetailsAccessor statusDetails;

    @Context
    public ProcedureMemory memory;

    /** Runs an analysis and yields one row, whether or not the solver converged. */
    protected final <R, T> Stream<T> stats(
            Analysis<R> analysis, Map<String, Object> argument, Function<Run<R>, T> row) {
        return call(analysis.keys(), argument, call -> Stream.of(row.apply(call.run(analysis))));
    }

    /** Runs an analysis and yields its rows, or fails if the solver did not converge. */
    protected final <R, T> Stream<T> stream(
            Analysis<R> analysis, Map<String, Object> argument, Function<Run<R>, Stream<T>> rows) {
        return stream(analysis, List.of(), argument, rows);
    }

    /** The same, for a procedure that takes more keys than its analysis does. */
    protected final <R, T> Stream<T> stream(
            Analysis<R> analysis,
            List<Key<?>> moreKeys,
            Map<String, Object> argument,
            Function<Run<R>, Stream<T>> rows) {
        return call(
                Key.join(analysis.keys(), moreKeys),
                argument,
                call -> rows.apply(call.run(analysis).requireConverged()));
    }

    /** Runs an analysis, stores its results and yields one row, or fails if the solver did not converge. */
    protected final <R, T> Stream<T> write(
            WritableAnalysis<R> analysis, Map<String, Object> argument, BiFunction<Run<R>, Written, T> row) {
        return call(analysis.writeKeys(), argument, call -> {
            Run<R> run = call.run(analysis).requireConverged();
            return Stream.of(row.apply(run, call.write(analysis, run)));
        });
    }

    /** Checks the argument and runs the body. Memory that the call holds is given back when its rows are closed. */
    protected final <T> Stream<T> call(
            List<Key<?>> keys, Map<String, Object> argument, Function<Call, Stream<T>> body) {
        Config config = Config.parse(argument, keys);
        String statusBefore = statusDetails.statusDetails();
        TransactionSupervisor supervisor =
                new TransactionSupervisor(terminationGuard, statusDetails, memory.newTracker());
        try {
            return body.apply(new Call(config, transaction, supervisor)).onClose(supervisor::close);
        } catch (RuntimeException | Error failure) {
            supervisor.close();
            throw failure;
        } finally {
            statusDetails.setStatusDetails(statusBefore);
        }
    }
}

package org.directedhierarchy.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A finished analysis of a network, from which a door makes its rows.
 *
 * @param <R> the result
 */
public final class Run<R> {
    private final Call call;
    private final Network network;
    private final Outcome<Optional<R>> outcome;
    private final long preProcessingMillis;
    private final long computeMillis;
    private final Map<String, Object> replacedColumns;

    Run(Call call, Network network, Outcome<R> outcome, long preProcessingMillis, long computeMillis) {
        this.call = call;
        this.network = network;
        this.outcome = new Outcome<>(Optional.of(outcome.result()), outcome.convergence(), outcome.warnings());
        this.preProcessingMillis = preProcessingMillis;
        this.computeMillis = computeMillis;
        this.replacedColumns = Map.of();
    }

    private Run(Run<?> run, Optional<R> result, Warnings more, Map<String, Object> replacedColumns) {
        this.call = run.call;
        this.network = run.network;
        this.outcome =
                new Outcome<>(result, run.convergence(), run.outcome.warnings().and(more));
        this.preProcessingMillis = run.preProcessingMillis;
        this.computeMillis = run.computeMillis;
        this.replacedColumns = replacedColumns;
    }

    public Call call() {
        return call;
    }

    public Network network() {
        return network;
    }

    /** The analysed component, whose node numbers index the result. {@link Network#nodeIds} ties them to the source. */
    public Digraph graph() {
        return network.graph();
    }

    public R result() {
        return found().orElseThrow();
    }

    /** The result, which only a run {@link #withoutResult} lacks. Its row then has zeros and nulls. */
    public Optional<R> found() {
        return outcome.result();
    }

    /** A column of the row: null without a result, and the result's own unless it was {@link #replacing replaced}. */
    @SuppressWarnings("unchecked") // A replacement has the type of its column.
    public <T> @Nullable T column(String name, Function<R, @Nullable T> own) {
        return found().isEmpty() ? null : (T) replacedColumns.getOrDefault(name, own.apply(result()));
    }

    public Convergence convergence() {
        return outcome.convergence();
    }

    /** Every warning: of the solver, of reading and of the analysis. */
    public Warnings diagnostics() {
        return (convergence().converged() ? Warnings.NONE : Warnings.of(unconverged()))
                .and(network.warnings())
                .and(outcome.warnings());
    }

    /** The {@link #diagnostics} in the caller's words. */
    public List<String> warnings() {
        return diagnostics().texts(call.vocabulary());
    }

    /** The same run, seen as a part of its result. */
    public <S> Run<S> map(Function<R, S> part) {
        return new Run<>(this, found().map(part), Warnings.NONE, replacedColumns);
    }

    /** The same run, with warnings that arose afterwards. */
    public Run<R> and(Warnings more) {
        return new Run<>(this, found(), more, replacedColumns);
    }

    /** The same run, as that of any analysis on a selection without edges. */
    public <S> Run<S> withoutResult() {
        return new Run<>(this, Optional.empty(), Warnings.NONE, Map.of());
    }

    /** The same run, with the columns that changed when its values were lined up with earlier ones. */
    public Run<R> replacing(Map<String, Object> columns) {
        return new Run<>(this, found(), Warnings.NONE, columns);
    }

    /** Throws an {@link InputException} if the solver did not converge, unless the caller accepts that. */
    public Run<R> requireConverged() {
        if (!convergence().converged()
                && !call.config().find(SolverKeys.ALLOW_UNCONVERGED).orElse(false)) {
            // What the analysis knows of the cause would otherwise be lost with its rows.
            Diagnostic explained = outcome.warnings().all().stream().reduce(unconverged(), Diagnostic::and);
            throw new InputException(explained.advise(
                    "To take the unconverged result all the same, set ",
                    SolverKeys.ALLOW_UNCONVERGED.term(),
                    " to true."));
        }
        return this;
    }

    long preProcessingMillis() {
        return preProcessingMillis;
    }

    long computeMillis() {
        return computeMillis;
    }

    /** A solver that gave up before its limit has stalled. */
    private Diagnostic unconverged() {
        int steps = convergence().iterations();
        Diagnostic finding = Diagnostic.of(
                "unconverged",
                "The solver did not converge in " + Amounts.count(steps, "iteration")
                        + ", so the result may be wrong.");
        return steps < call.config().find(SolverKeys.MAX_ITERATIONS).orElse(0)
                ? finding.advise("It had stalled, so more iterations would not help.")
                : finding.advise("Raise ", SolverKeys.MAX_ITERATIONS.term(), " or ", SolverKeys.TOLERANCE.term(), ".");
    }
}

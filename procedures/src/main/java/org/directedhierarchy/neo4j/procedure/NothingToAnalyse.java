package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.work.InputException;

/** Stands in for any analysis where {@code allowEmpty} meets a selection without edges. Its result is the reason. */
final class NothingToAnalyse implements Analysis<Diagnostic> {
    private static final Set<String> CODES = Set.of("noEdge", "noCycle");

    private final Diagnostic reason;

    private NothingToAnalyse(Diagnostic reason) {
        this.reason = reason;
    }

    /** A run on no nodes, with the refusal as its warning, if the call accepts that. */
    static Optional<Run<?>> insteadOf(InputException refusal, Call call, Particulars particulars) {
        if (!CODES.contains(refusal.diagnostic().code()) || !call.config().get(SelectionKeys.ALLOW_EMPTY)) {
            return Optional.empty();
        }
        ComponentChoice asked = call.config().get(SubgraphKeys.COMPONENT);
        Network nothing = new Network(
                new DigraphBuilder(Aggregation.SINGLE).build(0, call.work()),
                new long[0],
                new long[0],
                asked == ComponentChoice.AUTO ? ComponentChoice.WEAK : asked,
                Warnings.NONE,
                particulars);
        return Optional.of(call.analyse(new NothingToAnalyse(refusal.diagnostic()), nothing));
    }

    @Override
    public String name() {
        return "nothing";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return 0;
    }

    @Override
    public Outcome<Diagnostic> compute(Network network, Call call) {
        return new Outcome<>(reason, Convergence.EXACT, Warnings.of(reason));
    }
}

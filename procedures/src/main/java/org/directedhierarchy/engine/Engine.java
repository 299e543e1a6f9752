package org.directedhierarchy.engine;

import java.util.Map;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Supervisor;

/** The short way to an analysis from Java. A host that limits memory or cancels work makes a {@link Call} instead. */
public final class Engine {
    private Engine() {}

    /**
     * Runs an analysis with the keys of its procedures. Throws an {@link InputException} for a bad key or network, or if
     * a solver did not converge and {@code allowUnconverged} is not set.
     */
    public static <R> Run<R> run(Analysis<R> analysis, Digraph graph, Map<String, ?> keys) {
        Call call = new Call(
                Config.parse(keys, analysis.keys()), new GraphSource(graph), Supervisor.none(), Vocabulary.KEYS);
        return call.run(analysis).requireConverged();
    }
}

package org.directedhierarchy.flag.internal;

import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** A {@link Source} whose relationships have boolean properties. */
public interface FlagSource {
    /**
     * The network's nodes, with only the relationships on which the property that a key names is true. They are
     * selected, turned, weighed and merged as the network's are. The caller reserves the graph's memory.
     */
    Digraph flagged(Key<String> key, Network network, Work work);

    /** The same, of a call that was given the key. */
    static Digraph flagged(Key<String> key, Network network, Call call) {
        if (call.source() instanceof FlagSource source) {
            return source.flagged(key, network, call.work());
        }
        throw new InputException(Diagnostic.of(
                "noFlags", key.term(), " names a property, and the edges of a graph in memory have none."));
    }
}

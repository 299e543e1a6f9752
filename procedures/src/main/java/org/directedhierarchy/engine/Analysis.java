package org.directedhierarchy.engine;

import java.util.List;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SubgraphKeys;

/**
 * A computation on a network, as every door sees it.
 *
 * @param <R> its result
 */
public interface Analysis<R> {
    /** What follows {@code hierarchy.} in the names of its procedures, without the mode. */
    String name();

    /** Its keys, with a group from {@link SubgraphKeys} among them. */
    List<Key<?>> keys();

    /** The peak heap of {@link #compute} and of making rows, beyond the network. It may be asked of any size. */
    long bytes(NetworkSize size, Config config);

    Outcome<R> compute(Network network, Call call);

    /** The row of its {@code stats} mode. */
    default StatsRow stats(Run<R> run) {
        return new StatsRow(run);
    }
}

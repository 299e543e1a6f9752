package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;

/**
 * A computation on a network, as the procedures see it.
 *
 * @param <R> its result
 */
public interface Analysis<R> {
    /** Its keys, with a group from {@code SubgraphKeys} among them. */
    List<Key<?>> keys();

    /** The peak heap of {@link #compute} and of making rows, beyond the network. It may be asked of any size. */
    long bytes(NetworkSize size, Config config);

    Outcome<R> compute(Network network, Call call);
}

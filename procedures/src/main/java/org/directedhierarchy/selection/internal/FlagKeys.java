package org.directedhierarchy.selection.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.PropertyUse;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.work.InputException;

/** The keys that name a boolean property of relationships. */
public final class FlagKeys {
    public static final Key<String> ACCEPTED =
            Key.property("acceptedProperty", PropertyUse.readsRelationships("marks"));
    public static final Key<String> KEEP = Key.property("keepProperty", PropertyUse.readsRelationships("marks"));
    public static final Key<String> DRAW = Key.property("drawProperty", PropertyUse.readsRelationships("marks"))
            .orElseGet(config -> SourceKeys.entryOfNetwork(config, "draw"));

    private FlagKeys() {}

    public static List<Key<String>> given(Config config) {
        return Stream.of(ACCEPTED, KEEP, DRAW)
                .filter(key -> config.find(key).isPresent())
                .toList();
    }

    /** The network's relationships on which the key's property is true, merged as the network's are. */
    public static Digraph marked(Key<String> key, Network network) {
        return Optional.ofNullable(network.particulars().parts().get(key.name()))
                .orElseThrow(() -> new InputException(Diagnostic.of(
                        "noFlags", key.term(), " names a property, and the edges of a graph in memory have none.")));
    }
}

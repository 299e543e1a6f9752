package org.directedhierarchy.flag.internal;

import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.selection.internal.property.PropertyUse;

/** The keys that name a boolean property of relationships. */
public final class FlagKeys {
    public static final Key<String> ACCEPTED =
            Key.property("acceptedProperty", PropertyUse.readsRelationships("marks"));
    public static final Key<String> KEEP = Key.property("keepProperty", PropertyUse.readsRelationships("marks"));
    public static final Key<String> DRAW = Key.property("drawProperty", PropertyUse.readsRelationships("marks"));

    /** A source must know them all, since a listed map may hold only entries that some key names. */
    public static final List<Key<String>> ALL = List.of(ACCEPTED, KEEP, DRAW);

    private FlagKeys() {}

    /** The properties that a configuration names. */
    public static Stream<String> properties(Config config) {
        return ALL.stream().flatMap(key -> config.find(key).stream());
    }
}

package org.directedhierarchy.cli.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;

/**
 * The keys that choose a command's network, which all its analyses share.
 *
 * @param weightProperty present if the network has weights
 */
record Request(List<String> labels, List<String> types, boolean reverse, Optional<String> weightProperty) {
    /** A file is described as the graph that it would be in a database. */
    static Request ofFile(boolean weighted, boolean reverse) {
        return new Request(
                List.of("Node"),
                List.of("LINKS_TO"),
                reverse,
                Optional.of("weight").filter(any -> weighted));
    }

    Map<String, Object> unweighted(Map<String, Object> ownKeys) {
        Map<String, Object> keys = new HashMap<>(ownKeys);
        keys.put(SubgraphKeys.NODE_LABELS.name(), labels.isEmpty() ? List.of(SubgraphKeys.ANY) : labels);
        keys.put(SubgraphKeys.RELATIONSHIP_TYPES.name(), types.isEmpty() ? List.of(SubgraphKeys.ANY) : types);
        keys.put(SubgraphKeys.ORIENTATION.name(), (reverse ? Orientation.REVERSE : Orientation.NATURAL).name());
        return keys;
    }

    Map<String, Object> weighted(Map<String, Object> ownKeys) {
        Map<String, Object> keys = unweighted(ownKeys);
        weightProperty.ifPresent(property -> keys.put(SubgraphKeys.WEIGHT_PROPERTY.name(), property));
        return keys;
    }
}

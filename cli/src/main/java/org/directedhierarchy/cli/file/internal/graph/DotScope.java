package org.directedhierarchy.cli.file.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A graph or a subgraph of DOT. One that is named again is the same, with the nodes and defaults that it had. */
final class DotScope {
    private final @Nullable DotScope outer;
    private final int depth;
    private final Set<String> nodes = new LinkedHashSet<>();
    private final Map<String, String> ownDefaults = new HashMap<>();
    private final Map<String, DotScope> subgraphs = new HashMap<>();

    /** Without an outer one, it is what lies around a whole graph. */
    DotScope(@Nullable DotScope outer) {
        this.outer = outer;
        depth = outer == null ? 0 : outer.depth + 1;
    }

    /** Without a name it is a new one. */
    DotScope subgraph(String name) {
        return name.isEmpty() ? new DotScope(this) : subgraphs.computeIfAbsent(name, any -> new DotScope(this));
    }

    int depth() {
        return depth;
    }

    Set<String> nodes() {
        return nodes;
    }

    /** A node of a subgraph is one of those around it too. The whole graph is no end of an edge, and keeps none. */
    void add(String node) {
        if (outer != null && depth > 1 && nodes.add(node)) {
            outer.add(node);
        }
    }

    void setEdgeDefaults(Map<String, String> attributes) {
        ownDefaults.putAll(attributes);
    }

    /** A new map of what an edge starts with. */
    Map<String, String> edgeDefaults() {
        Map<String, String> defaults = outer == null ? new HashMap<>() : outer.edgeDefaults();
        defaults.putAll(ownDefaults);
        return defaults;
    }
}

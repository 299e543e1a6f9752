package org.directedhierarchy.cli.file.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.terminal.Failure;

/** Reads Graphviz's DOT. Several graphs in one file, as Maven prints for several modules, make one network. */
final class Dot {
    private static final int DEEPEST = 100;
    private static final Set<String> DRAWING = Set.of("dir", "style", "arrowhead", "arrowtail");
    private static final Pattern BREAKS = Pattern.compile("(\\\\[nlr]|\\s)++");

    private final Tokens tokens;
    private final AttributedEdges edges;
    private final Tally invisible = new Tally("Skipped what only guides the drawing, with style=invis", "edge");
    private final Tally laterGraphs = new Tally("Joined further graphs to the first", "graph");
    private final Tally restated = new Tally("Took an edge that is stated again as one, with its last values", "edge");
    /** The edges that a later statement may change: those of a strict graph, and those with a key. */
    private final Map<List<String>, Edge> open = new LinkedHashMap<>();

    private boolean strict;
    private boolean hasLegend;

    private record Edge(int line, String source, String target, Map<String, String> attributes) {}

    Dot(Lines lines, Choices choices) {
        tokens = new Tokens(lines, true);
        edges = new AttributedEdges(choices, true);
    }

    Reading read() {
        graph();
        while (tokens.peek().kind() != Tokens.Kind.END) {
            laterGraphs.add(tokens.peek().line());
            graph();
        }
        return edges.reading(
                hasLegend ? "DOT from CMake, without its legend" : "DOT",
                Tally.notes(laterGraphs, invisible, restated));
    }

    private void graph() {
        strict = tokens.take("strict");
        if (tokens.peek().is("graph")) {
            throw Reading.undirected(
                    tokens.peek().line(), "the graph", "If its edges do have a direction, write digraph and ->.");
        }
        tokens.expect("digraph");
        body(new DotScope(null));
        open.values().forEach(this::add);
        open.clear();
        tokens.take(";");
    }

    /** Reads a name, if there is one, and the braces after it. Gives the nodes in them. */
    private Set<String> body(DotScope outer) {
        if (outer.depth() == DEEPEST) {
            throw Failure.atLine(tokens.peek().line(), "subgraphs are nested more than " + DEEPEST + " deep.");
        }
        String name = tokens.peek().isValue() ? id() : "";
        tokens.expect("{");
        DotScope scope = outer.subgraph(name);
        while (!tokens.take("}")) {
            if (name.equals("clusterLegend") && tokens.peek().is("legendNode0")) {
                skipLegend();
            } else {
                statement(scope);
            }
        }
        return scope.nodes();
    }

    private void skipLegend() {
        hasLegend = true;
        while (!tokens.peek().is("}") && tokens.peek().kind() != Tokens.Kind.END) {
            tokens.next();
        }
    }

    private void statement(DotScope scope) {
        if (tokens.take("edge")) {
            scope.setEdgeDefaults(used(attributes()));
        } else if (tokens.take("node") || tokens.take("graph")) {
            attributes();
        } else if (!tokens.take(";")) {
            chain(scope);
        }
    }

    /** Nodes, or edges between groups of nodes, or a setting such as rankdir=LR. */
    private void chain(DotScope scope) {
        int line = tokens.peek().line();
        boolean startsWithNodes = !atSubgraph();
        List<Set<String>> groups = new ArrayList<>();
        do {
            groups.add(group(scope));
        } while (tokens.take("->"));
        if (tokens.peek().is("--")) {
            throw Reading.undirected(tokens.peek().line(), "the edge", "Remove it, or write it with ->.");
        }
        Map<String, String> own = attributes();
        if (groups.size() > 1) {
            join(line, groups, own, scope);
            return;
        }
        // igraph numbers the nodes, and keeps their names in an attribute.
        String label = own.getOrDefault("label", own.get("name"));
        if (startsWithNodes && label != null) {
            groups.get(0).forEach(node -> edges.label(node, shown(label.replace("\\N", node))));
        }
    }

    private boolean atSubgraph() {
        return tokens.peek().is("subgraph") || tokens.peek().is("{");
    }

    private Set<String> group(DotScope scope) {
        if (atSubgraph()) {
            tokens.take("subgraph");
            return body(scope);
        }
        Set<String> nodes = new LinkedHashSet<>();
        do {
            String id = id();
            if (tokens.take("=")) {
                id();
                tokens.take(",");
                return Set.of();
            }
            while (tokens.take(":")) {
                id();
            }
            edges.label(id, "");
            scope.add(id);
            nodes.add(id);
        } while (tokens.take(","));
        return nodes;
    }

    private void join(int line, List<Set<String>> groups, Map<String, String> stated, DotScope scope) {
        String key = strict ? "" : stated.get("key");
        Map<String, String> own = used(stated);
        for (int step = 1; step < groups.size(); step++) {
            for (String source : groups.get(step).isEmpty() ? Set.<String>of() : groups.get(step - 1)) {
                for (String target : groups.get(step)) {
                    Edge edge = new Edge(line, source, target, scope.edgeDefaults());
                    Edge earlier = key == null ? null : open.putIfAbsent(List.of(source, target, key), edge);
                    Objects.requireNonNullElse(earlier, edge).attributes().putAll(own);
                    if (key == null) {
                        add(edge);
                    } else if (earlier != null) {
                        restated.add(line);
                    }
                }
            }
        }
    }

    private void add(Edge edge) {
        Map<String, String> attributes = edge.attributes();
        if (attributes.getOrDefault("style", "").contains("invis")) {
            invisible.add(edge.line());
            return;
        }
        String direction = attributes.getOrDefault("dir", "forward");
        boolean head = !"none".equals(attributes.get("arrowhead"));
        boolean tail = !"none".equals(attributes.get("arrowtail"));
        Arrows.Heads heads = switch (direction) {
            case "none" -> throw Reading.undirected(edge.line(), "the edge", "Remove it, or its dir=none.");
            case "back" -> new Arrows.Heads(true, false);
            case "both" -> new Arrows.Heads(tail, head);
            default -> new Arrows.Heads(false, head);
        };
        edges.add(edge.line(), edge.source(), edge.target(), heads, attributes);
    }

    private Map<String, String> used(Map<String, String> attributes) {
        attributes
                .entrySet()
                .removeIf(each -> !edges.uses(each.getKey(), each.getValue()) && !DRAWING.contains(each.getKey()));
        return attributes;
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                if (!tokens.take(",") && !tokens.take(";")) {
                    String key = id();
                    attributes.put(key, tokens.take("=") ? id() : "true");
                }
            }
        }
        return attributes;
    }

    private String id() {
        StringBuilder id = new StringBuilder(tokens.value().text());
        while (tokens.take("+")) {
            id.append(tokens.value().text());
        }
        return id.toString();
    }

    private static String shown(String label) {
        // pydeps breaks a long name after a dot.
        return Entities.unescaped(BREAKS.matcher(label.replace("\\.\\n", ".")).replaceAll(" "));
    }
}

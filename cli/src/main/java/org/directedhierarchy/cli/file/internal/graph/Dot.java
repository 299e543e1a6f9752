package org.directedhierarchy.cli.file.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;

/** Reads Graphviz's DOT. Several graphs in one file, as Maven prints for several modules, make one network. */
final class Dot {
    private static final int DEEPEST = 100;
    private static final Pattern BREAKS = Pattern.compile("(\\\\[nlr]|\\s)++");

    private final Tokens tokens;
    private final AttributedEdges edges;
    private final Tally invisible = new Tally("Skipped what only guides the drawing, with style=invis", "edge");
    private final Tally turned = new Tally("Followed the arrows of dir=back and dir=both", "edge");
    private final Tally laterGraphs = new Tally("Joined further graphs to the first", "graph");

    /** A graph or a subgraph: its nodes, and the attributes that its edges start with. */
    private record Scope(Set<String> nodes, Map<String, String> edgeDefaults, int depth) {}

    private Dot(Tokens tokens, Choices choices) {
        this.tokens = tokens;
        edges = new AttributedEdges(choices, true);
    }

    static Reading read(Text text, Choices choices) {
        try (Lines lines = text.lines()) {
            return new Dot(new Tokens(lines, true), choices).file();
        }
    }

    private Reading file() {
        graph();
        while (tokens.peek().kind() != Tokens.Kind.END) {
            laterGraphs.add(tokens.peek().line());
            graph();
        }
        return edges.reading("DOT", Tally.notes(laterGraphs, invisible, turned));
    }

    private void graph() {
        tokens.take("strict");
        if (tokens.peek().is("graph")) {
            throw Reading.undirected(
                    tokens.peek().line(), "the graph", "If its edges do have a direction, write digraph and ->.");
        }
        tokens.expect("digraph");
        body(new Scope(Set.of(), Map.of(), 0));
        tokens.take(";");
    }

    /** Reads a name, if there is one, and the braces after it. Gives the nodes in them. */
    private Set<String> body(Scope outer) {
        if (outer.depth() == DEEPEST) {
            throw Failure.atLine(tokens.peek().line(), "subgraphs are nested more than " + DEEPEST + " deep.");
        }
        if (tokens.peek().isValue()) {
            id();
        }
        tokens.expect("{");
        Scope scope = new Scope(new LinkedHashSet<>(), new LinkedHashMap<>(outer.edgeDefaults()), outer.depth() + 1);
        while (!tokens.take("}")) {
            statement(scope);
        }
        return scope.nodes();
    }

    private void statement(Scope scope) {
        if (tokens.take("edge")) {
            scope.edgeDefaults().putAll(attributes());
        } else if (tokens.take("node") || tokens.take("graph")) {
            attributes();
        } else if (!tokens.take(";")) {
            chain(scope);
        }
    }

    /** Nodes, or edges between groups of nodes, or a setting such as rankdir=LR. */
    private void chain(Scope scope) {
        int line = tokens.peek().line();
        List<Set<String>> groups = new ArrayList<>();
        do {
            groups.add(group(scope));
        } while (tokens.take("->"));
        if (tokens.peek().is("--")) {
            throw Reading.undirected(tokens.peek().line(), "the edge", "Remove it, or write it with ->.");
        }
        Map<String, String> own = attributes();
        // igraph numbers the nodes, and keeps their names in an attribute.
        String label = own.getOrDefault("label", own.get("name"));
        if (groups.size() == 1 && label != null) {
            groups.get(0).forEach(node -> edges.label(node, shown(label.replace("\\N", node))));
        }
        Map<String, String> attributes = new LinkedHashMap<>(scope.edgeDefaults());
        attributes.putAll(own);
        for (int step = 1; step < groups.size(); step++) {
            for (String source : groups.get(step - 1)) {
                groups.get(step).forEach(target -> edge(line, source, target, attributes));
            }
        }
    }

    private Set<String> group(Scope scope) {
        Set<String> nodes = new LinkedHashSet<>();
        if (tokens.take("subgraph") || tokens.peek().is("{")) {
            nodes.addAll(body(scope));
        } else {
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
                nodes.add(id);
            } while (tokens.take(","));
        }
        scope.nodes().addAll(nodes);
        return nodes;
    }

    private void edge(int line, String source, String target, Map<String, String> attributes) {
        String direction = attributes.getOrDefault("dir", "forward");
        if (attributes.getOrDefault("style", "").contains("invis")) {
            invisible.add(line);
            return;
        }
        if (direction.equals("none")) {
            throw Reading.undirected(line, "the edge", "Remove it, or its dir=none.");
        }
        if (!direction.equals("back")) {
            edges.add(line, source, target, attributes);
        }
        if (direction.equals("back") || direction.equals("both")) {
            edges.add(line, target, source, attributes);
            turned.add(line);
        }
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
        String line = BREAKS.matcher(label).replaceAll(" ");
        return line.contains("&") ? Entities.unescaped(line) : line;
    }
}

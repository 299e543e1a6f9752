package org.directedhierarchy.cli.file.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.terminal.Failure;

/** Reads GML, in which a graph is undirected unless it says {@code directed 1}. */
final class Gml {
    private static final List<String> ARROW_KEYS = List.of("arrow", "sourceArrow", "targetArrow");

    private final Tokens tokens;
    private final AttributedEdges edges;
    /** The arrowheads in the graphics of the edge being read. */
    private final Map<String, String> arrows = new HashMap<>();

    Gml(Lines lines, Choices choices) {
        tokens = new Tokens(lines, false);
        edges = new AttributedEdges(choices, false);
    }

    Reading read() {
        boolean hasGraph = false;
        while (tokens.peek().kind() != Tokens.Kind.END) {
            Tokens.Token key = tokens.value();
            if (!key.is("graph")) {
                value();
            } else if (hasGraph) {
                throw Failure.atLine(key.line(), "a second graph starts here. Give each graph a file of its own.");
            } else {
                hasGraph = true;
                graph(key.line());
            }
        }
        return edges.reading("GML", List.of());
    }

    private void graph(int line) {
        boolean directed = false;
        tokens.expect("[");
        while (!tokens.take("]")) {
            Tokens.Token key = tokens.value();
            if (key.is("node")) {
                node(key.line(), attributes());
            } else if (key.is("edge")) {
                Map<String, String> attributes = attributes();
                String source = Objects.requireNonNullElse(attributes.remove("source"), "");
                String target = Objects.requireNonNullElse(attributes.remove("target"), "");
                attributes.remove("id");
                if ("0".equals(attributes.remove("directed"))) {
                    throw Reading.undirected(key.line(), "the edge", "Remove it, or write an edge in each direction.");
                }
                edges.add(key.line(), source, target, heads(), attributes);
            } else {
                directed |= value().equals("1") && key.is("directed");
            }
        }
        if (!directed) {
            throw Reading.undirected(
                    line, "a GML graph without 'directed 1'", "If its edges do have a direction, add that line.");
        }
    }

    /** yEd names a shape for each end that has one, and older writers say which ends do. */
    private Arrows.Heads heads() {
        String ends = arrows.getOrDefault("arrow", arrows.isEmpty() ? "last" : "none");
        return new Arrows.Heads(
                ends.equals("first") || ends.equals("both") || Arrows.isHead(arrows.getOrDefault("sourceArrow", "")),
                ends.equals("last") || ends.equals("both") || Arrows.isHead(arrows.getOrDefault("targetArrow", "")));
    }

    private void node(int line, Map<String, String> attributes) {
        String id = attributes.get("id");
        if (id == null) {
            throw Failure.atLine(line, "the node has no id.");
        }
        edges.declare(line, id);
        edges.label(id, attributes.getOrDefault("label", attributes.getOrDefault("name", "")));
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        arrows.clear();
        tokens.expect("[");
        while (!tokens.take("]")) {
            String key = tokens.value().text();
            attributes.putIfAbsent(key, value());
        }
        return attributes;
    }

    /** A number or a text. A list, such as a node's graphics, is passed over. */
    private String value() {
        if (!tokens.take("[")) {
            return Entities.unescaped(tokens.value().text());
        }
        for (int depth = 1; depth > 0; ) {
            Tokens.Token token = tokens.next();
            if (token.kind() == Tokens.Kind.END) {
                throw token.unexpected("']'");
            }
            if (ARROW_KEYS.stream().anyMatch(token::is)) {
                arrows.put(token.text(), tokens.peek().text());
            }
            depth += token.is("[") ? 1 : token.is("]") ? -1 : 0;
        }
        return "";
    }
}

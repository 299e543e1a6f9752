package org.directedhierarchy.cli.file.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** Reads GEXF, Gephi's format. A mutual edge is an edge each way, and every edge counts, whenever it was present. */
final class Gexf implements Xml.Dialect {
    /** Those that the format gives every edge, beside what a file declares. */
    private static final List<String> OWN_ATTRIBUTES = List.of("weight", "label", "kind", "start", "end", "timestamp");

    private final Xml xml;
    private final AttributedEdges edges;
    private final Map<String, String> titles = new HashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final Set<String> changing = new LinkedHashSet<>();
    /** The values that the open edge has stated. */
    private final Map<String, String> stated = new HashMap<>();

    private String defaultType = "";
    private boolean dynamic;
    private boolean declaringForEdges;
    private String declared = "";
    private @Nullable Edge edge;

    private record Edge(int line, String source, String target, boolean mutual, Map<String, String> values) {}

    Gexf(Xml xml, Choices choices) {
        this.xml = xml;
        edges = new AttributedEdges(choices, true);
    }

    @Override
    public void start(String element) {
        switch (element) {
            case "graph" -> {
                defaultType = xml.attribute("defaultedgetype");
                dynamic = xml.attribute("mode").equals("dynamic");
            }
            case "attributes" -> declaringForEdges = xml.attribute("class").equals("edge");
            case "attribute" -> {
                declared = xml.attribute("title").isEmpty() ? xml.attribute("id") : xml.attribute("title");
                if (declaringForEdges) {
                    titles.put(xml.attribute("id"), declared);
                }
            }
            case "node" -> {
                edges.declare(xml.line(), xml.required("id"));
                edges.label(xml.required("id"), xml.attribute("label"));
            }
            case "edge" -> edge = edge();
            case "attvalue" -> {
                String id = xml.attribute("for").isEmpty() ? xml.attribute("id") : xml.attribute("for");
                if (edge != null) {
                    set(edge, titles.getOrDefault(id, id), xml.attribute("value"));
                }
            }
            case "spell" -> {
                for (String name : OWN_ATTRIBUTES) {
                    if (edge != null && !xml.attribute(name).isEmpty()) {
                        set(edge, name, xml.attribute(name));
                    }
                }
            }
            default -> {}
        }
    }

    @Override
    public void end(String element, String text) {
        if (element.equals("default") && declaringForEdges && edges.uses(declared, text)) {
            defaults.put(declared, text);
        } else if (element.equals("edge") && edge != null) {
            edges.add(edge.line(), edge.source(), edge.target(), edge.values());
            if (edge.mutual()) {
                edges.add(edge.line(), edge.target(), edge.source(), edge.values());
            }
            edge = null;
        }
    }

    @Override
    public Reading reading() {
        List<String> notes = new ArrayList<>();
        if (dynamic) {
            notes.add("The graph changes over time. Every edge counts, whenever it was present.");
        }
        if (!changing.isEmpty()) {
            notes.add("Weights and other values change over time, so --weight and --time cannot take these: "
                    + Words.quoted(List.copyOf(changing)) + ".");
        }
        return edges.reading("GEXF", notes);
    }

    private void set(Edge open, String name, String value) {
        String earlier = stated.put(name, value);
        if (earlier != null && !earlier.equals(value)) {
            if (edges.uses(name, value)) {
                throw xml.fault("the edge's " + Words.quoted(name) + " changes over time, from " + Words.quoted(earlier)
                        + " to " + Words.quoted(value)
                        + ". Export one moment or the sums, or leave out the option that names it.");
            }
            changing.add(name);
        }
        open.values().put(name, value);
    }

    private Edge edge() {
        if (edge != null) {
            throw xml.fault("an edge starts inside another.");
        }
        stated.clear();
        String own = xml.attribute("type");
        String type = (own.isEmpty() ? defaultType : own).toLowerCase(Locale.ROOT);
        if (!type.equals("directed") && !type.equals("mutual")) {
            throw own.isEmpty()
                    ? Reading.undirected(
                            xml.line(),
                            "the graph of this edge",
                            "If its edges do have a direction, set defaultedgetype=\"directed\".")
                    : Reading.undirected(xml.line(), "the edge", "Remove it, or write an edge in each direction.");
        }
        Map<String, String> values = new LinkedHashMap<>(defaults);
        for (String name : OWN_ATTRIBUTES) {
            if (!xml.attribute(name).isEmpty()) {
                values.put(name, xml.attribute(name));
            }
        }
        return new Edge(xml.line(), xml.required("source"), xml.required("target"), type.equals("mutual"), values);
    }
}

package org.directedhierarchy.cli.file.internal.graph;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.file.internal.table.JsonLines;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Reads JSON: a map from each name to its targets, as madge writes; the modules of pydeps; or nodes and links. */
final class JsonGraph {
    private static final List<String> ENDS = List.of("source", "target");

    private final AttributedEdges edges;

    private JsonGraph(Choices choices) {
        edges = new AttributedEdges(choices, false, "item");
    }

    static Reading read(Text text, Choices choices) {
        JsonNode root = parsed(text);
        JsonNode links = root.has("links") ? root.path("links") : root.path("edges");
        JsonGraph graph = new JsonGraph(choices);
        if (links.path(0).isObject()
                || (links.isArray() && root.path("nodes").path(0).isObject())) {
            return graph.nodesAndLinks(root, links);
        }
        boolean ofPydeps = !root.isEmpty() && root.elements().next().has("bacon");
        return ofPydeps ? graph.modules(root) : graph.lists(root);
    }

    private static JsonNode parsed(Text text) {
        try {
            return JsonLines.mapper().readTree(text.whole());
        } catch (JsonProcessingException e) {
            throw Failure.atLine(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()),
                    "the JSON is broken: " + e.getOriginalMessage().replaceFirst("(?s)( \\(|: was |: expected ).*", "")
                            + ".");
        }
    }

    private Reading lists(JsonNode root) {
        int item = 0;
        for (Map.Entry<String, JsonNode> entry : root.properties()) {
            addAll(++item, entry.getKey(), entry.getValue());
        }
        return edges.reading("JSON, from each key to the names in its list", List.of());
    }

    private Reading modules(JsonNode root) {
        int item = 0;
        for (Map.Entry<String, JsonNode> module : root.properties()) {
            item++;
            // pydeps makes up a module without a file, which imports all the others.
            if (!module.getKey().equals("__main__") || module.getValue().hasNonNull("path")) {
                edges.label(module.getKey(), "");
                if (module.getValue().has("imports")) {
                    addAll(item, module.getKey(), module.getValue().path("imports"));
                }
            }
        }
        return edges.reading("JSON from pydeps, from each module to those that it imports", List.of());
    }

    private void addAll(int item, String source, JsonNode targets) {
        if (!targets.isArray()) {
            throw unknownForm(source);
        }
        edges.label(source, "");
        for (JsonNode target : targets) {
            if (!target.isTextual() && !target.isNumber()) {
                throw unknownForm(source);
            }
            edges.add(item, source, target.asText(), Map.of());
        }
    }

    private static Failure unknownForm(String key) {
        return Failure.input("in this JSON, " + Words.quoted(key) + " is not a list of names. Two forms are read:"
                + " {\"a\": [\"b\"]}, and {\"nodes\": [{\"id\": \"a\"}], \"links\": [{\"source\": \"a\", \"target\":"
                + " \"b\"}]}.");
    }

    private Reading nodesAndLinks(JsonNode root, JsonNode links) {
        if (!root.path("directed").asBoolean(true)) {
            throw Reading.undirected(1, "the graph", "If its edges do have a direction, set \"directed\" to true.");
        }
        List<String> ids = new ArrayList<>();
        for (JsonNode node : root.path("nodes")) {
            String id = id(node).isEmpty() ? String.valueOf(ids.size()) : id(node);
            ids.add(id);
            edges.declare(ids.size(), id);
            edges.label(id, node.path(node.has("name") ? "name" : "label").asText(""));
        }
        boolean byPlace = areByPlace(links, root.path("nodes"));
        int item = 0;
        for (JsonNode link : links) {
            List<String> ends = ENDS.stream()
                    .map(end -> byPlace ? ids.get(link.path(end).asInt()) : id(link.path(end)))
                    .toList();
            Map<String, String> attributes = new LinkedHashMap<>();
            link.properties().stream()
                    .filter(field -> !field.getValue().isNull())
                    .forEach(field ->
                            attributes.put(field.getKey(), field.getValue().asText()));
            attributes.keySet().removeAll(Set.of("source", "target", "key", "id", "index"));
            item++;
            for (String end : ends) {
                if (!ids.isEmpty() && !end.isEmpty() && !edges.isDeclared(end)) {
                    throw Failure.input("link " + item + ": " + Words.quoted(end) + " is not among the nodes.");
                }
            }
            edges.add(item, ends.get(0), ends.get(1), attributes);
        }
        return edges.reading(
                "JSON of nodes and links" + (byPlace ? ", which give their nodes' places" : ""), List.of());
    }

    /** D3's links give places in the list of nodes by default. Numbers are ids only if the nodes have such ids. */
    private boolean areByPlace(JsonNode links, JsonNode nodes) {
        boolean allAreIds = nodes.path(0).has("id");
        for (JsonNode link : links) {
            for (String key : ENDS) {
                JsonNode end = link.path(key);
                if (!end.isInt() || end.asInt() < 0 || end.asInt() >= nodes.size()) {
                    return false;
                }
                allAreIds &= edges.isDeclared(end.asText());
            }
        }
        return !allAreIds && !nodes.path(0).path("id").isNumber();
    }

    /** Once D3 has drawn a link, its ends are whole nodes. NetworkX writes a tuple as a list. */
    private static String id(JsonNode node) {
        JsonNode id = node.isObject() ? node.path(node.has("id") ? "id" : "name") : node;
        return id.isContainerNode() ? id.toString() : id.asText("");
    }
}

package org.directedhierarchy.cli.file.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** Gathers a network. Nodes are known by their ids, numbered in order of first appearance, and named at the end. */
public final class Edges {
    static final String SHARED_LABELS = "Nodes that share a label are told apart by their ids, as in ";

    private final List<String> ids = new ArrayList<>();
    private final Numbers sources = new Numbers(ids);
    private final Numbers targets;
    private final List<String> sides;
    private final Map<Integer, String> labels = new HashMap<>();
    private final Links links = new Links();

    public Edges() {
        targets = sources;
        sides = List.of();
    }

    /** For a network in which a source and a target are never one node, even if they have one id. */
    public Edges(String sourceSide, String targetSide) {
        targets = new Numbers(ids);
        sides = List.of(sourceSide, targetSide);
    }

    /** A weight of 0 adds the nodes but no edge. */
    public void add(String source, String target, double weight) {
        links.add(node(source), target(target), weight);
    }

    public void add(String source, String target, double weight, Stamp stamp) {
        links.add(node(source), target(target), weight, stamp);
    }

    public void addDraw(String source, String target, double weight, Stamp stamp) {
        links.addDraw(node(source), target(target), weight, stamp);
    }

    /** Some of another network's links with their ends. The rest count as filtered. */
    public static Edges of(List<String> names, Links links, IntStream kept) {
        Edges edges = new Edges();
        kept.forEach(link -> {
            String source = names.get(links.source(link));
            String target = names.get(links.target(link));
            if (links.isDraw(link)) {
                edges.addDraw(source, target, links.weight(link), links.stamp(link));
            } else {
                edges.add(source, target, links.weight(link), links.stamp(link));
            }
        });
        edges.markSelected(links.filteredCount() + links.size() - edges.links.size(), Set.of());
        return edges;
    }

    /** See {@link Links#markSelected}. */
    public void markSelected(long filteredCount, Set<String> parts) {
        links.markSelected(filteredCount, parts);
    }

    public int node(String id) {
        return sources.findOrAdd(id);
    }

    /** The same as {@link #node}, unless the network has two sides. */
    public int target(String id) {
        return targets.findOrAdd(id);
    }

    public boolean has(String id) {
        return sources.find(id) != Numbers.ABSENT || targets.find(id) != Numbers.ABSENT;
    }

    /** Adds the node, and shows it by this label if that is not blank. Gives the label that this replaces, if any. */
    public @Nullable String label(String id, String label) {
        int node = node(id);
        return label.isBlank() ? null : labels.put(node, label.strip());
    }

    /** The network, in which no two nodes have one name. */
    public Reading reading(boolean weighted, String form, List<String> notes) {
        List<String> all = new ArrayList<>(notes);
        List<String> names = labels.isEmpty() ? ids : labelled(all);
        if (!sides.isEmpty()
                && ids.stream()
                        .anyMatch(id -> sources.find(id) != Numbers.ABSENT && targets.find(id) != Numbers.ABSENT)) {
            names = sided();
            all.add("The two sides have ids in common, so each name starts with its side: " + Words.quoted(sides)
                    + ".");
        }
        Map<String, String> paths = new HashMap<>();
        for (Map.Entry<Integer, String> label : labels.entrySet()) {
            if (isPathOf(ids.get(label.getKey()), label.getValue())) {
                paths.put(names.get(label.getKey()), ids.get(label.getKey()));
            }
        }
        return new Reading(names, links, weighted, form, all, paths, Unread.NOTHING);
    }

    /** As src/web/page.js is of page.js, and shop.web.Page of Page. A drawing may add figures to a label. */
    private static boolean isPathOf(String id, String label) {
        String last = id.replaceFirst(id.matches(".*[/\\\\].*") ? ".*[/\\\\](?=.)" : ".*[.:](?=.)", "");
        return !last.equals(id)
                && !id.equals(label)
                && (id.endsWith(label) || label.startsWith(last) || last.startsWith(label));
    }

    public boolean weighted() {
        return links.weighted();
    }

    private List<String> sided() {
        return IntStream.range(0, ids.size())
                .mapToObj(node -> sides.get(sources.find(ids.get(node)) == node ? 0 : 1) + " " + ids.get(node))
                .toList();
    }

    private List<String> labelled(List<String> notes) {
        Map<String, Integer> uses = new HashMap<>();
        for (int node = 0; node < ids.size(); node++) {
            uses.merge(labels.getOrDefault(node, ids.get(node)), 1, Integer::sum);
        }
        List<String> names = new ArrayList<>();
        String example = null;
        for (int node = 0; node < ids.size(); node++) {
            String name = labels.getOrDefault(node, ids.get(node));
            if (uses.getOrDefault(name, 0) > 1) {
                do {
                    name += " (" + ids.get(node) + ")";
                } while (uses.putIfAbsent(name, 1) != null);
                example = example == null ? name : example;
            }
            names.add(name);
        }
        if (example != null) {
            notes.add(SHARED_LABELS + Words.quoted(example) + ".");
        }
        return names;
    }
}

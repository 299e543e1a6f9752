package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** Notices stored relationships that are not the user's edges, from a sample, and says which keys would read those. */
record ModelAdvice(Transaction transaction, StoredEdges selection) {
    private static final int SAMPLED = 200;
    private static final int FEWEST_CHAINS = 3;

    /** Of a selection that has edges. A graph of events or of chains has at most two a node, so most are passed at once. */
    Warnings of(Source.Selected selected, Work work) {
        Digraph graph = selected.graph();
        if (graph.edgeCount() > 2L * graph.nodeCount()) {
            return Warnings.NONE;
        }
        int[] in = graph.inDegrees(work);
        if (graph.nodeCount() - graph.edgeCount() >= FEWEST_CHAINS
                && IntStream.range(0, in.length).allMatch(node -> in[node] <= 1 && graph.outDegree(node) <= 1)) {
            Warnings ofChains = ofChains(selected);
            if (!ofChains.all().isEmpty()) {
                return ofChains;
            }
        }
        int[] between = IntStream.range(0, in.length)
                .filter(node -> in[node] + graph.outDegree(node) == 2)
                .toArray();
        // Each event brings two of the edges.
        return 4L * between.length < graph.edgeCount()
                ? Warnings.NONE
                : ofEvents(IntStream.range(0, Math.min(SAMPLED, between.length))
                        .map(place ->
                                between[(int) ((long) place * between.length / Math.min(SAMPLED, between.length))])
                        .boxed()
                        .flatMap(node -> Entities.node(transaction, selected.nodeIds()[node]).stream()));
    }

    /** Of one without, whose nodes may be joined by events that it left out. */
    Warnings ofNothing() {
        try (Stream<Node> nodes = selection.nodes(transaction)) {
            return ofEvents(nodes.limit(SAMPLED)
                    .flatMap(node -> node.getRelationships().stream().limit(2).map(found -> found.getOtherNode(node)))
                    .distinct());
        }
    }

    private Warnings ofEvents(Stream<Node> candidates) {
        List<Node> sample = candidates.toList();
        return sample.stream()
                .flatMap(node -> pattern(node).stream())
                .collect(Collectors.groupingBy(pattern -> pattern, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(found -> found.getValue() >= Math.max(2, sample.size() / 2))
                .max(Map.Entry.comparingByValue())
                .map(found -> Warnings.of(
                        Diagnostic.of("eventNodes", "These look like events stored as nodes, each between two others.")
                                .advise(
                                        "To make each an edge, replace the labels and types by ",
                                        SourceKeys.PATTERN.term(),
                                        ": " + Show.value(found.getKey()) + ", or by its reverse.")))
                .orElse(Warnings.NONE);
    }

    /** If the node joins two of one other label, by relationships that tell the two apart. */
    private Optional<String> pattern(Node event) {
        List<Relationship> two;
        try (ResourceIterable<Relationship> all = event.getRelationships()) {
            two = all.stream()
                    .limit(SAMPLED)
                    .filter(found -> selection.reaches(found, found.getOtherNode(event)))
                    .sorted(Comparator.comparing(
                                    (Relationship found) -> found.getStartNode().equals(event))
                            .thenComparing(found -> found.getType().name()))
                    .toList();
            if (two.size() != 2) {
                return Optional.empty();
            }
            String own = label(event);
            String ends = label(two.get(0).getOtherNode(event));
            boolean firstEnters = two.get(0).getEndNode().equals(event);
            boolean secondLeaves = two.get(1).getStartNode().equals(event);
            boolean differ =
                    firstEnters == secondLeaves || !two.get(0).isType(two.get(1).getType());
            return Optional.of("(" + ends + ")" + arrow(two.get(0), firstEnters) + "(" + own + ")"
                            + arrow(two.get(1), secondLeaves) + "(" + ends + ")")
                    .filter(any -> differ
                            && !own.equals(ends)
                            && ends.equals(label(two.get(1).getOtherNode(event))));
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }

    /** The state is the text that changes along the chains, and has the fewest values. */
    private Warnings ofChains(Source.Selected selected) {
        Digraph graph = selected.graph();
        Map<String, List<List<Object>>> steps = new TreeMap<>();
        for (int edge = 0; edge < Math.min(SAMPLED, graph.edgeCount()); edge++) {
            Optional<Node> from = Entities.node(transaction, selected.nodeIds()[graph.source(edge)]);
            Optional<Node> to = Entities.node(transaction, selected.nodeIds()[graph.target(edge)]);
            for (String name :
                    from.map(node -> new StoredSubject(node).propertyNames()).orElse(List.of())) {
                if (Entities.property(from.orElseThrow(), name) instanceof String one
                        && to.map(node -> Entities.property(node, name)).orElse(null) instanceof String next
                        && !one.equals(next)) {
                    steps.computeIfAbsent(name, any -> new ArrayList<>()).add(List.of(one, next));
                }
            }
        }
        ToLongFunction<List<List<Object>>> values =
                pairs -> pairs.stream().flatMap(List::stream).distinct().count();
        return steps.entrySet().stream()
                .filter(found ->
                        values.applyAsLong(found.getValue()) < found.getValue().size())
                .min(Map.Entry.comparingByValue(Comparator.comparingLong(values)))
                .map(found -> Warnings.of(
                        Diagnostic.of("chains", "This looks like a log, with one short chain of events for each case.")
                                .advise(
                                        "For the flow between its states, give ",
                                        SourceKeys.GROUP_PROPERTY.term(),
                                        ": " + Show.value(found.getKey()) + ".")
                                .advise(
                                        "Or read the events alone, with that as ",
                                        SourceKeys.STATE_PROPERTY.term(),
                                        ", and with ",
                                        SourceKeys.CASE_PROPERTY.term(),
                                        " and ",
                                        SelectionKeys.TIME_PROPERTY.term(),
                                        ".")))
                .orElse(Warnings.NONE);
    }

    private static String arrow(Relationship relationship, boolean forward) {
        return (forward ? "-[" : "<-[") + named(relationship.getType().name()) + (forward ? "]->" : "]-");
    }

    private static String label(Node node) {
        return KnownNames.names(node.getLabels(), Label::name).stream()
                .sorted()
                .findFirst()
                .map(ModelAdvice::named)
                .orElse("");
    }

    private static String named(String name) {
        return ":" + (name.matches("\\p{L}\\w*") ? name : "`" + name.replace("`", "``") + "`");
    }
}

package org.directedhierarchy.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.condition.CypherValues;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/** Reads the {@link Rules} from the properties that a call names, and refuses those that no order can follow. */
final class RuleReader {
    private static final int LONGEST_LOOP_SHOWN = 20;

    private final Network network;
    private final Digraph graph;
    private final Call call;
    private final Work work;
    private Warnings warnings = Warnings.NONE;

    RuleReader(Network network, Call call) {
        this.network = network;
        this.graph = network.graph();
        this.call = call;
        this.work = call.work();
    }

    static boolean hasRules(Config config) {
        return Stream.of(FlagKeys.ACCEPTED, FlagKeys.KEEP, OrderAnalysis.GROUP_PROPERTY)
                .anyMatch(config::isGiven);
    }

    Rules read() {
        Groups groups = call.config()
                .find(OrderAnalysis.GROUP_PROPERTY)
                .map(this::groups)
                .orElseGet(() -> Groups.ofSingleNodes(graph));
        Rules rules = new Rules(groups, flagged(FlagKeys.ACCEPTED), flagged(FlagKeys.KEEP));
        if (!rules.kept().isEmpty()) {
            refuseKeptLoop(rules);
        }
        return rules;
    }

    Warnings warnings() {
        return warnings;
    }

    private BitSet flagged(Key<String> key) {
        BitSet edges = new BitSet();
        if (!call.config().isGiven(key)) {
            return edges;
        }
        Digraph marked = FlagKeys.marked(key, network);
        Groups.ofSingleNodes(marked)
                .forEachCrossing(
                        marked, (source, edge) -> true, work, (from, to, edge) -> edges.set(graph.findEdge(from, to)));
        if (edges.isEmpty()) {
            warnings = warnings.and(Diagnostic.of("noneFlagged", key.term(), " marks none of the edges."));
        }
        return edges;
    }

    private Groups groups(String property) {
        call.source().checkProperty(OrderAnalysis.GROUP_PROPERTY, property);
        Map<Object, Integer> numbers = new HashMap<>();
        int[] ofNode = new int[graph.nodeCount()];
        int alone = 0;
        try (Reservation names = work.reserve(0)) {
            for (int node = 0; node < ofNode.length; node++) {
                work.checkpoint(node);
                Object value = call.source().property(network.nodeIds()[node], property);
                int next = numbers.size() + alone;
                ofNode[node] = value == null
                        ? next
                        : numbers.computeIfAbsent(comparable(value), name -> {
                            names.add(CypherValues.contentBytes(name));
                            return next;
                        });
                alone += value == null ? 1 : 0;
            }
        }
        Term key = OrderAnalysis.GROUP_PROPERTY.term();
        if (numbers.isEmpty()) {
            throw new InputException(Diagnostic.of("noGroups", key, " gives none of the nodes a group."));
        }
        if (alone > 0) {
            warnings = warnings.and(Diagnostic.of(
                    "ungrouped",
                    key,
                    " gives no group to " + Amounts.count(alone, "node") + ", so each stands alone."));
        }
        Groups groups = new Groups(ofNode, numbers.size() + alone);
        if (groups.between(graph, (source, edge) -> true, work).edgeCount() == 0) {
            throw new InputException(Diagnostic.of(
                    "noEdge",
                    "No edge to analyse: with ",
                    key,
                    ", every edge lies within one group. Use smaller groups."));
        }
        return groups;
    }

    /** Equal where Cypher's values are. */
    private static Object comparable(Object value) {
        Optional<List<?>> items = Lists.of(value);
        if (items.isPresent()) {
            return items.get().stream().map(RuleReader::comparable).toList();
        }
        return value instanceof Number number && number.longValue() == number.doubleValue()
                ? (Object) number.longValue()
                : value;
    }

    private void refuseKeptLoop(Rules rules) {
        Groups groups = rules.groups();
        Digraph kept = groups.between(graph, (source, edge) -> rules.kept().get(edge) && rules.isOpen(edge), work);
        Components tangles = Components.strong(kept, work);
        if (tangles.size(0) == 1) {
            return;
        }
        int[] tangleIds =
                IntStream.range(0, groups.count()).map(tangles::componentOf).toArray();
        int source = tangles.nodes(0)[0];
        int edge = kept.firstEdge(source);
        while (tangleIds[kept.target(edge)] != 0) {
            edge++;
        }
        List<Integer> loop = new ArrayList<>(List.of(source));
        IntStream.of(new LoopFinder(kept, tangleIds, work).through(source, kept.target(edge)))
                .forEach(loop::add);
        if (call.config().get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE) {
            Collections.reverse(loop);
        }
        String shown = loop.stream()
                .limit(LONGEST_LOOP_SHOWN)
                .map(group -> name(groups, group))
                .collect(Collectors.joining(" -> ", ": ", loop.size() > LONGEST_LOOP_SHOWN ? " -> ..." : ""));
        throw new InputException(Diagnostic.of(
                "keptLoop",
                "The edges that ",
                FlagKeys.KEEP.term(),
                " keeps close a loop by themselves",
                Diagnostic.stored(shown, ""),
                ". Let one of them be cut."));
    }

    private String name(Groups groups, int group) {
        int member = IntStream.range(0, graph.nodeCount())
                .filter(node -> groups.of(node) == group)
                .findFirst()
                .orElseThrow();
        long id = network.nodeIds()[member];
        return Stream.concat(call.config().find(OrderAnalysis.GROUP_PROPERTY).stream(), Stream.of("name"))
                .flatMap(property -> Stream.ofNullable(call.source().property(id, property)))
                .findFirst()
                .map(value -> value instanceof String text ? text : Show.value(value))
                .orElseGet(() -> call.source().describe(id));
    }
}

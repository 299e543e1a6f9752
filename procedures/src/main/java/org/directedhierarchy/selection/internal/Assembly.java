package org.directedhierarchy.selection.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for edges. A source walks its data and pushes each relationship here, where it is filtered, weighed,
 * decayed and merged. It serves one reading.
 */
public final class Assembly {
    public static final int MOST_EDGES = GrowingGraph.MOST_EDGES;

    /** A source's nodes, which it knows by numbers of its own from 0, its <em>places</em>. */
    public interface Nodes {
        int size();

        /** Numbers the so many nodes that are kept. */
        Numbering number(IntPredicate isKept, int count, Work work);
    }

    /** The source's id of each node of the graph, and the node at each place. */
    public record Numbering(long[] ids, IntUnaryOperator nodeAt, Warnings warnings) {
        public Numbering(long[] ids, IntUnaryOperator nodeAt) {
            this(ids, nodeAt, Warnings.NONE);
        }
    }

    /** Hears what became of each relationship, by the source's id for it. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void joined(long id, int source, int target) {}

        /** It was filtered out, or it weighs 0. */
        default void leftOut(long id) {}
    }

    private final Criteria criteria;
    private final Weighting weighting;
    private final Map<String, String> flagProperties = new LinkedHashMap<>();
    private final Filter filter;
    private final Sieve sieve;
    private final Reservation memory;

    /** The whole graph and then a part for each flag, or none if relationships are only counted. */
    private final List<GrowingGraph> graphs = new ArrayList<>();

    private final List<String> partNames = new ArrayList<>();
    private List<String> scores = List.of();
    private @Nullable String neutral;
    private long fixtureCount;
    private boolean merges;
    private long weighedCount;
    private long fallbackCount;

    private Assembly(Criteria criteria, Weighting weighting, Listener listener, Reservation memory) {
        this.criteria = criteria;
        this.weighting = weighting;
        this.memory = memory;
        filter = new Filter(criteria.relationshipFilter(), SelectionKeys.RELATIONSHIP_FILTER.term(), "relationship");
        sieve = new Sieve(criteria, new Outlet(listener), memory);
    }

    /** The relationships that are sure to come are reserved at once, so that a refusal comes early. */
    public static Assembly of(
            Config config, Criteria criteria, long fewest, long most, Listener listener, Reservation memory) {
        Assembly assembly = new Assembly(criteria, Weighting.of(config), listener, memory);
        assembly.graphs.add(
                new GrowingGraph(config, criteria.keepsEvents(), criteria.narrows() ? 0 : fewest, most, memory));
        assembly.merges = SourceKeys.mergedBy(config).isPresent();
        FlagKeys.given(config).forEach(flag -> assembly.flagProperties.put(flag.name(), config.get(flag)));
        assembly.partNames.addAll(assembly.flagProperties.keySet());
        assembly.partNames.addAll(ScoreKeys.parts(config));
        assembly.partNames.forEach(part -> assembly.graphs.add(new GrowingGraph(config, false, 0, most, memory)));
        assembly.scores = config.find(ScoreKeys.SCORES).orElse(List.of());
        assembly.neutral = config.find(ScoreKeys.NEUTRAL).orElse(null);
        return assembly;
    }

    /** One that keeps nothing, for its {@link #count}. */
    public static Assembly counting(Criteria criteria, Reservation memory) {
        return new Assembly(criteria, Weighting.NONE, Listener.NONE, memory);
    }

    /** Takes a relationship with properties, which are read only as far as it gets. */
    public void add(int source, int target, boolean endsPass, Subject edge, long id) {
        // The filter is asked first, so that it learns of every property that the selection has.
        if (!filter.keeps(edge) || !endsPass) {
            sieve.drop(id);
            return;
        }
        double lead = scores.isEmpty() ? 0 : ScoreKeys.lead(scores, edge);
        if (Double.isNaN(lead)) {
            fixtureCount++;
            sieve.drop(id);
            return;
        }
        Time time = sieve.timeOf(edge);
        if (time != null && !sieve.admits(time)) {
            sieve.drop(id);
            return;
        }
        Object value = edge.weight(weighting.property());
        double weight = weighting.weight(value);
        if (Double.isNaN(weight)) {
            Subject owner = edge.snapshot();
            sieve.refuse(() -> weighting.invalid(value, owner), time, id);
            return;
        }
        weighedCount++;
        fallbackCount += weighting.readsWeights() && value == null ? 1 : 0;
        if (scores.isEmpty()) {
            sieve.add(source, target, weight, time, flagProperties.isEmpty() ? 0 : flags(edge), id);
        } else {
            addGame(source, target, lead, edge, weight, time, id);
        }
    }

    /** Takes one that was filtered and weighed as it was read. Its flags are as {@link ScoreKeys#flags} gives them. */
    public void add(int source, int target, double weight, @Nullable Time time, int flags, long id) {
        if (time == null || sieve.admits(time)) {
            sieve.add(source, target, weight, time, flags, id);
        } else {
            sieve.drop(id);
        }
    }

    /** Counts relationships that the source has left out itself. */
    public void countFiltered(long count) {
        sieve.countDropped(count);
    }

    /** Whether no relationship has come so far. */
    public boolean isUntouched() {
        return weighedCount == 0 && particularsOfNothing().filteredRelationshipCount() == 0;
    }

    /** Ends the reading of one that is {@link #counting}, with the size before merging. */
    public NetworkSize count(Nodes nodes, boolean weighted, Work work) {
        filter.finish();
        sieve.finish(work);
        return new NetworkSize(nodeCount(nodes), sieve.keptCount(), weighted);
    }

    /**
     * Ends the reading. Throws an {@link InputException} if no edge is left.
     *
     * @param whyNothing a clause, for a source that had no relationship at all
     * @param own the source's warnings
     */
    public Source.Selected finish(Nodes nodes, String whyNothing, Warnings own, Work work) {
        Warnings warnings = own.and(noWeights()).and(filter.finish()).and(sieve.finish(work));
        GrowingGraph whole = graphs.get(0);
        NetworkSize size = new NetworkSize(nodeCount(nodes), whole.size(), whole.isWeighted());
        memory.add(Math.max(0, MemoryEstimate.readingBytes(size) - whole.reservedBytes()));
        Numbering numbering = nodes.number(sieve::keepsNode, (int) size.nodes(), work);
        work.phase("merging relationships");
        Digraph graph = whole.build(numbering, work);
        if (graph.edgeCount() == 0) {
            throw noEdge(size.edges(), whyNothing, warnings);
        }
        Map<String, Digraph> parts = new HashMap<>();
        partNames.forEach(flag -> parts.put(flag, graphs.get(parts.size() + 1).build(numbering, work)));
        return new Source.Selected(
                graph,
                numbering.ids(),
                size,
                warnings.and(numbering.warnings()),
                sieve.particulars(parts, whole.events()));
    }

    /** What was left out, and when, of a reading that found no edge. */
    public Particulars particularsOfNothing() {
        return sieve.particulars(Map.of(), Optional.empty());
    }

    /** Its edge runs from loser to winner, and a draw's from the first side. */
    private void addGame(
            int first, int second, double lead, Subject game, double weight, @Nullable Time time, long id) {
        boolean hosted = neutral == null || !game.isMarked(neutral);
        if (lead > 0) {
            sieve.add(second, first, weight, time, ScoreKeys.flags(false, hosted ? 1 : 0), id);
        } else {
            sieve.add(first, second, weight, time, ScoreKeys.flags(lead == 0, hosted ? -1 : 0), id);
        }
    }

    private int nodeCount(Nodes nodes) {
        return criteria.narrows() ? sieve.joinedCount() : nodes.size();
    }

    private int flags(Subject edge) {
        int flags = 0;
        int bit = 1;
        for (String property : flagProperties.values()) {
            flags |= edge.isMarked(property) ? bit : 0;
            bit <<= 1;
        }
        return flags;
    }

    private Warnings noWeights() {
        return fallbackCount > 0 && fallbackCount == weighedCount
                ? Warnings.of(
                        Diagnostic.of(
                                "noWeights",
                                "No selected relationship has a weight, so all weigh `defaultWeight`. Check `relationshipWeightProperty`."))
                : Warnings.NONE;
    }

    private InputException noEdge(long edgesAndLoops, String whyNothing, Warnings warnings) {
        long dropped = particularsOfNothing().filteredRelationshipCount();
        String reason;
        if (sieve.keptCount() + dropped == 0) {
            reason = whyNothing;
        } else if (sieve.keptCount() == 0 && fixtureCount == dropped) {
            reason = "no selected game has the scores " + Show.names(scores);
        } else if (sieve.keptCount() == 0) {
            reason = "the filters and times leave none of the " + Amounts.count(dropped, "relationship") + " selected";
        } else if (edgesAndLoops == 0) {
            reason = "every selected relationship has weight 0, which counts as no edge";
        } else {
            reason = "the selection has only self-loops" + (merges ? " or edges within one group" : "")
                    + ", which say nothing of a hierarchy"
                    + (edgesAndLoops < sieve.keptCount() ? ", and relationships of weight 0" : "");
        }
        return new InputException(warnings.all().stream()
                .reduce(Diagnostic.of("noEdge", "No edge to analyse: " + reason + "."), Diagnostic::and));
    }

    /** Where the relationships that count go. */
    private final class Outlet implements Sieve.Sink {
        private final Listener listener;

        Outlet(Listener listener) {
            this.listener = listener;
        }

        @Override
        public void keep(int source, int target, double weight, @Nullable Time time, int flags, long id) {
            if (weight == 0 || graphs.isEmpty()) {
                listener.leftOut(id);
                return;
            }
            for (int bits = (flags << 1 | 1) & ((1 << graphs.size()) - 1); bits != 0; bits &= bits - 1) {
                graphs.get(Integer.numberOfTrailingZeros(bits)).add(source, target, weight, time, id);
            }
            listener.joined(id, source, target);
        }

        @Override
        public void drop(long id) {
            listener.leftOut(id);
        }
    }
}

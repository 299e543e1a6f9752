package org.directedhierarchy.selection.internal;

import java.util.Optional;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** The graph as its edges arrive, in memory that is reserved first. It builds once. */
final class GrowingGraph {
    /** The solvers index both directions of every edge with an int. */
    static final int MOST_EDGES = 1_000_000_000;

    private final DigraphBuilder builder;
    private final @Nullable EventPages events;
    private final boolean reversed;
    private final boolean weighted;
    private final long mostEdges;
    private final Reservation memory;
    private long reservedEdges;

    GrowingGraph(Config config, boolean keepsEvents, long fewestEdges, long mostEdges, Reservation memory) {
        Aggregation aggregation =
                config.isGiven(SelectionKeys.HALF_LIFE) ? Aggregation.SUM : config.get(SubgraphKeys.AGGREGATION);
        this.builder = new DigraphBuilder(aggregation);
        this.events = keepsEvents ? new EventPages(memory) : null;
        this.reversed = config.get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE;
        this.weighted = aggregation != Aggregation.SINGLE;
        this.mostEdges = mostEdges;
        this.memory = memory;
        reserve(fewestEdges);
    }

    void add(int source, int target, double weight, @Nullable Time time, long id) {
        if (builder.size() == reservedEdges) {
            reserve(mostEdges > reservedEdges ? Math.min(Work.BLOCK, mostEdges - reservedEdges) : Work.BLOCK);
        }
        int from = reversed ? target : source;
        int to = reversed ? source : target;
        builder.add(from, to, weight);
        if (events != null && time != null) {
            events.add(from, to, weight, time, 0, id);
        }
    }

    /** The edges and self-loops so far, before merging. */
    int size() {
        return builder.size();
    }

    boolean isWeighted() {
        return weighted;
    }

    long reservedBytes() {
        return DigraphBuilder.bytes(0, reservedEdges, weighted);
    }

    Digraph build(Assembly.Numbering numbering, Work work) {
        builder.renumber(numbering.nodeAt(), work);
        if (events != null) {
            events.renumber(numbering.nodeAt());
        }
        return builder.build(numbering.ids().length, work);
    }

    Optional<Events> events() {
        return Optional.ofNullable(events);
    }

    static void checkLimit(long edges) {
        if (edges > MOST_EDGES) {
            throw new InputException("The selection is past the limit of " + Amounts.count(MOST_EDGES, "relationship")
                    + ". Select fewer labels or types.");
        }
    }

    private void reserve(long edges) {
        checkLimit(reservedEdges + edges);
        memory.add(DigraphBuilder.bytes(0, edges, weighted));
        reservedEdges += edges;
    }
}

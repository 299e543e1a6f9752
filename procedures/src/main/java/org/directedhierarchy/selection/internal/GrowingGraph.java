package org.directedhierarchy.selection.internal;

import java.util.function.IntUnaryOperator;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** The graph as its edges arrive, in memory that is reserved first. It builds once. */
public final class GrowingGraph implements Sieve.Sink {
    /** The solvers index both directions of every edge with an int. */
    private static final int MOST_EDGES = 1_000_000_000;

    private final DigraphBuilder builder;
    private final @Nullable Events events;
    private final boolean reversed;
    private final boolean weighted;
    private final long mostEdges;
    private final Reservation memory;
    private long reservedEdges;

    /** The edges that are sure to come are reserved at once, so that a refusal comes early. */
    public GrowingGraph(Config config, Criteria criteria, long fewestEdges, long mostEdges, Reservation memory) {
        Aggregation aggregation = criteria.halfLife() == null ? config.get(SubgraphKeys.AGGREGATION) : Aggregation.SUM;
        this.builder = new DigraphBuilder(aggregation);
        this.events = criteria.keepsEvents() ? new Events(memory) : null;
        this.reversed = config.get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE;
        this.weighted = aggregation != Aggregation.SINGLE;
        this.mostEdges = mostEdges;
        this.memory = memory;
        reserve(criteria.narrows() ? 0 : fewestEdges);
    }

    @Override
    public void keep(int source, int target, double weight, @Nullable Time time, long id) {
        if (weight == 0) {
            return;
        }
        if (builder.size() == reservedEdges) {
            reserve(Math.max(1, Math.min(Work.BLOCK, mostEdges - reservedEdges)));
        }
        int from = reversed ? target : source;
        int to = reversed ? source : target;
        builder.add(from, to, weight);
        if (events != null && time != null) {
            events.add(from, to, weight, time, id);
        }
    }

    /** The edges and self-loops so far, before merging. */
    public int size() {
        return builder.size();
    }

    public boolean isWeighted() {
        return weighted;
    }

    public long reservedBytes() {
        return DigraphBuilder.bytes(0, reservedEdges, weighted);
    }

    /** Merges the edges, with each of the door's nodes under its new number. */
    public Digraph build(int nodeCount, IntUnaryOperator newNumber, Work work) {
        builder.renumber(newNumber, work);
        if (events != null) {
            events.renumber(newNumber);
        }
        return builder.build(nodeCount, work);
    }

    /** Null unless the criteria keep them. */
    public @Nullable Events events() {
        return events;
    }

    /**
     * The error for a graph without edges.
     *
     * @param whyNothing the reason as a clause, should the sieve have been given nothing
     * @param warnings of the selection, which may explain it
     */
    public static InputException noEdge(Sieve sieve, long edgesAndLoops, String whyNothing, Warnings warnings) {
        long dropped = sieve.coverage().filteredRelationshipCount();
        String reason;
        if (sieve.keptCount() + dropped == 0) {
            reason = whyNothing;
        } else if (sieve.keptCount() == 0) {
            reason = "the filters and times leave none of the " + Amounts.count(dropped, "relationship") + " selected";
        } else if (edgesAndLoops == 0) {
            reason = "every selected relationship has weight 0, which counts as no edge";
        } else {
            reason = "the selection has only self-loops, which say nothing of a hierarchy"
                    + (edgesAndLoops < sieve.keptCount() ? ", and relationships of weight 0" : "");
        }
        return new InputException(warnings.all().stream()
                .reduce(Diagnostic.of("noEdge", "No edge to analyse: " + reason + "."), Diagnostic::and));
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

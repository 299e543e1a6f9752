package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.List;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Transaction;

/** Turns a {@link Selection} into a {@link Network}, reserving memory before it is allocated. */
public final class Projection {
    /** The solvers index both directions of every edge with an int. */
    private static final int MOST_EDGES = 1_000_000_000;

    private static final int NODE_ID_BYTES = Long.BYTES;

    private final Transaction transaction;
    private final Selection selection;
    private final Work work;
    private final EdgeSource.Reading reading;
    private final boolean weighted;

    /** Checks the selection's names and plans the reading, but reads nothing yet. */
    public Projection(Transaction transaction, Selection selection, Work work) {
        selection.checkNames(transaction);
        this.transaction = transaction;
        this.selection = selection;
        this.work = work;
        this.reading = selection.source().plan(transaction);
        this.weighted = selection.weighting().isWeighted();
    }

    /** The peak heap of {@link #read}: while edges are merged, or while the component is cut out. */
    public static long peakBytes(NetworkSize size) {
        long merging = DigraphBuilder.bytes(size.nodes(), size.edges(), size.weighted());
        long cutting = 2 * heldBytes(size) + Components.bytes(size.nodes());
        return Math.max(merging, cutting);
    }

    /** The heap that the {@link Network} holds. */
    public static long heldBytes(NetworkSize size) {
        return Digraph.bytes(size.nodes(), size.edges(), size.weighted()) + NODE_ID_BYTES * size.nodes();
    }

    /** A bound on the size, known without reading. */
    public NetworkSize largestSize() {
        return new NetworkSize(reading.mostNodes(), reading.mostEdges(), weighted);
    }

    /** Counts the selected nodes and relationships, before merging, and keeps none of the relationships. */
    public NetworkSize count() {
        work.phase("counting relationships");
        try (Reservation memory = work.reserve(0)) {
            EdgeCollector collector =
                    new EdgeCollector(transaction, new NodeSet(memory), Weighting.NONE, (source, target, weight) -> {});
            reading.reader().accept(collector, work);
            return new NetworkSize(collector.nodes().size(), collector.relationshipCount(), weighted);
        }
    }

    /** Reads the network. The memory that it holds is added to the given reservation. */
    public Network read(Reservation held) {
        Network network;
        NetworkSize selected;
        try (Reservation memory = work.reserve(0)) {
            work.phase("reading relationships");
            GrowingGraph edges = new GrowingGraph(memory);
            EdgeCollector collector = new EdgeCollector(transaction, new NodeSet(memory), selection.weighting(), edges);
            reading.reader().accept(collector, work);
            selected = new NetworkSize(collector.nodes().size(), edges.builder.size(), weighted);

            work.phase("merging relationships");
            memory.add(Math.max(0, peakBytes(selected) - edges.reservedBytes()));
            edges.builder.renumber(collector.nodes().indexOfPlace(), work);
            Digraph graph = edges.builder.build(collector.nodes().size(), work);
            if (graph.edgeCount() == 0) {
                throw new InputException("No edge to analyse: " + whyNoEdge(collector, selected) + ".");
            }

            work.phase("finding components");
            network = new ComponentCut(graph, collector.nodes().toArray(), warnings(collector), work)
                    .take(selection.component());
        }
        held.add(heldBytes(selected));
        return network;
    }

    private List<String> warnings(EdgeCollector collector) {
        List<String> warnings = new ArrayList<>(reading.warnings());
        if (collector.foundNoWeight()) {
            warnings.add("No selected relationship has a weight, so all weigh `defaultWeight`."
                    + " Check `relationshipWeightProperty`.");
        }
        return warnings;
    }

    private String whyNoEdge(EdgeCollector collector, NetworkSize selected) {
        if (collector.relationshipCount() == 0) {
            return selection.source().whyEmpty();
        }
        if (selected.edges() == 0) {
            return "every selected relationship has weight 0, which counts as no edge";
        }
        return "the selection has only self-loops, which say nothing of a hierarchy"
                + (selected.edges() < collector.relationshipCount() ? ", and relationships of weight 0" : "");
    }

    /** Edges as they arrive. Those that are sure to come are reserved at once, so that a refusal comes early. */
    private final class GrowingGraph implements EdgeCollector.Sink {
        private final DigraphBuilder builder =
                new DigraphBuilder(selection.weighting().aggregation());
        private final boolean reversed = selection.orientation() == Orientation.REVERSE;
        private final Reservation memory;
        private long reservedEdges;

        GrowingGraph(Reservation memory) {
            this.memory = memory;
            reserve(reading.fewestEdges());
        }

        @Override
        public void add(int source, int target, double weight) {
            if (builder.size() == reservedEdges) {
                reserve(Math.max(1, Math.min(Work.BLOCK, reading.mostEdges() - reservedEdges)));
            }
            builder.add(reversed ? target : source, reversed ? source : target, weight);
        }

        long reservedBytes() {
            return DigraphBuilder.bytes(0, reservedEdges, weighted);
        }

        private void reserve(long edges) {
            if (reservedEdges + edges > MOST_EDGES) {
                throw new InputException("The selection is past the limit of " + Show.count(MOST_EDGES, "relationship")
                        + ". Select fewer labels or types.");
            }
            memory.add(DigraphBuilder.bytes(0, edges, weighted));
            reservedEdges += edges;
        }
    }
}

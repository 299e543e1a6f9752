package org.directedhierarchy.neo4j.projection;

import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** The database as the engine's source of networks. It reserves memory before it allocates it. */
public final class Projection implements Source {
    /** The solvers index both directions of every edge with an int. */
    private static final int MOST_EDGES = 1_000_000_000;

    private final Transaction transaction;
    private final Config config;
    private @Nullable Plan plan;
    private @Nullable RelationshipLog log;

    private record Plan(Selection selection, EdgeSource.Reading reading) {
        NetworkSize size(long nodes, long edges) {
            return new NetworkSize(nodes, edges, selection.weighting().isWeighted());
        }
    }

    /** Reads nothing yet, so a call that selects no network may still ask for nodes' properties. */
    public Projection(Transaction transaction, Config config) {
        this.transaction = transaction;
        this.config = config;
    }

    /** A bound on the size, known without reading. */
    public NetworkSize largestSize() {
        return plan().size(plan().reading().mostNodes(), plan().reading().mostEdges());
    }

    /** Counts the selected nodes and relationships, before merging, and keeps none of the relationships. */
    public NetworkSize count(Work work) {
        work.phase("counting relationships");
        try (Reservation memory = work.reserve(0)) {
            EdgeCollector collector = new EdgeCollector(
                    transaction, new NodeSet(memory), Weighting.NONE, (source, target, weight) -> {}, null);
            plan().reading().reader().accept(collector, work);
            return plan().size(collector.nodes().size(), collector.relationshipCount());
        }
    }

    /** Has {@link #read} note the relationships, in memory that is added to the reservation. */
    public void keepRelationships(Reservation memory) {
        log = new RelationshipLog(config.get(SubgraphKeys.ORIENTATION), memory);
    }

    /** The relationships behind a network that was read from here, or none unless they were kept. */
    public RelationshipIndex relationships(Network network, Work work) {
        return log == null ? RelationshipIndex.EMPTY : log.index(network, work);
    }

    @Override
    public Selected read(Config sameConfig, Reservation memory, Work work) {
        work.phase("reading relationships");
        GrowingGraph edges = new GrowingGraph(plan(), memory);
        EdgeCollector collector = new EdgeCollector(
                transaction, new NodeSet(memory), plan().selection().weighting(), edges, log);
        plan().reading().reader().accept(collector, work);
        NetworkSize size = plan().size(collector.nodes().size(), edges.builder.size());

        work.phase("merging relationships");
        memory.add(Math.max(0, MemoryEstimate.readingBytes(size) - edges.reservedBytes()));
        edges.builder.renumber(collector.nodes().indexOfPlace(), work);
        Digraph graph = edges.builder.build(collector.nodes().size(), work);
        if (graph.edgeCount() == 0) {
            throw new InputException("No edge to analyse: " + whyNoEdge(collector, size) + ".");
        }
        return new Selected(graph, collector.nodes().toArray(), size, warnings(collector));
    }

    @Override
    public @Nullable Object property(long nodeId, String property) {
        try {
            return Entities.node(transaction, nodeId)
                    .map(node -> node.getProperty(property, null))
                    .orElse(null);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    @Override
    public void checkProperty(Key<String> key, String property) {
        KnownNames.checkProperty(transaction, key.name(), property);
    }

    @Override
    public String describe(long nodeId) {
        return Entities.node(transaction, nodeId).map(Entities::show).orElse("a node that was deleted meanwhile");
    }

    /** Checks the selection's names, and finds the cheapest way to read it. */
    private Plan plan() {
        if (plan == null) {
            Selection selection = Selection.of(config);
            selection.checkNames(transaction);
            plan = new Plan(selection, selection.source().plan(transaction));
        }
        return plan;
    }

    private Warnings warnings(EdgeCollector collector) {
        Warnings warnings = Warnings.ofTexts(plan().reading().warnings());
        return collector.foundNoWeight()
                ? warnings.and(
                        Diagnostic.of(
                                "noWeights",
                                "No selected relationship has a weight, so all weigh `defaultWeight`. Check `relationshipWeightProperty`."))
                : warnings;
    }

    private String whyNoEdge(EdgeCollector collector, NetworkSize selected) {
        if (collector.relationshipCount() == 0) {
            return plan().selection().source().whyEmpty();
        }
        if (selected.edges() == 0) {
            return "every selected relationship has weight 0, which counts as no edge";
        }
        return "the selection has only self-loops, which say nothing of a hierarchy"
                + (selected.edges() < collector.relationshipCount() ? ", and relationships of weight 0" : "");
    }

    /** Edges as they arrive. Those that are sure to come are reserved at once, so that a refusal comes early. */
    private static final class GrowingGraph implements EdgeCollector.Sink {
        private final DigraphBuilder builder;
        private final boolean reversed;
        private final boolean weighted;
        private final long mostEdges;
        private final Reservation memory;
        private long reservedEdges;

        GrowingGraph(Plan plan, Reservation memory) {
            this.builder = new DigraphBuilder(plan.selection().weighting().aggregation());
            this.reversed = plan.selection().orientation() == Orientation.REVERSE;
            this.weighted = plan.selection().weighting().isWeighted();
            this.mostEdges = plan.reading().mostEdges();
            this.memory = memory;
            reserve(plan.reading().fewestEdges());
        }

        @Override
        public void add(int source, int target, double weight) {
            if (builder.size() == reservedEdges) {
                reserve(Math.max(1, Math.min(Work.BLOCK, mostEdges - reservedEdges)));
            }
            builder.add(reversed ? target : source, reversed ? source : target, weight);
        }

        long reservedBytes() {
            return DigraphBuilder.bytes(0, reservedEdges, weighted);
        }

        private void reserve(long edges) {
            if (reservedEdges + edges > MOST_EDGES) {
                throw new InputException("The selection is past the limit of "
                        + Amounts.count(MOST_EDGES, "relationship") + ". Select fewer labels or types.");
            }
            memory.add(DigraphBuilder.bytes(0, edges, weighted));
            reservedEdges += edges;
        }
    }
}

package org.directedhierarchy.neo4j.projection;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.flag.internal.FlagSource;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Coverage;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.Events;
import org.directedhierarchy.selection.internal.GrowingGraph;
import org.directedhierarchy.selection.internal.Selecting;
import org.directedhierarchy.selection.internal.Sieve;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** The database as the engine's source of networks. It reserves memory before it allocates it. */
public final class Projection implements Source, Selecting, FlagSource {

    private final Transaction transaction;
    private final Config config;
    private @Nullable Plan plan;
    private @Nullable RelationshipLog log;
    private @Nullable NodeSet selectedNodes;
    private @Nullable Events events;
    private long[] eventNodeIds = new long[0];
    private Coverage coverage = Coverage.WHOLE;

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

    /** What reading holds beside the graph: the relationships with their times, and the nodes' keys. */
    public long extraBytes(NetworkSize size) {
        Selection selection = plan().selection();
        return selection.criteria().eventBytes(size.edges())
                + (selection.nodeKey() == null ? 0 : KeyOrder.bytes(size.nodes()));
    }

    /** Counts the nodes and relationships that a reading would keep, before merging. */
    public NetworkSize count(Work work) {
        work.phase("counting relationships");
        try (Reservation memory = work.reserve(0)) {
            Criteria criteria = plan().selection().criteria();
            NodeSet nodes = new NodeSet(memory);
            Sieve sieve = new Sieve(criteria, (source, target, weight, time, id) -> {}, memory);
            EdgeCollector collector =
                    new EdgeCollector(transaction, nodes, Weighting.NONE, criteria, Flags.of(config, null), sieve);
            plan().reading().reader().accept(collector, work);
            collector.finish(work);
            return plan().size(criteria.narrows() ? sieve.joinedCount() : nodes.size(), sieve.keptCount());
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

    /** Visits every node that the last reading selected in rising order of id, those that were filtered out too. */
    public void forEachSelectedNode(LongConsumer visitor) {
        Objects.requireNonNull(selectedNodes).forEach(visitor);
    }

    public int selectedNodeCount() {
        return Objects.requireNonNull(selectedNodes).size();
    }

    @Override
    public Selected read(Config sameConfig, Reservation memory, Work work) {
        work.phase("reading relationships");
        Selection selection = plan().selection();
        EdgeSource.Reading reading = plan().reading();
        GrowingGraph edges =
                new GrowingGraph(config, selection.criteria(), reading.fewestEdges(), reading.mostEdges(), memory);
        NodeSet nodes = new NodeSet(memory);
        selectedNodes = nodes;
        Sieve sieve = new Sieve(selection.criteria(), log == null ? edges : new Logging(edges, log, nodes), memory);
        EdgeCollector collector = new EdgeCollector(
                transaction, nodes, selection.weighting(), selection.criteria(), Flags.of(config, null), sieve);
        reading.reader().accept(collector, work);
        Warnings ofSelecting = collector.finish(work);
        coverage = sieve.coverage();

        NetworkSize size =
                plan().size(selection.criteria().narrows() ? sieve.joinedCount() : nodes.size(), edges.size());
        memory.add(Math.max(0, MemoryEstimate.readingBytes(size) - edges.reservedBytes()));
        long[] ids = nodes.toArray(sieve::keepsNode, (int) size.nodes());
        if (selection.nodeKey() != null) {
            ids = new KeyOrder(transaction, selection.nodeKey(), work).sorted(ids);
        }
        work.phase("merging relationships");
        boolean inPlace = ids.length == nodes.size() && selection.nodeKey() == null;
        Digraph graph = edges.build(ids.length, inPlace ? nodes.indexOfPlace() : nodes.indexIn(ids), work);
        if (graph.edgeCount() == 0) {
            throw GrowingGraph.noEdge(sieve, size.edges(), selection.source().whyEmpty(), ofSelecting);
        }
        events = edges.events();
        eventNodeIds = events == null ? eventNodeIds : ids;
        return new Selected(graph, ids, size, warnings(collector).and(ofSelecting));
    }

    /** Reads the selection once more, so that a call without flags pays nothing for them. */
    @Override
    public Digraph flagged(Key<String> key, Network network, Work work) {
        Selection selection = plan().selection();
        if (selection.source().hasStoredRelationships()) {
            checkProperty(key, config.get(key));
        }
        work.phase("reading " + key.name());
        try (Reservation memory = work.reserve(2L * Long.BYTES * network.nodeIds().length)) {
            GrowingGraph edges = new GrowingGraph(
                    config, selection.criteria(), 0, plan().reading().mostEdges(), memory);
            NodeSet nodes = new NodeSet(memory);
            NodeLookup lookup = new NodeLookup(network.nodeIds());
            Sieve.Sink inNetwork = (source, target, weight, time, id) -> {
                int from = weight > 0 ? lookup.nodeOf(nodes.idOf(source)) : -1;
                int to = from >= 0 ? lookup.nodeOf(nodes.idOf(target)) : -1;
                if (to >= 0) {
                    edges.keep(from, to, weight, time, id);
                }
            };
            EdgeCollector collector = new EdgeCollector(
                    transaction,
                    nodes,
                    selection.weighting(),
                    selection.criteria(),
                    Flags.of(config, config.get(key)),
                    new Sieve(selection.criteria(), inNetwork, memory));
            plan().reading().reader().accept(collector, work);
            collector.finish(work);
            return edges.build(network.nodeIds().length, node -> node, work);
        }
    }

    @Override
    public Coverage coverage() {
        return coverage;
    }

    @Override
    public Events events() {
        return Objects.requireNonNull(events);
    }

    @Override
    public long[] eventNodeIds() {
        return eventNodeIds;
    }

    @Override
    public long idOf(@Nullable Object node, Term key) {
        if (node instanceof Node stored) {
            return Entities.id(stored);
        }
        throw new InputException(Diagnostic.of(
                "badValue", key, " must hold nodes, but holds " + Entities.show(node) + ". MATCH them first."));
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
        new SelectedProperties(transaction, config).checkKnown(key);
    }

    @Override
    public String describe(long nodeId) {
        return Entities.node(transaction, nodeId).map(Entities::show).orElse("a node that was deleted meanwhile");
    }

    /** Checks the selection's names, and finds the cheapest way to read it. */
    private Plan plan() {
        if (plan == null) {
            Selection selection = Selection.of(config, transaction);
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

    /** Notes each relationship on its way to the graph. Of those left out, only one with a value to clear takes memory. */
    private final class Logging implements Sieve.Sink {
        private final Sieve.Sink edges;
        private final RelationshipLog into;
        private final NodeSet nodes;
        private final Optional<String> written =
                config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name);

        Logging(Sieve.Sink edges, RelationshipLog into, NodeSet nodes) {
            this.edges = edges;
            this.into = into;
            this.nodes = nodes;
        }

        @Override
        public void keep(int source, int target, double weight, @Nullable Time time, long id) {
            edges.keep(source, target, weight, time, id);
            if (weight > 0) {
                into.add(id, nodes.idOf(source), nodes.idOf(target));
            } else {
                into.addWithoutEdge(id);
            }
        }

        @Override
        public void drop(long id) {
            if (written.isPresent() && id >= 0) {
                Entities.relationship(transaction, id)
                        .filter(stored -> Entities.has(stored, written.get()))
                        .ifPresent(stale -> into.addWithoutEdge(id));
            }
        }
    }
}

package org.directedhierarchy.neo4j.projection;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Particulars;
import org.directedhierarchy.selection.internal.Assembly;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** The database as the engine's source of networks. It reserves memory before it allocates it. */
public final class Projection implements Source {

    private final Transaction transaction;
    private final Config config;
    private @Nullable Plan plan;
    private @Nullable RelationshipLog log;
    private @Nullable NodeSet selectedNodes;
    private Particulars particularsOfNothing = Particulars.NONE;

    private record Plan(Selection selection, EdgeSource.Reading reading) {}

    /** Reads nothing yet, so a call that selects no network may still ask for nodes' properties. */
    public Projection(Transaction transaction, Config config) {
        this.transaction = transaction;
        this.config = config;
    }

    /** A bound on the size, known without reading. */
    public NetworkSize largestSize() {
        return new NetworkSize(plan().reading().mostNodes(), plan().reading().mostEdges(), isWeighted());
    }

    /** What reading holds beside the graph: the relationships with their times, and the nodes' keys. */
    public long extraBytes(NetworkSize size) {
        return plan().selection().criteria().eventBytes(size.edges())
                + (config.isGiven(SelectionKeys.NODE_KEY_PROPERTY) ? KeyOrder.bytes(size.nodes()) : 0);
    }

    /** Counts the nodes and relationships that a reading would keep, before merging. */
    public NetworkSize count(Work work) {
        work.phase("counting relationships");
        try (Reservation memory = work.reserve(0)) {
            Assembly assembly = Assembly.counting(plan().selection().criteria(), memory);
            NodeSet nodes = new NodeSet(memory);
            walk(nodes, assembly, work);
            return assembly.count(new Numbered(nodes), isWeighted(), work);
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
        EdgeSource.Reading reading = plan().reading();
        NodeSet nodes = new NodeSet(memory);
        selectedNodes = nodes;
        Assembly.Listener listener = log == null ? Assembly.Listener.NONE : new Logging(log, nodes);
        Assembly assembly = Assembly.of(
                config, plan().selection().criteria(), reading.fewestEdges(), reading.mostEdges(), listener, memory);
        Warnings warnings = Warnings.ofTexts(reading.warnings()).and(walk(nodes, assembly, work));
        try {
            return assembly.finish(
                    new Numbered(nodes), plan().selection().source().whyEmpty(), warnings, work);
        } finally {
            particularsOfNothing = assembly.particularsOfNothing();
        }
    }

    /** The times and the count of what the last reading left out, for a row without a network. */
    public Particulars particularsOfNothing() {
        return particularsOfNothing;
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
    public Optional<Object> node(long nodeId) {
        return Entities.node(transaction, nodeId).map(node -> node);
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

    private boolean isWeighted() {
        return config.get(SubgraphKeys.AGGREGATION) != Aggregation.SINGLE;
    }

    private Warnings walk(NodeSet nodes, Assembly assembly, Work work) {
        NodeScreen screen =
                new NodeScreen(transaction, nodes, plan().selection().criteria().nodeFilter());
        plan().reading().reader().accept(new EdgeCollector(transaction, nodes, screen, assembly), work);
        return screen.finish();
    }

    /** The selected nodes by their ids, or by {@code nodeKeyProperty}. */
    private final class Numbered implements Assembly.Nodes {
        private final NodeSet nodes;

        Numbered(NodeSet nodes) {
            this.nodes = nodes;
        }

        @Override
        public int size() {
            return nodes.size();
        }

        @Override
        public Assembly.Numbering number(IntPredicate isKept, int count, Work work) {
            long[] rising = nodes.toArray(isKept, count);
            Optional<String> key = config.find(SelectionKeys.NODE_KEY_PROPERTY);
            long[] ids = key.isPresent() ? new KeyOrder(transaction, key.get(), work).sorted(rising) : rising;
            return new Assembly.Numbering(
                    ids, count == nodes.size() && key.isEmpty() ? nodes.indexOfPlace() : nodes.indexIn(ids));
        }
    }

    /** Notes each relationship on its way to the graph. Of those left out, only one with a value to clear takes memory. */
    private final class Logging implements Assembly.Listener {
        private final RelationshipLog into;
        private final NodeSet nodes;
        private final Optional<String> written =
                config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name);

        Logging(RelationshipLog into, NodeSet nodes) {
            this.into = into;
            this.nodes = nodes;
        }

        @Override
        public void joined(long id, int source, int target) {
            into.add(id, nodes.idOf(source), nodes.idOf(target));
        }

        @Override
        public void leftOut(long id) {
            if (written.isPresent() && id >= 0) {
                Entities.relationship(transaction, id)
                        .filter(stored -> Entities.has(stored, written.get()))
                        .ifPresent(stale -> into.addWithoutEdge(id));
            }
        }
    }
}

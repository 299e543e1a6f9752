package org.directedhierarchy.neo4j.projection;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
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
import org.neo4j.graphdb.Transaction;

/** The database as the engine's source of networks. It reserves memory before it allocates it. */
public final class Projection implements Source {
    private final Transaction transaction;
    private final Config config;
    private final Origins origins;
    private @Nullable Plan plan;
    private @Nullable OriginLog log;
    private @Nullable NodeSet selectedNodes;
    private Groups groups = Groups.NONE;
    private LongPredicate isLogged = any -> true;
    /** By a node's place, and only for {@code trackChanges}. */
    private int[] edgeCounts = {};

    private Particulars particularsOfNothing = Particulars.NONE;

    private record Plan(Selection selection, EdgeSource.Reading reading) {}

    /** Reads nothing yet, so a call that selects no network may still ask for nodes' properties. */
    public Projection(Transaction transaction, Config config) {
        this.transaction = transaction;
        this.config = config;
        this.origins = new Origins(transaction);
    }

    /** A guess at the size, known without reading. It is a bound, but for a pattern. */
    public NetworkSize largestSize() {
        return new NetworkSize(plan().reading().mostNodes(), plan().reading().mostEdges(), isWeighted());
    }

    /** What reading holds beside the graph: the relationships with their times, and the nodes' keys and groups. */
    public long extraBytes(NetworkSize size) {
        return plan().selection().criteria().eventBytes(size.edges())
                + (config.isGiven(SelectionKeys.NODE_KEY_PROPERTY) ? KeyOrder.bytes(size.nodes()) : 0)
                + (SourceKeys.mergedBy(config).isPresent() ? Groups.bytes(size.nodes()) : 0)
                + (config.isGiven(SourceKeys.STATE_PROPERTY) ? LogEdges.BYTES_PER_EVENT * size.nodes() : 0);
    }

    /** Counts the nodes and relationships that a reading would keep, before merging and grouping. */
    public NetworkSize count(Work work) {
        work.phase("counting relationships");
        try (Reservation memory = work.reserve(0)) {
            Assembly assembly = Assembly.counting(plan().selection().criteria(), memory);
            NodeSet nodes = new NodeSet(memory);
            walk(nodes, assembly, work);
            return assembly.count(new Numbered(nodes), isWeighted(), work);
        }
    }

    /** Has {@link #read} note what each edge was read from, in memory that is added to the reservation. */
    public void keepOrigins(Reservation memory) {
        log = new OriginLog(config.get(SubgraphKeys.ORIENTATION), memory);
    }

    /** Has that be only for the edges of one node, unless it stands for a group that is not yet known. */
    public void keepOnlyOriginsOf(long nodeId) {
        isLogged = SourceKeys.mergedBy(config).isPresent() ? isLogged : id -> id == nodeId;
    }

    /** The relationships or events of a tracked node, or of all in its group, before they were merged. */
    public long edgeCount(long nodeId) {
        return members(nodeId)
                .mapToInt(Objects.requireNonNull(selectedNodes)::placeOf)
                .mapToLong(place -> place < edgeCounts.length ? edgeCounts[place] : 0)
                .sum();
    }

    /** Has those be whole paths, and not only their events. */
    public void keepPaths(Reservation memory) {
        origins.keepPaths(memory);
    }

    public Origins origins() {
        return origins;
    }

    /** What lies behind the edges of a network that was read from here, or nothing unless it was kept. */
    public OriginIndex index(Network network, Work work) {
        return log == null ? OriginIndex.EMPTY : log.index(network.graph(), lookup(network.nodeIds()), work);
    }

    /** Finds a network's node by the id of any of its members. */
    public NodeLookup lookup(long[] nodeIds) {
        return new NodeLookup(nodeIds, groups);
    }

    /** The ids of the stored nodes that a network's node is: itself, or all of its group. */
    public LongStream members(long nodeId) {
        return groups.with(nodeId);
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
        EdgeSource source = plan().selection().source();
        NodeSet nodes = new NodeSet(memory);
        selectedNodes = nodes;
        Assembly assembly = Assembly.of(
                config,
                plan().selection().criteria(),
                plan().reading().fewestEdges(),
                plan().reading().mostEdges(),
                new Logging(nodes, memory),
                memory);
        Warnings warnings = walk(nodes, assembly, work);
        Optional<ModelAdvice> advice =
                source instanceof StoredEdges stored && !config.isGiven(SourceKeys.GROUP_PROPERTY)
                        ? Optional.of(new ModelAdvice(transaction, stored))
                        : Optional.empty();
        try {
            Selected found = assembly.finish(
                    new Numbered(nodes),
                    source.whyEmpty(),
                    warnings.and(
                            assembly.isUntouched()
                                    ? advice.map(ModelAdvice::ofNothing).orElse(Warnings.NONE)
                                    : Warnings.NONE),
                    work);
            Warnings onModel = advice.map(model -> model.of(found, work)).orElse(Warnings.NONE);
            return new Selected(
                    found.graph(), found.nodeIds(), found.size(), onModel.and(found.warnings()), found.particulars());
        } finally {
            particularsOfNothing = assembly.particularsOfNothing();
        }
    }

    /** Before a write: selects the nodes that are in no edge, but may hold stale values. */
    public void selectCleared(Work work) {
        StoreReader.addNodes(
                transaction, plan().selection().source().clearedLabels(), Objects.requireNonNull(selectedNodes), work);
    }

    /** The times and the count of what the last reading left out, for a row without a network. */
    public Particulars particularsOfNothing() {
        return particularsOfNothing;
    }

    @Override
    public long idOf(@Nullable Object node, Term key) {
        if (node instanceof Node stored) {
            return groups.representative(Entities.id(stored));
        }
        throw new InputException(Diagnostic.of(
                "badValue", key, " must hold nodes, but holds " + Entities.show(node) + ". MATCH them first."));
    }

    @Override
    public Optional<Object> node(long nodeId) {
        return Entities.node(transaction, nodeId).map(node -> node);
    }

    /** A group has that of its first member that has one. */
    @Override
    public @Nullable Object property(long nodeId, String property) {
        return groups.equals(Groups.NONE)
                ? ownProperty(nodeId, property)
                : members(nodeId)
                        .mapToObj(id -> ownProperty(id, property))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    @Override
    public @Nullable Object caption(long nodeId, String property) {
        return groups.valueOf(nodeId).orElseGet(() -> ownProperty(nodeId, property));
    }

    @Override
    public void checkProperty(Key<String> key, String property) {
        new SelectedProperties(transaction, config).checkKnown(key);
    }

    @Override
    public String describe(long nodeId) {
        return Entities.node(transaction, nodeId).map(Entities::show).orElse("a node that was deleted meanwhile");
    }

    private @Nullable Object ownProperty(long nodeId, String property) {
        return Entities.node(transaction, nodeId)
                .map(node -> Entities.property(node, property))
                .orElse(null);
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
        return plan().reading()
                .reader()
                .apply(new EdgeCollector(transaction, nodes, screen, origins, assembly), work)
                .and(screen.finish());
    }

    /** The selected nodes by their ids or by {@code nodeKeyProperty}, or their groups. */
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
            Optional<String> group = SourceKeys.mergedBy(config);
            if (group.isPresent()) {
                // The groups outlive the reading, so their memory stays reserved until the call ends.
                groups = Groups.of(rising, id -> ownProperty(id, group.get()), work.reserve(0), work);
                IntUnaryOperator member = nodes.indexIn(rising);
                return new Assembly.Numbering(
                        groups.representatives(), place -> groups.groupAt(member.applyAsInt(place)), groups.warnings());
            }
            Optional<String> key = config.find(SelectionKeys.NODE_KEY_PROPERTY);
            long[] ids = key.isPresent() ? new KeyOrder(transaction, key.get(), true, work).sorted(rising) : rising;
            return new Assembly.Numbering(
                    ids, count == nodes.size() && key.isEmpty() ? nodes.indexOfPlace() : nodes.indexIn(ids));
        }
    }

    /** Notes each origin on its way to the graph. Of those left out, only one with a value to clear takes memory. */
    private final class Logging implements Assembly.Listener {
        private final NodeSet nodes;
        private final Optional<String> written =
                config.find(WriteKeys.RELATIONSHIP_PROPERTY).flatMap(name -> name);

        private final boolean counts = config.find(WriteKeys.TRACK_CHANGES).orElse(false);
        private final Reservation memory;

        Logging(NodeSet nodes, Reservation memory) {
            this.memory = memory;
            this.nodes = nodes;
        }

        @Override
        public void joined(long origin, int source, int target) {
            if (log != null && (isLogged.test(nodes.idOf(source)) || isLogged.test(nodes.idOf(target)))) {
                log.add(origin, nodes.idOf(source), nodes.idOf(target));
            } else if (log != null) {
                origins.forget(origin);
            }
            if (counts && source != target) {
                if (Math.max(source, target) >= edgeCounts.length) {
                    int length = Math.max(source, target) / 2 * 3 + 2;
                    memory.add((long) Integer.BYTES * (length - edgeCounts.length));
                    edgeCounts = Arrays.copyOf(edgeCounts, length);
                }
                edgeCounts[source]++;
                edgeCounts[target]++;
            }
        }

        @Override
        public void leftOut(long origin) {
            if (log != null
                    && written.isPresent()
                    && origins.event(origin)
                            .filter(stored -> Entities.has(stored, written.get()))
                            .isPresent()) {
                log.addWithoutEdge(origin);
            }
            origins.forget(origin);
        }
    }
}

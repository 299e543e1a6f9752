package org.directedhierarchy.neo4j.procedure;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.changes.internal.Changes;
import org.directedhierarchy.changes.internal.Earlier;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.NodeLookup;
import org.directedhierarchy.neo4j.store.ResultHistory;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;

/** {@code trackChanges} in the database: it reads what a call is about to replace. */
final class Tracking implements Changes.Nodes {
    private final CypherCall call;
    private final long[] nodeIds;
    private final Work work;

    Tracking(CypherCall call, Network network) {
        this.call = call;
        this.nodeIds = network.nodeIds();
        this.work = call.engine().work();
    }

    /** Reads the outputs that the configuration writes, and the results so far. */
    Earlier read(List<? extends Output<?>> outputs, ResultHistory history) {
        work.phase("reading the earlier values");
        // Two tracked calls of one name must not both start from the same earlier run.
        history.lock();
        call.engine().held().add(Changes.bytes(nodeIds.length));
        Map<Output.Meaning, double[]> values = new EnumMap<>(Output.Meaning.class);
        Map<Long, Integer> otherCycleMembers = new HashMap<>();
        BitSet returning = new BitSet(nodeIds.length);
        for (Output<?> output : outputs) {
            output.property(call.engine().config()).ifPresent(property -> {
                switch (output.meaning()) {
                    case ERROR, OTHER -> markHolders(property, returning);
                    default -> values.put(output.meaning(), numbers(property, returning));
                }
                if (output.meaning() == Output.Meaning.CYCLE) {
                    countOtherMembers(property, otherCycleMembers);
                }
            });
        }
        return new Earlier(
                values,
                returning.cardinality(),
                otherCycleMembers,
                history.newestFirst(Earlier.RESULT_PROPERTIES, work));
    }

    /** A group is known by its value, since its members come and go. */
    @Override
    public long identity(int node) {
        return SourceKeys.mergedBy(call.engine().config()).isPresent()
                ? name(node).hashCode()
                : nodeIds[node];
    }

    @Override
    public long edgeCount(int node) {
        return call.projection().edgeCount(nodeIds[node]);
    }

    /** A node's key, or else its {@code name}, or else its element id. */
    @Override
    public String name(int node) {
        String property =
                call.engine().config().find(SelectionKeys.NODE_KEY_PROPERTY).orElse("name");
        Object name = call.projection().caption(nodeIds[node], property);
        if (name == null) {
            return Entities.node(call.transaction(), nodeIds[node])
                    .map(Node::getElementId)
                    .orElse("#" + nodeIds[node]);
        }
        return Lists.of(name).isPresent() ? Show.value(name) : name.toString();
    }

    /** Marks the nodes that have the property, and returns its numbers. */
    private double[] numbers(String property, BitSet returning) {
        double[] numbers = new double[nodeIds.length];
        for (int node = 0; node < nodeIds.length; node++) {
            work.checkpoint(node);
            Object value = call.projection().property(nodeIds[node], property);
            numbers[node] = value instanceof Number number && Double.isFinite(number.doubleValue())
                    ? number.doubleValue()
                    : Double.NaN;
            if (value != null) {
                returning.set(node);
            }
        }
        return numbers;
    }

    private void markHolders(String property, BitSet returning) {
        for (int node = returning.nextClearBit(0); node < nodeIds.length; node = returning.nextClearBit(node + 1)) {
            work.checkpoint(node);
            returning.set(node, call.projection().property(nodeIds[node], property) != null);
        }
    }

    private void countOtherMembers(String property, Map<Long, Integer> members) {
        NodeLookup analysed = call.projection().lookup(nodeIds);
        call.projection().forEachSelectedNode(id -> {
            work.checkpoint();
            if (analysed.nodeOf(id) < 0
                    && call.projection().property(id, property) instanceof Long cycle
                    && cycle >= 0) {
                members.merge(cycle, 1, Integer::sum);
            }
        });
    }
}

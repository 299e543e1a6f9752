package org.directedhierarchy.neo4j.store;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The {@code HierarchyLoop} nodes of one name. The caller holds the lock of that name's results. */
public final class StoredLoops {
    private static final Label LABEL = Label.label("HierarchyLoop");
    private static final long FORMAT_VERSION = 1;
    private static final long BYTES_PER_LOOP = 2_000;
    private static final long BYTES_PER_EVENT = 100;
    private static final String NAME = "name";
    private static final String VERSION = "formatVersion";
    private static final String NODE_NAMES = "nodeNames";
    private static final String NODE_IDS = "nodeElementIds";
    private static final String EVENT_IDS = "eventElementIds";
    private static final String FIRST_TIME = "firstTime";
    private static final String ENDED_AT = "endedAt";

    private final Transaction transaction;
    private final String name;
    private final boolean ofGroups;
    private final ZonedDateTime now;
    private final PropertyWriter writer = new PropertyWriter();
    private final Map<List<String>, Stored> known = new HashMap<>();
    private final Set<Node> unseen = new HashSet<>();
    private Warnings warnings = Warnings.NONE;
    private long newCount;

    private record Stored(Node node, Map<String, Object> properties) {}

    /** A loop as it is stored. Its times are null unless it is in time order. */
    public record Found(
            String[] nodeNames,
            String[] nodeIds,
            String[] eventIds,
            double weight,
            @Nullable Object firstTime,
            @Nullable Object lastTime) {}

    /** Reads those that are there. Loops of groups are known by their names, since a group's members come and go. */
    public StoredLoops(
            Transaction transaction, String name, boolean ofGroups, ZonedDateTime now, Reservation memory, Work work) {
        this.transaction = transaction;
        this.name = name;
        this.ofGroups = ofGroups;
        this.now = now;
        try (ResourceIterator<Node> nodes = transaction.findNodes(LABEL, NAME, name)) {
            nodes.forEachRemaining(node -> {
                work.checkpoint();
                read(node, memory);
            });
        }
    }

    /** One that is known keeps its node, with {@code foundAt} and whatever the user has set. */
    public void add(Found loop) {
        List<String> identity = identity(
                ofGroups ? loop.nodeNames() : loop.nodeIds(),
                loop.firstTime() == null ? new String[0] : loop.eventIds());
        Stored node = known.computeIfAbsent(identity, unknown -> new Stored(create(), Map.of()));
        unseen.remove(node.node());
        update(node, NODE_NAMES, loop.nodeNames());
        update(node, NODE_IDS, loop.nodeIds());
        update(node, EVENT_IDS, loop.eventIds());
        update(node, "length", (long) loop.nodeIds().length);
        update(node, "weight", loop.weight());
        update(node, FIRST_TIME, loop.firstTime());
        update(node, "lastTime", loop.lastTime());
        update(node, ENDED_AT, null);
    }

    /** Marks those that were not added, and gives the entries of {@code changes}. */
    public Map<String, Object> endTheRest() {
        List<Node> ended =
                unseen.stream().filter(node -> !Entities.has(node, ENDED_AT)).toList();
        ended.forEach(node -> writer.set(node, ENDED_AT, now));
        return Map.of("newLoopCount", newCount, "endedLoopCount", (long) ended.size());
    }

    public void deleteEndedBefore(Instant time) {
        unseen.stream()
                .filter(node -> Entities.property(node, ENDED_AT) instanceof ZonedDateTime ended
                        && ended.toInstant().isBefore(time))
                .forEach(Entities::detachDelete);
    }

    public Warnings warnings() {
        return warnings;
    }

    private void read(Node node, Reservation memory) {
        Map<String, Object> stored;
        try {
            stored = node.getAllProperties();
        } catch (NotFoundException deleted) {
            // A user has just deleted it, so it is no known loop.
            return;
        }
        String[] events = stored.get(EVENT_IDS) instanceof String[] ids ? ids : new String[0];
        memory.add(BYTES_PER_LOOP + BYTES_PER_EVENT * events.length);
        if (stored.get(VERSION) instanceof Number version
                && version.doubleValue() == FORMAT_VERSION
                && stored.get(ofGroups ? NODE_NAMES : NODE_IDS) instanceof String[] nodes) {
            known.put(
                    identity(nodes, stored.containsKey(FIRST_TIME) ? events : new String[0]), new Stored(node, stored));
            unseen.add(node);
        } else {
            warnings = Warnings.of(Diagnostic.of(
                    "unknownLoop",
                    "A HierarchyLoop node named " + Show.value(name) + " is not of formatVersion " + FORMAT_VERSION
                            + ", so it was left untouched. If a newer plugin wrote it, upgrade this one."));
        }
    }

    private Node create() {
        Node node = transaction.createNode(LABEL);
        writer.set(node, NAME, name);
        writer.set(node, VERSION, FORMAT_VERSION);
        writer.set(node, "foundAt", now);
        newCount++;
        return node;
    }

    /** Most loops are as they were the night before, and need no write. */
    private void update(Stored loop, String property, @Nullable Object value) {
        if (!Objects.deepEquals(loop.properties().get(property), value)) {
            writer.set(loop.node(), property, value);
        }
    }

    /** The same whichever node it starts from. */
    private static List<String> identity(String[] nodes, String[] events) {
        List<String> identity = new ArrayList<>(List.of(nodes));
        Collections.rotate(identity, identity.isEmpty() ? 0 : -identity.indexOf(Collections.min(identity)));
        Stream.of(events).sorted().forEach(identity::add);
        return identity;
    }
}

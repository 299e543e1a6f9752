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
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The {@code HierarchyLoop} nodes of one name. The caller holds the lock of that name's results. */
public final class StoredLoops {
    private static final Label LABEL = Label.label("HierarchyLoop");
    private static final long FORMAT_VERSION = 1;
    private static final long BYTES_PER_LOOP = 1_000;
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
    private final Map<List<String>, Node> known = new HashMap<>();
    private final Set<Node> unseen = new HashSet<>();
    private Warnings warnings = Warnings.NONE;
    private long newCount;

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
                memory.add(BYTES_PER_LOOP);
                read(node);
            });
        }
    }

    /** One that is known keeps its node, with {@code foundAt} and whatever the user has set. */
    public void add(Found loop) {
        List<String> identity = identity(
                ofGroups ? loop.nodeNames() : loop.nodeIds(),
                loop.firstTime() == null ? new String[0] : loop.eventIds());
        Node node = known.computeIfAbsent(identity, unknown -> create());
        unseen.remove(node);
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

    private void read(Node node) {
        if (Entities.property(node, VERSION) instanceof Number version
                && version.doubleValue() == FORMAT_VERSION
                && Entities.property(node, ofGroups ? NODE_NAMES : NODE_IDS) instanceof String[] nodes) {
            boolean timed = Entities.has(node, FIRST_TIME);
            known.put(
                    identity(
                            nodes,
                            timed && Entities.property(node, EVENT_IDS) instanceof String[] events
                                    ? events
                                    : new String[0]),
                    node);
            unseen.add(node);
        } else if (Entities.has(node, NAME)) {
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
    private void update(Node node, String property, @Nullable Object value) {
        if (!Objects.deepEquals(Entities.property(node, property), value)) {
            writer.set(node, property, value);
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

package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Assembly;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.selection.internal.pattern.PathPattern;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Finds a pattern's matches as Cypher would. From each event it walks out to both ends, and then joins the halves that
 * share no relationship. So a hub's paths are counted before they are made.
 */
final class PathWalk implements Subject {
    /** A half's array, and up to seven nodes and relationships. */
    private static final long BYTES_PER_HALF = 400;

    /** The places of a path with two relationships. */
    private static final int TWO_STEPS = 5;

    private final PathPattern pattern;
    private final EdgeCollector collector;
    private final Reservation memory;
    private final Work work;
    private final Entity[] path;
    private final RelationshipType[][] types;

    /** Those of a path of two steps, or none if a step may have any. */
    private final RelationshipType[] eitherType;

    /** By place, the first place that has its variable. */
    private final int[] firstOfVariable;

    /** By place, the nodes that are known to have its labels. */
    private final NodeSet[] labelled;

    private final Map<String, PathPattern.Property> properties = new HashMap<>();
    private final List<Entity[]> lefts = new ArrayList<>();
    private final List<Entity[]> rights = new ArrayList<>();
    private long reservedHalves;
    private long steps;
    private long pathCount;

    PathWalk(PathPattern pattern, EdgeCollector collector, Reservation memory, Work work) {
        this.pattern = pattern;
        this.collector = collector;
        this.memory = memory;
        this.work = work;
        List<String> variables =
                pattern.elements().stream().map(PathPattern.Element::variable).toList();
        path = new Entity[variables.size()];
        firstOfVariable = IntStream.range(0, path.length)
                .map(place -> variables.get(place).isEmpty() ? place : variables.indexOf(variables.get(place)))
                .toArray();
        types = pattern.elements().stream()
                .map(element -> element.allNames().stream()
                        .map(RelationshipType::withName)
                        .toArray(RelationshipType[]::new))
                .toArray(RelationshipType[][]::new);
        eitherType = path.length != TWO_STEPS || types[1].length == 0 || types[3].length == 0
                ? new RelationshipType[0]
                : Stream.of(types[1], types[3]).flatMap(Stream::of).distinct().toArray(RelationshipType[]::new);
        labelled = Stream.generate(() -> new NodeSet(memory)).limit(path.length).toArray(NodeSet[]::new);
    }

    /** Hands every match to the collector. */
    Warnings all(Transaction transaction, long expectedEvents) {
        List<List<String>> names = pattern.elements().get(pattern.middle()).names();
        List<String> sought = names.isEmpty() ? List.of() : names.get(0);
        long[] counts = new long[2];
        try (Stream<? extends Entity> events = PathPattern.isNode(pattern.middle())
                ? StoreReader.withAnyLabel(transaction, sought)
                : StoreReader.withAnyType(transaction, sought)) {
            events.filter(event -> names.size() < 2 || hasLabels((Node) event, pattern.middle()))
                    .forEach(event -> {
                        if (counts[0]++ % Work.BLOCK == 0) {
                            work.progress((double) counts[0] / Math.max(1, expectedEvents));
                        }
                        counts[1] += through(event) ? 0 : 1;
                    });
        }
        // One relationship between other labels is no event that lacks something, nor is any node where none is named.
        return counts[1] == 0 || names.isEmpty() || path.length == 3
                ? Warnings.NONE
                : Warnings.of(Diagnostic.of(
                        "unmatchedEvents",
                        Amounts.count(counts[1]) + " of the " + Amounts.count(counts[0], "event") + " ("
                                + Show.names(sought) + ") " + (counts[1] == 1 ? "matches" : "match") + " no path of ",
                        SourceKeys.PATTERN.term(),
                        ", and " + (counts[1] == 1 ? "was" : "were") + " left out."));
    }

    @Override
    public @Nullable Object property(String name) {
        PathPattern.Property property = properties.computeIfAbsent(name, pattern::property);
        return path[property.place()].getProperty(property.name(), null);
    }

    @Override
    public Collection<String> propertyNames() {
        return snapshot().propertyNames();
    }

    @Override
    public String describe() {
        return snapshot().describe();
    }

    @Override
    public Subject snapshot() {
        return new StoredSubject(path[pattern.middle()]);
    }

    /** Whether any path runs through the event. One that another transaction deletes meanwhile is not missed. */
    private boolean through(Entity event) {
        long before = pathCount;
        try {
            lefts.clear();
            rights.clear();
            path[pattern.middle()] = event;
            if (path.length == TWO_STEPS) {
                expandBothWays((Node) event);
            } else {
                walk(pattern.middle(), -1, lefts);
                if (!lefts.isEmpty()) {
                    walk(pattern.middle(), 1, rights);
                }
            }
            join();
        } catch (NotFoundException deleted) {
            return true;
        }
        return pathCount > before;
    }

    /** Goes on from a place that is filled, one way along the pattern. */
    private void walk(int place, int way, List<Entity[]> halves) {
        work.checkpoint(++steps);
        if (place == (way < 0 ? 0 : pattern.last())) {
            if (lefts.size() + rights.size() == reservedHalves) {
                memory.add(BYTES_PER_HALF);
                reservedHalves++;
            }
            halves.add(path.clone());
        } else if (path[place] instanceof Relationship relationship) {
            Node next = pattern.elements().get(place).forward() == (way > 0)
                    ? relationship.getEndNode()
                    : relationship.getStartNode();
            path[place + way] = next;
            if (isLabelled(next, place + way)) {
                walk(place + way, way, halves);
            }
        } else {
            expand((Node) path[place], place + way, way, halves);
        }
    }

    private void expand(Node node, int place, int way, List<Entity[]> halves) {
        Direction direction =
                pattern.elements().get(place).forward() == (way > 0) ? Direction.OUTGOING : Direction.INCOMING;
        try (ResourceIterable<Relationship> found = types[place].length == 0
                ? node.getRelationships(direction)
                : node.getRelationships(direction, types[place])) {
            for (Relationship relationship : found) {
                path[place] = relationship;
                walk(place, way, halves);
            }
        }
    }

    /** Opening a node's relationships is most of a short walk's cost, so the commonest pattern does it once an event. */
    private void expandBothWays(Node event) {
        long id = Entities.id(event);
        try (ResourceIterable<Relationship> found =
                eitherType.length == 0 ? event.getRelationships() : event.getRelationships(eitherType)) {
            for (Relationship relationship : found) {
                work.checkpoint(++steps);
                String type = relationship.getType().name();
                follow(relationship, type, id, -1, lefts);
                follow(relationship, type, id, 1, rights);
            }
        }
    }

    /** Walks on from the event, if the relationship fits the place on that side of it. */
    private void follow(Relationship relationship, String type, long event, int way, List<Entity[]> halves) {
        int place = pattern.middle() + way;
        PathPattern.Element element = pattern.elements().get(place);
        long near = element.forward() == (way > 0) ? Entities.startId(relationship) : Entities.endId(relationship);
        if (near == event
                && (element.names().isEmpty() || element.names().get(0).contains(type))) {
            path[place] = relationship;
            walk(place, way, halves);
        }
    }

    private void join() {
        if (pathCount + (long) lefts.size() * rights.size() > Assembly.MOST_EDGES) {
            throw new InputException("`pattern` fans out to more than " + Amounts.count(Assembly.MOST_EDGES, "path")
                    + ", which is past the limit. Name more labels and types, or take a shorter path.");
        }
        int middle = pattern.middle();
        for (Entity[] left : lefts) {
            System.arraycopy(left, 0, path, 0, middle);
            for (Entity[] right : rights) {
                work.checkpoint(++steps);
                System.arraycopy(right, middle, path, middle, path.length - middle);
                if (isMatch()) {
                    pathCount++;
                    collector.addPath(path, this);
                }
            }
        }
    }

    /** No relationship comes twice, and a variable is one node. */
    private boolean isMatch() {
        for (int place = 1; place < path.length; place++) {
            long id = Entities.id(path[place]);
            for (int earlier = 1; !PathPattern.isNode(place) && earlier < place; earlier += 2) {
                if (Entities.id(path[earlier]) == id) {
                    return false;
                }
            }
            if (Entities.id(path[firstOfVariable[place]]) != id) {
                return false;
            }
        }
        return true;
    }

    /** An end is met again and again, and its labels are read once. */
    private boolean isLabelled(Node node, int place) {
        // One that another transaction has just deleted may have no id.
        long id = Entities.id(node);
        if (id < 0 || types[place].length == 0 || labelled[place].placeOf(id) != NodeSet.ABSENT) {
            return id >= 0;
        }
        return hasLabels(node, place) && labelled[place].add(id) != NodeSet.ABSENT;
    }

    private boolean hasLabels(Node node, int place) {
        return pattern.elements().get(place).names().stream()
                .allMatch(any -> any.stream().map(Label::label).anyMatch(node::hasLabel));
    }
}

package org.directedhierarchy.neo4j.store;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.virtual.Virtual;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The {@code HierarchyResult} nodes of one name and analysis. */
public final class ResultHistory {
    private static final Label LABEL = Label.label("HierarchyResult");
    private static final long FORMAT_VERSION = 1;
    private static final String NAME = "name";
    private static final String ANALYSIS = "analysis";
    private static final String VERSION = "formatVersion";
    private static final String COMPUTED_AT = "computedAt";

    private record Stored(Node node, Object version, Instant computedAt) {
        boolean isReadable() {
            return version instanceof Number number && number.doubleValue() == FORMAT_VERSION;
        }
    }

    private final Transaction transaction;
    private final String name;
    private final String analysis;
    private @Nullable ZonedDateTime now;

    public ResultHistory(Transaction transaction, String name, String analysis) {
        this.transaction = transaction;
        this.name = name;
        this.analysis = analysis;
    }

    /** Other writers of this history wait here until this transaction ends, even if it has no node yet. */
    public void lock() {
        transaction.acquireWriteLock(Virtual.nodeToLock(name + "\n" + analysis));
    }

    /** The time of the result that is being written. It is first asked under the {@link #lock}, so that times rise. */
    public ZonedDateTime now() {
        now = now == null ? ZonedDateTime.now(ZoneOffset.UTC) : now;
        return now;
    }

    /** Of the results that are kept. */
    public Optional<Instant> oldest(Work work) {
        return surplus(find(work), 0).stream().findFirst().map(Stored::computedAt);
    }

    /** Some properties of each result of a known format version. */
    public List<Map<String, Object>> newestFirst(List<String> properties, Work work) {
        List<Map<String, Object>> results = new ArrayList<>();
        for (Stored stored : surplus(find(work), 0)) {
            try {
                results.add(stored.node().getProperties(properties.toArray(String[]::new)));
            } catch (NotFoundException deleted) {
                // A user has just deleted it, so it is no earlier result.
            }
        }
        Collections.reverse(results);
        return results;
    }

    /**
     * Deletes all but the newest few results. Those of another format version are neither counted nor touched.
     * It takes the {@link #lock}.
     *
     * @return warnings about the nodes that were passed over
     */
    public List<String> keepNewest(int count, Work work) {
        lock();
        Set<Node> locked = new HashSet<>();
        List<Stored> found = find(work);
        // A user whose lock we waited for may have deleted or changed a result.
        while (lockSurplus(found, count, locked)) {
            found = find(work);
        }
        for (Stored surplus : surplus(found, count)) {
            work.checkpoint();
            Entities.detachDelete(surplus.node());
        }
        return found.stream()
                .filter(stored -> !stored.isReadable())
                .map(this::passedOver)
                .distinct()
                .toList();
    }

    /**
     * Stores a stats row: its scalar columns, its warnings, and its configuration as JSON text.
     *
     * @param more further properties, each a scalar, a list of texts, integers or floats, or null for none
     */
    public void add(Map<String, Object> columns, Map<String, @Nullable Object> more) {
        try {
            Node node = create(columns);
            more.forEach((property, value) -> {
                if (value != null) {
                    node.setProperty(property, value instanceof List<?> list ? array(list) : value);
                }
            });
        } catch (ConstraintViolationException broken) {
            throw new InputException(Diagnostic.of(
                    "input",
                    "The result node breaks a constraint",
                    Diagnostic.stored(": " + broken.getMessage(), ""),
                    ". Result nodes share a name across analyses and runs, so use an index in place of the constraint,"
                            + " or give another `resultName`, or set `keepResults` to 0."));
        }
    }

    private static Object array(List<?> list) {
        if (list.stream().allMatch(String.class::isInstance)) {
            return list.toArray(String[]::new);
        }
        return list.get(0) instanceof Double ? list.toArray(Double[]::new) : list.toArray(Long[]::new);
    }

    private Node create(Map<String, Object> columns) {
        Node node = transaction.createNode(LABEL);
        node.setProperty(NAME, name);
        node.setProperty(ANALYSIS, analysis);
        node.setProperty(VERSION, FORMAT_VERSION);
        node.setProperty(COMPUTED_AT, now());
        columns.forEach((column, value) -> {
            if (value instanceof Number
                    || value instanceof String
                    || value instanceof Boolean
                    || value instanceof Temporal) {
                node.setProperty(column, value);
            } else if (column.equals("warnings") && value instanceof List<?> warnings) {
                node.setProperty(column, warnings.stream().map(String::valueOf).toArray(String[]::new));
            } else if (column.equals("configuration")) {
                node.setProperty(column, Json.of(value));
            }
        });
        return node;
    }

    private List<Stored> find(Work work) {
        List<Stored> found = new ArrayList<>();
        try (ResourceIterator<Node> nodes = transaction.findNodes(LABEL, NAME, name)) {
            while (nodes.hasNext()) {
                work.checkpoint();
                read(nodes.next()).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Stored> read(Node node) {
        try {
            Map<String, Object> stored = node.getProperties(ANALYSIS, VERSION, COMPUTED_AT);
            Instant computedAt = stored.get(COMPUTED_AT) instanceof ZonedDateTime time ? time.toInstant() : Instant.MIN;
            return analysis.equals(stored.get(ANALYSIS))
                    ? Optional.of(new Stored(node, stored.getOrDefault(VERSION, "none"), computedAt))
                    : Optional.empty();
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }

    /** Returns whether it took a new lock. */
    private boolean lockSurplus(List<Stored> found, int count, Set<Node> locked) {
        int before = locked.size();
        for (Stored stored : surplus(found, count)) {
            if (locked.add(stored.node())) {
                transaction.acquireWriteLock(stored.node());
            }
        }
        return locked.size() > before;
    }

    /** The results beyond the newest few, oldest first. */
    private static List<Stored> surplus(List<Stored> found, int count) {
        List<Stored> readable = found.stream()
                .filter(Stored::isReadable)
                .sorted(Comparator.comparing(Stored::computedAt)
                        .thenComparingLong(stored -> Entities.id(stored.node())))
                .toList();
        return readable.subList(0, Math.max(0, readable.size() - count));
    }

    private String passedOver(Stored stored) {
        return "A HierarchyResult node named " + Show.value(name) + " has formatVersion " + Show.value(stored.version())
                + ", but this plugin knows only version " + FORMAT_VERSION + ", so it was left untouched."
                + " If a newer plugin wrote it, upgrade this one.";
    }
}

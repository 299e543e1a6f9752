package org.directedhierarchy.neo4j.schedule;

import java.lang.reflect.Array;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** A {@code HierarchySchedule} node as it was when read. Anyone may have edited it, so nothing in it is trusted. */
final class ScheduleNode {
    private static final Label LABEL = Label.label("HierarchySchedule");
    private static final long FORMAT_VERSION = 1;
    private static final String VERSION = "formatVersion";
    private static final String NAME = "name";
    private static final String ANALYSIS = "analysis";
    private static final String CONFIG_PREFIX = "config.";
    private static final String CREATED_AT = "createdAt";
    private static final String NEXT_RUN_AT = "nextRunAt";
    private static final String LAST_RUN_AT = "lastRunAt";
    private static final String LAST_STATUS = "lastStatus";
    private static final String LAST_ERROR = "lastError";
    private static final String RUN_COUNT = "runCount";
    private static final Set<String> STATE = Set.of(NEXT_RUN_AT, LAST_RUN_AT, LAST_STATUS, LAST_ERROR, RUN_COUNT);

    private final Node node;
    private final Map<String, Object> properties = new HashMap<>();
    private @Nullable Schedule schedule;
    private @Nullable String problem;

    private ScheduleNode(Node node) {
        this.node = node;
        node.getAllProperties()
                .forEach((key, value) -> properties.put(
                        key, Lists.of(value).<Object>map(list -> list).orElse(value)));
        try {
            schedule = parse();
        } catch (RuntimeException unreadable) {
            problem = String.valueOf(unreadable.getMessage());
        }
    }

    /** Every schedule node, by name and then newest first. */
    static List<ScheduleNode> all(Transaction transaction) {
        try (ResourceIterator<Node> nodes = transaction.findNodes(LABEL)) {
            return nodes.stream()
                    .flatMap(node -> read(node).stream())
                    .sorted(Comparator.comparing(ScheduleNode::name)
                            .thenComparing(stored -> stored.moment(CREATED_AT), Comparator.reverseOrder()))
                    .toList();
        }
    }

    /** The same, less the older of two readable nodes of one name, which transactions that add it at once leave. */
    static List<ScheduleNode> current(Transaction transaction) {
        Set<String> seen = new HashSet<>();
        return all(transaction).stream()
                .filter(stored -> stored.schedule == null || seen.add(stored.name()))
                .toList();
    }

    static ScheduleNode create(Transaction transaction, Schedule schedule) {
        return write(transaction.createNode(LABEL), schedule);
    }

    /** Locks the node until the transaction ends, and reads it again, unless it is no schedule any more. */
    Optional<ScheduleNode> lock(Transaction transaction) {
        try {
            Node again = transaction.getNodeByElementId(id());
            transaction.acquireWriteLock(again);
            return again.hasLabel(LABEL) ? read(again) : Optional.empty();
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }

    String id() {
        return node.getElementId();
    }

    String name() {
        return get(NAME, String.class).orElse("");
    }

    /** The schedule, unless the node has a {@link #problem}. */
    Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem)
                .map(reason -> "The schedule " + Show.value(name()) + " (node " + id()
                        + ") cannot be read, so it does not run and was left untouched. " + reason);
    }

    boolean isFromNewerPlugin() {
        return version() > FORMAT_VERSION;
    }

    /** Whether both describe the same job, whatever has been run since. */
    boolean isSameJob(ScheduleNode other) {
        return id().equals(other.id()) && definition().equals(other.definition());
    }

    /** Without a stored time, it is due at once. */
    Instant nextRunAt() {
        return moment(NEXT_RUN_AT);
    }

    /** Puts another schedule in this node, and keeps what the user has attached to it. */
    ScheduleNode replace(Schedule replacement) {
        properties.keySet().stream()
                .filter(key -> STATE.contains(key) || isDefining(key))
                .forEach(node::removeProperty);
        return write(node, replacement);
    }

    /** Notes a finished run. Runs that fell due meanwhile, or while the server was down, are not made up. */
    void recordRun(Instant startedAt, Optional<String> error) {
        Schedule ran = schedule().orElseThrow();
        node.setProperty(NEXT_RUN_AT, utc(ran.timing().runAfter(Instant.now(), ran.createdAt())));
        node.setProperty(LAST_RUN_AT, utc(startedAt));
        node.setProperty(LAST_STATUS, error.isPresent() ? "FAILED" : "SUCCEEDED");
        error.ifPresentOrElse(message -> node.setProperty(LAST_ERROR, message), () -> node.removeProperty(LAST_ERROR));
        node.setProperty(RUN_COUNT, runCount() + 1);
    }

    void delete() {
        Entities.detachDelete(node);
    }

    ScheduleRow row(List<String> warnings) {
        if (schedule == null) {
            String error = problem().orElseThrow();
            return new ScheduleRow(name(), null, null, null, null, null, "UNREADABLE", error, 0, warnings);
        }
        return new ScheduleRow(
                schedule.name(),
                schedule.analysis(),
                schedule.configuration(),
                schedule.timing().toMap(),
                get(NEXT_RUN_AT, ZonedDateTime.class).orElse(null),
                get(LAST_RUN_AT, ZonedDateTime.class).orElse(null),
                get(LAST_STATUS, String.class).orElse(null),
                get(LAST_ERROR, String.class).orElse(null),
                runCount(),
                warnings);
    }

    private static Optional<ScheduleNode> read(Node node) {
        try {
            // A node that is deleted while it is read may also come back without properties.
            return Optional.of(new ScheduleNode(node)).filter(stored -> node.hasLabel(LABEL));
        } catch (NotFoundException deleted) {
            return Optional.empty();
        }
    }

    private static ScheduleNode write(Node node, Schedule schedule) {
        node.setProperty(VERSION, FORMAT_VERSION);
        node.setProperty(NAME, schedule.name());
        node.setProperty(ANALYSIS, schedule.analysis());
        schedule.configuration().forEach((key, value) -> node.setProperty(CONFIG_PREFIX + key, storable(value)));
        schedule.timing().toMap().forEach(node::setProperty);
        node.setProperty(CREATED_AT, utc(schedule.createdAt()));
        node.setProperty(NEXT_RUN_AT, utc(schedule.timing().firstRun(schedule.createdAt())));
        node.setProperty(RUN_COUNT, 0L);
        return new ScheduleNode(node);
    }

    /** A list's items share one class, since a checked configuration made it. */
    private static Object storable(Object value) {
        return value instanceof List<?> list
                ? list.toArray((Object[]) Array.newInstance(
                        list.isEmpty() ? String.class : list.get(0).getClass(), 0))
                : value;
    }

    private Schedule parse() {
        if (version() != FORMAT_VERSION) {
            throw new InputException("It has formatVersion " + Show.value(properties.get(VERSION))
                    + ", but this plugin knows only version " + FORMAT_VERSION + "."
                    + (isFromNewerPlugin() ? " Upgrade the plugin, or delete the node." : ""));
        }
        if (name().isEmpty()) {
            throw new InputException("It has no name.");
        }
        Map<String, Object> configuration = new HashMap<>();
        Map<String, Object> timing = new HashMap<>();
        properties.forEach((key, value) -> {
            if (key.startsWith(CONFIG_PREFIX)) {
                configuration.put(key.substring(CONFIG_PREFIX.length()), value);
            } else if (isTiming(key)) {
                timing.put(key, value);
            }
        });
        return Schedule.of(name(), get(ANALYSIS, String.class).orElse(null), configuration, timing, moment(CREATED_AT));
    }

    private Map<String, Object> definition() {
        Map<String, Object> definition = new HashMap<>(properties);
        definition.keySet().removeIf(key -> !isDefining(key));
        return definition;
    }

    private static boolean isDefining(String key) {
        return Set.of(VERSION, NAME, ANALYSIS, CREATED_AT).contains(key)
                || key.startsWith(CONFIG_PREFIX)
                || isTiming(key);
    }

    private static boolean isTiming(String key) {
        return Timing.KEYS.stream().anyMatch(timing -> timing.name().equals(key));
    }

    private Instant moment(String key) {
        return get(key, ZonedDateTime.class).map(ZonedDateTime::toInstant).orElse(Instant.EPOCH);
    }

    private double version() {
        return get(VERSION, Number.class).orElse(0).doubleValue();
    }

    private long runCount() {
        return get(RUN_COUNT, Number.class).orElse(0).longValue();
    }

    private <T> Optional<T> get(String key, Class<T> type) {
        return Optional.ofNullable(properties.get(key)).filter(type::isInstance).map(type::cast);
    }

    private static ZonedDateTime utc(Instant moment) {
        return moment.atZone(ZoneOffset.UTC);
    }
}

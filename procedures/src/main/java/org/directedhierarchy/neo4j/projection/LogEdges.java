package org.directedhierarchy.neo4j.projection;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.condition.CypherValues;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.selection.internal.time.Times;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The steps of a log: from each event to the next of its case. A step has the properties of its later event. */
final class LogEdges extends EdgeSource {
    /** An event's id and time, its place in two orders, and its case. */
    static final long BYTES_PER_EVENT = 2 * Long.BYTES + Times.bytes(1) + 4 * Integer.BYTES;

    private static final long BYTES_PER_CASE = 100;

    private final Config config;
    private final List<String> labels;

    LogEdges(Config config) {
        this.config = config;
        labels = config.get(SubgraphKeys.NODE_LABELS).contains(SubgraphKeys.ANY)
                ? List.of()
                : config.get(SubgraphKeys.NODE_LABELS);
    }

    @Override
    void checkNames(Transaction transaction) {
        KnownNames.checkLabels(transaction, labels);
    }

    @Override
    boolean hasStoredRelationships() {
        return true;
    }

    @Override
    Stream<Relationship> relationships(Transaction transaction) {
        return Stream.empty();
    }

    @Override
    Stream<Node> nodes(Transaction transaction) {
        return StoreReader.withAnyLabel(transaction, labels);
    }

    @Override
    Reading plan(Transaction transaction) {
        long events = new StoreCounts(transaction).nodes(labels);
        return new Reading(0, events, events, (collector, work) -> read(transaction, collector, work));
    }

    @Override
    String whyEmpty() {
        return "no case has a second event. Check `nodeLabels` and `caseProperty`";
    }

    private Warnings read(Transaction transaction, EdgeCollector collector, Work work) {
        long[] kept = collector.selectAndScreen(nodes(transaction), work);
        long[] ids = config.find(SelectionKeys.NODE_KEY_PROPERTY)
                .map(key -> new KeyOrder(transaction, key, false, work).sorted(kept))
                .orElse(kept);
        try (Reservation memory = work.reserve(BYTES_PER_EVENT * ids.length)) {
            Times times = new Times(ids.length);
            Map<Object, Integer> cases = new HashMap<>();
            int[] caseOf = new int[ids.length];
            for (int event = 0; event < ids.length; event++) {
                work.checkpoint(event);
                Optional<Node> node = Entities.node(transaction, ids[event]);
                times.set(event, node.map(this::time).orElse(Time.at(Instant.EPOCH)));
                caseOf[event] = node.map(found -> cases.computeIfAbsent(caseOf(found), added -> {
                            memory.add(BYTES_PER_CASE + CypherValues.contentBytes(added));
                            return cases.size();
                        }))
                        .orElse(-1);
            }
            int[] latest = new int[cases.size()];
            Arrays.fill(latest, -1);
            long ties = 0;
            for (int event : times.rising(ids.length, work)) {
                work.checkpoint(event);
                int earlier = caseOf[event] < 0 ? -1 : latest[caseOf[event]];
                if (earlier >= 0) {
                    collector.addStep(ids[earlier], ids[event]);
                    ties += times.get(event).isAfter(times.get(earlier)) ? 0 : 1;
                }
                if (caseOf[event] >= 0) {
                    latest[caseOf[event]] = event;
                }
            }
            return ties == 0 || !config.isGiven(SelectionKeys.TIME_PROPERTY) ? Warnings.NONE : Warnings.of(ties(ties));
        }
    }

    private Diagnostic ties(long count) {
        String finding = Amounts.count(count, "step joins", "steps join")
                + " two events with the same time, which were taken in the order of ";
        return config.isGiven(SelectionKeys.NODE_KEY_PROPERTY)
                ? Diagnostic.of("equalTimes", finding, SelectionKeys.NODE_KEY_PROPERTY.term(), ".")
                : Diagnostic.of("equalTimes", finding + "their ids.")
                        .advise("To choose their order, give ", SelectionKeys.NODE_KEY_PROPERTY.term(), ".");
    }

    private Time time(Node event) {
        Object value = required(event, SelectionKeys.TIME_PROPERTY);
        Time time = Time.of(value);
        if (time == null) {
            throw new InputException(Diagnostic.of(
                    "badTime",
                    "The time of " + Entities.show(event) + " is ",
                    Diagnostic.stored(Show.value(value), "unreadable"),
                    ", but a time must be " + Time.DESCRIPTION + "."));
        }
        return time;
    }

    private Object caseOf(Node event) {
        required(event, SourceKeys.STATE_PROPERTY);
        return CypherValues.canonical(required(event, SourceKeys.CASE_PROPERTY));
    }

    /** Where the key is not given, all events have the same. */
    private Object required(Node event, Key<String> key) {
        String name = config.find(key).orElse(null);
        Object value = name == null ? 0L : Entities.property(event, name);
        if (name != null && value == null) {
            throw new InputException(Diagnostic.of(
                            "badEvent",
                            "Every event needs its ",
                            key.term(),
                            ", but " + Show.name(name) + " is missing from " + Entities.show(event) + "."
                                    + new StoredSubject(event).suggestion(name))
                    .advise(
                            "Set it, or leave such events out with \"" + Show.name(name) + " IS NOT NULL\" in ",
                            SelectionKeys.NODE_FILTER.term(),
                            "."));
        }
        return Objects.requireNonNull(value);
    }
}

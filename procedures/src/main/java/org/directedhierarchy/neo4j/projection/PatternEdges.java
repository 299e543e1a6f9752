package org.directedhierarchy.neo4j.projection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.selection.internal.pattern.PathPattern;
import org.directedhierarchy.work.Reservation;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The matches of a path, as edges from its first node to its last. */
final class PatternEdges extends EdgeSource {
    private final PathPattern pattern;

    PatternEdges(PathPattern pattern) {
        this.pattern = pattern;
    }

    @Override
    void checkNames(Transaction transaction) {
        KnownNames.checkLabels(
                transaction,
                SourceKeys.PATTERN,
                names(true).flatMap(List::stream).distinct().toList());
        KnownNames.checkTypes(
                transaction,
                SourceKeys.PATTERN,
                names(false).flatMap(List::stream).distinct().toList());
    }

    @Override
    boolean hasStoredRelationships() {
        return true;
    }

    @Override
    Stream<Relationship> relationships(Transaction transaction) {
        return names(false).flatMap(types -> StoreReader.withAnyType(transaction, types));
    }

    /** The events come first, since most properties are theirs. */
    @Override
    Stream<Node> nodes(Transaction transaction) {
        return names(true).flatMap(labels -> StoreReader.withAnyLabel(transaction, labels));
    }

    @Override
    List<String> clearedLabels() {
        return pattern.endLabels();
    }

    @Override
    Reading plan(Transaction transaction) {
        StoreCounts counts = new StoreCounts(transaction);
        List<String> names = pattern.elements().get(pattern.middle()).allNames();
        long events = PathPattern.isNode(pattern.middle()) ? counts.nodes(names) : counts.relationships(names);
        return new Reading(0, events, Math.min(2 * events, counts.nodes(List.of())), (collector, work) -> {
            try (Reservation memory = work.reserve(0)) {
                return new PathWalk(pattern, collector, memory, work).all(transaction, events);
            }
        });
    }

    @Override
    String whyEmpty() {
        return "no path matches `pattern`. Check its labels, types and directions";
    }

    /** Of each node or each relationship, from the middle outwards. */
    private Stream<List<String>> names(boolean ofNodes) {
        return IntStream.rangeClosed(0, pattern.last())
                .filter(place -> PathPattern.isNode(place) == ofNodes)
                .boxed()
                .sorted(Comparator.comparingInt(place -> Math.abs(place - pattern.middle())))
                .map(place -> pattern.elements().get(place).allNames())
                .distinct();
    }
}

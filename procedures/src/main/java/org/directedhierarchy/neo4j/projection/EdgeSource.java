package org.directedhierarchy.neo4j.projection;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.pattern.PathPattern;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Where a network's relationships come from. */
public abstract sealed class EdgeSource permits StoredEdges, ListedEdges, PatternEdges, LogEdges, NetworkEdges {
    /** One reading of the source, with what is known of its size before it starts. */
    record Reading(
            long fewestEdges, long mostEdges, long mostNodes, BiFunction<EdgeCollector, Work, Warnings> reader) {}

    static EdgeSource of(Config config) {
        if (config.isGiven(SubgraphKeys.RELATIONSHIPS)) {
            return new ListedEdges(config);
        }
        if (config.isGiven(SourceKeys.NETWORK)) {
            return new NetworkEdges(config);
        }
        if (config.isGiven(SourceKeys.PATTERN)) {
            return new PatternEdges(PathPattern.parse(config.get(SourceKeys.PATTERN)));
        }
        List<String> any = List.of(SubgraphKeys.ANY);
        return config.isGiven(SourceKeys.STATE_PROPERTY)
                ? new LogEdges(config)
                : new StoredEdges(
                        config.find(SubgraphKeys.NODE_LABELS).orElse(any),
                        config.find(SubgraphKeys.RELATIONSHIP_TYPES).orElse(any));
    }

    /** Its stored relationships, for a look at their properties. The stream is lazy, and may repeat one. */
    abstract Stream<Relationship> relationships(Transaction transaction);

    /** Likewise its nodes. */
    Stream<Node> nodes(Transaction transaction) {
        return relationships(transaction).flatMap(relationship -> Stream.of(relationship.getNodes()));
    }

    void checkNames(Transaction transaction) {
        KnownNames.checkLabels(
                transaction,
                clearedLabels().stream()
                        .filter(label -> !label.equals(SubgraphKeys.ANY))
                        .toList());
    }

    /** Nodes with these labels lose their stale values, though only the ends of edges are in the network. */
    List<String> clearedLabels() {
        return List.of();
    }

    /** False if the edges bring their properties with them, so that the database need not know those. */
    abstract boolean hasStoredRelationships();

    abstract Reading plan(Transaction transaction);

    /** Why no relationship was found, as a clause. */
    abstract String whyEmpty();
}

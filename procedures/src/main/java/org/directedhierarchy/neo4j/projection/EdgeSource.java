package org.directedhierarchy.neo4j.projection;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Where a network's relationships come from. */
public abstract sealed class EdgeSource permits StoredEdges, ListedEdges {
    /** One reading of the source, with what is known of its size before it starts. */
    record Reading(
            long fewestEdges,
            long mostEdges,
            long mostNodes,
            List<String> warnings,
            BiConsumer<EdgeCollector, Work> reader) {}

    static EdgeSource of(Config config) {
        List<String> any = List.of(SubgraphKeys.ANY);
        return config.isGiven(SubgraphKeys.RELATIONSHIPS)
                ? new ListedEdges(config)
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

    void checkNames(Transaction transaction) {}

    /** False if the edges bring their properties with them, so that the database need not know those. */
    abstract boolean hasStoredRelationships();

    abstract Reading plan(Transaction transaction);

    /** Why no relationship was found, as a clause. */
    abstract String whyEmpty();
}

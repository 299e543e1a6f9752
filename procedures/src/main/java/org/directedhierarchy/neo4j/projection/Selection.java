package org.directedhierarchy.neo4j.projection;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** A request for a subgraph. */
public record Selection(
        EdgeSource source,
        Weighting weighting,
        Criteria criteria,
        @Nullable String nodeKey) {
    /** Throws an {@link InputException} if a label, a type or a property is not in the database. */
    public static Selection of(Config config, Transaction transaction) {
        EdgeSource source = EdgeSource.of(config);
        source.checkNames(transaction);
        SelectedProperties properties = new SelectedProperties(transaction, config);
        if (source.hasStoredRelationships()) {
            properties.checkKnown(
                    SubgraphKeys.WEIGHT_PROPERTY, SelectionKeys.TIME_PROPERTY, SelectionKeys.RELATIONSHIP_FILTER);
        }
        properties.checkKnown(SelectionKeys.NODE_FILTER, SelectionKeys.NODE_KEY_PROPERTY);
        Weighting weighting = new Weighting(
                config.get(SubgraphKeys.AGGREGATION),
                SubgraphKeys.readsWeights(config),
                config.find(SubgraphKeys.WEIGHT_PROPERTY).orElse(null),
                config.find(SubgraphKeys.DEFAULT_WEIGHT).orElse(null));
        return new Selection(
                source,
                weighting,
                Criteria.of(config, () -> defaultZone(transaction)),
                config.find(SelectionKeys.NODE_KEY_PROPERTY).orElse(null));
    }

    /** The setting {@code db.temporal.timezone}, which a sandboxed procedure can learn only from Cypher. */
    private static ZoneId defaultZone(Transaction transaction) {
        try (Result result = transaction.execute("RETURN datetime('2000-01-01') AS time")) {
            return result.<ZonedDateTime>columnAs("time").next().getZone();
        }
    }
}

package org.directedhierarchy.neo4j.projection;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.directedhierarchy.selection.internal.ScoreKeys;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** A request for a subgraph. */
public record Selection(EdgeSource source, Criteria criteria) {
    /** Throws an {@link InputException} if a label, a type or a property is not in the database. */
    public static Selection of(Config config, Transaction transaction) {
        EdgeSource source = EdgeSource.of(config);
        source.checkNames(transaction);
        SelectedProperties properties = new SelectedProperties(transaction, config);
        if (source.hasStoredRelationships()) {
            properties.checkKnown(
                    SubgraphKeys.WEIGHT_PROPERTY, SelectionKeys.TIME_PROPERTY, SelectionKeys.RELATIONSHIP_FILTER);
            FlagKeys.given(config).forEach(properties::checkKnown);
            properties.checkKnown(ScoreKeys.SCORES, ScoreKeys.NEUTRAL);
        }
        properties.checkKnown(
                SelectionKeys.NODE_FILTER,
                SelectionKeys.NODE_KEY_PROPERTY,
                SourceKeys.STATE_PROPERTY,
                SourceKeys.CASE_PROPERTY);
        if (SourceKeys.mergedBy(config).isPresent()) {
            properties.checkKnown(SourceKeys.GROUP_PROPERTY);
        }
        return new Selection(source, Criteria.of(config, () -> defaultZone(transaction)));
    }

    /** The setting {@code db.temporal.timezone}, which a sandboxed procedure can learn only from Cypher. */
    private static ZoneId defaultZone(Transaction transaction) {
        try (Result result = transaction.execute("RETURN datetime('2000-01-01') AS time")) {
            return result.<ZonedDateTime>columnAs("time").next().getZone();
        }
    }
}

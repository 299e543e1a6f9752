package org.directedhierarchy.neo4j.projection;

import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Transaction;

/** A request for a subgraph. */
public record Selection(EdgeSource source, Orientation orientation, Weighting weighting) {
    public static Selection of(Config config) {
        EdgeSource source = config.isGiven(SubgraphKeys.RELATIONSHIPS)
                ? new ListedEdges(config.get(SubgraphKeys.RELATIONSHIPS))
                : new StoredEdges(config.get(SubgraphKeys.NODE_LABELS), config.get(SubgraphKeys.RELATIONSHIP_TYPES));
        Weighting weighting = new Weighting(
                config.get(SubgraphKeys.AGGREGATION),
                config.find(SubgraphKeys.WEIGHT_PROPERTY).orElse(null),
                config.find(SubgraphKeys.DEFAULT_WEIGHT).orElse(null));
        return new Selection(source, config.get(SubgraphKeys.ORIENTATION), weighting);
    }

    /** Throws an {@link InputException} if a label, a type or the weight property is not in the database. */
    public void checkNames(Transaction transaction) {
        source.checkNames(transaction, weighting);
    }
}

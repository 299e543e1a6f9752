package org.directedhierarchy.neo4j.projection;

import org.neo4j.graphdb.Transaction;

/** A request for a subgraph. */
public record Selection(EdgeSource source, Orientation orientation, Weighting weighting, ComponentChoice component) {
    /** Throws an {@link InputException} if a label, a type or the weight property is not in the database. */
    public void checkNames(Transaction transaction) {
        source.checkNames(transaction, weighting);
    }
}

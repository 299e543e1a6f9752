package org.directedhierarchy.neo4j.store;

/** Roughly the heap that Neo4j needs for a write of properties. Neo4j tracks this memory itself. */
public final class WriteCost {
    // From Neo4j 5.26's own memory tracker, for numbers on nodes with a few other properties.
    private static final long BYTES_PER_ENTITY = 480;
    private static final long STAGED_BYTES_PER_PROPERTY = 24;
    private static final long RECORD_BYTES_PER_PROPERTY = 820;

    private WriteCost() {}

    /** What it holds until the commit. */
    public static long staged(long entityCount, int propertyCount) {
        return propertyCount == 0 ? 0 : entityCount * (BYTES_PER_ENTITY + STAGED_BYTES_PER_PROPERTY * propertyCount);
    }

    /** The peak during the commit, when it also holds each changed record as it was and as it will be. */
    public static long committing(long entityCount, int propertyCount) {
        return staged(entityCount, propertyCount) + entityCount * RECORD_BYTES_PER_PROPERTY * propertyCount;
    }
}

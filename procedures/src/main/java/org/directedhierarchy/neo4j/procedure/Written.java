package org.directedhierarchy.neo4j.procedure;

/** What a {@code write} procedure changed, and how long that took before the commit. */
public record Written(
        long propertiesWritten,
        long propertiesRemoved,
        long relationshipPropertiesWritten,
        long relationshipPropertiesRemoved,
        long millis) {}

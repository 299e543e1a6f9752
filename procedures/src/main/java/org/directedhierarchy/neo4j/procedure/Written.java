package org.directedhierarchy.neo4j.procedure;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code write} procedure changed, and how long that took before the commit.
 *
 * @param changes the column of that name: null without {@code trackChanges}, and on a first run
 */
public record Written(
        long propertiesWritten,
        long propertiesRemoved,
        long relationshipPropertiesWritten,
        long relationshipPropertiesRemoved,
        long millis,
        @Nullable Map<String, @Nullable Object> changes) {}

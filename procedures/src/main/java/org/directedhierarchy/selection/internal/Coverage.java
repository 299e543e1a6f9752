package org.directedhierarchy.selection.internal;

import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * What a selection kept, and what it left out.
 *
 * @param firstTime of the relationships kept, in the type of {@link Time#value}; null without times
 */
public record Coverage(@Nullable Object firstTime, @Nullable Object lastTime, long filteredRelationshipCount) {
    public static final Coverage WHOLE = new Coverage(null, null, 0);
}

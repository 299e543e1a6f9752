package org.directedhierarchy.cli.file.internal;

import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of its edge, beside the ends and the weight.
 *
 * @param part its cell in the column of {@code --by}
 */
public record Stamp(@Nullable Time time, @Nullable String part) {
    public static final Stamp NONE = new Stamp(null, null);
}

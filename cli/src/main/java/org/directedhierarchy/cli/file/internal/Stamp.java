package org.directedhierarchy.cli.file.internal;

import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of its edge, beside the ends and the weight.
 *
 * @param part its cell in the column of {@code --by}
 * @param host 1 if its target was at home, −1 if its source was, and otherwise 0
 */
public record Stamp(@Nullable Time time, @Nullable String part, int host) {
    public static final Stamp NONE = new Stamp(null, null, 0);

    public Stamp hostedBy(int side) {
        return side == host ? this : new Stamp(time, part, side);
    }
}

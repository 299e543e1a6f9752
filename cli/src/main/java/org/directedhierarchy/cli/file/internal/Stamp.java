package org.directedhierarchy.cli.file.internal;

import java.util.List;
import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of its edge, beside the ends and the weight.
 *
 * @param part its cell in the column of {@code --by}
 * @param host 1 if its target was at home, −1 if its source was, and otherwise 0
 * @param scores its source's and its target's, or none
 */
public record Stamp(@Nullable Time time, @Nullable String part, int host, List<Double> scores) {
    public static final Stamp NONE = new Stamp(null, null, 0, List.of());

    public Stamp hostedBy(int side) {
        return side == host ? this : new Stamp(time, part, side, scores);
    }

    public Stamp scored(double source, double target) {
        return new Stamp(time, part, host, List.of(source, target));
    }
}

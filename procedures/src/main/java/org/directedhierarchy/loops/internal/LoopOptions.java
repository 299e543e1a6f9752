package org.directedhierarchy.loops.internal;

import java.util.BitSet;
import org.directedhierarchy.selection.internal.time.Span;
import org.jspecify.annotations.Nullable;

/**
 * Which loops count.
 *
 * @param through the nodes of which a loop must hold one; null for any loop
 * @param within the most time from a loop's first relationship to its last; null for any
 * @param amountTolerance how far a weight may differ from the one before, as a share of that one; null for any
 */
public record LoopOptions(
        int minLength,
        int maxLength,
        int maxLoops,
        @Nullable BitSet through,
        @Nullable Span within,
        @Nullable Double amountTolerance) {
    public static final int LONGEST = 20;
}

package org.directedhierarchy.loops.internal;

import org.jspecify.annotations.Nullable;

/**
 * A loop, which visits no node twice.
 *
 * @param nodes from the lowest node, or in time order from the source of the earliest relationship
 * @param steps from each node to the next: the graph's edges, or in time order the events
 * @param weight of its lightest step
 * @param firstTime null unless it is in time order
 * @param isCutOff whether more loops follow, which {@code maxLoops} leaves out
 */
public record Loop(
        int[] nodes,
        int[] steps,
        double weight,
        @Nullable Object firstTime,
        @Nullable Object lastTime,
        boolean isCutOff) {}

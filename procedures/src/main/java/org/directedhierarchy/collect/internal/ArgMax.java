package org.directedhierarchy.collect.internal;

import java.util.function.IntToDoubleFunction;

/** Finds the hub of a graph, the peak of a vector and their like. */
public final class ArgMax {
    private ArgMax() {}

    /** The first index below the count that has the highest score, or 0 if there is none. */
    public static int of(int count, IntToDoubleFunction score) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            double value = score.applyAsDouble(index);
            if (value > highest) {
                best = index;
                highest = value;
            }
        }
        return best;
    }

    public static int of(double[] values) {
        return of(values.length, index -> values[index]);
    }
}

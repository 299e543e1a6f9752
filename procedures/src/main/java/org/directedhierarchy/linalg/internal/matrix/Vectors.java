package org.directedhierarchy.linalg.internal.matrix;

import org.directedhierarchy.work.Work;

/** Operations on real vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += a[index] * b[index];
        }
        return sum;
    }

    public static double largestMagnitude(double[] values, Work work) {
        return work.max(values.length, (from, to) -> largestMagnitude(values, from, to));
    }

    /** NaN if any value is. */
    public static double largestMagnitude(double[] values, int from, int to) {
        // Magnitudes order as their bits do, with NaN on top, and integers compare far faster than Math.max on doubles.
        long largest = 0;
        for (int index = from; index < to; index++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(values[index]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }
}

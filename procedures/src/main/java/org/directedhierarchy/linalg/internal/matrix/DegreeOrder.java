package org.directedhierarchy.linalg.internal.matrix;

/** Lists nodes by rising weighted degree, which is the order in which the factors eliminate them. */
public final class DegreeOrder {
    // Degrees are told apart by their exponent and this many more bits, so whole numbers up to 32 exactly.
    private static final int CLASS_BITS = 4;
    private static final int CLASS_SHIFT = 52 - CLASS_BITS;

    private DegreeOrder() {}

    /** A counting sort, in O(n). Nodes of one class keep their order. */
    public static int[] of(double[] degrees) {
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (double degree : degrees) {
            lowest = Math.min(lowest, classOf(degree));
            highest = Math.max(highest, classOf(degree));
        }
        int[] next = new int[highest - lowest + 2];
        for (double degree : degrees) {
            next[classOf(degree) - lowest + 1]++;
        }
        for (int index = 1; index < next.length; index++) {
            next[index] += next[index - 1];
        }
        int[] nodes = new int[degrees.length];
        for (int node = 0; node < degrees.length; node++) {
            nodes[next[classOf(degrees[node]) - lowest]++] = node;
        }
        return nodes;
    }

    private static int classOf(double degree) {
        return (int) (Double.doubleToRawLongBits(degree) >>> CLASS_SHIFT);
    }
}

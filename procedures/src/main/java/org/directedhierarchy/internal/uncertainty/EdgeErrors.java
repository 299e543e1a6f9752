package org.directedhierarchy.internal.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.internal.collect.Hashes;
import org.directedhierarchy.internal.linalg.matrix.Adjacency;
import org.directedhierarchy.internal.linalg.solve.BlockGradients;
import org.directedhierarchy.work.Work;
import org.hipparchus.special.Erf;

/** Draws b = BᵀW^½q, which gathers a normal error on each edge at the edge's two ends, for a block of draws at a time. */
final class EdgeErrors {
    private static final int BITS = 12;
    private static final int MASK = (1 << BITS) - 1;

    /** Equally likely values of a standard normal, so that one random number gives an edge all its errors. */
    private static final double[] NORMAL = normalQuantiles();

    private final Adjacency rows;
    private final long seed;
    private final double[] loads;

    private EdgeErrors(Adjacency rows, long seed, double[] loads) {
        this.rows = rows;
        this.seed = seed;
        this.loads = loads;
    }

    /** Overwrites a block as {@link BlockGradients} has them. */
    static void draw(Adjacency rows, long seed, double[] loads, Work work) {
        work.forRanges(rows.nodeCount, new EdgeErrors(rows, seed, loads)::gather);
    }

    private void gather(int from, int to) {
        Arrays.fill(loads, BlockGradients.WIDTH * from, BlockGradients.WIDTH * to, 0);
        for (int node = from; node < to; node++) {
            add(node, rows.first(node), rows.firstIn(node), -1);
            add(node, rows.firstIn(node), rows.firstPairOut(node), 1);
            add(node, rows.firstPairOut(node), rows.firstPairIn(node), -1);
            add(node, rows.firstPairIn(node), rows.end(node), 1);
        }
    }

    /** An edge's errors follow from its ends, so each end finds them for itself. The sign is 1 for edges in. */
    private void add(int node, int firstSlot, int endSlot, int sign) {
        // The key is the seed, plus the source in the upper half and the target in the lower.
        long own = seed + (sign > 0 ? node : (long) node << Integer.SIZE);
        long step = sign > 0 ? 1L << Integer.SIZE : 1;
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int slot = firstSlot; endSlot - slot > 0; slot++) {
            long bits = Hashes.mix(own + step * rows.neighbours[slot]);
            double size = rows.weighted ? Math.sqrt(rows.weights[slot]) : 1;
            first += size * NORMAL[(int) bits & MASK];
            second += size * NORMAL[(int) (bits >>> BITS) & MASK];
            third += size * NORMAL[(int) (bits >>> (2 * BITS)) & MASK];
            fourth += size * NORMAL[(int) (bits >>> (3 * BITS)) & MASK];
        }
        int at = BlockGradients.WIDTH * node;
        loads[at] += sign * first;
        loads[at + 1] += sign * second;
        loads[at + 2] += sign * third;
        loads[at + 3] += sign * fourth;
    }

    /** Scaled to a variance of exactly 1. */
    private static double[] normalQuantiles() {
        double[] values = IntStream.rangeClosed(0, MASK)
                .mapToDouble(index -> Erf.erfInv((2.0 * index - MASK) / (MASK + 1)))
                .toArray();
        double deviation =
                Math.sqrt(Arrays.stream(values).map(value -> value * value).sum() / values.length);
        return Arrays.stream(values).map(value -> value / deviation).toArray();
    }
}

package org.directedhierarchy.linalg.internal.matrix;

import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.IMAGINARY_PART;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.OUT;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.REAL_PART;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.withKind;

import java.util.Arrays;
import org.directedhierarchy.work.Work;

/** Finds the two-way pairs of a {@link LowerTriangle}: two entries of one tile that have the same row and column. */
final class TwoWayPairs {
    private static final int EMPTY = -1;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    // A probe that finds its place taken is a mispredicted branch, so the table is kept mostly empty while it is small.
    private static final int ROOM_IF_SMALL = 16;
    private static final int LARGEST_SMALL_TILE = 1 << 13;
    private static final int ROOM = 4;

    private final LowerTriangle triangle;
    private final double turn;

    /** A hash table of the numbers of entries. Those of earlier tiles count as empty, which saves clearing it. */
    private int[] table = new int[0];

    private TwoWayPairs(LowerTriangle triangle, double turn) {
        this.triangle = triangle;
        this.turn = turn;
    }

    /** Turns each pair's two edges into the two parts of (A_ij + A_ji)·exp(−i·turn·α_ij). */
    static void mark(LowerTriangle triangle, double turn, Work work) {
        work.forEach(triangle.bandCount(), band -> {
            TwoWayPairs pairs = new TwoWayPairs(triangle, turn);
            for (int other = 0; other <= band; other++) {
                pairs.markTile(triangle.firstEntry(band, other), triangle.endEntry(band, other));
            }
        });
    }

    private void markTile(int first, int end) {
        int size = end - first;
        int length = Integer.highestOneBit(Math.max(1, size)) * (size <= LARGEST_SMALL_TILE ? ROOM_IF_SMALL : ROOM);
        if (length > table.length) {
            table = new int[length];
            Arrays.fill(table, EMPTY);
        }
        int shift = Integer.numberOfLeadingZeros(length - 1);
        int[] entries = triangle.entries;
        for (int at = first; at < end; at++) {
            int place = withKind(entries[at], OUT);
            int slot = (place * GOLDEN_RATIO) >>> shift;
            while (table[slot] >= first && withKind(entries[table[slot]], OUT) != place) {
                slot = (slot + 1) & (length - 1);
            }
            if (table[slot] < first) {
                table[slot] = at;
            } else if (LowerTriangle.kind(entries[at]) == OUT) {
                join(at, table[slot]);
            } else {
                join(table[slot], at);
            }
        }
    }

    private void join(int out, int in) {
        double[] weights = triangle.weights;
        triangle.entries[out] = withKind(triangle.entries[out], REAL_PART);
        // Without weights the pair's entry is 2, and each edge holds half.
        triangle.entries[in] = withKind(triangle.entries[in], weights.length == 0 ? REAL_PART : IMAGINARY_PART);
        if (weights.length > 0) {
            double both = weights[out] + weights[in];
            double angle = -turn * (weights[out] - weights[in]) / both;
            weights[out] = both * Math.cos(angle);
            weights[in] = both * Math.sin(angle);
        }
    }
}

package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import org.directedhierarchy.work.Work;

/**
 * A large unweighted {@link Adjacency} cut into square tiles, so that a product reads and writes within the processor's
 * cache. Row by row, nearly every read of a million-node vector would miss it.
 *
 * <p>An entry packs its row and column within the tile, and whether its edge leaves that row, enters it or is two-way.
 */
final class TiledPattern {
    private static final int SIDE_BITS = 15;
    private static final int SIDE = 1 << SIDE_BITS;
    private static final int ROW_SHIFT = SIDE_BITS + 2;

    // Below this the vectors fit the cache anyway. Above the other, most tiles would be empty.
    private static final int FEWEST_NODES = 8 * SIDE;
    private static final int MOST_NODES = 1_024 * SIDE;
    private static final int FEWEST_SLOTS_PER_NODE = 5;

    private final int nodeCount;
    private final int tilesAcross;
    /** Tiles are numbered along each band of rows in turn. */
    private final int[] firstEntries;

    private final int[] entries;

    TiledPattern(Adjacency adjacency, Work work) {
        nodeCount = adjacency.nodeCount;
        tilesAcross = (nodeCount + SIDE - 1) / SIDE;
        firstEntries = new int[tilesAcross * tilesAcross + 1];
        entries = new int[adjacency.slotCount()];
        work.forEach(tilesAcross, across -> countColumn(adjacency, across));
        for (int tile = 1; tile < firstEntries.length; tile++) {
            firstEntries[tile] += firstEntries[tile - 1];
        }
        work.forEach(tilesAcross, across -> fillColumn(adjacency, across));
    }

    static boolean pays(long nodeCount, long edgeCount, boolean weighted) {
        return !weighted
                && nodeCount >= FEWEST_NODES
                && nodeCount <= MOST_NODES
                && 2 * edgeCount >= FEWEST_SLOTS_PER_NODE * nodeCount;
    }

    static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long tilesAcross = nodeCount / SIDE + 1;
        return pays(nodeCount, edgeCount, weighted) ? Integer.BYTES * (2 * edgeCount + tilesAcross * tilesAcross) : 0;
    }

    /** Sets product = (A + Aᵀ)·x, with x turned back by an angle along one-way edges out, and forward along those in. */
    void multiplyTurned(double cos, double sin, double[] x, double[] product, Work work) {
        double[] turns = {cos, sin, cos, -sin, 1, 0};
        work.forEach(tilesAcross, down -> {
            Arrays.fill(product, 2 * down * SIDE, 2 * end(down), 0);
            for (int across = 0; across < tilesAcross; across++) {
                addTurnedTile(down, across, turns, x, product);
            }
        });
    }

    private void addTurnedTile(int down, int across, double[] turns, double[] x, double[] product) {
        int tile = down * tilesAcross + across;
        for (int at = firstEntries[tile], end = firstEntries[tile + 1]; at < end; at++) {
            int entry = entries[at];
            int row = 2 * (down * SIDE + (entry >>> ROW_SHIFT));
            int column = 2 * (across * SIDE + (entry & (SIDE - 1)));
            int turn = 2 * ((entry >>> SIDE_BITS) & 3);
            double re = x[column];
            double im = x[column + 1];
            double cos = turns[turn];
            double sin = turns[turn + 1];
            product[row] += cos * re - sin * im;
            product[row + 1] += cos * im + sin * re;
        }
    }

    private void countColumn(Adjacency adjacency, int across) {
        int[] counts = new int[tilesAcross];
        for (int slot = adjacency.first(across * SIDE), end = adjacency.first(end(across)); slot < end; slot++) {
            counts[adjacency.neighbours[slot] >> SIDE_BITS]++;
        }
        for (int down = 0; down < tilesAcross; down++) {
            firstEntries[down * tilesAcross + across + 1] = counts[down];
        }
    }

    private void fillColumn(Adjacency adjacency, int across) {
        int[] next = new int[tilesAcross];
        Arrays.setAll(next, down -> firstEntries[down * tilesAcross + across]);
        for (int column = across * SIDE; column < end(across); column++) {
            int firstIn = adjacency.firstIn(column);
            int firstPair = adjacency.firstPairOut(column);
            for (int slot = adjacency.first(column), end = adjacency.end(column); slot < end; slot++) {
                int row = adjacency.neighbours[slot];
                int kind = (slot >= firstIn ? 1 : 0) + (slot >= firstPair ? 1 : 0);
                entries[next[row >> SIDE_BITS]++] = row << ROW_SHIFT | kind << SIDE_BITS | (column & (SIDE - 1));
            }
        }
    }

    private int end(int band) {
        return Math.min(nodeCount, (band + 1) * SIDE);
    }
}

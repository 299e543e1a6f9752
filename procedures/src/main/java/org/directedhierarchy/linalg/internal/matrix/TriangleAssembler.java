package org.directedhierarchy.linalg.internal.matrix;

import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.KIND_SHIFT;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.ROW_SHIFT;
import static org.directedhierarchy.linalg.internal.matrix.LowerTriangle.WIDEST_BAND;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Shares;
import org.directedhierarchy.work.Work;

/** Builds a {@link LowerTriangle} in O(n + m), by a counting sort of the edges into their tiles. */
final class TriangleAssembler {
    // A band is one thread's task, so none may hold much of the work.
    private static final int BANDS_WANTED = 24;
    private static final int FEWEST_SLOTS_PER_BAND = 16_384;

    // Two bands should fit the cache, but on a large graph narrow bands would leave the tiles all but empty.
    private static final int NARROW_BAND = 1 << 13;
    private static final int BANDS_BEFORE_WIDENING = 48;

    // Edges are dealt from a chunk in strides, since a run of entries that add to one node would wait on each other.
    private static final int CHUNK = 4_096;
    private static final int STRIDE = 1_583;

    private final LaplacianMatrix matrix;
    private final Digraph graph;
    private final Work work;
    private final int[] nodes;
    /** Each node's band, packed above its place within that band. */
    private final int[] codes;

    private final int[] entries;
    private final double[] weights;

    TriangleAssembler(LaplacianMatrix matrix, int[] nodes, Work work) {
        this.matrix = matrix;
        this.graph = matrix.graph;
        this.work = work;
        this.nodes = nodes;
        codes = new int[nodes.length];
        entries = new int[graph.edgeCount()];
        weights = new double[matrix.weighted ? entries.length : 0];
    }

    /** Where the tiles begin, and each share's cursors into them. */
    static long tableBytes(long nodeCount) {
        long bands = mostBands(nodeCount);
        return (Shares.MOST + 1L) * Integer.BYTES * bands * (bands + 1) / 2;
    }

    LowerTriangle assemble() {
        int[] firstPlaces = cutBands();
        int bands = firstPlaces.length - 1;
        int shares = Shares.count(graph, work);
        int[][] next = new int[shares][LowerTriangle.tile(bands, 0)];
        work.forEach(shares, share -> deal(share, shares, next[share], false));
        int[] firstEntries = layOutTiles(next);
        work.forEach(shares, share -> deal(share, shares, next[share], true));
        LowerTriangle triangle = new LowerTriangle(firstPlaces, firstEntries, entries, weights);
        work.forEach(bands, band -> sortDiagonalTile(triangle, band));
        return triangle;
    }

    private static int bandWidth(long nodeCount) {
        return Integer.highestOneBit(
                (int) Math.max(NARROW_BAND, Math.min(WIDEST_BAND, nodeCount / BANDS_BEFORE_WIDENING)));
    }

    private static int mostBands(long nodeCount) {
        return (int) (nodeCount / bandWidth(nodeCount)) + BANDS_WANTED + 1;
    }

    private int[] cutBands() {
        Adjacency rows = matrix.weighted ? matrix.adjacency(work) : null;
        int width = bandWidth(nodes.length);
        long slotsWanted = Math.max(FEWEST_SLOTS_PER_BAND, 2L * entries.length / BANDS_WANTED + 1);
        int[] firstPlaces = new int[mostBands(nodes.length) + 1];
        int band = 0;
        long slots = 0;
        for (int place = 0; place < nodes.length; place++) {
            if (slots >= slotsWanted || place - firstPlaces[band] == width) {
                work.checkpoint();
                firstPlaces[++band] = place;
                slots = 0;
            }
            int node = nodes[place];
            codes[node] = band << KIND_SHIFT | (place - firstPlaces[band]);
            slots += rows == null ? (int) matrix.degrees[node] : rows.end(node) - rows.first(node);
        }
        firstPlaces[band + 1] = nodes.length;
        return Arrays.copyOf(firstPlaces, band + 2);
    }

    /** Turns each share's counts into its first entries. Shares are runs of whole chunks, so their number never shows. */
    private static int[] layOutTiles(int[][] next) {
        int[] firstEntries = new int[next[0].length + 1];
        for (int tile = 0; tile < next[0].length; tile++) {
            firstEntries[tile + 1] = Shares.layOut(next, tile, firstEntries[tile]);
        }
        return firstEntries;
    }

    /** Counts a share's edges by tile, or places them. */
    private void deal(int share, int shares, int[] next, boolean placing) {
        long chunks = ((long) entries.length + CHUNK - 1) / CHUNK;
        int end = (int) Math.min(entries.length, chunks * (share + 1) / shares * CHUNK);
        Chunk chunk = new Chunk(Math.min(CHUNK, entries.length));
        for (int from = (int) (chunks * share / shares * CHUNK); from < end; from += CHUNK) {
            work.checkpoint();
            chunk.read(from, Math.min(end, from + CHUNK));
            if (placing) {
                chunk.place(next);
            } else {
                chunk.count(next);
            }
        }
    }

    /**
     * Sorts by the midpoint of row and column. A node's row then comes before its column, and entries that follow each
     * other seldom share a node.
     */
    private void sortDiagonalTile(LowerTriangle triangle, int band) {
        int first = triangle.firstEntry(band, band);
        int end = triangle.endEntry(band, band);
        int[] unsorted = Arrays.copyOfRange(entries, first, end);
        double[] unsortedWeights = matrix.weighted ? Arrays.copyOfRange(weights, first, end) : weights;
        int[] next = new int[triangle.firstPlace(band + 1) - triangle.firstPlace(band) + 1];
        for (int entry : unsorted) {
            next[midpoint(entry) + 1]++;
        }
        next[0] = first;
        for (int place = 1; place < next.length; place++) {
            next[place] += next[place - 1];
        }
        for (int index = 0; index < unsorted.length; index++) {
            int at = next[midpoint(unsorted[index])]++;
            entries[at] = unsorted[index];
            if (matrix.weighted) {
                weights[at] = unsortedWeights[index];
            }
        }
    }

    private static int midpoint(int entry) {
        return (LowerTriangle.row(entry) + LowerTriangle.column(entry) + 1) >> 1;
    }

    /** A run of edges, with the tile and the entry of each. Short, plain loops keep many reads in flight. */
    private final class Chunk {
        private final int[] tiles;
        private final int[] packed;
        private int firstEdge;
        private int size;

        Chunk(int capacity) {
            tiles = new int[capacity];
            packed = new int[capacity];
        }

        void read(int from, int to) {
            firstEdge = from;
            size = to - from;
            markSources(to);
            int node = 0;
            for (int index = 0; index < size; index++) {
                node = Math.max(node, tiles[index]);
                tiles[index] = codes[node];
                packed[index] = codes[graph.target(from + index)];
            }
            for (int index = 0; index < size; index++) {
                // The larger and the smaller code, without a branch that would be mispredicted.
                int difference = tiles[index] - packed[index];
                int shortfall = difference & (difference >> 31);
                int row = tiles[index] - shortfall;
                int column = packed[index] + shortfall;
                tiles[index] = LowerTriangle.tile(row >>> KIND_SHIFT, column >>> KIND_SHIFT);
                int kind = difference >>> (Integer.SIZE - 1); // OUT if the source is the row, and IN otherwise
                packed[index] = row << ROW_SHIFT | kind << KIND_SHIFT | LowerTriangle.column(column);
            }
        }

        /** Puts each source at its first edge. A loop over each one's edges would be mispredicted at every end. */
        private void markSources(int endEdge) {
            Arrays.fill(tiles, 0);
            for (int node = graph.source(firstEdge); graph.firstEdge(node) < endEdge; node++) {
                tiles[Math.max(0, graph.firstEdge(node) - firstEdge)] = node;
            }
        }

        void count(int[] counts) {
            for (int index = 0; index < size; index++) {
                counts[tiles[index]]++;
            }
        }

        void place(int[] next) {
            int stride = size == CHUNK ? STRIDE : 1;
            for (int step = 0; step < size; step++) {
                int index = step * stride & (CHUNK - 1);
                int at = next[tiles[index]]++;
                entries[at] = packed[index];
                if (matrix.weighted) {
                    weights[at] = graph.weight(firstEdge + index) / matrix.weightScale;
                }
            }
        }
    }
}

package org.directedhierarchy.linalg.internal.matrix;

/** The tiles of A + Aᵀ. */
public final class RealTiles extends Tiles {
    private static final int PARTS = 1;

    public RealTiles(LowerTriangle lower) {
        super(lower, PARTS);
    }

    public static long bytes(long nodeCount) {
        return bytes(nodeCount, PARTS);
    }

    @Override
    void add(Half half, int first, int end, double[] x, double[] sums) {
        for (int at = first; at < end; at++) {
            int entry = lower.entries[at];
            sums[half.target(entry) & (sums.length - 1)] += lower.weight(at) * x[half.source(entry) & (x.length - 1)];
        }
    }

    @Override
    void substituteWithin(Half half, int band, double[] inversePivots, double[] x) {
        int firstPlace = lower.firstPlace(band);
        int first = lower.firstEntry(band, band);
        int last = lower.endEntry(band, band) - 1;
        for (int step = 0; step <= last - first; step++) {
            int at = half == Half.LOWER ? first + step : last - step;
            int entry = lower.entries[at];
            int source = half.source(entry) & (x.length - 1);
            x[half.target(entry) & (x.length - 1)] += lower.weight(at) * inversePivots[firstPlace + source] * x[source];
        }
        for (int place = 0, width = lower.width(band); place < width; place++) {
            x[place] *= inversePivots[firstPlace + place];
        }
    }
}

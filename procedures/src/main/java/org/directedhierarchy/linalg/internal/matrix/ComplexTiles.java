package org.directedhierarchy.linalg.internal.matrix;

/** The tiles of a magnetic matrix. Vectors are laid out as in {@link ComplexArrays}. */
public final class ComplexTiles extends Tiles {
    private static final int PARTS = 2;

    /** What each kind of entry multiplies by, apart from its weight, as a complex vector. */
    private final double[] rotations;

    private final double[] conjugates;

    ComplexTiles(LowerTriangle lower, double turn) {
        super(lower, PARTS);
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        rotations = new double[] {cos, -sin, cos, sin, 1, 0, 0, 1};
        conjugates = new double[] {cos, sin, cos, -sin, 1, 0, 0, -1};
    }

    static long bytes(long nodeCount) {
        return bytes(nodeCount, PARTS);
    }

    @Override
    void add(Half half, int first, int end, double[] x, double[] sums) {
        double[] turns = half == Half.LOWER ? rotations : conjugates;
        for (int at = first; at < end; at++) {
            int entry = lower.entries[at];
            add(x, half.source(entry), lower.weight(at), turns, LowerTriangle.kind(entry), sums, half.target(entry));
        }
    }

    @Override
    void substituteWithin(Half half, int band, double[] inversePivots, double[] x) {
        double[] turns = half == Half.LOWER ? rotations : conjugates;
        int firstPlace = lower.firstPlace(band);
        int first = lower.firstEntry(band, band);
        int last = lower.endEntry(band, band) - 1;
        for (int step = 0; step <= last - first; step++) {
            int at = half == Half.LOWER ? first + step : last - step;
            int entry = lower.entries[at];
            int source = LowerTriangle.column(half.source(entry));
            double weight = lower.weight(at) * inversePivots[firstPlace + source];
            add(x, source, weight, turns, LowerTriangle.kind(entry), x, half.target(entry));
        }
        for (int place = 0, width = lower.width(band); place < width; place++) {
            x[2 * place] *= inversePivots[firstPlace + place];
            x[2 * place + 1] *= inversePivots[firstPlace + place];
        }
    }

    private static void add(
            double[] x, int source, double weight, double[] turns, int kind, double[] sums, int target) {
        double cos = turns[2 * kind & (turns.length - 1)];
        double sin = turns[(2 * kind + 1) & (turns.length - 1)];
        double re = weight * x[2 * source & (x.length - 1)];
        double im = weight * x[(2 * source + 1) & (x.length - 1)];
        sums[2 * target & (sums.length - 1)] += cos * re - sin * im;
        sums[(2 * target + 1) & (sums.length - 1)] += cos * im + sin * re;
    }
}

package org.directedhierarchy.linalg.internal.matrix;

import java.util.Arrays;
import org.directedhierarchy.work.Work;

/**
 * Products and substitutions with a {@link LowerTriangle} L, whose entries a subclass reads as real or complex.
 *
 * <p>They work on a copy of each band of the vector, padded to a power of two. A mask by that length then picks a place
 * out of an entry, and also shows the compiler that it is in bounds. Checking it would take a third of the time.
 */
public abstract sealed class Tiles permits RealTiles, ComplexTiles {
    final LowerTriangle lower;

    /** The doubles that one place of a vector takes. */
    private final int parts;

    Tiles(LowerTriangle lower, int parts) {
        this.lower = lower;
        this.parts = parts;
    }

    /** The copy of a vector, while it is in use. */
    static long bytes(long nodeCount, int parts) {
        return 2L * parts * Double.BYTES * nodeCount;
    }

    /**
     * Solves (P − L)·x = b or (P − Lᴴ)·x = b for a diagonal P. A task puts b into x, a range of places at a time, just
     * before its use.
     */
    public void substitute(Half half, double[] inversePivots, Work.RangeTask fill, double[] x, Work work) {
        double[][] bands = new double[lower.bandCount()][];
        lower.sweep(
                half,
                band -> {
                    fill.run(lower.firstPlace(band), lower.firstPlace(band + 1));
                    bands[band] = copy(x, band);
                },
                (finished, band) -> addTile(half, finished, bands[finished], band, bands[band]),
                band -> {
                    substituteWithin(half, band, inversePivots, bands[band]);
                    store(bands[band], band, x);
                },
                work);
    }

    /** Sets product = (L + Lᴴ)·x. */
    public void multiply(double[] x, double[] product, Work work) {
        multiply(x, product, work, Half.UPPER, Half.LOWER);
    }

    /** Sets product = Lᴴ·x. */
    public void multiplyUpper(double[] x, double[] product, Work work) {
        multiply(x, product, work, Half.UPPER);
    }

    /** Adds the share of a run of entries, which are those of one tile. */
    abstract void add(Half half, int first, int end, double[] x, double[] sums);

    /** Substitutes within a band that has had the shares of all bands before it, and divides it by its pivots. */
    abstract void substituteWithin(Half half, int band, double[] inversePivots, double[] x);

    private void multiply(double[] x, double[] product, Work work, Half... halves) {
        double[][] bands = new double[lower.bandCount()][];
        work.forEach(bands.length, band -> bands[band] = copy(x, band));
        work.forEach(bands.length, band -> {
            double[] sums = new double[bands[band].length];
            for (Half half : halves) {
                int last = half == Half.LOWER ? band : bands.length - 1;
                for (int other = half == Half.LOWER ? 0 : band; other <= last; other++) {
                    addTile(half, other, bands[other], band, sums);
                }
            }
            store(sums, band, product);
        });
    }

    private void addTile(Half half, int sourceBand, double[] x, int targetBand, double[] sums) {
        int rowBand = Math.max(sourceBand, targetBand);
        int columnBand = Math.min(sourceBand, targetBand);
        int first = lower.firstEntry(rowBand, columnBand);
        int end = lower.endEntry(rowBand, columnBand);
        lower.prefetch(x, 0, length(sourceBand), end - first);
        add(half, first, end, x, sums);
    }

    private double[] copy(double[] x, int band) {
        int from = parts * lower.firstPlace(band);
        return Arrays.copyOfRange(x, from, from + Integer.highestOneBit(2 * Math.max(1, length(band)) - 1));
    }

    private void store(double[] values, int band, double[] x) {
        System.arraycopy(values, 0, x, parts * lower.firstPlace(band), length(band));
    }

    private int length(int band) {
        return parts * lower.width(band);
    }
}

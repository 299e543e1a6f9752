package org.directedhierarchy.model;

import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Sorted positions, cut into cells whose width is a power of two. Only occupied cells exist, so the span of the
 * positions costs nothing. Two cells are a <i>lag</i> apart, and their pairs lie at (lag + y)·width with |y| &lt; 1.
 */
final class Cells {
    /** Up to this many pairs are quicker one by one than through the series of their cells. */
    private static final int FEW_PAIRS = 12;

    /** Series are kept only for cells of at least this size, which bounds their memory. */
    private static final int SIZE_WORTH_KEEPING = 8;

    /** A kept series, shared among the members of the smallest cell that keeps one. */
    private static final long SERIES_BYTES_PER_MEMBER = 20;

    private final double[] sorted;
    private final int level;
    private final double perWidth;
    private final int[] firstMember;
    // Whole numbers, which may be beyond the range of a long.
    private final double[] places;
    private final double[] @Nullable [] keptSeries;

    /** Cells of width 2^level. */
    Cells(double[] sorted, int level) {
        this.sorted = sorted;
        this.level = level;
        this.perWidth = Math.scalb(1.0, -level);
        int count = 0;
        for (int member = 0; member < sorted.length; member++) {
            count += startsCell(member) ? 1 : 0;
        }
        firstMember = new int[count + 1];
        places = new double[count];
        keptSeries = new double[count][];
        int cell = 0;
        for (int member = 0; member < sorted.length; member++) {
            if (startsCell(member)) {
                places[cell] = place(member);
                firstMember[cell++] = member;
            }
        }
        firstMember[count] = sorted.length;
    }

    static long bytes(long nodeCount) {
        long firstMembersAndPlaces = (Integer.BYTES + Double.BYTES) * nodeCount;
        return firstMembersAndPlaces + SERIES_BYTES_PER_MEMBER * nodeCount;
    }

    int level() {
        return level;
    }

    /** The sums of y over all pairs at a run of lags: by lag, and then by the parity of the lower cell's place. */
    PowerSums[][] pairsAt(long firstLag, int lagCount, Work work) {
        PowerSums[][] sums = new PowerSums[lagCount][];
        for (int index = 0; index < lagCount; index++) {
            sums[index] = new PowerSums[] {new PowerSums(), new PowerSums()};
        }
        int nearest = 0;
        for (int lower = 0; lower < places.length; lower++) {
            work.checkpoint(lower);
            while (nearest < places.length && lag(lower, nearest) < firstLag) {
                nearest++;
            }
            int parity = 2 * Math.floor(places[lower] / 2) == places[lower] ? 0 : 1;
            double[] mirrored = null;
            for (int upper = nearest; upper < places.length && lag(lower, upper) - firstLag < lagCount; upper++) {
                PowerSums pairs = sums[(int) (lag(lower, upper) - firstLag)][parity];
                if ((long) size(lower) * size(upper) <= FEW_PAIRS) {
                    addOneByOne(lower, upper, pairs);
                    continue;
                }
                mirrored = mirrored == null ? mirror(series(lower)) : mirrored;
                // Within one cell this meets each pair twice, and each member with itself.
                pairs.addAllSums(mirrored, series(upper), lower == upper ? 0.5 : 1);
                pairs.removeZeros(lower == upper ? 0.5 * size(lower) : 0);
            }
        }
        return sums;
    }

    private void addOneByOne(int lower, int upper, PowerSums pairs) {
        for (int first = firstMember[lower]; first < firstMember[lower + 1]; first++) {
            for (int second = Math.max(first + 1, firstMember[upper]); second < firstMember[upper + 1]; second++) {
                pairs.add(offset(second, upper) - offset(first, lower));
            }
        }
    }

    private double[] series(int cell) {
        double[] series = keptSeries[cell];
        if (series == null) {
            PowerSums offsets = new PowerSums();
            for (int member = firstMember[cell]; member < firstMember[cell + 1]; member++) {
                offsets.add(offset(member, cell));
            }
            series = offsets.series();
            if (size(cell) >= SIZE_WORTH_KEEPING || places.length <= Work.BLOCK) {
                keptSeries[cell] = series;
            }
        }
        return series;
    }

    private static double[] mirror(double[] series) {
        double[] mirrored = series.clone();
        for (int k = 1; k < mirrored.length; k += 2) {
            mirrored[k] = -mirrored[k];
        }
        return mirrored;
    }

    private long lag(int lower, int upper) {
        return (long) (places[upper] - places[lower]);
    }

    private int size(int cell) {
        return firstMember[cell + 1] - firstMember[cell];
    }

    /** From the middle of the cell, in widths. */
    private double offset(int member, int cell) {
        return (sorted[member] * perWidth - places[cell]) - 0.5;
    }

    private boolean startsCell(int member) {
        return member == 0 || place(member) != place(member - 1);
    }

    private double place(int member) {
        return Math.floor(sorted[member] * perWidth);
    }
}

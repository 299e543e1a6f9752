package org.directedhierarchy.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Sums over all pairs of positions on a line in O(n log n), to about 1e-10 relative.
 *
 * <p>The positions are cut into {@link Cells} no finer than γ needs. All pairs whose cells lie the same lag apart form
 * a <i>panel</i>: their distances fall in one short interval, on which the terms are as good as a polynomial, so two
 * dozen weighted points stand for them all. Panels do not depend on γ and are kept, so a further γ costs next to
 * nothing. An empty panel adds exactly 0, which keeps even a tiny sum accurate; a convolution by FFT would leave
 * rounding noise in proportion to n² there.
 *
 * <p>Terms that fade need only the lags around the ideal distances. Terms that do not are taken in ever wider cells
 * the farther they lie from the ideal distance, as in a fast multipole method. Not safe for use by several threads.
 */
final class FastPairSum implements PairSum {
    /** Below this, visiting every pair is quicker. */
    static final int MIN_NODES = 48;

    /** Terms are resolved down to exp(−depth). This depth serves unless the mean term is smaller still. */
    private static final double FIRST_DEPTH = 16;

    /** Pairs whose terms are exp(−26) of the mean term or less are left out. */
    private static final double MARGIN = 26;

    /** The widest cell, in units of detail/√depth. Across a panel, a term then changes by exp(10) at most. */
    private static final double WIDTH = 2.5;

    /** Terms that do not fade are smooth on any panel more than this many widths from the ideal distance. */
    private static final int NEAR_LAGS = 3;

    private static final long PANEL_BYTES = 2L << 20;
    private static final long MOST_PANEL_BYTES_PER_NODE = 2_000;

    private final double[] sorted;
    private final DistanceLaw law;
    private final Work work;
    private final double span;
    private final Map<Lag, Panel> panels = new HashMap<>();
    private @Nullable Cells latestCells;

    private record Lag(int level, long cells) {}

    /** The weights of the pairs whose lower cell has an even place, and an odd one. */
    private record Panel(double[] even, double[] odd) {}

    /** Takes over the array of positions. */
    FastPairSum(double[] positions, DistanceLaw law, Work work) {
        Arrays.sort(positions);
        this.sorted = positions;
        this.law = law;
        this.work = work;
        this.span = sorted[sorted.length - 1] - sorted[0];
    }

    static long bytes(long nodeCount) {
        long sortedPositions = Double.BYTES * nodeCount;
        return sortedPositions + Cells.bytes(nodeCount) + Math.min(PANEL_BYTES, MOST_PANEL_BYTES_PER_NODE * nodeCount);
    }

    @Override
    public PairSums at(double gamma) {
        work.checkpoint();
        double pairCount = sorted.length * (sorted.length - 1.0) / 2;
        if (span == 0) {
            PairSums sums = new PairSums();
            law.addPairs(0, pairCount, gamma, sums);
            return sums;
        }
        if (!law.fades()) {
            return sumAllScales(gamma);
        }
        for (double depth = FIRST_DEPTH; ; depth *= 4) {
            PairSums sums = sumNearIdeals(gamma, depth);
            if (sums.logPartition >= pairCount * Math.exp(-depth) || depth > EdgeLaw.UNDERFLOW) {
                return sums;
            }
        }
    }

    private PairSums sumNearIdeals(double gamma, double depth) {
        int level = level(gamma, depth);
        double reach = law.reach(Math.min(depth + MARGIN, EdgeLaw.UNDERFLOW) / gamma);
        PairSums sums = new PairSums();
        long lag = 0;
        for (double ideal : law.idealDistances()) {
            lag = Math.max(lag, (long) Math.floor(Math.scalb(ideal - reach, -level)));
            long lastLag = (long) Math.ceil(Math.scalb(Math.min(ideal + reach, span), -level));
            for (; lag <= lastLag; lag++) {
                addPanel(new Lag(level, lag), lastLag, 1, 1, gamma, sums);
            }
        }
        return sums;
    }

    // A pair is counted at the coarsest level at which its cells are not near, or else at the finest level.
    private PairSums sumAllScales(double gamma) {
        int finest = level(gamma, FIRST_DEPTH);
        double ideal = law.idealDistances()[0];
        PairSums sums = new PairSums();
        for (int level = finest; level == finest || Math.scalb(1.0, level) < Math.max(span, ideal); level++) {
            double idealLag = Math.scalb(ideal, -level);
            long firstLag = Math.max(0, (long) idealLag - 2 * NEAR_LAGS - 1);
            long lastLag = (long) Math.ceil(Math.min(idealLag + 2 * NEAR_LAGS + 1, Math.scalb(span, -level)));
            for (long lag = firstLag; lag <= lastLag; lag++) {
                if (level == finest || !isNear(lag, idealLag)) {
                    int evenShare = isNear(lag / 2, idealLag / 2) ? 1 : 0;
                    int oddShare = isNear((lag + 1) / 2, idealLag / 2) ? 1 : 0;
                    addPanel(new Lag(level, lag), lastLag, evenShare, oddShare, gamma, sums);
                }
            }
        }
        return sums;
    }

    private static boolean isNear(long lag, double idealLag) {
        return Math.abs((double) lag - idealLag) <= NEAR_LAGS;
    }

    private int level(double gamma, double depth) {
        double widestUseful = Math.max(Math.max(span, law.idealDistances()[0]), 1 / KernelModel.MAX_COORDINATE);
        return Math.getExponent(Math.min(WIDTH * law.detail(gamma) / Math.sqrt(depth), widestUseful));
    }

    private void addPanel(Lag lag, long lastLag, int evenShare, int oddShare, double gamma, PairSums sums) {
        Panel panel = panels.get(lag);
        if (panel == null) {
            panel = buildPanels(lag, lastLag);
        }
        double width = Math.scalb(1.0, lag.level);
        for (int index = 0; index < PowerSums.ORDER; index++) {
            double count = evenShare * panel.even[index] + oddShare * panel.odd[index];
            if (count != 0) {
                law.addPairs(((double) lag.cells + PowerSums.point(index)) * width, count, gamma, sums);
            }
        }
    }

    /** Builds a panel, and in the same sweep those that are missing right after it. */
    private Panel buildPanels(Lag first, long lastLag) {
        if (latestCells == null || latestCells.level() != first.level) {
            latestCells = null; // Lets the old cells go before the new ones are made.
            latestCells = new Cells(sorted, first.level);
        }
        int count = 1;
        while (first.cells + count <= lastLag && !panels.containsKey(new Lag(first.level, first.cells + count))) {
            count++;
        }
        Panel[] built = Arrays.stream(latestCells.pairsAt(first.cells, count, work))
                .map(halves -> new Panel(halves[0].weights(), halves[1].weights()))
                .toArray(Panel[]::new);
        for (int index = 0; index < count; index++) {
            panels.put(new Lag(first.level, first.cells + index), built[index]);
        }
        return built[0];
    }
}

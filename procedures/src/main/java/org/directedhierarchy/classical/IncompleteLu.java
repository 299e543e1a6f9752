package org.directedhierarchy.classical;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * A sparse LU factor of a {@link Block}, made row by row, which drops the lightest entries beyond a given number.
 *
 * <p>Eliminating a node hands its share of a diet on to its own sources. Each pivot is the sum of the shares that are
 * left, so nothing is ever subtracted (Grassmann, Taksar and Heyman). Where nothing is dropped, as on a ring or a
 * narrow strip, every level is therefore right to its last digits, however far apart the weights are.
 */
final class IncompleteLu {
    private static final long BYTES_PER_ROW = 160;
    private static final long BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;
    /** A row stops handing on new entries after this many times the number that it may keep. */
    private static final int ELIMINATIONS_PER_ENTRY = 2;

    private final Block block;
    private final int mostEntries;
    private final Row[] lower;
    /** Divided by the pivots, as are the shares from outside. */
    private final Row[] upper;

    private final double[] outsideShares;
    private final double[] pivots;
    // The row in the making: its shares by column, the columns still to eliminate, and those after the diagonal.
    private final double[] shares;
    private final PriorityQueue<Integer> earlier = new PriorityQueue<>();
    private final int[] later;
    private final int[] eliminated;
    private int laterCount;
    private long spent;
    private boolean exact = true;

    private record Row(int[] columns, double[] shares) {
        double times(double[] values) {
            double sum = 0;
            for (int entry = 0; entry < columns.length; entry++) {
                sum += shares[entry] * values[columns[entry]];
            }
            return sum;
        }
    }

    private IncompleteLu(Block block, int mostEntries) {
        this.block = block;
        this.mostEntries = mostEntries;
        lower = new Row[block.size()];
        upper = new Row[block.size()];
        outsideShares = new double[block.size()];
        pivots = new double[block.size()];
        shares = new double[block.size()];
        later = new int[block.size()];
        eliminated = new int[block.size()];
    }

    /** Reserves its memory as it grows. */
    static IncompleteLu of(Block block, int mostEntries, Reservation memory, Work work) {
        memory.add(BYTES_PER_ROW * block.size());
        IncompleteLu factor = new IncompleteLu(block, mostEntries);
        long unreserved = 0;
        for (int row = 0; row < block.size(); row++) {
            work.checkpoint();
            factor.addRow(row);
            unreserved += factor.lower[row].columns().length + factor.upper[row].columns().length;
            if (unreserved > Work.BLOCK) {
                memory.add(BYTES_PER_ENTRY * unreserved);
                unreserved = 0;
            }
        }
        return factor;
    }

    /** Whether nothing was dropped. */
    boolean isExact() {
        return exact;
    }

    /** Replaces b by the solution of LUx = b. */
    void solve(double[] values, Work work) {
        for (int row = 0; row < values.length; row++) {
            work.checkpoint(row);
            values[row] = (values[row] + lower[row].times(values)) / pivots[row];
        }
        for (int row = values.length - 1; row >= 0; row--) {
            work.checkpoint(row);
            values[row] += upper[row].times(values);
        }
    }

    private void addRow(int row) {
        laterCount = 0;

        for (int entry = block.firstEntries()[row]; entry < block.firstEntries()[row + 1]; entry++) {
            add(row, block.columns()[entry], block.shares()[entry], true);
        }
        double outside = block.outsideShares()[row];
        int count = 0;
        while (!earlier.isEmpty()) {
            int column = earlier.remove();
            eliminated[count++] = column;
            outside += shares[column] * outsideShares[column];
            Row sources = upper[column];
            // The first row may close a ring through all others, and a hub may border on all. Neither makes a row wide.
            boolean mayGrow = earlier.size() < ELIMINATIONS_PER_ENTRY * mostEntries && count < budget(row);
            for (int entry = 0; entry < sources.columns().length; entry++) {
                add(row, sources.columns()[entry], shares[column] * sources.shares()[entry], mayGrow);
            }
        }
        lower[row] = take(Arrays.copyOf(eliminated, count), 1);
        spent += count;
        int[] kept = heaviestLater();
        double pivot = outside;
        for (int column : kept) {
            pivot += shares[column];
        }
        pivots[row] = pivot;
        outsideShares[row] = outside / pivot;
        upper[row] = take(kept, pivot);
    }

    private long budget(int row) {
        return (row + 1L) * ELIMINATIONS_PER_ENTRY * mostEntries - spent;
    }

    private void add(int row, int column, double share, boolean mayGrow) {
        if (column == row || share == 0) {
            return;
        }
        if (shares[column] == 0) {
            if (column > row) {
                later[laterCount++] = column;
            } else if (mayGrow) {
                earlier.add(column);
            } else {
                exact = false;
                return;
            }
        }
        shares[column] += share;
    }

    private int[] heaviestLater() {
        if (laterCount <= mostEntries) {
            return Arrays.copyOf(later, laterCount);
        }
        int[] order = Order.by(Arrays.stream(later, 0, laterCount)
                .mapToDouble(column -> -shares[column])
                .toArray());
        for (int place = mostEntries; place < laterCount; place++) {
            exact = false;
            shares[later[order[place]]] = 0;
        }
        return Arrays.stream(order, 0, mostEntries).map(index -> later[index]).toArray();
    }

    private Row take(int[] columns, double divisor) {
        double[] taken = new double[columns.length];
        for (int entry = 0; entry < columns.length; entry++) {
            taken[entry] = shares[columns[entry]] / divisor;
            shares[columns[entry]] = 0;
        }
        return new Row(columns, taken);
    }
}

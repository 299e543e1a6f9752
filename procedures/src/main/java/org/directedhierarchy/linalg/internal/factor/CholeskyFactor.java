package org.directedhierarchy.linalg.internal.factor;

import java.util.Arrays;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.InputException;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** L·D·Lᴴ in elimination order, built a column at a time. Its solves share a workspace, so one thread uses it. */
public final class CholeskyFactor implements Preconditioner {
    private static final int ENTRIES_PER_EDGE_BEYOND_A_TREE = 4;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final boolean complex;
    private final FactorMemory memory;
    private final int[] order;
    private final double[] inversePivots;
    private final double[] permuted;
    /** The real part of L, with its unit diagonal first in each column. */
    private final DMatrixSparseCSC lower;

    private double[] imaginary = new double[0];
    private int columnCount;

    CholeskyFactor(int nodeCount, int edgeCount, boolean complex, FactorMemory memory) {
        this.complex = complex;
        this.memory = memory;
        memory.take(vectorBytes(nodeCount));
        order = new int[nodeCount];
        inversePivots = new double[nodeCount];
        permuted = new double[complex ? 2 * nodeCount : nodeCount];
        lower = new DMatrixSparseCSC(nodeCount, nodeCount, 0);
        grow(usualEntries(nodeCount, edgeCount));
    }

    /** The diagonal, and as many entries for each edge as a mesh needs. */
    static long usualEntries(long nodeCount, long edgeCount) {
        long beyondATree = Math.max(0, edgeCount - nodeCount);
        return nodeCount + Math.min(edgeCount, nodeCount) * 3 / 2 + ENTRIES_PER_EDGE_BEYOND_A_TREE * beyondATree;
    }

    /** The order, the column starts, the pivots and a workspace. */
    static long vectorBytes(long nodeCount) {
        return (2 * Integer.BYTES + Double.BYTES + ComplexArrays.ENTRY_BYTES) * nodeCount;
    }

    static long entryBytes(boolean complex) {
        return Integer.BYTES + (complex ? ComplexArrays.ENTRY_BYTES : Double.BYTES);
    }

    /** Refuses what no array can hold. */
    public static int arrayLength(long entries) {
        if (entries > LONGEST_ARRAY) {
            throw new InputException("This network is hard to solve, and too large for the factor that would solve it."
                    + " Analyse a part of it, or narrow the range of its weights.");
        }
        return (int) entries;
    }

    /** A pivot of 0 holds its node at 0. */
    void addColumn(int node, double pivot, PivotEdges edges) {
        if (lower.nz_length + edges.size() >= lower.nz_rows.length) {
            grow(lower.nz_length * 3L / 2 + edges.size() + 1);
        }
        append(node, 1, 0);
        for (int arm = 0; arm < edges.size(); arm++) {
            append(edges.neighbour(arm), -edges.weight(arm) / pivot, -edges.angle(arm));
        }
        order[columnCount] = node;
        inversePivots[columnCount] = pivot > 0 ? 1 / pivot : 0;
        lower.col_idx[++columnCount] = lower.nz_length;
    }

    /** Renumbers the rows, now that every node's place in the order is known. */
    void finish() {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        for (int entry = 0; entry < lower.nz_length; entry++) {
            lower.nz_rows[entry] = places[lower.nz_rows[entry]];
        }
    }

    @Override
    public void solve(double[] values, double[] result) {
        for (int place = 0; place < order.length; place++) {
            permuted[place] = values[order[place]];
        }
        TriangularSolver_DSCC.solveL(lower, permuted);
        for (int place = 0; place < order.length; place++) {
            permuted[place] *= inversePivots[place];
        }
        TriangularSolver_DSCC.solveTranL(lower, permuted);
        for (int place = 0; place < order.length; place++) {
            result[order[place]] = permuted[place];
        }
    }

    /** The same for vectors laid out as in {@link ComplexArrays}. EJML has no complex sparse solve. */
    public void solveComplex(double[] values, double[] result) {
        for (int place = 0; place < order.length; place++) {
            permuted[2 * place] = values[2 * order[place]];
            permuted[2 * place + 1] = values[2 * order[place] + 1];
        }
        for (int column = 0; column < order.length; column++) {
            substituteForward(column);
        }
        for (int column = order.length - 1; column >= 0; column--) {
            substituteBack(column);
            result[2 * order[column]] = permuted[2 * column];
            result[2 * order[column] + 1] = permuted[2 * column + 1];
        }
    }

    private void substituteForward(int column) {
        double re = permuted[2 * column];
        double im = permuted[2 * column + 1];
        for (int entry = lower.col_idx[column] + 1; entry < lower.col_idx[column + 1]; entry++) {
            int at = 2 * lower.nz_rows[entry];
            permuted[at] -= lower.nz_values[entry] * re - imaginary[entry] * im;
            permuted[at + 1] -= lower.nz_values[entry] * im + imaginary[entry] * re;
        }
    }

    private void substituteBack(int column) {
        double re = permuted[2 * column] * inversePivots[column];
        double im = permuted[2 * column + 1] * inversePivots[column];
        for (int entry = lower.col_idx[column] + 1; entry < lower.col_idx[column + 1]; entry++) {
            int at = 2 * lower.nz_rows[entry];
            re -= lower.nz_values[entry] * permuted[at] + imaginary[entry] * permuted[at + 1];
            im -= lower.nz_values[entry] * permuted[at + 1] - imaginary[entry] * permuted[at];
        }
        permuted[2 * column] = re;
        permuted[2 * column + 1] = im;
    }

    private void append(int row, double size, double angle) {
        int entry = lower.nz_length++;
        lower.nz_rows[entry] = row;
        lower.nz_values[entry] = angle == 0 ? size : size * Math.cos(angle);
        if (angle != 0) {
            imaginary[entry] = size * Math.sin(angle);
        }
    }

    private void grow(long entries) {
        int capacity = arrayLength(entries);
        long outgrown = entryBytes(complex) * lower.nz_rows.length;
        memory.take(entryBytes(complex) * capacity);
        lower.nz_rows = Arrays.copyOf(lower.nz_rows, capacity);
        lower.nz_values = Arrays.copyOf(lower.nz_values, capacity);
        imaginary = Arrays.copyOf(imaginary, complex ? capacity : 0);
        memory.giveBack(outgrown);
    }
}

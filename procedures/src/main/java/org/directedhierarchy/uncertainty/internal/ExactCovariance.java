package org.directedhierarchy.uncertainty.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.factor.ExactCholesky;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * The exact {@link LevelCovariance} of a small component, from its {@link ExactCholesky} factor LLᵀ.
 * With p the nodes' shares of the mean, node i has the variance ‖L⁻¹(eᵢ − p)‖², and L⁻ᵀq is a draw.
 * Takes O(n³) at worst.
 */
public final class ExactCovariance implements LevelCovariance {
    private static final double MOST_ROUNDING_ERROR = 1e-7;
    private static final long BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;
    private static final long BYTES_PER_NODE = 128;

    private final double[] shares;
    /** By rising degree, which keeps the factor sparse. The last is held at 0, and has no row. */
    private final int[] nodes;

    private final DMatrixSparseCSC lower;
    private final Work work;

    private ExactCovariance(double[] shares, int[] nodes, DMatrixSparseCSC lower, Work work) {
        this.shares = shares;
        this.nodes = nodes;
        this.lower = lower;
        this.work = work;
    }

    /** Empty where the weights lie so far apart that rounding spoils the factor. */
    public static Optional<LevelCovariance> of(LaplacianMatrix matrix, double[] shares, Work work) {
        int[] nodes = Order.by(matrix.degrees);
        return ExactCholesky.inOrder(matrix, nodes, work)
                .filter(factor -> solvesToOnes(matrix, factor, nodes[nodes.length - 1], work))
                .map(factor -> new ExactCovariance(shares, nodes, factor.lower(), work));
    }

    public static long bytes(long nodeCount, long edgeCount) {
        long triangle = nodeCount * (nodeCount + 1) / 2;
        return LaplacianMatrix.bytes(nodeCount, Math.min(edgeCount, 2 * triangle), true)
                + BYTES_PER_ENTRY * (triangle + Math.min(edgeCount, 2 * triangle))
                + BYTES_PER_NODE * nodeCount;
    }

    @Override
    public double[] draw(SplittableRandom random) {
        double[] byPlace = new double[lower.numCols];
        Arrays.setAll(byPlace, place -> random.nextGaussian());
        TriangularSolver_DSCC.solveTranL(lower, byPlace);
        double[] draw = new double[nodes.length];
        for (int place = 0; place < byPlace.length; place++) {
            draw[nodes[place]] = byPlace[place];
        }
        return draw;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public double[] variances() {
        double[] centre = new double[lower.numCols];
        Arrays.setAll(centre, place -> shares[nodes[place]]);
        TriangularSolver_DSCC.solveL(lower, centre);
        double[] variances = new double[nodes.length];
        work.forEach(nodes.length, place -> variances[nodes[place]] = squaredDistance(place, centre));
        return variances;
    }

    @Override
    public Convergence convergence() {
        return Convergence.EXACT;
    }

    @Override
    public void close() {}

    /** ‖L⁻¹eᵢ − centre‖². Unlike EJML's solve, this one passes over the many columns whose entry is 0. */
    private double squaredDistance(int place, double[] centre) {
        double[] rest = new double[nodes.length];
        rest[place] = 1;
        double sum = 0;
        for (int column = 0; column < centre.length; column++) {
            int diagonal = lower.col_idx[column];
            double value = rest[column] / lower.nz_values[diagonal];
            if (value != 0) {
                for (int entry = diagonal + 1, end = lower.col_idx[column + 1]; entry < end; entry++) {
                    rest[lower.nz_rows[entry]] -= lower.nz_values[entry] * value;
                }
            }
            sum += (value - centre[column]) * (value - centre[column]);
        }
        return sum;
    }

    /** Λ's rows add up to 0, so this solve has a known answer, which shows how many digits the factor has kept. */
    private static boolean solvesToOnes(LaplacianMatrix matrix, ExactCholesky factor, int last, Work work) {
        double[] x = new double[matrix.nodeCount()];
        double[] tiesToLast = new double[x.length];
        x[last] = -1;
        matrix.multiply(x, tiesToLast, work);
        factor.solve(tiesToLast, x);
        return IntStream.range(0, x.length)
                .allMatch(node -> node == last || Math.abs(x[node] - 1) <= MOST_ROUNDING_ERROR);
    }
}

package org.directedhierarchy.uncertainty.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.SplittableRandom;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.solve.BlockGradients;
import org.directedhierarchy.work.Work;

/**
 * The {@link LevelCovariance} of a large component. A draw is one solve of Λx = b, for a b of {@link EdgeErrors}.
 *
 * <p>Most of a node's variance comes from its own edges, and that part is known. With d its degree and p its share of
 * the mean, its centred x is (1 − p)b/d, of variance (1 − p)²/d, plus a rest that is uncorrelated with it. Only the
 * rest is estimated from the draws, which makes the estimate several times closer than the 1/√(2K) of K plain draws.
 */
public final class SampledCovariance implements LevelCovariance {
    private final LaplacianMatrix matrix;
    private final DrawSolver solver;
    private final Work work;
    private final double[] shares;
    private final double[][] loads;
    private final double[] squaredRests;

    /** The draws of the last block that are still to be handed over. */
    private final Queue<double[]> waiting = new ArrayDeque<>();

    private int drawCount;

    public SampledCovariance(LaplacianMatrix matrix, double[] shares, int maxIterations, Work work) {
        this.matrix = matrix;
        this.work = work;
        this.shares = shares;
        solver = new DrawSolver(matrix, shares, maxIterations, work);
        loads = new double[BlockGradients.WIDTH][shares.length];
        squaredRests = new double[shares.length];
    }

    /** Beyond the Laplacian and its solver: the shares, the loads, the rests and the solving. */
    public static long bytes(long nodeCount) {
        return (BlockGradients.WIDTH + 2L) * Double.BYTES * nodeCount + DrawSolver.bytes(nodeCount);
    }

    @Override
    public double[] draw(SplittableRandom random) {
        if (waiting.isEmpty()) {
            // Each task makes its own generator, since two that were made together would share a line of the cache.
            long[] seeds = random.longs(loads.length).toArray();
            work.forEach(
                    loads.length,
                    column -> EdgeErrors.draw(matrix, new SplittableRandom(seeds[column]), loads[column], work));
            waiting.addAll(solver.solve(loads));
        }
        double[] draw = waiting.remove();
        double[] b = loads[drawCount++ % loads.length];
        work.forRanges(draw.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double own = othersShare(node) * b[node] / matrix.degrees[node];
                squaredRests[node] += (draw[node] - own) * (draw[node] - own);
            }
        });
        return draw;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public double[] variances() {
        double[] variances = new double[shares.length];
        Arrays.setAll(
                variances,
                node -> othersShare(node) * othersShare(node) / matrix.degrees[node] + squaredRests[node] / drawCount);
        return variances;
    }

    @Override
    public Convergence convergence() {
        return solver.convergence();
    }

    @Override
    public void close() {
        solver.close();
    }

    private double othersShare(int node) {
        return 1 - shares[node];
    }
}

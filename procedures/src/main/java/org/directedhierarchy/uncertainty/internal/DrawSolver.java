package org.directedhierarchy.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.linalg.internal.solve.BlockGradients;
import org.directedhierarchy.linalg.internal.solve.Method;
import org.directedhierarchy.linalg.internal.solve.StagedSolver;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Solves Λx = b for one block of random b after another. The first goes to the solver that checks its answers. Random
 * loads stir every mode, so the steps that {@link BlockGradients} needs to match those answers serve for all later blocks.
 * Where it would be no faster, or lacks the digits, the checked solver keeps the job.
 */
final class DrawSolver implements AutoCloseable {
    /** A draw is solved to this share of a standard error, as more digits would drown in the sampling. */
    private static final double PRECISION = 1e-2;

    /** At a looser one the solver could miss how two halves sway against each other across a few edges. */
    private static final double LOOSEST_TOLERANCE = 1e-4;

    /** The most that a block may miss by at any node, in standard errors. It then typically misses by the precision. */
    private static final double WORST_MISS = 5 * PRECISION;

    private final LaplacianMatrix matrix;
    private final double[] shares;
    private final StagedSolver checked;
    private final Work work;
    private @Nullable BlockGradients block;
    private int blockSteps;
    private boolean tried;
    private Convergence convergence = Convergence.EXACT;

    /** The shares are those of the mean that the draws are taken about. */
    DrawSolver(LaplacianMatrix matrix, double[] shares, int maxIterations, Work work) {
        this.matrix = matrix;
        this.shares = shares;
        this.work = work;
        double highestDegree = IntStream.range(0, shares.length)
                .filter(node -> shares[node] > 0)
                .mapToDouble(node -> matrix.degrees[node])
                .max()
                .orElseThrow();
        double tolerance = Math.min(LOOSEST_TOLERANCE, PRECISION / Math.sqrt(highestDegree));
        checked = new StagedSolver(matrix, Method.suitedTo(matrix, maxIterations), tolerance, maxIterations, work);
    }

    /** Beyond the Laplacian and its solver, with the answers. */
    static long bytes(long nodeCount) {
        return BlockGradients.bytes(nodeCount) + (BlockGradients.WIDTH + 1L) * Double.BYTES * nodeCount;
    }

    /** Each column's x, about its mean. */
    List<double[]> solve(double[][] loads) {
        BlockGradients quick = block;
        if (quick == null) {
            return solveChecked(loads);
        }
        quick.start(loads);
        for (int step = 0; step < blockSteps; step++) {
            quick.step();
        }
        return work.map(
                IntStream.range(0, BlockGradients.WIDTH).boxed().toList(), column -> centred(quick.column(column)));
    }

    Convergence convergence() {
        return convergence;
    }

    @Override
    public void close() {
        checked.close();
    }

    private List<double[]> solveChecked(double[][] loads) {
        List<double[]> answers = new ArrayList<>();
        int steps = 0;
        for (double[] b : loads) {
            double[] x = new double[b.length];
            convergence = convergence.and(new Convergence(checked.solve(b, x), checked.iterations()));
            steps += checked.iterations();
            answers.add(centred(x));
        }
        if (!tried && convergence.converged() && checked.method() == Method.INCOMPLETE_FACTOR) {
            checked.close();
            tryBlock(loads, answers, steps);
        }
        tried = true;
        return answers;
    }

    /** A step of the block costs about what one of the checked solver does. */
    private void tryBlock(double[][] loads, List<double[]> answers, int mostSteps) {
        BlockGradients trial = new BlockGradients(matrix, work);
        trial.start(loads);
        while (block == null && blockSteps++ < mostSteps) {
            trial.step();
            if (IntStream.range(0, BlockGradients.WIDTH)
                    .allMatch(column -> agree(centred(trial.column(column)), answers.get(column)))) {
                block = trial;
            }
        }
    }

    /** A node's standard error is about 1/√degree at least. */
    private boolean agree(double[] rough, double[] answer) {
        return IntStream.range(0, rough.length)
                .allMatch(node -> shares[node] == 0
                        || Math.abs(rough[node] - answer[node]) <= WORST_MISS / Math.sqrt(matrix.degrees[node]));
    }

    private double[] centred(double[] x) {
        double mean = Vectors.dot(shares, x, 0, x.length);
        for (int node = 0; node < x.length; node++) {
            x[node] -= mean;
        }
        return x;
    }
}

package org.directedhierarchy.linalg.internal.solve;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.linalg.internal.factor.ApproximateCholesky;
import org.directedhierarchy.linalg.internal.factor.ExactCholesky;
import org.directedhierarchy.linalg.internal.factor.FactorMemory;
import org.directedhierarchy.linalg.internal.factor.Preconditioner;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Solves Λx = b by one {@link Method} after another, each going on from where the last one stalled. The method that
 * succeeds is kept for the next right-hand side.
 *
 * <p>A run stops when no entry's preconditioned residual exceeds the tolerance. The answer is then checked against a
 * freshly computed residual, and refined until it passes. The incomplete factor is blind to bottlenecks, so the
 * spanning tree checks its answers. The stronger preconditioners check their own.
 */
public final class StagedSolver implements AutoCloseable {
    // The tree carries the whole residual on few edges, and so overstates a well-connected graph's error.
    private static final double TREE_ALLOWANCE = 1e3;
    private static final double TREE_ALLOWANCE_IF_STIFF = 1e2;
    private static final int ROUNDS_CHECKED_BY_TREE = 4;
    private static final int REFINING_ROUNDS = 12;
    private static final int STALL_WINDOW = 25;
    private static final double LEAST_GAIN_PER_WINDOW = 10;
    // A factor of a graph with many edges a node costs hundreds of steps, and so is worth putting off.
    private static final int PATIENCE_PER_EDGE_OF_A_NODE = 50;
    private static final int EDGES_OF_A_MESH_NODE = 2;
    private static final double MOST_GAIN_PER_ROUND = 1e13;
    private static final double ROUNDING_ULPS = 32;
    // Beyond this the rounding errors of a hub's plain sum would fail the tree's check.
    private static final double HIGHEST_DEGREE_SUMMED_PLAINLY = 1 << 18;
    // Below this a pass over the graph is over before a second thread has woken.
    private static final int FEWEST_EDGES_FOR_THREADS = 250_000;
    private static final int VECTORS = 4;

    private final LaplacianMatrix matrix;
    private final List<Method> methods;
    private final double tolerance;
    private final int maxIterations;
    private final Work work;
    private final Work passes;
    private final FactorMemory memory;
    private final double[] residual;
    private int stage;
    private @Nullable Iteration iteration;
    private int iterations;

    /** One system: Λx = b + rise·(in − out). */
    private record Problem(double[] b, double rise, double[] x) {}

    public StagedSolver(LaplacianMatrix matrix, List<Method> methods, double tolerance, int maxIterations, Work work) {
        this.matrix = matrix;
        this.methods = methods;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        this.work = work;
        passes = matrix.edgeCount() < FEWEST_EDGES_FOR_THREADS ? Work.sequential() : work;
        memory = new FactorMemory(
                methodBytes(matrix.nodeCount(), matrix.edgeCount(), matrix.weighted)
                        - ConjugateGradients.bytes(matrix.nodeCount()),
                work);
        residual = new double[matrix.nodeCount()];
    }

    /** For b, x, the residual and the tree's copy of it, and the largest of the methods that are likely. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return (long) VECTORS * Double.BYTES * nodeCount + methodBytes(nodeCount, edgeCount, weighted);
    }

    /** What depends on the nodes alone, for a well-connected graph. */
    public static long vectorBytes(long nodeCount) {
        return (long) VECTORS * Double.BYTES * nodeCount + EisenstatGradients.bytes(nodeCount, 0, false);
    }

    /** Improves x in place, and returns whether it converged. Any sum of b is taken from the nodes by their degrees. */
    public boolean solve(double[] b, double[] x) {
        return solve(new Problem(b, 0, x));
    }

    /** The same for b = in − out. */
    public boolean solveLevels(double[] x) {
        double[] b = new double[x.length];
        if (matrix.weighted) {
            // Summed ahead, a node's heavy edges would round its light ones away.
            return solve(new Problem(b, 1, x));
        }
        for (int node = 0; node < b.length; node++) {
            b[node] = matrix.degrees[node] - 2.0 * matrix.graph.outDegree(node);
        }
        return solve(b, x);
    }

    /** The steps of the last solve. */
    public int iterations() {
        return iterations;
    }

    /** The method that the last solve ended with. */
    public Method method() {
        return methods.get(stage);
    }

    @Override
    public void close() {
        iteration = null;
        memory.close();
    }

    /** Multigrid takes less than the factor. */
    private static long methodBytes(long nodeCount, long edgeCount, boolean weighted) {
        long factored = ApproximateCholesky.isLikely(nodeCount, edgeCount)
                ? ApproximateCholesky.bytes(nodeCount, edgeCount, false) + ConjugateGradients.bytes(nodeCount)
                : 0;
        return Math.max(factored, EisenstatGradients.bytes(nodeCount, edgeCount, weighted));
    }

    private boolean solve(Problem problem) {
        iterations = 0;
        while (true) {
            if (iteration == null) {
                iteration = build();
            }
            if (iteration != null && run(iteration, problem)) {
                return true;
            }
            if (iterations >= maxIterations || isLastStage()) {
                return false;
            }
            close();
            stage++;
        }
    }

    /** Absent if the method turns out not to suit the graph. */
    private @Nullable Iteration build() {
        if (method() == Method.INCOMPLETE_FACTOR) {
            return new EisenstatGradients(matrix, residual, passes);
        }
        Optional<Preconditioner> preconditioner = switch (method()) {
            case EXACT_FACTOR -> ExactCholesky.of(matrix, work);
            case MULTIGRID -> Multigrid.of(matrix, memory, work);
            default -> Optional.of(ApproximateCholesky.of(matrix.adjacency(work), memory, work));
        };
        return preconditioner.isEmpty() ? null : new ConjugateGradients(matrix, preconditioner.get(), residual, passes);
    }

    private boolean run(Iteration steps, Problem problem) {
        refreshResidual(problem);
        return method() == Method.INCOMPLETE_FACTOR ? runCheckedByTree(steps, problem) : refine(steps, problem);
    }

    private boolean runCheckedByTree(Iteration steps, Problem problem) {
        double allowance = matrix.tree.isStiff() ? TREE_ALLOWANCE_IF_STIFF : TREE_ALLOWANCE;
        double target = tolerance;
        for (int round = 0; round < ROUNDS_CHECKED_BY_TREE; round++) {
            steps.restart();
            if (!improve(steps, problem, target)) {
                return false;
            }
            double excess = matrix.tree.largestCorrection(residual, work) / (allowance * reachableTolerance(problem));
            if (excess <= 1) {
                return true;
            }
            target = Math.min(target, steps.outstanding()) / (4 * excess);
        }
        return false;
    }

    private boolean refine(Iteration steps, Problem problem) {
        for (int round = 0; round < REFINING_ROUNDS; round++) {
            steps.restart();
            if (steps.outstanding() <= reachableTolerance(problem)) {
                return true;
            }
            if (!improve(steps, problem, reachableTolerance(problem) / 2)) {
                return false;
            }
        }
        return false;
    }

    /** Runs to the target, and leaves a fresh residual. Returns false if it ran out of steps or stalled. */
    private boolean improve(Iteration steps, Problem problem, double target) {
        double initial = steps.outstanding();
        double goal = Math.max(target, initial / MOST_GAIN_PER_ROUND);
        double best = initial;
        double bestAtWindowStart = initial;
        for (int step = 1; best > goal && iterations < maxIterations; step++) {
            steps.step();
            iterations++;
            best = Math.min(best, steps.outstanding());
            work.progress(Math.log(initial / best) / Math.log(initial / goal));
            if (step % STALL_WINDOW == 0) {
                if (best * LEAST_GAIN_PER_WINDOW > bestAtWindowStart && isWorthGivingUp()) {
                    break;
                }
                bestAtWindowStart = best;
            }
        }
        steps.addCorrectionTo(problem.x());
        refreshResidual(problem);
        return best <= goal;
    }

    private boolean isLastStage() {
        return stage == methods.size() - 1;
    }

    private boolean isWorthGivingUp() {
        double beyondAMesh = (double) matrix.edgeCount() / matrix.nodeCount() - EDGES_OF_A_MESH_NODE;
        return !isLastStage() && iterations >= PATIENCE_PER_EDGE_OF_A_NODE * beyondAMesh;
    }

    private void refreshResidual(Problem problem) {
        double[] x = problem.x();
        if (problem.rise() == 0 && Vectors.largestMagnitude(x, passes) == 0) {
            System.arraycopy(problem.b(), 0, residual, 0, x.length);
        } else if (iteration instanceof EisenstatGradients split && maySumPlainly()) {
            split.sumNeighbours(x, residual);
            for (int node = 0; node < x.length; node++) {
                residual[node] = problem.b()[node] + (residual[node] - matrix.degrees[node] * x[node]);
            }
        } else {
            matrix.residual(problem.b(), problem.rise(), x, residual, passes);
        }
        removeSum();
    }

    private boolean maySumPlainly() {
        return !matrix.weighted && Vectors.largestMagnitude(matrix.degrees, passes) <= HIGHEST_DEGREE_SUMMED_PLAINLY;
    }

    private void removeSum() {
        double sum = 0;
        double totalDegree = 0;
        for (int node = 0; node < residual.length; node++) {
            sum += residual[node];
            totalDegree += matrix.degrees[node];
        }
        double share = sum / totalDegree;
        for (int node = 0; node < residual.length; node++) {
            residual[node] -= share * matrix.degrees[node];
        }
    }

    /** A double cannot hold a level of a million to ten decimals. */
    private double reachableTolerance(Problem problem) {
        double highest = Math.max(1, Vectors.largestMagnitude(problem.x(), passes));
        return Math.max(tolerance, ROUNDING_ULPS * Math.ulp(highest));
    }
}

package org.directedhierarchy.magnetic;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.directedhierarchy.linalg.ComplexVectors;
import org.directedhierarchy.linalg.EigenSolver;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.Work;

/**
 * Regularised phases from a bounded number of steps, for predicting and not for reporting. A network without structure
 * has no gap in its spectrum, and there one vector near the bottom predicts as well as another.
 */
@API(status = INTERNAL)
public final class RoughPhases {
    private static final SolverOptions EFFORT = new SolverOptions(1e-7, 150);

    /** A large network's few undecided nodes do not show in a share of its edges. */
    private static final SolverOptions EFFORT_IF_LARGE = new SolverOptions(1e-5, 30);

    private static final int LARGE_NODE_COUNT = 100_000;

    /** e^{iθ}, laid out as in {@link ComplexVectors}, or 0 for a node without a phase. */
    private final double[] z;

    private RoughPhases(double[] z) {
        this.z = z;
    }

    public static RoughPhases of(Laplacian laplacian, double g, Work work) {
        MagneticProblem problem = MagneticProblem.of(new MagneticMatrix(laplacian, g, work), Normalization.REGULARIZED);
        SolverOptions effort = laplacian.nodeCount() < LARGE_NODE_COUNT ? EFFORT : EFFORT_IF_LARGE;
        try (EigenSolver solver = new EigenSolver(problem.pencil(), effort, work)) {
            double[] z = solver.lowestBeyond(List.of()).vector();
            for (int node = 0; node < laplacian.nodeCount(); node++) {
                double size = Math.max(Double.MIN_NORMAL, ComplexVectors.magnitude(z, node));
                z[2 * node] /= size;
                z[2 * node + 1] /= size;
            }
            return new RoughPhases(z);
        }
    }

    /** sin(θ_target − θ_source). */
    public double sine(int source, int target) {
        return z[2 * source] * z[2 * target + 1] - z[2 * source + 1] * z[2 * target];
    }

    /** cos(θ_target − θ_source). */
    public double cosine(int source, int target) {
        return z[2 * source] * z[2 * target] + z[2 * source + 1] * z[2 * target + 1];
    }

    /** Each node's cluster, out of k. */
    public int[] clusters(int k, Work work) {
        double[] phases = ComplexVectors.angles(z, work);
        Sectors sectors = Sectors.fittedTo(phases, k, work);
        int[] clusters = new int[phases.length];
        Arrays.setAll(clusters, node -> sectors.clusterOf(phases[node]));
        return clusters;
    }
}

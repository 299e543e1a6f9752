package org.directedhierarchy.magnetic;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.linalg.ComplexVectors;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.work.Work;

/**
 * How badly phases suit a graph.
 *
 * @param total η = Σ W_ij |e^{iθ_i} − e^{−2πi·g·α_ij} e^{iθ_j}|², over ordered pairs
 * @param normalized η / (2 Σ D_ii), which is 0 for a perfect fit and about 1 for random phases
 */
@API(status = INTERNAL)
public record Frustration(double total, double normalized, int backwardEdges) {
    public static Frustration of(Laplacian laplacian, double[] phases, double g, Work work) {
        MagneticMatrix matrix = new MagneticMatrix(laplacian, g, work);
        double[] z = ComplexVectors.ofAngles(phases, work);
        double[] pulls = new double[z.length];
        matrix.multiply(z, pulls, work);
        double[] sums = work.sums(phases.length, 2, (from, to) -> {
            double misfit = 0;
            double degrees = 0;
            for (int node = from; node < to; node++) {
                misfit += misfitAt(node, laplacian, z, pulls);
                degrees += laplacian.degree(node);
            }
            return new double[] {misfit, degrees};
        });
        double misfit = Math.max(0, sums[0]);
        return new Frustration(
                misfit * laplacian.weightScale(), misfit / sums[1], matrix.countOneWayBehind(z, Ranks.TIE, work));
    }

    /** One node's share of η = zᴴ(2D − 2H)z, given 2H·z. */
    static double misfitAt(int node, Laplacian laplacian, double[] z, double[] pulls) {
        return laplacian.degree(node) - (z[2 * node] * pulls[2 * node] + z[2 * node + 1] * pulls[2 * node + 1]);
    }
}

package org.directedhierarchy.magnetic;

import java.util.List;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.EigenSolver;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;

/**
 * Magnetic phases, after Fanuel and co-authors: the angles at which every one-way edge comes closest to advancing by
 * 2πg. They are those of the lowest eigenvector of the magnetic Laplacian.
 *
 * @param rankKeys the phases, measured from where cluster 0 begins
 * @param eigenvalue the largest component's
 */
public record MagneticPhases(
        double g,
        int clusterCount,
        double[] phases,
        double[] amplitudes,
        int[] clusters,
        double[] rankKeys,
        double eigenvalue,
        double frustration,
        double normalizedFrustration,
        int backwardEdges,
        Convergence convergence,
        Warnings diagnostics) {

    /** With warnings that are already worded. */
    public MagneticPhases(
            double g,
            int clusterCount,
            double[] phases,
            double[] amplitudes,
            int[] clusters,
            double[] rankKeys,
            double eigenvalue,
            double frustration,
            double normalizedFrustration,
            int backwardEdges,
            Convergence convergence,
            List<String> warnings) {
        this(
                g,
                clusterCount,
                phases,
                amplitudes,
                clusters,
                rankKeys,
                eigenvalue,
                frustration,
                normalizedFrustration,
                backwardEdges,
                convergence,
                Warnings.ofTexts(warnings));
    }

    /** The {@link #diagnostics} as sentences. */
    public List<String> warnings() {
        return diagnostics.texts();
    }

    /** Each weak component is solved on its own. */
    public static MagneticPhases of(Digraph graph, MagneticOptions options, Work work) {
        work.phase("solving for phases");
        return of(graph, Laplacian.of(graph, work), options, work);
    }

    /** The same, for a caller that has the graph's Laplacian already. */
    public static MagneticPhases of(Digraph graph, Laplacian laplacian, MagneticOptions options, Work work) {
        return PhaseCollector.collect(
                graph, laplacian, options, part -> ComponentPhases.of(part, options, true, work), work);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return Laplacian.bytes(nodeCount, edgeCount, weighted)
                + MagneticMatrix.bytes(nodeCount, edgeCount, weighted)
                + EigenSolver.bytes(nodeCount, edgeCount)
                + PhaseCollector.bytes(nodeCount);
    }

    public int[] clusterSizes() {
        int[] sizes = new int[clusterCount];
        for (int cluster : clusters) {
            sizes[cluster]++;
        }
        return sizes;
    }
}

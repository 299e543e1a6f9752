package org.directedhierarchy.magnetic;

import java.util.List;
import org.directedhierarchy.graph.Components;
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
        PhaseCollector collector = new PhaseCollector(graph.nodeCount(), options, work);
        if (laplacian.isConnected()) {
            collector.add(ComponentPhases.of(laplacian, options, work), node -> node);
            return collector.finish(laplacian);
        }
        Components components = Components.weak(graph, work);
        for (int component = 0; component < components.count(); component++) {
            int[] nodes = components.nodes(component);
            if (nodes.length == 1) {
                collector.addIsolated(nodes[0]);
            } else {
                ComponentPhases part = Laplacian.withComponent(
                        components, component, work, (subgraph, own) -> ComponentPhases.of(own, options, work));
                collector.add(part, index -> nodes[index]);
            }
        }
        return collector.finish(laplacian);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return Laplacian.bytes(nodeCount, edgeCount, weighted)
                + MagneticMatrix.bytes(nodeCount, edgeCount, weighted)
                + EigenSolver.bytes(nodeCount)
                + 44 * nodeCount;
    }

    public int[] clusterSizes() {
        int[] sizes = new int[clusterCount];
        for (int cluster : clusters) {
            sizes[cluster]++;
        }
        return sizes;
    }
}

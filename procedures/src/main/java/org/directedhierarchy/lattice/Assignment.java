package org.directedhierarchy.lattice;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.embedding.SpectralEmbedding;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.Work;

/**
 * Nodes assigned to a lattice's groups at a low cost. Every assignment has the same sum over pairs, so the lowest cost
 * is the highest likelihood at every γ > 0. Finding the very lowest is NP-hard: this starts from the spectral solution
 * and improves it by swaps.
 *
 * @param groups each node's, counting from 0
 * @param spectralGroups those that the swaps started from
 * @param convergence of the spectral solution
 */
@API(status = INTERNAL)
public record Assignment(Lattice lattice, int[] groups, int[] spectralGroups, Convergence convergence) {
    /** The graph must be weakly connected, and on a circle unweighted. */
    public static Assignment of(Digraph graph, Lattice lattice, SolverOptions solver, Work work) {
        SpectralStart start = SpectralStart.of(graph, lattice, solver, work);
        work.phase("swapping nodes");
        int[] nodeAt = new SwapSearch(new Springs(graph, lattice, work), lattice, work).improve(start.nodeAt());
        return new Assignment(lattice, lattice.groups(nodeAt), lattice.groups(start.nodeAt()), start.convergence());
    }

    /** The peak heap beyond the graph's own. Of the three spectral starts, the sphere's needs the most. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long groupsAndOrders = 6 * Integer.BYTES * nodeCount;
        return groupsAndOrders
                + Math.max(
                        SpectralEmbedding.bytes(nodeCount, edgeCount, weighted, 3),
                        Springs.bytes(nodeCount, edgeCount));
    }
}

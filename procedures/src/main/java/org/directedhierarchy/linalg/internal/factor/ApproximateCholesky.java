package org.directedhierarchy.linalg.internal.factor;

import java.util.SplittableRandom;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.MagneticProduct;
import org.directedhierarchy.work.Work;

/**
 * A sparse approximate factor of a Laplacian, plain or magnetic, by the sampled elimination of Kyng and Sachdeva.
 *
 * <p>Eliminating a node joins all its neighbours to each other. Here each neighbour is joined to one heavier one, drawn
 * so that the expected result is exact. The graph never grows, and the factor has O(m log n) entries. Chains, trees
 * and rings are factored exactly. Nothing is ever subtracted, so light edges keep their digits beside heavy ones.
 */
public final class ApproximateCholesky {
    private static final long SEED = 1;
    private static final int MOST_EDGES_PER_NODE_OF_A_MESH = 4;
    // Keeps a magnetic Laplacian that is all but singular from flooding each solve with its null vector.
    private static final double LEAST_FINAL_PIVOT = 1e-4;

    private final EliminationGraph graph;
    private final double[] ground;
    private final PivotEdges edges;
    private final CholeskyFactor factor;
    private final boolean magnetic;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private double smallestPivot = Double.POSITIVE_INFINITY;

    private ApproximateCholesky(EliminationGraph graph, double[] ground, CholeskyFactor factor, boolean magnetic) {
        this.graph = graph;
        this.ground = ground;
        this.edges = new PivotEdges(graph, ground);
        this.factor = factor;
        this.magnetic = magnetic;
    }

    /** Factors Λ. Its solves hold one node at 0. */
    public static CholeskyFactor of(Adjacency adjacency, FactorMemory memory, Work work) {
        return factor(adjacency, 0, new double[adjacency.nodeCount], false, memory, work);
    }

    /** Factors a magnetic Laplacian with a ground added to its diagonal. The ground is used up. */
    public static CholeskyFactor of(MagneticProduct matrix, double[] ground, FactorMemory memory, Work work) {
        return factor(matrix.laplacian.adjacency(work), matrix.turn, ground, true, memory, work);
    }

    /**
     * Whether to plan for a factor. Meshes, chains and road maps have few edges a node. A denser graph needs a factor
     * only if it is long or its weights are extreme, and to plan for that would triple every estimate.
     */
    public static boolean isLikely(long nodeCount, long edgeCount) {
        return edgeCount <= MOST_EDGES_PER_NODE_OF_A_MESH * nodeCount;
    }

    /** The peak while a factor of the usual size is built. */
    public static long bytes(long nodeCount, long edgeCount, boolean magnetic) {
        return workspaceBytes(nodeCount, edgeCount, magnetic)
                + CholeskyFactor.vectorBytes(nodeCount)
                + CholeskyFactor.entryBytes(magnetic) * CholeskyFactor.usualEntries(nodeCount, edgeCount);
    }

    /** Each node's ground and arm, and the graph that is left. */
    private static long workspaceBytes(long nodeCount, long edgeCount, boolean magnetic) {
        return (Double.BYTES + Integer.BYTES) * nodeCount + EliminationGraph.bytes(nodeCount, edgeCount, magnetic);
    }

    private static CholeskyFactor factor(
            Adjacency adjacency, double turn, double[] ground, boolean magnetic, FactorMemory memory, Work work) {
        int nodeCount = adjacency.nodeCount;
        int edgeCount = adjacency.slotCount() / 2;
        CholeskyFactor factor = new CholeskyFactor(nodeCount, edgeCount, magnetic, memory);
        memory.take(workspaceBytes(nodeCount, edgeCount, magnetic));
        new ApproximateCholesky(new EliminationGraph(adjacency, turn, magnetic, work), ground, factor, magnetic)
                .eliminateAll(work);
        memory.giveBack(workspaceBytes(nodeCount, edgeCount, magnetic));
        factor.finish();
        return factor;
    }

    private void eliminateAll(Work work) {
        for (int done = 0; done < ground.length; done++) {
            int node = graph.pollFewestEdges();
            if (done % Work.BLOCK == 0 || graph.degree(node) > Work.BLOCK / 64) {
                work.progress((double) done / ground.length);
            }
            eliminate(node);
        }
    }

    private void eliminate(int node) {
        edges.gather(node);
        double pivot = edges.weightFrom(0) + ground[node];
        if (edges.size() > 0) {
            smallestPivot = Math.min(smallestPivot, pivot);
        } else if (magnetic) {
            pivot = Math.max(pivot, LEAST_FINAL_PIVOT * smallestPivot);
        }
        factor.addColumn(node, pivot, edges);
        for (int arm = 0; arm < edges.size(); arm++) {
            int neighbour = edges.neighbour(arm);
            double share = edges.weight(arm) / pivot;
            ground[neighbour] += share * ground[node];
            double weight = share * edges.weightFrom(arm + 1);
            if (weight > 0) {
                int partner = edges.pickHeavier(arm, random.nextDouble());
                graph.move(edges.half(arm), edges.neighbour(partner), weight, edges.angle(arm) - edges.angle(partner));
            } else {
                graph.remove(edges.half(arm));
            }
            graph.requeue(neighbour);
        }
    }
}

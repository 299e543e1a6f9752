package org.directedhierarchy.linalg;

import java.util.Optional;
import java.util.function.BiFunction;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.matrix.LowerTriangle;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/** Λ = diag(in + out) − A − Aᵀ. Build it once: levels, and phases at any g, all share its storage. */
public final class Laplacian {
    // For the one method that is given no Work.
    private static final Work UNSUPERVISED = Work.sequential();

    final LaplacianMatrix matrix;

    private Laplacian(LaplacianMatrix matrix) {
        this.matrix = matrix;
    }

    /** Takes up to a billion edges and half a billion nodes. */
    public static Laplacian of(Digraph graph, Work work) {
        return new Laplacian(new LaplacianMatrix(graph, work));
    }

    /** The most that it holds, which is once a {@link MagneticMatrix} has used it. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return LaplacianMatrix.bytes(nodeCount, edgeCount, weighted)
                + (weighted ? 0 : LowerTriangle.bytes(nodeCount, edgeCount, false));
    }

    /**
     * Applies a function to one component and its own Laplacian, with memory reserved for those copies meanwhile.
     *
     * @deprecated {@link ConnectedPart#forEach} is the loop that this was a part of.
     */
    @Deprecated
    public static <R> R withComponent(
            Components components, int component, Work work, BiFunction<Digraph, Laplacian, R> function) {
        Digraph part = components.subgraph(component, work);
        try (Reservation memory = work.reserve(Digraph.bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()))) {
            memory.add(bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()));
            return function.apply(part, of(part, work));
        }
    }

    public int nodeCount() {
        return matrix.nodeCount();
    }

    /** The solvers need a weakly connected graph. */
    public boolean isConnected() {
        return matrix.tree.spansAll();
    }

    /** A node's weighted in-degree plus out-degree, in units of {@link #weightScale}. */
    public double degree(int node) {
        return matrix.degrees[node];
    }

    /** What the graph's weights were divided by. */
    public double weightScale() {
        return matrix.weightScale;
    }

    /** Heights that suit every pair exactly, modulo a period that may be infinite, if there are any. */
    public Optional<double[]> exactHeights(double period, Work work) {
        return matrix.tree.exactHeights(period, work);
    }

    /**
     * How many one-way edges out of a node have sin(θ_j − θ_i) below −margin, for the complex vector z = e^{iθ}. {@link
     * MagneticMatrix#countOneWayBehind} counts them for all nodes, and faster.
     */
    public int countOneWayBehind(int node, double[] z, double margin) {
        Adjacency adjacency = matrix.adjacency(UNSUPERVISED);
        int count = 0;
        for (int slot = adjacency.first(node), end = adjacency.firstIn(node); slot < end; slot++) {
            int far = 2 * adjacency.neighbours[slot];
            double sine = z[2 * node] * z[far + 1] - z[2 * node + 1] * z[far];
            count += (int) (Double.doubleToRawLongBits(sine + margin) >>> 63);
        }
        return count;
    }

    /** Sets product = Λx, and returns xᵀΛx. */
    public double multiply(double[] x, double[] product, Work work) {
        return matrix.multiply(x, product, work);
    }
}

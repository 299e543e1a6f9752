package org.directedhierarchy.linalg;

import java.util.Optional;
import java.util.function.BiFunction;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Λ = diag(in + out) − A − Aᵀ. Build it once: levels, and phases at any g, all share its storage. */
public final class Laplacian {
    final Adjacency adjacency;
    final SpanningTree tree;
    final boolean stiff;
    /** Long graphs keep their rows, whose products lose fewer digits. */
    final @Nullable TiledPattern tiles;

    private Laplacian(Adjacency adjacency, Work work) {
        this.adjacency = adjacency;
        this.tree = new SpanningTree(adjacency, work);
        this.stiff = tree.spansAll() && tree.isStiff();
        boolean large = TiledPattern.pays(adjacency.nodeCount, adjacency.slotCount() / 2, adjacency.weighted);
        this.tiles = large && tree.spansAll() && !tree.isLong() ? new TiledPattern(adjacency, work) : null;
    }

    public static Laplacian of(Digraph graph, Work work) {
        return new Laplacian(Adjacency.of(graph, work), work);
    }

    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return Adjacency.bytes(nodeCount, edgeCount, weighted)
                + SpanningTree.bytes(nodeCount)
                + TiledPattern.bytes(nodeCount, edgeCount, weighted);
    }

    /** Applies a function to one component and its own Laplacian, with memory reserved for those copies meanwhile. */
    public static <R> R withComponent(
            Components components, int component, Work work, BiFunction<Digraph, Laplacian, R> function) {
        Digraph part = components.subgraph(component, work);
        try (Reservation memory = work.reserve(Digraph.bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()))) {
            memory.add(bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()));
            return function.apply(part, of(part, work));
        }
    }

    public int nodeCount() {
        return adjacency.nodeCount;
    }

    /** The solvers need a weakly connected graph. */
    public boolean isConnected() {
        return tree.spansAll();
    }

    /** A node's weighted in-degree plus out-degree, in units of {@link #weightScale}. */
    public double degree(int node) {
        return adjacency.degrees[node];
    }

    /** What the graph's weights were divided by. */
    public double weightScale() {
        return adjacency.weightScale;
    }

    /** Heights that suit every pair exactly, modulo a period that may be infinite, if there are any. */
    public Optional<double[]> exactHeights(double period, Work work) {
        return tree.exactHeights(period, work);
    }

    /** How many one-way edges out of a node have sin(θ_j − θ_i) below −margin, for the complex vector z = e^{iθ}. */
    public int countOneWayBehind(int node, double[] z, double margin) {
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
        if (tiles != null) {
            tiles.multiply(x, product, work);
        }
        return work.sum(x.length, (from, to) -> {
            if (tiles != null) {
                subtractFromDiagonal(x, product, from, to);
            } else if (adjacency.weighted) {
                multiplyWeighted(x, product, from, to);
            } else {
                multiplyPattern(x, product, from, to);
            }
            return Vectors.dot(x, product, from, to);
        });
    }

    /** Sets residual = in − out − Λh. */
    void residual(double[] h, double[] residual, Work work) {
        work.forRanges(h.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                residual[node] = netPull(node, h, 0, 1);
            }
        });
    }

    /** Sets residual = b − Λx, less its sum, which is shared out by degree. */
    void residual(double[] b, double[] x, double[] residual, Work work) {
        double[] sums = work.sums(x.length, 2, (from, to) -> {
            double total = 0;
            double degrees = 0;
            for (int node = from; node < to; node++) {
                residual[node] = netPull(node, x, b[node], 0);
                total += residual[node];
                degrees += adjacency.degrees[node];
            }
            return new double[] {total, degrees};
        });
        for (int node = 0; node < x.length; node++) {
            residual[node] -= sums[0] / sums[1] * adjacency.degrees[node];
        }
    }

    private void subtractFromDiagonal(double[] x, double[] product, int from, int to) {
        for (int node = from; node < to; node++) {
            product[node] = adjacency.degrees[node] * x[node] - product[node];
        }
    }

    private void multiplyPattern(double[] x, double[] product, int from, int to) {
        int[] neighbours = adjacency.neighbours;
        int slot = adjacency.first(from);
        for (int node = from; node < to; node++) {
            double sum = 0;
            for (int end = adjacency.end(node); slot < end; slot++) {
                sum += x[neighbours[slot]];
            }
            product[node] = adjacency.degrees[node] * x[node] - sum;
        }
    }

    // Differences come first, so that a heavy edge between near-equal values does not drown a light one.
    private void multiplyWeighted(double[] x, double[] product, int from, int to) {
        int[] neighbours = adjacency.neighbours;
        double[] weights = adjacency.weights;
        int slot = adjacency.first(from);
        for (int node = from; node < to; node++) {
            double own = x[node];
            double sum = 0;
            for (int end = adjacency.end(node); slot < end; slot++) {
                sum += weights[slot] * (own - x[neighbours[slot]]);
            }
            product[node] = sum;
        }
    }

    /**
     * An edge's pull has the same bits at both its ends, and the sum keeps its rounding errors (Knuth's two-sum). So
     * the pulls inside a heavy cluster cancel exactly, and what is left is the pull of the light edges that place it.
     */
    private double netPull(int node, double[] h, double load, double rise) {
        double sum = load;
        double lost = 0;
        for (int slot = adjacency.first(node), end = adjacency.end(node); slot < end; slot++) {
            double pull = adjacency.weight(slot)
                    * (h[adjacency.neighbours[slot]] - h[node] - rise * adjacency.lead(node, slot));
            double next = sum + pull;
            double kept = next - sum;
            lost += (sum - (next - kept)) + (pull - kept);
            sum = next;
        }
        return sum + lost;
    }
}

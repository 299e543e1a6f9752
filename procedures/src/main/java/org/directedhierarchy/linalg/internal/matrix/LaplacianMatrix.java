package org.directedhierarchy.linalg.internal.matrix;

import java.util.Locale;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Shares;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Λ = diag(in + out) − A − Aᵀ, and the storage that it shares with the magnetic Laplacians of its graph.
 *
 * <p>The degrees and a spanning tree are found at once. The rows are assembled when first asked for, since the levels
 * of a well-connected graph without weights need none. Any number of threads may use it.
 */
public final class LaplacianMatrix {
    /** Both slots of every edge, and four columns for every node, are numbered by an int. */
    public static final int MOST_EDGES = 1_000_000_000;

    public static final int MOST_NODES = 500_000_000;

    // Squares of weight ratios must stay far inside the range of a double.
    private static final double WIDEST_WEIGHT_RATIO = 1e60;

    public final Digraph graph;
    public final boolean weighted;
    /** What the weights are divided by: a power of two, so that dividing is exact. */
    public final double weightScale;
    /** Weighted in-degree plus out-degree. */
    public final double[] degrees;

    public final SpanningTree tree;

    private volatile @Nullable Adjacency adjacency;
    private @Nullable LowerTriangle turnedPattern;

    public LaplacianMatrix(Digraph graph, Work work) {
        requireRoom(graph.nodeCount(), graph.edgeCount());
        this.graph = graph;
        weighted = graph.isWeighted() && graph.edgeCount() > 0;
        weightScale = weighted ? weightScale(graph, work) : 1;
        degrees = new double[graph.nodeCount()];
        if (weighted) {
            Adjacency rows = adjacency(work);
            work.forRanges(degrees.length, (from, to) -> rows.sumWeights(degrees, from, to));
            tree = TreeSearch.heaviestFirst(graph, rows, ArgMax.of(degrees), work);
        } else {
            countDegrees(work);
            int root = ArgMax.of(degrees);
            SpanningTree shallow = TreeSearch.shallow(graph, root, work);
            tree = shallow != null ? shallow : TreeSearch.breadthFirst(graph, adjacency(work), root, work);
        }
    }

    /** With its rows, and with the counters or the queue that building it takes for a while. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long degrees = Double.BYTES * nodeCount;
        long counters = (long) Shares.MOST * Integer.BYTES * nodeCount;
        return degrees
                + counters
                + SpanningTree.bytes(nodeCount, weighted)
                + Adjacency.bytes(nodeCount, edgeCount, weighted);
    }

    public int nodeCount() {
        return degrees.length;
    }

    public int edgeCount() {
        return graph.edgeCount();
    }

    public Adjacency adjacency(Work work) {
        Adjacency rows = adjacency;
        return rows != null ? rows : assemble(work);
    }

    /** Without weights, one triangle serves every g. */
    LowerTriangle turnedTriangle(double turn, Work work) {
        return weighted ? LowerTriangle.turned(this, turn, work) : turnedPattern(work);
    }

    /** Sets product = Λx, and returns xᵀΛx. */
    public double multiply(double[] x, double[] product, Work work) {
        Adjacency rows = adjacency(work);
        return work.sum(x.length, (from, to) -> {
            if (weighted) {
                multiplyWeighted(rows, x, product, from, to);
            } else {
                multiplyPattern(rows, x, product, from, to);
            }
            return Vectors.dot(x, product, from, to);
        });
    }

    /**
     * Sets residual = b + rise·(in − out) − Λx, without cancellation.
     *
     * <p>An edge's pull has the same bits at both its ends, and each sum keeps its rounding errors (Knuth's two-sum).
     * So the pulls inside a heavy cluster cancel exactly, and what is left is the pull of the light edges that place it.
     */
    public void residual(double[] b, double rise, double[] x, double[] residual, Work work) {
        Adjacency rows = adjacency(work);
        work.forRanges(x.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                residual[node] = netPull(rows, node, b[node], rise, x);
            }
        });
    }

    static void requireRoom(int nodeCount, int edgeCount) {
        if (nodeCount > MOST_NODES || edgeCount > MOST_EDGES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The network has %,d nodes and %,d edges, but the solvers take at most %,d nodes and %,d edges.",
                    nodeCount,
                    edgeCount,
                    MOST_NODES,
                    MOST_EDGES));
        }
    }

    private synchronized LowerTriangle turnedPattern(Work work) {
        if (turnedPattern == null) {
            turnedPattern = LowerTriangle.turned(this, 0, work);
        }
        return turnedPattern;
    }

    private synchronized Adjacency assemble(Work work) {
        Adjacency rows = adjacency;
        if (rows == null) {
            rows = new AdjacencyAssembler(graph, work).assemble(weightScale);
            adjacency = rows;
        }
        return rows;
    }

    private static double weightScale(Digraph graph, Work work) {
        double largest = 0;
        double smallest = Double.MAX_VALUE;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.checkpoint(edge);
            double weight = graph.weight(edge);
            if (!(weight <= largest && weight >= smallest)) {
                largest = Math.max(largest, weight);
                smallest = Math.min(smallest, weight);
            }
        }
        if (largest / smallest > WIDEST_WEIGHT_RATIO) {
            throw new InputException(
                    Diagnostic.of(
                            "weightRange",
                            "The weights ",
                            Diagnostic.stored(
                                    String.format(Locale.ROOT, "run from %.3g to %.3g", smallest, largest),
                                    "are far apart"),
                            ", and may span at most 60 orders of magnitude. Set the negligible ones to 0, or use their logarithms."));
        }
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    private void countDegrees(Work work) {
        int[][] edgesIn = Shares.countEdgesIn(graph, Shares.count(graph, work), work);
        for (int node = 0; node < degrees.length; node++) {
            int degree = graph.outDegree(node);
            for (int[] share : edgesIn) {
                degree += share[node];
            }
            degrees[node] = degree;
        }
    }

    private void multiplyPattern(Adjacency rows, double[] x, double[] product, int from, int to) {
        rows.sumNeighbours(x, product, from, to);
        for (int node = from; node < to; node++) {
            product[node] = degrees[node] * x[node] - product[node];
        }
    }

    // Differences come first, so that a heavy edge between near-equal values does not drown a light one.
    private static void multiplyWeighted(Adjacency rows, double[] x, double[] product, int from, int to) {
        int[] neighbours = rows.neighbours;
        double[] weights = rows.weights;
        int slot = rows.first(from);
        for (int node = from; node < to; node++) {
            double own = x[node];
            double sum = 0;
            for (int end = rows.end(node); end - slot > 0; slot++) {
                sum += weights[slot] * (own - x[neighbours[slot]]);
            }
            product[node] = sum;
        }
    }

    private static double netPull(Adjacency rows, int node, double load, double rise, double[] x) {
        double sum = load;
        double lost = 0;
        for (int slot = rows.first(node), end = rows.end(node); slot < end; slot++) {
            double wanted = rise == 0 ? 0 : rise * rows.lead(node, slot);
            double pull = rows.weight(slot) * (x[rows.neighbours[slot]] - x[node] - wanted);
            double next = sum + pull;
            double kept = next - sum;
            lost += (sum - (next - kept)) + (pull - kept);
            sum = next;
        }
        return sum + lost;
    }
}

package org.directedhierarchy.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** Small and seeded graphs for tests. */
public final class Graphs {
    private Graphs() {}

    /** An unweighted graph from its edges' ends: source, target, source, target and so on. */
    public static Digraph of(int... ends) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int index = 0; index < ends.length; index += 2) {
            builder.add(ends[index], ends[index + 1]);
        }
        return builder.build(Arrays.stream(ends).max().orElse(-1) + 1, Work.sequential());
    }

    public static Digraph path(int nodeCount) {
        int[] ends = new int[2 * (nodeCount - 1)];
        Arrays.setAll(ends, index -> (index + 1) / 2);
        return of(ends);
    }

    public static Digraph ring(int nodeCount) {
        int[] ends = new int[2 * nodeCount];
        Arrays.setAll(ends, index -> (index + 1) / 2 % nodeCount);
        return of(ends);
    }

    /** A weakly connected graph: a random tree and some more edges, all in random directions. */
    public static Digraph connected(int nodeCount, int extraEdges, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 1; node < nodeCount; node++) {
            int earlier = random.nextInt(node);
            boolean forward = random.nextBoolean();
            builder.add(forward ? earlier : node, forward ? node : earlier);
        }
        for (int edge = 0; edge < extraEdges; edge++) {
            builder.add(random.nextInt(nodeCount), random.nextInt(nodeCount));
        }
        return builder.build(nodeCount, Work.sequential());
    }

    /** The same edges, with weights spread evenly over so many orders of magnitude. */
    public static Digraph weighted(Digraph graph, double decades, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return weighted(graph, () -> Math.pow(10, decades * (random.nextDouble() - 0.5)));
    }

    /** The same edges, with the given weights in edge order. */
    public static Digraph weighted(Digraph graph, DoubleSupplier weights) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                builder.add(node, graph.target(edge), weights.getAsDouble());
            }
        }
        return builder.build(graph.nodeCount(), Work.sequential());
    }

    /** The dense adjacency matrix. */
    public static double[][] matrix(Digraph graph) {
        double[][] matrix = new double[graph.nodeCount()][graph.nodeCount()];
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                matrix[node][graph.target(edge)] = graph.weight(edge);
            }
        }
        return matrix;
    }
}

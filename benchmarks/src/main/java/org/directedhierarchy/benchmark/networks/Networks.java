package org.directedhierarchy.benchmark.networks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** The networks that are timed. */
public final class Networks {
    private static final long SEED = 1;

    private Networks() {}

    /** Four groups in a cycle, with hubs, mean degree 20 and 20% stray edges: ten edges a node. */
    public static Digraph planted(int nodeCount) {
        return planted(PlantedStructure.PERIODIC, nodeCount);
    }

    public static Digraph planted(PlantedStructure structure, int nodeCount) {
        PlantedOptions options = new PlantedOptions(structure, nodeCount, 20, 4, 0.2, 0, true, SEED);
        return PlantedNetwork.of(options, Work.sequential()).graph();
    }

    /** The same edges, with log-normal weights of σ = 2. */
    public static Digraph weighted(Digraph graph) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(weights, edge -> Math.exp(2 * random.nextGaussian()));
        return graph.withWeights(weights);
    }

    /** The edges numbered from 0, each given by its two ends. */
    public static Digraph of(int nodeCount, int edgeCount, IntUnaryOperator source, IntUnaryOperator target) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < edgeCount; edge++) {
            builder.add(source.applyAsInt(edge), target.applyAsInt(edge));
        }
        return builder.build(nodeCount, Work.sequential());
    }

    public static Digraph largestComponent(Digraph graph) {
        return Components.weak(graph, Work.sequential()).subgraph(0, Work.sequential());
    }

    public static Digraph chain(int nodeCount) {
        return oneEdgeIntoEach(nodeCount, node -> Math.max(0, node - 1));
    }

    public static Digraph ring(int nodeCount) {
        return oneEdgeIntoEach(nodeCount, node -> Math.floorMod(node - 1, nodeCount));
    }

    public static Digraph tree(int nodeCount) {
        SplittableRandom random = new SplittableRandom(SEED);
        return oneEdgeIntoEach(nodeCount, node -> random.nextInt(Math.max(1, node)));
    }

    /** Edges point right and down, but for a share that is turned round. */
    public static Digraph grid(int nodeCount, int width, double turnedShare) {
        SplittableRandom random = new SplittableRandom(SEED);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 0; node < nodeCount; node++) {
            for (int next : new int[] {(node + 1) % width == 0 ? nodeCount : node + 1, node + width}) {
                boolean turned = random.nextDouble() < turnedShare;
                if (next < nodeCount) {
                    builder.add(turned ? next : node, turned ? node : next);
                }
            }
        }
        return builder.build(nodeCount, Work.sequential());
    }

    private static Digraph oneEdgeIntoEach(int nodeCount, IntUnaryOperator sourceOf) {
        return of(nodeCount, nodeCount, sourceOf, node -> node);
    }
}

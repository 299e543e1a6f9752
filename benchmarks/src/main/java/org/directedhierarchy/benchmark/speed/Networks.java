package org.directedhierarchy.benchmark.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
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
    static Digraph planted(int nodeCount) {
        PlantedOptions options = new PlantedOptions(PlantedStructure.PERIODIC, nodeCount, 20, 4, 0.2, 0, true, SEED);
        return PlantedNetwork.of(options, Work.sequential()).graph();
    }

    static Digraph largestComponent(Digraph graph) {
        return Components.weak(graph, Work.sequential()).subgraph(0, Work.sequential());
    }

    /** An edge list with the columns source and target. */
    public static Digraph read(Path file) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        Map<String, Integer> nodes = new HashMap<>();
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : rows) {
                builder.add(
                        nodes.computeIfAbsent(row.get("source"), added -> nodes.size()),
                        nodes.computeIfAbsent(row.get("target"), added -> nodes.size()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return builder.build(nodes.size(), Work.sequential());
    }

    static Digraph chain(int nodeCount) {
        return oneEdgeIntoEach(nodeCount, node -> Math.max(0, node - 1));
    }

    static Digraph ring(int nodeCount) {
        return oneEdgeIntoEach(nodeCount, node -> Math.floorMod(node - 1, nodeCount));
    }

    static Digraph tree(int nodeCount) {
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
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 0; node < nodeCount; node++) {
            builder.add(sourceOf.applyAsInt(node), node);
        }
        return builder.build(nodeCount, Work.sequential());
    }
}

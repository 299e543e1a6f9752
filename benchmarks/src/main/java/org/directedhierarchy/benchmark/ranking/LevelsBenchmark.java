package org.directedhierarchy.benchmark.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.classical.ClassicalAnalysis;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.NetDirection;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.prediction.DirectionModel;
import org.directedhierarchy.prediction.PredictionAnalysis;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.directedhierarchy.uncertainty.UncertaintyAnalysis;
import org.directedhierarchy.work.Work;

/** Whether standard errors and predictions hold on edges that they have not seen, and what they cost. */
public final class LevelsBenchmark {
    private static final List<String> PUBLIC_NETWORKS = List.of(
            "florida-bay",
            "ythan",
            "c-elegans",
            "word-adjacency",
            "faculty-hiring",
            "political-blogs",
            "email",
            "wiki-vote",
            "gnutella");
    private static final int LARGE_EDGE_COUNT = 100_000;
    private static final int SPLITS = 20;
    private static final int SPLITS_OF_LARGE = 3;
    private static final double NORMAL_95 = 1.96;
    private static final double HIDDEN_SHARE = 0.2;
    private static final int SAMPLED_NODES = 6_000;
    private static final int CHECKED_EVERY = 10;
    private static final int PLANTED_NODES = 200_000;

    private LevelsBenchmark() {}

    public static void run(PublicNetworks networks) {
        Table table = Table.start("On unseen edges", "Network", "Covered at 95%", "Log loss");
        networks.forEach(PUBLIC_NETWORKS, (name, graph) -> {
            int splits = graph.edgeCount() < LARGE_EDGE_COUNT ? SPLITS : SPLITS_OF_LARGE;
            table.row(
                    "`" + name + "`",
                    Table.percent(mean(splits, seed -> coverage(graph, seed))),
                    Table.decimal(mean(splits, seed -> logLoss(graph, seed)), 3));
        });
        Table sampling = Table.start(
                "Sampled standard errors, 6,000 nodes", "Network", "Root mean square of the relative error");
        sampling.row(
                "Planted ladder",
                Table.percent(samplingError(Networks.planted(PlantedStructure.LINEAR, SAMPLED_NODES))));
        sampling.row("Grid", Table.percent(samplingError(Networks.grid(SAMPLED_NODES, 75, 0.2))));
        times();
    }

    private static void times() {
        Digraph graph = Networks.planted(PlantedStructure.LINEAR, PLANTED_NODES);
        Table table = Table.start("On a planted ladder of 2M edges", "Analysis", "Time", "Against `trophic`");
        for (Analysis<?> analysis : List.of(ClassicalAnalysis.INSTANCE, PredictionAnalysis.INSTANCE)) {
            Timing.Pair times =
                    Timing.inTurn(3, () -> time(TrophicAnalysis.INSTANCE, graph), () -> time(analysis, graph));
            table.row(
                    "`" + analysis.name() + "`",
                    Table.millis(times.second()),
                    Table.ratio(times.second() / times.first()));
        }
    }

    private static double time(Analysis<?> analysis, Digraph graph) {
        return Timing.millis(() -> Engine.run(analysis, graph, Map.of()));
    }

    /** The share of the nodes whose levels in two random halves of the edges differ by no more than their errors allow. */
    private static double coverage(Digraph graph, int seed) {
        double[] lots = new SplittableRandom(seed).doubles(graph.edgeCount()).toArray();
        LevelUncertainty first = centred(graph.filter((source, edge) -> lots[edge] < 0.5, Work.sequential()));
        LevelUncertainty second = centred(graph.filter((source, edge) -> lots[edge] >= 0.5, Work.sequential()));
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> first.componentId(node) == 0 && second.componentId(node) == 0)
                .map(node ->
                        Math.abs(first.levels().levels()[node] - second.levels().levels()[node])
                                        <= NORMAL_95 * Math.hypot(error(first, node), error(second, node))
                                ? 1
                                : 0)
                .average()
                .orElseThrow();
    }

    /** On the edges of a hidden fifth of the pairs, where the rest still connect their ends. */
    private static double logLoss(Digraph graph, int seed) {
        double[] lots = new SplittableRandom(seed).doubles(graph.edgeCount()).toArray();
        Digraph.EdgeFilter visible =
                (source, edge) -> lots[Math.max(edge, NetDirection.reverse(graph, source, edge))] >= HIDDEN_SHARE;
        DirectionModel model = Engine.run(
                        PredictionAnalysis.INSTANCE,
                        graph.filter(visible, Work.sequential()),
                        Map.of("component", "ALL"))
                .result();
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> !visible.keeps(graph.source(edge), edge))
                .mapToObj(edge -> model.probability(graph.source(edge), graph.target(edge)))
                .filter(Objects::nonNull)
                .mapToDouble(probability -> -Math.log(probability))
                .average()
                .orElseThrow();
    }

    /** Against a solve to full precision for each of a tenth of the nodes: the variance is σ²(eᵢ − p)ᵀΛ⁺(eᵢ − p). */
    private static double samplingError(Digraph whole) {
        Work work = Work.sequential();
        Digraph graph = Components.weak(whole, work).subgraph(0, work);
        LevelUncertainty sampled = centred(graph);
        double variance =
                sampled.levels().incoherence() * graph.edgeCount() / (graph.edgeCount() - graph.nodeCount() + 1);
        int[] inDegrees = graph.inDegrees(work);
        try (LaplacianSolver solver = LaplacianSolver.of(Laplacian.of(graph, work), SolverOptions.DEFAULT, work)) {
            return Math.sqrt(mean(graph.nodeCount() / CHECKED_EVERY, index -> {
                int node = index * CHECKED_EVERY;
                double[] b = new double[inDegrees.length];
                Arrays.setAll(
                        b,
                        other -> (other == node ? 1 : 0)
                                - (inDegrees[other] + graph.outDegree(other)) / (2.0 * graph.edgeCount()));
                double[] x = solver.solve(b).values();
                double exact = Math.sqrt(variance
                        * IntStream.range(0, b.length)
                                .mapToDouble(other -> b[other] * x[other])
                                .sum());
                return Math.pow(error(sampled, node) / exact - 1, 2);
            }));
        }
    }

    private static LevelUncertainty centred(Digraph graph) {
        return Engine.run(UncertaintyAnalysis.INSTANCE, graph, Map.of("component", "ALL", "zeroLevel", "WEIGHTED_MEAN"))
                .result();
    }

    private static double error(LevelUncertainty result, int node) {
        return Objects.requireNonNull(result.standardError(node));
    }

    private static double mean(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).average().orElseThrow();
    }
}

package org.directedhierarchy.cli.levels;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.classical.ClassicalAnalysis;
import org.directedhierarchy.classical.ClassicalLevels;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.explain.internal.Explanation;
import org.directedhierarchy.cli.internal.annotate.Annotations;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.explain.internal.Pull;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.directedhierarchy.uncertainty.UncertaintyAnalysis;

/**
 * What {@code levels} found, as the rows of its procedures with names in place of nodes.
 *
 * @param nodes by component and then from the highest down, with those that have no level last
 */
record Levels(
        Stats stats,
        List<Map<String, Object>> nodes,
        boolean classical,
        boolean weighted,
        Optional<Explanation> explanation) {
    private static final String CLASSICAL_COLUMNS = "level, omnivory";
    private static final String COLUMNS = "level, standardError, rank, rankLow, rankHigh, componentId";

    // Levels closer than the solver's accuracy tie, so that rounding noise does not order them.
    private static final Comparator<Map<String, Object>> BY_LEVEL = Comparator.<Map<String, Object>>comparingDouble(
                    row -> row.get("level") == null
                            ? Double.POSITIVE_INFINITY
                            : -Math.rint(Rows.number(row, "level") / Ranks.TIE))
            .thenComparing(row -> Rows.text(row, "name"), NodeNumbering.BY_NAME);
    private static final Comparator<Map<String, Object>> BY_RANK = Comparator.<Map<String, Object>>comparingLong(
                    row -> Rows.count(row, "componentId"))
            .thenComparingLong(row -> -Rows.count(row, "rank"));

    Levels {
        nodes = nodes.stream().sorted(classical ? BY_LEVEL : BY_RANK).toList();
    }

    static Levels of(FileNetwork network, Map<String, Object> keys, Optional<String> explained) {
        Run<LevelUncertainty> run = network.run(
                "Finding levels and errors", UncertaintyAnalysis.INSTANCE, Explanation.keys(keys, explained));
        LevelUncertainty result = run.result();
        List<Map<String, Object>> nodes = IntStream.range(0, run.graph().nodeCount())
                .mapToObj(node -> Rows.of(
                        "name", network.name(run, node),
                        "level", result.levels().levels()[node],
                        "standardError", result.standardError(node),
                        "rank", result.rank(node),
                        "rankLow", result.rankLow(node),
                        "rankHigh", result.rankHigh(node),
                        "componentId", result.componentId(node)))
                .toList();
        return new Levels(
                Stats.of(UncertaintyAnalysis.INSTANCE.stats(run)),
                nodes,
                false,
                network.isWeighted(),
                explained.map(name -> Explanation.of(
                        name, "level", Pull.ofLevel(run, result.levels().levels()), node -> network.name(run, node))));
    }

    static Levels of(LiveNetwork network, Map<String, Object> keys, Optional<String> explained) {
        Map<String, Object> unseeded = new HashMap<>(keys);
        unseeded.remove(SolverKeys.RANDOM_SEED.name());
        Stats stats = network.stats("Finding levels", TrophicAnalysis.INSTANCE, unseeded);
        // That row does not cover the errors' own solves, so those must converge unless the result is already marked.
        Map<String, Object> strict = new HashMap<>(keys);
        strict.put(SolverKeys.ALLOW_UNCONVERGED.name(), !stats.converged());
        return new Levels(
                stats,
                network.namedNodes("Estimating errors", "trophic.uncertainty", COLUMNS, strict),
                false,
                network.isWeighted(),
                explained.map(name -> Explanation.of(name, "level", network, unseeded)));
    }

    static Levels classical(FileNetwork network, Map<String, Object> keys, Annotations basal) {
        Run<ClassicalLevels> run = network.run("Finding levels", ClassicalAnalysis.INSTANCE, keys, basal);
        List<Map<String, Object>> nodes = IntStream.range(0, run.graph().nodeCount())
                .mapToObj(node -> Rows.of(
                        "name",
                        network.name(run, node),
                        "level",
                        run.result().levelOf(node),
                        "omnivory",
                        run.result().omnivoryOf(node)))
                .toList();
        return new Levels(
                Stats.of(ClassicalAnalysis.INSTANCE.stats(run)), nodes, true, network.isWeighted(), Optional.empty());
    }

    static Levels classical(LiveNetwork network, Map<String, Object> keys) {
        return new Levels(
                network.stats("Finding levels", ClassicalAnalysis.INSTANCE, keys),
                network.namedNodes("Listing the nodes", "classical.stream", CLASSICAL_COLUMNS, keys),
                true,
                network.isWeighted(),
                Optional.empty());
    }

    List<String> columns() {
        return List.of(("name, " + (classical ? CLASSICAL_COLUMNS : COLUMNS)).split(", "));
    }
}

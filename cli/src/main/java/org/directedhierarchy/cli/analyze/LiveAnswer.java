package org.directedhierarchy.cli.analyze;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.cycles.CyclesAnalysis;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.engine.Captions;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.report.ReportAnalysis;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.directedhierarchy.uncertainty.UncertaintyAnalysis;

/** Answers {@code analyze} from a live database, where each mode of an analysis is a call of its own. */
final class LiveAnswer {
    private LiveAnswer() {}

    /** Hands over the verdict as soon as it is known. */
    static Answer of(LiveNetwork network, Question question, Consumer<Stats> onVerdict) {
        Map<String, Object> detectKeys = question.keysOf(DetectAnalysis.INSTANCE);
        if (!network.caption().equals("name")) {
            detectKeys.put(Captions.PROPERTY.name(), network.caption());
        }
        Stats detect = withNodesByName(network.stats("Detecting", DetectAnalysis.INSTANCE, detectKeys));
        onVerdict.accept(detect);
        Stats compare = question.compare()
                ? network.unweighted()
                        .stats("Comparing", CompareAnalysis.INSTANCE, question.keysOf(CompareAnalysis.INSTANCE))
                : new Stats(Map.of());

        // Without a cycle detect adds nothing to the levels, and trophic finds those far sooner.
        List<Map<String, Object>> nodes = detect.text("structure").equals("PERIODIC")
                ? network.nodes("Placing", "detect.stream", "level, phase, cluster", detectKeys)
                : network.nodes("Placing", "trophic.stream", "level", question.keysOf(TrophicAnalysis.INSTANCE));
        Findings findings = new Findings(
                detect,
                compare,
                nodes.stream().map(Position::of).toList(),
                detect.count("cycleCount") == 0 ? List.of() : cycles(network, question),
                network.isWeighted());
        return new Answer(
                findings,
                question.nodeTable() && question.compare() ? comparePlaces(network, question) : Map.of(),
                question.nodeTable() ? standardErrors(network, question, findings.exitCode() != Exit.OK) : Map.of(),
                question.report() ? report(network, question) : "");
    }

    /** As they are for a file. */
    private static Stats withNodesByName(Stats detect) {
        Map<String, Object> columns = new HashMap<>(detect.columns());
        columns.computeIfPresent(
                "mainLoops",
                (column, loops) -> ((List<?>) loops)
                        .stream()
                                .map(loop -> (Map<?, ?>) loop)
                                .map(loop -> Rows.of(
                                        "nodes",
                                        loop.get("names"),
                                        "names",
                                        loop.get("names"),
                                        "share",
                                        loop.get("share")))
                                .toList());
        return new Stats(columns);
    }

    private static List<Ring> cycles(LiveNetwork network, Question question) {
        Map<String, Object> keys = question.keysOf(CyclesAnalysis.INSTANCE);
        List<Map<String, Object>> members =
                network.nodes("Finding the cycles", "cycles.stream", "cycleId, stage", keys);
        String summaries =
                "YIELD cycles UNWIND cycles AS cycle RETURN cycle.cycleId AS cycleId, cycle.stageCount AS stageCount,"
                        + " cycle.stageSizes AS stageSizes, cycle.nodeCount AS nodeCount, cycle.relationshipCount AS relationshipCount,"
                        + " cycle.share AS share, cycle.closure AS closure, cycle.pValue AS pValue, cycle.strength AS strength";
        return network.rows("Measuring the cycles", "cycles.stats", summaries, keys).stream()
                .map(summary -> new Ring(
                        summary,
                        members.stream()
                                .filter(row -> Rows.count(row, "cycleId") == Rows.count(summary, "cycleId"))
                                .map(row -> new Ring.Member(
                                        Rows.text(row, "id"), Rows.text(row, "name"), Rows.count(row, "stage")))
                                .toList()))
                .toList();
    }

    /** No stats row covers the errors' own solves, so those must converge unless the result is already marked. */
    private static Map<String, Double> standardErrors(LiveNetwork network, Question question, boolean unconverged) {
        Map<String, Object> keys = question.keysOf(UncertaintyAnalysis.INSTANCE);
        keys.put(SolverKeys.ALLOW_UNCONVERGED.name(), unconverged);
        return network.nodes("Estimating errors", "trophic.uncertainty", "standardError", keys).stream()
                .filter(row -> row.get("standardError") != null)
                .collect(Collectors.toMap(row -> Rows.text(row, "id"), row -> Rows.number(row, "standardError")));
    }

    private static Map<String, Map<String, Object>> comparePlaces(LiveNetwork network, Question question) {
        Map<String, Map<String, Object>> cells = new HashMap<>();
        for (Map<String, Object> row : network.unweighted()
                .nodes("Placing", "compare.stream", "phase, cluster", question.keysOf(CompareAnalysis.INSTANCE))) {
            cells.put(
                    Rows.text(row, "id"),
                    Rows.of("comparePhase", row.get("phase"), "compareCluster", row.get("cluster")));
        }
        return cells;
    }

    private static String report(LiveNetwork network, Question question) {
        Map<String, Object> keys = question.keysOf(ReportAnalysis.INSTANCE);
        keys.put(Captions.PROPERTY.name(), network.caption());
        return Rows.text(
                network.rows("Drawing", "report", "YIELD html RETURN html", keys)
                        .get(0),
                "html");
    }
}

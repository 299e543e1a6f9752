package org.directedhierarchy.cli.analyze;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.engine.Captions;
import org.directedhierarchy.report.ReportAnalysis;
import org.directedhierarchy.trophic.TrophicAnalysis;

/** Answers {@code analyze} from a live database, where each mode of an analysis is a call of its own. */
final class LiveAnswer {
    private LiveAnswer() {}

    static Answer of(LiveNetwork network, Question question) {
        Map<String, Object> detectKeys = question.keysOf(DetectAnalysis.INSTANCE);
        Stats detect = network.stats("Detecting", DetectAnalysis.INSTANCE, detectKeys);
        Stats compare = network.unweighted()
                .stats("Comparing", CompareAnalysis.INSTANCE, question.keysOf(CompareAnalysis.INSTANCE));

        // Without a cycle detect adds nothing to the levels, and trophic finds those far sooner.
        List<Map<String, Object>> nodes = detect.text("structure").equals("PERIODIC")
                ? network.nodes("Placing", "detect.stream", "level, phase, cluster", detectKeys)
                : network.nodes("Placing", "trophic.stream", "level", question.keysOf(TrophicAnalysis.INSTANCE));
        Findings findings =
                new Findings(detect, compare, nodes.stream().map(Position::of).toList(), network.isWeighted());
        return new Answer(
                findings,
                question.nodeTable() ? tableCells(network, question) : Map.of(),
                question.report() ? report(network, question) : "");
    }

    private static Map<String, Map<String, Object>> tableCells(LiveNetwork network, Question question) {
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

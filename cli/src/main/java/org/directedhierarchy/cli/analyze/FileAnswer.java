package org.directedhierarchy.cli.analyze;

import java.util.HashMap;
import java.util.Map;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.report.ReportAnalysis;

/** Answers {@code analyze} from a file. Each analysis runs once, whatever is printed and written. */
final class FileAnswer {
    private FileAnswer() {}

    static Answer of(FileNetwork network, Question question) {
        Run<Detection> detect =
                network.run("Detecting", DetectAnalysis.INSTANCE, question.keysOf(DetectAnalysis.INSTANCE));
        Map<String, Object> compareKeys = question.keysOf(CompareAnalysis.INSTANCE);
        Run<Curves> curves =
                question.report() ? network.runUnweighted("Comparing", ReportAnalysis.COMPARISON, compareKeys) : null;
        Run<Comparison> compare = curves == null
                ? network.runUnweighted("Comparing", CompareAnalysis.INSTANCE, compareKeys)
                : curves.map(Curves::comparison);

        Findings findings = new Findings(
                Stats.of(DetectAnalysis.INSTANCE.stats(detect)),
                Stats.of(CompareAnalysis.INSTANCE.stats(compare)),
                network.inFileOrder(detect)
                        .mapToObj(node -> position(network.name(detect, node), detect.result(), node))
                        .toList(),
                network.isWeighted());
        return new Answer(
                findings,
                question.nodeTable() ? tableCells(network, compare) : Map.of(),
                curves == null
                        ? ""
                        : report(network, question, ReportAnalysis.reusing(detect.result(), curves.result())));
    }

    /** In a file, a node's name is its id. */
    private static Position position(String name, Detection detection, int node) {
        double level = detection.levels().levels()[node];
        Detection.Cycle cycle = detection.cycle();
        return cycle == null
                ? new Position(name, name, level, null, null)
                : new Position(name, name, level, cycle.phases().phases()[node], (long)
                        cycle.phases().clusters()[node]);
    }

    private static Map<String, Map<String, Object>> tableCells(FileNetwork network, Run<Comparison> compare) {
        MagneticPhases phases = compare.result().phases();
        Map<String, Map<String, Object>> cells = new HashMap<>();
        for (int node = 0; node < compare.graph().nodeCount(); node++) {
            cells.put(
                    network.name(compare, node),
                    Rows.of("comparePhase", phases.phases()[node], "compareCluster", (long) phases.clusters()[node]));
        }
        return cells;
    }

    private static String report(FileNetwork network, Question question, ReportAnalysis analysis) {
        Map<String, Object> keys = question.keysOf(analysis);
        keys.put("title", network.fileName());
        return ReportAnalysis.html(network.run("Drawing", analysis, keys));
    }
}

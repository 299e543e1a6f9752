package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.CyclesAnalysis;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.report.ReportAnalysis;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.directedhierarchy.uncertainty.UncertaintyAnalysis;

/** Answers {@code analyze} from a file. Each analysis runs once, whatever is printed and written. */
final class FileAnswer {
    private FileAnswer() {}

    /** Hands over the verdict as soon as it is known. */
    static Answer of(FileNetwork network, Question question, Consumer<Stats> onVerdict) {
        // A report needs the curves, which hold the comparison.
        Analysis<?> comparing = question.report() ? ReportAnalysis.COMPARISON : CompareAnalysis.INSTANCE;
        Optional<Supplier<? extends Run<?>>> started = question.compare() || question.report()
                ? Optional.of(
                        network.startUnweighted("Comparing", comparing, question.keysOf(CompareAnalysis.INSTANCE)))
                : Optional.empty();
        Run<Detection> detect =
                network.run("Detecting", DetectAnalysis.INSTANCE, question.keysOf(DetectAnalysis.INSTANCE));
        Stats verdict = Stats.of(DetectAnalysis.INSTANCE.stats(detect));
        onVerdict.accept(verdict);
        Optional<Run<?>> compared = started.map(Supplier::get);
        Curves curves = compared.map(Run::result).orElse(null) instanceof Curves found ? found : null;
        Optional<Run<Comparison>> compare = compared.filter(any -> question.compare())
                .map(run -> run.map(result -> curves == null ? (Comparison) result : curves.comparison()));
        Findings findings = new Findings(
                verdict,
                compare.map(run -> Stats.of(CompareAnalysis.INSTANCE.stats(run)))
                        .orElse(new Stats(Map.of())),
                network.inFileOrder(detect)
                        .mapToObj(node -> position(network.name(detect, node), detect.result(), node))
                        .toList(),
                cycles(network, detect),
                network.isWeighted());
        if (!question.nodeTable() && curves == null) {
            return new Answer(findings, Map.of(), Map.of(), "");
        }
        Run<LevelUncertainty> errors = network.run(
                "Estimating errors", UncertaintyAnalysis.INSTANCE, question.keysOf(UncertaintyAnalysis.INSTANCE));
        boolean hasErrors = errors.convergence().converged();
        return new Answer(
                hasErrors ? findings : findings.withFailedErrors(),
                compare.filter(any -> question.nodeTable())
                        .map(run -> comparePlaces(network, run))
                        .orElse(Map.of()),
                question.nodeTable() && hasErrors ? standardErrors(network, errors) : Map.of(),
                curves == null
                        ? ""
                        : report(network, question, ReportAnalysis.reusing(detect.result(), curves, errors.result())));
    }

    private static List<Ring> cycles(FileNetwork network, Run<Detection> detect) {
        List<Ring> rings = new ArrayList<>();
        for (Map<String, Object> summary : CyclesAnalysis.maps(detect.result().cycles())) {
            Cycle cycle = detect.result().cycles().cycles().get(rings.size());
            List<Ring.Member> members = new ArrayList<>();
            for (int place = 0; place < cycle.members().length; place++) {
                String name = network.name(detect, cycle.members()[place]);
                members.add(new Ring.Member(name, name, cycle.stages()[place]));
            }
            rings.add(new Ring(summary, members));
        }
        return rings;
    }

    private static Map<String, Double> standardErrors(FileNetwork network, Run<LevelUncertainty> run) {
        Map<String, Double> errors = new HashMap<>();
        for (int node = 0; node < run.graph().nodeCount(); node++) {
            Double error = run.result().standardError(node);
            if (error != null) {
                errors.put(network.name(run, node), error);
            }
        }
        return errors;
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

    private static Map<String, Map<String, Object>> comparePlaces(FileNetwork network, Run<Comparison> compare) {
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
        keys.putIfAbsent("title", network.fileName());
        return ReportAnalysis.html(network.run("Drawing", analysis, keys), question.account());
    }
}

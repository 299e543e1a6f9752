package org.directedhierarchy.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.figure.BandsFigure;
import org.directedhierarchy.report.internal.figure.CircleFigure;
import org.directedhierarchy.report.internal.figure.CurvesFigure;
import org.directedhierarchy.report.internal.figure.DegreesFigure;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.report.internal.figure.LevelsFigure;
import org.directedhierarchy.report.internal.figure.MatrixFigure;
import org.directedhierarchy.report.internal.figure.ProcessMap;
import org.directedhierarchy.report.internal.figure.RingFigure;
import org.directedhierarchy.report.internal.figure.SectorsFigure;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.work.Work;

/** Sorts a network's figures into those that its verdict supports, and the rest. */
final class Pictures {
    private static final int MOST_LOOPS = 3;
    /** Levels that span less would be drawn as one line. */
    private static final double FLAT = 0.01;

    private final List<Figure> supported = new ArrayList<>();
    private final List<Figure> others = new ArrayList<>();
    private final Findings findings;
    private final Nodes nodes;

    Pictures(Findings findings, Nodes nodes, Placement levels, Placement phases, Work work) {
        this.findings = findings;
        this.nodes = nodes;
        Prose prose = new Prose(findings);
        Digraph graph = findings.graph();
        Structure structure = findings.detection().structure();
        Optional<Cycle> whole = findings.wholeCycle();
        boolean mapped = graph.isWeighted() && nodes.count() <= ProcessMap.MOST_STATES;
        if (mapped) {
            supported.add(processMap(whole.isPresent() ? roundTheStages(phases) : levels.order(), whole.isPresent()));
        }
        whole.ifPresent(
                cycle -> (mapped ? others : supported).add(RingFigure.of("The cycle", cycle, graph, nodes, work)));
        if (levels.highest() >= FLAT) {
            Figure byLevel =
                    nodes.areDrawnSingly() ? LevelsFigure.of(levels, nodes, work) : BandsFigure.of(levels, nodes, work);
            (structure == Structure.LINEAR && !mapped ? supported : others).add(byLevel.with(prose.remarkOnLevels()));
        }
        addRings(whole.isPresent() || mapped ? others : supported, work);
        addBackground(levels, phases, work);
    }

    /** Those that no verdict puts first. */
    private void addBackground(Placement levels, Placement phases, Work work) {
        Prose prose = new Prose(findings);
        Rewiring rewiring = findings.detection().rewiring();
        if (rewiring != null && findings.detection().structure() == Structure.LINEAR) {
            others.add(DegreesFigure.of(rewiring));
        }
        Figure byPhase = nodes.areDrawnSingly()
                ? CircleFigure.of(phases, findings.phases(), nodes)
                : SectorsFigure.of(phases, findings.phases(), nodes, work);
        others.add(byPhase.with(prose.remarkOnPhases()));
        others.add(MatrixFigure.of(levels, phases, nodes, work));
        if (findings.hasComparison()) {
            others.add(CurvesFigure.of(findings.curves()).with(prose.unweighted(" These models ignore the weights.")));
        }
    }

    /** The first of them, which goes above the tables. */
    Markup lead() {
        return markup(supported.stream().limit(1).toList(), 0);
    }

    Markup furtherSupported() {
        return markup(supported.stream().skip(1).toList(), 1);
    }

    Markup others() {
        return markup(others, supported.size());
    }

    private static Markup markup(List<Figure> figures, int before) {
        Markup all = new Markup();
        IntStream.range(0, figures.size())
                .forEach(index -> all.add(figures.get(index).markup(before + index + 1)));
        return all;
    }

    /** One that is the whole cycle over again is not drawn twice. */
    private void addRings(List<Figure> figures, Work work) {
        List<Cycle> cycles = findings.detection().cycles().cycles();
        for (int id = findings.wholeCycle().isPresent() && cycles.size() == 1 ? 1 : 0; id < cycles.size(); id++) {
            Cycle cycle = cycles.get(id);
            figures.add(RingFigure.of("Cycle " + id, cycle, findings.graph(), nodes, work)
                    .with(" Beyond a ladder, it has the strength " + Numbers.fixed(cycle.strength(), 3) + " ("
                            + Amounts.pValue(cycle.pValue()) + ")."));
        }
    }

    private int[] roundTheStages(Placement phases) {
        return IntStream.of(phases.order())
                .boxed()
                .sorted(Comparator.comparingInt(node -> findings.phases().clusters()[node]))
                .mapToInt(node -> node)
                .toArray();
    }

    private Figure processMap(int[] order, boolean round) {
        List<Counts.MainLoop> all =
                findings.detection().counts().map(Counts::mainLoops).orElse(List.of());
        List<Counts.MainLoop> loops = all.stream()
                .limit(MOST_LOOPS)
                .filter(loop -> 2 * loop.share() >= all.get(0).share())
                .toList();
        return ProcessMap.of(
                        findings.graph(),
                        nodes,
                        order,
                        round,
                        loops.stream().map(Counts.MainLoop::nodes).toList())
                .with(loops.stream()
                        .map(loop -> " The loop " + Cuts.loop(loop.nodes(), nodes) + " carries "
                                + Amounts.percent(loop.share()) + " of the net flow.")
                        .collect(Collectors.joining()));
    }
}

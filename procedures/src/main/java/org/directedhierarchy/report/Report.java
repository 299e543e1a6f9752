package org.directedhierarchy.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.report.internal.figure.BandsFigure;
import org.directedhierarchy.report.internal.figure.CircleFigure;
import org.directedhierarchy.report.internal.figure.CurvesFigure;
import org.directedhierarchy.report.internal.figure.DegreesFigure;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.report.internal.figure.LevelsFigure;
import org.directedhierarchy.report.internal.figure.MatrixFigure;
import org.directedhierarchy.report.internal.figure.RingFigure;
import org.directedhierarchy.report.internal.figure.SectorsFigure;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.work.Work;

/** One self-contained HTML page of a network's findings. It has no script, and its size does not grow with the network. */
public final class Report {
    private static final long PAGE_BYTES = 12L << 20;

    /** Two orders of the nodes with their sorting, the degrees, and a bin for each figure. */
    private static final long DRAWING_BYTES_PER_NODE = 84;

    /** A reference in each of the two placements. */
    private static final long HEADING_BYTES_PER_EDGE = 8;

    private Report() {}

    /**
     * What the page says beside the findings.
     *
     * @param names a node's name, asked for on the calling thread only
     * @param settings how the report was made, for whoever wants to repeat it
     */
    public record Context(String title, IntFunction<String> names, List<String> warnings, String settings) {}

    public static String html(Findings findings, Context context, Work work) {
        return html(findings, context, Vocabulary.KEYS, work);
    }

    static String html(Findings findings, Context context, Vocabulary vocabulary, Work work) {
        work.phase("drawing the report");
        Prose prose = new Prose(findings);
        Markup page = Markup.page(context.title() + ": " + prose.headline(), "")
                .element("p", context.title(), "class", "subject")
                .element("h1", prose.headline())
                .element("p", findings.detection().explanation(), "class", "lead")
                .add(prose.keyFigures())
                .element("p", prose.comparison())
                .warnings(context.warnings());
        addFigures(page, findings, new Nodes(findings.graph(), context.names(), work), vocabulary, work);
        return page.add(footer(context)).endPage();
    }

    static long bytes(long nodeCount, long edgeCount) {
        return PAGE_BYTES + DRAWING_BYTES_PER_NODE * nodeCount + HEADING_BYTES_PER_EDGE * edgeCount;
    }

    private static void addFigures(Markup page, Findings findings, Nodes nodes, Vocabulary vocabulary, Work work) {
        Prose prose = new Prose(findings);
        Placement levels = Placement.ofLevels(
                findings.graph(), findings.detection().levels().levels(), work);
        Placement phases = Placement.ofPhases(findings.graph(), findings.phases(), work);
        Figure byLevel =
                nodes.areDrawnSingly() ? LevelsFigure.of(levels, nodes, work) : BandsFigure.of(levels, nodes, work);
        Figure byPhase = nodes.areDrawnSingly()
                ? CircleFigure.of(phases, findings.phases(), nodes)
                : SectorsFigure.of(phases, findings.phases(), nodes, work);
        List<Figure> pictures = List.of(byLevel.with(prose.remarkOnLevels()), byPhase.with(prose.remarkOnPhases()));
        int first = findings.detection().cycle() == null ? 0 : 1; // The picture of the verdict leads.
        List<Figure> figures = new ArrayList<>(List.of(pictures.get(first)));
        // Only a ring shows how weights lean.
        figures.addAll(first == 1 && findings.graph().isWeighted() ? 0 : 1, evidence(findings, nodes, work));
        figures.add(pictures.get(1 - first));
        figures.add(
                MatrixFigure.of(levels, phases, nodes, work).with(prose.unweighted(" The marks ignore the weights.")));
        if (findings.hasComparison()) {
            figures.add(CurvesFigure.of(findings.curves()).with(prose.unweighted(" These models ignore the weights.")));
        }
        for (int index = 0; index < figures.size(); index++) {
            page.add(figures.get(index).markup(index + 1));
        }
        page.add(findings.hasComparison() ? Tables.fits(findings.curves()) : new Markup())
                .warnings(findings.curves().comparison().diagnostics().texts(vocabulary))
                .element("h2", "The highest and lowest nodes")
                .element("p", prose.intervals())
                .add(Tables.extremeNodes(levels, nodes, findings.uncertainty()))
                .element("h2", "Edges against the flow")
                .element(
                        "p",
                        "How far each edge falls in level, or runs back in phase. The worst are those that add"
                                + " most to the misfit" + prose.unweighted(", weight included") + ".")
                .add(Tables.edgesAgainstTheFlow(levels, phases, nodes))
                .add(Cuts.of(findings, nodes, work));
    }

    /** A ring for each cycle, and for a ladder the test against its degrees. */
    private static List<Figure> evidence(Findings findings, Nodes nodes, Work work) {
        List<Figure> figures = new ArrayList<>();
        for (Cycle cycle : findings.detection().cycles().cycles()) {
            figures.add(RingFigure.of(figures.size(), cycle, findings.graph(), nodes, work));
        }
        Rewiring rewiring = findings.detection().rewiring();
        if (rewiring != null && findings.detection().structure() == Structure.LINEAR) {
            figures.add(DegreesFigure.of(rewiring));
        }
        return figures;
    }

    private static Markup footer(Context context) {
        return new Markup()
                .open("footer")
                .element(
                        "p",
                        "Made by Directed Hierarchy for Neo4j. Levels follow MacKay, Johnson and Sansom, phases Fanuel"
                                + " and co-authors, and the likelihood comparison Gong, Higham and Zygalakis, “Directed Network"
                                + " Laplacians and Random Graph Models”. The verdict comes from the plugin’s own test, which"
                                + " hides edges and predicts their direction.")
                .element("p", "Settings: " + context.settings())
                .close("footer");
    }
}

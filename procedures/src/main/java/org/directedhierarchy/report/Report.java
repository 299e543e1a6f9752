package org.directedhierarchy.report;

import java.util.List;
import java.util.function.IntFunction;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.work.Work;

/** One self-contained HTML page of a network's findings. It has no script, and its size has a bound. */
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
        return html(findings, context, "", Vocabulary.KEYS, work);
    }

    /** The account says what was analysed. */
    static String html(Findings findings, Context context, String account, Vocabulary vocabulary, Work work) {
        work.phase("drawing the report");
        Prose prose = new Prose(findings);
        Nodes nodes = new Nodes(findings.graph(), context.names(), work);
        Placement levels = Placement.ofLevels(
                findings.graph(), findings.detection().levels().levels(), work);
        Placement phases = Placement.ofPhases(findings.graph(), findings.phases(), work);
        Pictures pictures = new Pictures(findings, nodes, levels, phases, work);
        Roster roster = new Roster(findings, nodes, levels);
        String opening = roster.opening();
        String explanation = prose.explanation();
        return Markup.page(context.title() + ": " + prose.headline(), "")
                .element("p", context.title(), "class", "subject")
                .element("h1", prose.headline())
                .element("p", opening.isEmpty() ? explanation : opening, "class", "lead")
                .element("p", account, "class", "account")
                .warnings(context.warnings())
                .add(pictures.lead())
                .add(roster.answer())
                .element("h2", "How sure is that?")
                .element("p", opening.isEmpty() ? "" : explanation)
                .add(prose.keyFigures())
                .add(pictures.furtherSupported())
                .add(roster.everyone())
                .open("details")
                .element("summary", "More: edges against the flow, other pictures, and the published comparison")
                .element("h2", "Edges against the flow")
                .element(
                        "p",
                        "How far each edge falls in level, or runs back in phase. The worst are those that add most to the misfit"
                                + prose.unweighted(", weight included") + ".")
                .add(Tables.edgesAgainstTheFlow(levels, phases, nodes))
                .add(Cuts.of(findings, nodes, work))
                .add(pictures.others())
                .element("p", prose.comparison())
                .add(findings.hasComparison() ? Tables.fits(findings.curves()) : new Markup())
                .warnings(findings.curves().comparison().diagnostics().texts(vocabulary))
                .element("p", "Settings: " + context.settings(), "class", "account")
                .close("details")
                .endPage(
                        "Levels follow MacKay, Johnson and Sansom, phases Fanuel and co-authors, and the likelihood comparison Gong, Higham"
                                + " and Zygalakis, “Directed Network Laplacians and Random Graph Models”. The verdict comes from the plugin’s own test.");
    }

    static long bytes(long nodeCount, long edgeCount) {
        return PAGE_BYTES + DRAWING_BYTES_PER_NODE * nodeCount + HEADING_BYTES_PER_EDGE * edgeCount;
    }
}

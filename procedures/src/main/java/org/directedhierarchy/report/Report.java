package org.directedhierarchy.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.directedhierarchy.work.Work;

/** One self-contained HTML page of a network's findings. It has no script, and its size does not grow with the network. */
public final class Report {
    private static final long PAGE_BYTES = 12L << 20;

    private Report() {}

    /**
     * What the page says beside the findings.
     *
     * @param names a node's name, asked for on the calling thread only
     * @param settings how the report was made, for whoever wants to repeat it
     */
    public record Context(String title, IntFunction<String> names, List<String> warnings, String settings) {}

    public static String html(Findings findings, Context context, Work work) {
        work.phase("drawing the report");
        Summary summary = new Summary(findings);
        Markup page = new Markup()
                .literal(head())
                .element("title", context.title() + ": " + summary.headline())
                .literal("</head>\n<body><main>\n")
                .element("p", context.title(), "class", "subject")
                .element("h1", summary.headline())
                .element("p", findings.detection().explanation(), "class", "lead")
                .add(summary.keyFigures())
                .element("p", summary.comparison())
                .add(warnings(context.warnings()));
        addFigures(page, findings, new Nodes(findings.graph(), context.names(), work), work);
        return page.add(footer(context)).literal("</main></body></html>\n").toString();
    }

    static long bytes(long nodeCount, long edgeCount) {
        return PAGE_BYTES + 84 * nodeCount + 8 * edgeCount;
    }

    private static void addFigures(Markup page, Findings findings, Nodes nodes, Work work) {
        Summary summary = new Summary(findings);
        Placement levels = Placement.ofLevels(
                findings.graph(), findings.detection().levels().levels(), work);
        Placement phases = Placement.ofPhases(findings.graph(), findings.phases(), work);
        Figure byLevel =
                nodes.areDrawnSingly() ? LevelsFigure.of(levels, nodes, work) : BandsFigure.of(levels, nodes, work);
        Figure byPhase = nodes.areDrawnSingly()
                ? CircleFigure.of(phases, findings.phases(), nodes)
                : SectorsFigure.of(phases, findings.phases(), nodes, work);
        List<Figure> pictures = List.of(byLevel.with(summary.remarkOnLevels()), byPhase.with(summary.remarkOnPhases()));
        int first = findings.detection().cycle() == null ? 0 : 1; // The picture of the verdict leads.
        page.add(pictures.get(first).markup(1))
                .add(pictures.get(1 - first).markup(2))
                .add(MatrixFigure.of(levels, phases, nodes, work)
                        .with(summary.unweighted(" The marks ignore the weights."))
                        .markup(3))
                .add(CurvesFigure.of(findings.curves())
                        .with(summary.unweighted(" These models ignore the weights."))
                        .markup(4))
                .add(Tables.fits(findings.curves()))
                .add(warnings(findings.curves().comparison().warnings()))
                .element("h2", "The highest and lowest nodes")
                .add(Tables.extremeNodes(levels, nodes))
                .element("h2", "Edges against the flow")
                .element(
                        "p",
                        "How far each edge falls in level, or runs back in phase. The worst are those that add"
                                + " most to the misfit" + summary.unweighted(", weight included") + ".")
                .add(Tables.edgesAgainstTheFlow(levels, phases, nodes));
    }

    private static Markup warnings(List<String> warnings) {
        Markup list = new Markup();
        if (!warnings.isEmpty()) {
            list.open("ul", "class", "warnings");
            warnings.forEach(warning -> list.element("li", warning));
            list.close("ul");
        }
        return list;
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

    private static String head() {
        try (InputStream head = Objects.requireNonNull(Report.class.getResourceAsStream("head.html"))) {
            return new String(head.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

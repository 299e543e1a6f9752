package org.directedhierarchy.report;

import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.figure.CurvesFigure;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.view.Heading;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;

/** The page's tables. */
final class Tables {

    private Tables() {}

    static Markup edgesAgainstTheFlow(Placement levels, Placement phases, Nodes nodes) {
        return new Markup()
                .open("div", "class", "pair")
                .add(edgeTable("Downward", "Levels", levels, nodes))
                .add(edgeTable("Backward", "Radians", phases, nodes))
                .close("div");
    }

    static Markup fits(Curves curves) {
        Stream<List<String>> models = curves.curves().stream()
                .map(curve -> List.of(
                        CurvesFigure.name(curve),
                        Numbers.fixed(curve.fitted().logLikelihood(), 2),
                        Numbers.brief(curve.fitted().gamma()),
                        CurvesFigure.matchesDensity(curve)
                                ? Numbers.brief(curve.densityMatched().gamma())
                                : "none"));
        List<String> random =
                List.of("Plain random graph", Numbers.fixed(curves.comparison().randomLogLikelihood(), 2), "", "");
        return table(
                "The fits",
                List.of("Model", "Log-likelihood", "Fitted γ", "γ that matches the edges"),
                1,
                Stream.concat(models, Stream.of(random)));
    }

    private static Markup edgeTable(String title, String unit, Placement placement, Nodes nodes) {
        Digraph graph = placement.graph();
        long count = placement.count(Heading.AGAINST);
        if (count == 0) {
            return table(title + ": none", List.of(), 0, Stream.empty());
        }
        int columns = graph.isWeighted() ? 4 : 3;
        return table(
                title + ": " + (count > Placement.LISTED ? "the worst " + Placement.LISTED + " of " : "")
                        + Amounts.count(count, "edge"),
                List.of("From", "To", unit, "Weight").subList(0, columns),
                2,
                placement.offenders().stream()
                        .map(edge -> List.of(
                                        nodes.name(edge.source()),
                                        nodes.name(graph.target(edge.edge())),
                                        Numbers.fixed(edge.advance(), 2),
                                        Numbers.brief(graph.weight(edge.edge())))
                                .subList(0, columns)));
    }

    /** Columns of text come first, and then columns of numbers. */
    static Markup table(String title, List<String> headers, int textColumns, Stream<List<String>> rows) {
        Markup table = new Markup().open("table").element("caption", title).open("thead");
        addRow(table, "th", headers, textColumns);
        table.close("thead");
        rows.forEach(row -> addRow(table, "td", row, textColumns));
        return table.close("table");
    }

    private static void addRow(Markup table, String tag, List<String> cells, int textColumns) {
        table.open("tr");
        for (int column = 0; column < cells.size(); column++) {
            table.element(
                    tag, cells.get(column), column < textColumns ? new Object[] {"class", "text"} : new Object[0]);
        }
        table.close("tr");
    }
}

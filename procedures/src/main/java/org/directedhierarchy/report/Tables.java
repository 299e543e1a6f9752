package org.directedhierarchy.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.jspecify.annotations.Nullable;

/** The page's tables. */
final class Tables {
    private static final String NO_VALUE = "–";

    private Tables() {}

    static Markup extremeNodes(Placement levels, Nodes nodes, @Nullable LevelUncertainty uncertainty) {
        int[] order = levels.order();
        int listed = Math.min(Placement.LISTED, (order.length + 1) / 2);
        return new Markup()
                .open("div", "class", "pair")
                .add(nodeTable(
                        "Highest",
                        IntStream.range(0, listed).map(place -> order[order.length - 1 - place]),
                        levels,
                        nodes,
                        uncertainty))
                .add(nodeTable("Lowest", Arrays.stream(order, 0, listed), levels, nodes, uncertainty))
                .close("div");
    }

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
                List.of("Model", "Log-likelihood", "Fitted γ", "γ that matches the number of edges"),
                1,
                Stream.concat(models, Stream.of(random)));
    }

    private static Markup nodeTable(
            String title, IntStream listed, Placement levels, Nodes nodes, @Nullable LevelUncertainty uncertainty) {
        return table(title, List.of("Node", "Level", "Error", "Ranks", "Edges in", "Out"), 1, listed.mapToObj(node -> {
            Double error = uncertainty == null ? null : uncertainty.standardError(node);
            return List.of(
                    nodes.name(node),
                    Numbers.fixed(levels.value(node), 2),
                    error == null ? NO_VALUE : "±" + Numbers.fixed(error, 2),
                    uncertainty == null ? NO_VALUE : range(uncertainty.rankLow(node), uncertainty.rankHigh(node)),
                    Amounts.count(nodes.inDegree(node)),
                    Amounts.count(nodes.outDegree(node)));
        }));
    }

    private static String range(@Nullable Long low, @Nullable Long high) {
        if (low == null || high == null) {
            return NO_VALUE;
        }
        return Amounts.count(low) + (low.equals(high) ? "" : "–" + Amounts.count(high));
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
        Markup table = new Markup().open("table").element("caption", title);
        addRow(table, "th", headers, textColumns);
        rows.forEach(row -> addRow(table, "td", row, textColumns));
        return table.close("table");
    }

    private static void addRow(Markup table, String tag, List<String> cells, int textColumns) {
        table.open("tr");
        for (int column = 0; column < cells.size(); column++) {
            table.element(tag, cells.get(column), "class", column < textColumns ? "text" : "number");
        }
        table.close("tr");
    }
}

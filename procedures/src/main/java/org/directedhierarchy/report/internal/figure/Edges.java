package org.directedhierarchy.report.internal.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;
import org.directedhierarchy.report.internal.view.Bins;
import org.directedhierarchy.report.internal.view.Heading;
import org.directedhierarchy.report.internal.view.Placement;

/** Draws edges in the colour of their heading, singly or as flows between bins, and adds them to the legend. */
final class Edges {
    private static final int MOST_WITH_ARROWS = 300;
    private static final double ARROW_LENGTH = 7;
    private static final double WIDEST_FLOW = 9;
    private static final double THINNEST_FLOW = 0.35;

    private Edges() {}

    /** Draws every edge as a curve between two nodes' dots, pulled towards the point that {@code bend} gives. */
    static void drawSingly(Canvas canvas, Placement placement, Point[] at, double radius, BinaryOperator<Point> bend) {
        Digraph graph = placement.graph();
        double opacity = Math.min(0.75, (graph.isWeighted() ? 13 : 6.5) / Math.sqrt(graph.edgeCount()));
        double[] net = netFlows(graph);
        double most = Arrays.stream(net).max().orElse(0);
        for (Heading heading : Heading.values()) {
            // A few edges against the flow are the news, and must not drown among the rest.
            boolean stressed = !graph.isWeighted() && heading == Heading.AGAINST && placement.count(heading) <= 60;
            canvas.marks()
                    .open(
                            "g",
                            "fill",
                            "none",
                            "stroke",
                            heading.colour(),
                            "stroke-width",
                            stressed ? 1.5 : 1.0,
                            "stroke-opacity",
                            stressed ? 0.9 : opacity,
                            "class",
                            heading.name().toLowerCase(Locale.ROOT));
            for (int node = 0; node < at.length; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    if (placement.heading(edge) == heading) {
                        Point target = at[graph.target(edge)];
                        boolean arrow = stressed || graph.edgeCount() <= MOST_WITH_ARROWS;
                        String path = curve(at[node], bend.apply(at[node], target), target, radius, arrow);
                        canvas.marks()
                                .shape(
                                        "path",
                                        attributes(
                                                path,
                                                graph.isWeighted()
                                                        ? OptionalDouble.of(
                                                                net[edge] / Math.max(Double.MIN_NORMAL, most))
                                                        : OptionalDouble.empty()));
                    }
                }
            }
            canvas.marks().close("g");
        }
        addLegend(canvas, placement);
        if (graph.isWeighted()) {
            addWidthToLegend(canvas, most, WIDEST_FLOW);
        }
    }

    /** An edge without a share of the largest flow has its group's width. */
    private static Object[] attributes(String path, OptionalDouble share) {
        return share.isEmpty()
                ? new Object[] {"d", path}
                : new Object[] {
                    "d", path, "stroke-width", Math.max(THINNEST_FLOW / 2, WIDEST_FLOW * share.getAsDouble())
                };
    }

    /** By edge, its weight less that of the edge back, or 0 for the lighter of the two. */
    static double[] netFlows(Digraph graph) {
        double[] net = new double[graph.edgeCount()];
        Arrays.setAll(net, edge -> {
            int back = graph.findEdge(/* source= */ graph.target(edge), /* target= */ graph.source(edge));
            return Math.max(0, graph.weight(edge) - (back < 0 ? 0 : graph.weight(back)));
        });
        return net;
    }

    static void addWidthToLegend(Canvas canvas, double most, double widest) {
        if (most > 0) {
            double sample = Scale.roundUp(most / 2.5);
            canvas.legend(
                    Canvas.Symbol.line(Palette.BAR, widest * sample / most, "none"),
                    "A net flow of " + Numbers.brief(sample));
        }
    }

    /** Draws flows, given the largest first, as wide as they are large. */
    static void drawFlows(Canvas canvas, Placement placement, List<Bins.Flow> flows, Function<Bins.Flow, String> path) {
        addLegend(canvas, placement);
        if (flows.isEmpty()) {
            return;
        }
        boolean weighted = placement.graph().isWeighted();
        DoubleFunction<String> amount =
                size -> weighted ? "a weight of " + Numbers.brief(size) : Amounts.count(Math.round(size), "edge");
        double edgesPerPixel = Math.max(weighted ? 0 : 0.5, flows.get(0).weight() / WIDEST_FLOW);
        int stress = stress(flows);
        canvas.marks().open("g", "fill", "none", "stroke-opacity", 0.45);
        for (Bins.Flow flow :
                flows.stream().sorted(Comparator.comparing(Bins.Flow::heading)).toList()) {
            double width = (flow.heading() == Heading.AGAINST ? stress : 1) * (flow.weight() / edgesPerPixel);
            // A flow too thin to draw is made fainter instead, so that ink stays in proportion to edges.
            canvas.marks()
                    .titledShape(
                            "path",
                            amount.apply(flow.weight()),
                            "d",
                            path.apply(flow),
                            "stroke",
                            flow.heading().colour(),
                            "stroke-width",
                            Math.max(THINNEST_FLOW, width),
                            "opacity",
                            Math.max(0.2, Math.min(1, width / THINNEST_FLOW)));
        }
        canvas.marks().close("g");
        double sample = Scale.roundUp(Math.max(weighted ? 0 : 1, flows.get(0).weight() / 2.5));
        canvas.legend(
                Canvas.Symbol.line(Palette.BAR, sample / edgesPerPixel, "none"),
                "Width of " + amount.apply(sample) + (stress > 1 ? " (orange is " + stress + " times as wide)" : ""));
    }

    /** How much wider the flows against are drawn, to be seen while they stay well short of the flows along. */
    private static int stress(List<Bins.Flow> flows) {
        DoubleSummaryStatistics along = sizes(flows, Heading.ALONG);
        DoubleSummaryStatistics against = sizes(flows, Heading.AGAINST);
        return IntStream.of(10, 5, 2)
                .filter(factor -> against.getCount() > 0
                        && 2.5 * factor * against.getSum() <= along.getSum()
                        && 2.0 * factor * against.getMax() <= along.getMax())
                .findFirst()
                .orElse(1);
    }

    private static DoubleSummaryStatistics sizes(List<Bins.Flow> flows, Heading heading) {
        return flows.stream()
                .filter(flow -> flow.heading() == heading)
                .mapToDouble(Bins.Flow::weight)
                .summaryStatistics();
    }

    private static void addLegend(Canvas canvas, Placement placement) {
        for (Heading heading : List.of(Heading.ALONG, Heading.AGAINST, Heading.NEITHER)) {
            if (heading != Heading.NEITHER || placement.count(heading) > 0) {
                canvas.legend(Canvas.Symbol.line(heading.colour()), placement.describe(heading));
            }
        }
    }

    private static String curve(Point source, Point control, Point target, double radius, boolean arrow) {
        Point tip = target.towards(control, radius + 1);
        String curve = "M" + source + "Q" + control + " " + tip;
        if (!arrow) {
            return curve;
        }
        double back = Math.atan2(target.y() - control.y(), control.x() - target.x());
        return curve + "M" + tip.atAngle(back - 0.35, ARROW_LENGTH) + "L" + tip + " "
                + tip.atAngle(back + 0.35, ARROW_LENGTH);
    }
}

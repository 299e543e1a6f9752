package org.directedhierarchy.report.internal.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.view.Nodes;

/** A small table of states: each by name, with arrows as wide as their net flow, and the main loops picked out. */
public final class ProcessMap {
    public static final int MOST_STATES = 30;

    private static final double WIDEST_ARROW = 11;
    private static final double LEAST_SHARE = 0.02;
    private static final double ROW = 36;
    private static final double DOT = 6;
    private static final String LOOP_COLOUR = Palette.SERIES.get(1);

    private final Digraph graph;
    private final Nodes nodes;
    private final int[] order;
    private final int[] places;
    private final double[] net;
    private final double most;
    private final BitSet inLoops = new BitSet();
    /** By state, the largest flow into it, which is drawn however slight so that no state stands apart. */
    private final double[] largestIn;

    private ProcessMap(Digraph graph, Nodes nodes, int[] order, List<int[]> loops) {
        this.graph = graph;
        this.nodes = nodes;
        this.order = order;
        places = Order.places(order);
        net = Edges.netFlows(graph);
        most = Arrays.stream(net).max().orElseThrow();
        largestIn = new double[order.length];
        IntStream.range(0, net.length)
                .forEach(edge -> largestIn[graph.target(edge)] = Math.max(largestIn[graph.target(edge)], net[edge]));
        loops.forEach(loop -> IntStream.range(0, loop.length)
                .map(step -> graph.findEdge(loop[step], loop[(step + 1) % loop.length]))
                .filter(edge -> edge >= 0)
                .forEach(inLoops::set));
    }

    /**
     * Draws the states in the order of the flow.
     *
     * @param round whether that goes round a circle, and not up
     */
    public static Figure of(Digraph graph, Nodes nodes, int[] order, boolean round, List<int[]> loops) {
        ProcessMap map = new ProcessMap(graph, nodes, order, loops);
        long faint = IntStream.range(0, graph.edgeCount())
                .filter(edge -> map.net[edge] > 0 && !map.isDrawn(edge))
                .count();
        String reading = (round
                        ? "The states stand round the circle in the order of the flow."
                        : "The states stand in the order of their levels, the lowest at the foot.")
                + " An arrow is as wide as its net flow: what goes that way, less what comes back."
                + (faint > 0
                        ? " Left out: " + Amounts.count(faint, "flow") + " under " + Amounts.percent(LEAST_SHARE)
                                + " of the largest."
                        : "");
        return Figure.atBothWidths(width ->
                new Figure("The flow between the states", round ? map.circle(width) : map.column(width), reading));
    }

    private Canvas circle(int width) {
        Caption[] names = names(width / (width < Canvas.WIDTH ? 4.5 : 4.0));
        double widest = Arrays.stream(names).mapToDouble(Caption::width).max().orElseThrow();
        double across = Math.min(width / 2.0 - widest - 2 * DOT - 6, 130 + 4 * order.length);
        // On a phone it is an ellipse, tall enough for the names to clear each other.
        double up = Math.max(across, 9.0 * order.length);
        Canvas canvas = new Canvas(width, 2 * up + 4 * Caption.HEIGHT);
        Point centre = new Point(width / 2.0, up + 2 * Caption.HEIGHT);
        int onLeft = (order.length + 1) / 2;
        Point[] at = new Point[order.length];
        for (int place = 0; place < order.length; place++) {
            // Down the left and up the right, at even heights.
            boolean left = place < onLeft;
            double height =
                    left ? 2 * (place + 0.5) / onLeft - 1 : 1 - 2 * (place - onLeft + 0.5) / (order.length - onLeft);
            height = 0.5 * height + 0.5 * Math.sin(height * Math.PI / 2);
            at[order[place]] = new Point(
                    centre.x() + (left ? -1 : 1) * across * Math.sqrt(1 - height * height), centre.y() + up * height);
        }
        drawArrows(canvas, (source, target) -> {
            Point bend = at[source]
                    .between(at[target], 0.5)
                    .between(centre, Math.floorMod(places[target] - places[source], order.length) == 1 ? -0.12 : 0.35);
            return new Point[] {at[source].towards(bend, DOT + 2), bend, at[target].towards(bend, DOT + 2)};
        });
        for (int node = 0; node < at.length; node++) {
            boolean left = places[node] < onLeft;
            canvas.dot(at[node], DOT, Palette.INK, nodes.name(node));
            canvas.label(
                    names[node],
                    new Point(
                            at[node].x() + (left ? -2 : 2) * DOT,
                            at[node].y() + Caption.HEIGHT * (at[node].y() - centre.y()) / up),
                    left ? Canvas.Anchor.END : Canvas.Anchor.START,
                    0);
        }
        return canvas;
    }

    /** Arrows that skip a state go round the side: up on the left, and down on the right. */
    private Canvas column(int width) {
        Caption[] names = names(width / 2.2);
        double half = Arrays.stream(names).mapToDouble(Caption::width).max().orElseThrow() / 2 + 8;
        double room = Math.min(260, width / 2.0 - half - WIDEST_ARROW);
        Canvas canvas = new Canvas(width, ROW * order.length);
        IntFunction<Point> at = node -> new Point(width / 2.0, ROW * (order.length - places[node] - 0.5));
        drawArrows(canvas, (source, target) -> {
            Point from = at.apply(source);
            Point to = at.apply(target);
            int rise = places[target] - places[source];
            if (rise == 1) {
                return new Point[] {
                    new Point(from.x(), from.y() - 9), from.between(to, 0.5), new Point(to.x(), to.y() + 10)
                };
            }
            double side = rise > 0 ? -1 : 1;
            double reach = 2 * room * Math.tanh(0.08 + 1.6 * Math.abs(rise) / order.length);
            return new Point[] {
                new Point(from.x() + side * half, from.y()),
                new Point(from.x() + side * (half + reach), (from.y() + to.y()) / 2),
                new Point(to.x() + side * (half + 1), to.y())
            };
        });
        for (int node : order) {
            Point middle = at.apply(node);
            canvas.marks()
                    .titledShape(
                            "rect",
                            nodes.name(node),
                            "x",
                            middle.x() - half,
                            "y",
                            middle.y() - 9.5,
                            "width",
                            2 * half,
                            "height",
                            19,
                            "rx",
                            4,
                            "fill",
                            Palette.SHADES.get(0));
            canvas.text(names[node].text(), middle, Canvas.Anchor.MIDDLE);
        }
        return canvas;
    }

    /** A curve is its start, the point that it bends towards, and its end. */
    private void drawArrows(Canvas canvas, BiFunction<Integer, Integer, Point[]> curves) {
        for (int edge : Order.by(net)) {
            if (isDrawn(edge)) {
                Point[] curve = curves.apply(graph.source(edge), graph.target(edge));
                String colour = inLoops.get(edge) ? LOOP_COLOUR : Palette.BLUE;
                double width = Math.max(0.7, WIDEST_ARROW * net[edge] / most);
                Point neck = curve[2].towards(curve[1], 6 + width / 2);
                double across = Math.atan2(curve[2].x() - neck.x(), curve[2].y() - neck.y());
                String title = nodes.name(graph.source(edge)) + " → " + nodes.name(graph.target(edge)) + ": "
                        + Numbers.brief(net[edge]);
                canvas.marks()
                        .open("g", "opacity", 0.8)
                        .titledShape(
                                "path",
                                title,
                                "d",
                                "M" + curve[0] + "Q" + curve[1] + " " + neck,
                                "fill",
                                "none",
                                "stroke",
                                colour,
                                "stroke-width",
                                width)
                        .shape(
                                "path",
                                "d",
                                "M" + neck.atAngle(across, 3 + 0.6 * width) + "L" + curve[2] + " "
                                        + neck.atAngle(across, -3 - 0.6 * width) + "z",
                                "fill",
                                colour)
                        .close("g");
            }
        }
        canvas.legend(Canvas.Symbol.line(Palette.BLUE), "Net flow");
        if (!inLoops.isEmpty()) {
            canvas.legend(Canvas.Symbol.line(LOOP_COLOUR), "In a main loop");
        }
        Edges.addWidthToLegend(canvas, most, WIDEST_ARROW);
    }

    private boolean isDrawn(int edge) {
        return net[edge] > 0
                && (net[edge] >= Math.min(LEAST_SHARE * most, largestIn[graph.target(edge)]) || inLoops.get(edge));
    }

    private Caption[] names(double widest) {
        return IntStream.range(0, nodes.count())
                .mapToObj(node -> Caption.of(nodes.name(node), widest))
                .toArray(Caption[]::new);
    }
}

package org.directedhierarchy.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.work.Work;

/** Every node at the height of its level, and every edge. */
public final class LevelsFigure {
    public static final String TITLE = "Nodes by level";
    public static final String AXIS = "Trophic level";

    /** With more nodes than this, room is made for their dots only, and names go where they happen to fit. */
    private static final int MOST_WITH_ROOM_FOR_NAMES = 70;

    private static final double WIDEST_NAME = 230;

    private final Placement levels;
    private final Nodes nodes;
    private final Canvas canvas;
    private final Box plot;
    private final double radius;
    private final Caption[] names;

    private LevelsFigure(Placement levels, Nodes nodes, int width) {
        this.levels = levels;
        this.nodes = nodes;
        double height = Math.min(600, 360 + 6 * nodes.count());
        canvas = new Canvas(width, height + 4);
        plot = new Box(62, 0, width, height);
        radius = nodes.count() <= MOST_WITH_ROOM_FOR_NAMES ? 4.5 : 3.5;
        names = IntStream.range(0, nodes.count())
                .mapToObj(node -> Caption.of(nodes.name(node), Math.min(WIDEST_NAME, width / 2.5)))
                .toArray(Caption[]::new);
    }

    public static Figure of(Placement levels, Nodes nodes, Work work) {
        return Figure.atBothWidths(width -> new LevelsFigure(levels, nodes, width).draw(work));
    }

    /** Where the axis ends. Levels that are all but equal are not blown up into a hierarchy. */
    public static double top(Placement levels) {
        return levels.highest() < 0.01 ? 1 : levels.highest();
    }

    private Figure draw(Work work) {
        double margin = top(levels) * 28 / plot.height();
        Scale scale = Scale.linear(-margin, top(levels) + margin, plot.bottom(), plot.top());
        canvas.leftAxis(plot, scale, AXIS);
        Point[] at = layOut(scale, work);
        Edges.drawSingly(canvas, levels, at, radius, LevelsFigure::slightBend);
        drawNames(at);
        for (int node = 0; node < at.length; node++) {
            canvas.dot(
                    at[node],
                    radius,
                    Palette.INK,
                    nodes.name(node) + ": level " + Numbers.fixed(levels.value(node), 2));
        }
        return new Figure(
                TITLE,
                canvas,
                "Each node stands at the height of its level; left and right are chosen only to avoid crossings. In a"
                        + " perfect ladder every edge climbs by one, and none is orange. Nodes are named where there is room, the busiest first.");
    }

    private Point[] layOut(Scale scale, Work work) {
        boolean roomy = nodes.count() <= MOST_WITH_ROOM_FOR_NAMES * Math.pow(plot.right() / Canvas.WIDTH, 1.5);
        double[] ys = IntStream.range(0, nodes.count())
                .mapToDouble(node -> scale.pixel(levels.value(node)))
                .toArray();
        double[] widths = Arrays.stream(names)
                .mapToDouble(name -> roomy ? name.width() + 12 : 4 * radius)
                .toArray();
        return new LevelLayout(levels.graph(), plot, ys, widths, 2 * radius + (roomy ? Caption.HEIGHT + 3 : 3))
                .arrange(work);
    }

    /** Parts the two edges of a two-way pair. */
    private static Point slightBend(Point source, Point target) {
        Point middle = source.between(target, 0.5);
        double share = 9 / Math.max(60, source.distance(target));
        return new Point(
                middle.x() + share * (target.y() - source.y()), middle.y() - share * (target.x() - source.x()));
    }

    private void drawNames(Point[] at) {
        List<Box> taken = Arrays.stream(at)
                .map(dot -> Box.around(dot, 2 * radius, 2 * radius))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int node : nodes.busiestFirst()) {
            spotsAround(at[node], names[node])
                    .filter(spot -> plot.contains(spot) && taken.stream().noneMatch(spot::overlaps))
                    .min(Comparator.comparingInt(spot -> edgesThrough(spot, at)))
                    .ifPresent(spot -> {
                        taken.add(spot);
                        canvas.label(names[node], spot.centre(), Canvas.Anchor.MIDDLE, 0);
                    });
        }
    }

    private int edgesThrough(Box spot, Point[] at) {
        Digraph graph = levels.graph();
        int count = 0;
        for (int node = 0; node < at.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                count += spot.isCrossedBy(at[node], at[graph.target(edge)]) ? 1 : 0;
            }
        }
        return count;
    }

    private Stream<Box> spotsAround(Point dot, Caption name) {
        double rise = radius + 1 + Caption.HEIGHT / 2;
        double reach = radius + 3 + name.width() / 2;
        return Stream.of(
                        new Point(dot.x(), dot.y() - rise),
                        new Point(dot.x(), dot.y() + rise),
                        new Point(dot.x() + reach, dot.y()),
                        new Point(dot.x() - reach, dot.y()))
                .map(centre -> Box.around(centre, name.width() + 5, Caption.HEIGHT));
    }
}

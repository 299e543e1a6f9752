package org.directedhierarchy.report.internal.figure;

import java.util.List;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;
import org.directedhierarchy.report.internal.view.Bins;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.work.Work;

/** The levels of a large network: how many nodes each band of levels holds, and the flows between the bands. */
public final class BandsFigure {
    private static final int MOST_BANDS = 34;
    private static final Box PLOT = new Box(84, 22, Canvas.WIDTH, 572);
    private static final Box BARS = new Box(PLOT.left(), PLOT.top(), 290, PLOT.bottom());
    private static final double NAMES_LEFT = 312;
    private static final double WIDEST_NAME = 118;
    private static final double SPINE = 680;
    private static final double WIDEST_ARC = 232;

    private BandsFigure() {}

    public static Figure of(Placement levels, Nodes nodes, Work work) {
        // Bands are centred on round levels, where the nodes of a perfect ladder stand.
        double step = Scale.roundUp(LevelsFigure.top(levels) / (MOST_BANDS - 1));
        int count = (int) Math.round(LevelsFigure.top(levels) / step) + 2;
        Bins bands = new Bins(count, node -> (int) Math.round(levels.value(node) / step), levels, nodes, work);
        Scale scale = Scale.linear(-step / 2, (count - 1.25) * step, PLOT.bottom(), PLOT.top());
        Canvas canvas = new Canvas(PLOT.bottom() + 44);
        canvas.leftAxis(PLOT, scale, LevelsFigure.AXIS);
        canvas.legend(Canvas.Symbol.swatch(Palette.BAR), "Nodes in a band");
        List<Bins.Flow> flows = bands.flows();
        Edges.drawFlows(
                canvas, levels, flows, flow -> arc(scale.pixel(step * flow.from()), scale.pixel(step * flow.to())));
        drawBands(canvas, bands, nodes, scale, step);
        canvas.text("Busiest node", new Point(NAMES_LEFT, 8), Canvas.Anchor.START);
        canvas.text("Edges going up", new Point(SPINE - 16, 8), Canvas.Anchor.END);
        canvas.text("Edges going down", new Point(SPINE + 16, 8), Canvas.Anchor.START);
        int within = levels.graph().edgeCount()
                - flows.stream().mapToInt(Bins.Flow::edges).sum();
        return new Figure(
                LevelsFigure.TITLE,
                canvas,
                "The " + Amounts.count(nodes.count(), "node") + " are gathered into bands of height "
                        + Numbers.brief(step)
                        + ". Bars count the nodes of each band, and an arc is as wide as the number of edges"
                        + " between two bands. In a ladder the blue arcs on the left far outweigh the orange ones on"
                        + " the right."
                        + (within > 0 ? " Not drawn: " + Amounts.count(within, "edge") + " within a band." : ""));
    }

    private static String arc(double fromY, double toY) {
        double radius = Math.abs(toY - fromY) / 2;
        double width = WIDEST_ARC * Math.tanh(2.6 * radius / WIDEST_ARC);
        return "M" + new Point(SPINE, fromY) + "A" + new Point(width, radius) + " 0 0 1 " + new Point(SPINE, toY);
    }

    private static void drawBands(Canvas canvas, Bins bands, Nodes nodes, Scale scale, double step) {
        Scale sizes = Scale.linear(0, Math.max(3, bands.largestSize()), BARS.left(), BARS.right());
        double thickness = scale.pixel(0) - scale.pixel(step);
        for (int band = 0; band < bands.count(); band++) {
            if (bands.size(band) > 0) {
                double y = scale.pixel(step * band);
                double length = Math.max(1.5, sizes.pixel(bands.size(band)) - BARS.left());
                String title = "Around level " + Numbers.brief(step * band) + ": " + bands.describe(band);
                canvas.line(
                        "M" + new Point(BARS.left(), y) + "h" + Numbers.coordinate(length), Palette.BAR, thickness - 2);
                canvas.label(
                        Caption.of(nodes.name(bands.busiest(band)), WIDEST_NAME),
                        new Point(NAMES_LEFT, y),
                        Canvas.Anchor.START,
                        0);
                canvas.hover(
                        new Box(BARS.left(), y - thickness / 2, NAMES_LEFT + WIDEST_NAME, y + thickness / 2), title);
                canvas.dot(new Point(SPINE, y), 3.5, Palette.INK, title);
            }
        }
        canvas.bottomAxis(BARS, sizes, "Nodes");
    }
}

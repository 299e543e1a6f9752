package org.directedhierarchy.report.internal.figure;

import java.util.stream.IntStream;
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
    private static final int MOST_BANDS = 32;
    private static final double TOP = 22;
    private static final double BOTTOM = 522;
    private static final double WIDEST_NAME = 118;

    /** Where the parts stand. A phone has no room for the names. */
    private record Layout(Box bars, boolean named, double spine, double widestArc) {
        static Layout of(int width) {
            return width < Canvas.WIDTH
                    ? new Layout(new Box(58, TOP, 150, BOTTOM), false, 262, 94)
                    : new Layout(new Box(84, TOP, 290, BOTTOM), true, 680, 232);
        }

        double namesLeft() {
            return bars.right() + 22;
        }
    }

    private BandsFigure() {}

    public static Figure of(Placement levels, Nodes nodes, Work work) {
        // Bands are centred on round levels, where the nodes of a perfect ladder stand.
        double step = Scale.roundUp(LevelsFigure.top(levels) / (MOST_BANDS - 1));
        int count = (int) Math.round(LevelsFigure.top(levels) / step) + 2;
        Bins bands = new Bins(count, node -> (int) Math.round(levels.value(node) / step), levels, nodes, work);
        Scale scale = Scale.linear(-step / 2, (count - 1.25) * step, BOTTOM, TOP);
        long within = IntStream.range(0, count)
                .mapToLong(band -> bands.edges(band, band))
                .sum();
        String reading = "The " + Amounts.count(nodes.count(), "node") + " are gathered into bands of height "
                + Numbers.brief(step)
                + ". Bars count the nodes of each band, and an arc is as wide as the " + bands.measure()
                + " between two bands."
                + " Blue arcs go up and orange ones down, and in a perfect ladder there is no orange."
                + (within > 0 ? " Not drawn: " + Amounts.count(within, "edge") + " within a band." : "");
        return Figure.atBothWidths(width -> {
            Layout layout = Layout.of(width);
            Canvas canvas = new Canvas(width, BOTTOM + 44);
            canvas.leftAxis(new Box(layout.bars().left(), TOP, width, BOTTOM), scale, LevelsFigure.AXIS);
            canvas.legend(Canvas.Symbol.swatch(Palette.BAR), "Nodes in a band");
            Edges.drawFlows(
                    canvas,
                    levels,
                    bands.flows(),
                    flow -> arc(layout, scale.pixel(step * flow.from()), scale.pixel(step * flow.to())));
            drawBands(canvas, layout, bands, nodes, scale, step);
            canvas.text("Going up", new Point(layout.spine() - 16, 8), Canvas.Anchor.END);
            canvas.text("Going down", new Point(layout.spine() + 16, 8), Canvas.Anchor.START);
            return new Figure(LevelsFigure.TITLE, canvas, reading);
        });
    }

    private static String arc(Layout layout, double fromY, double toY) {
        double radius = Math.abs(toY - fromY) / 2;
        double width = layout.widestArc() * Math.tanh(radius / 90);
        return "M" + new Point(layout.spine(), fromY) + "A" + new Point(width, radius) + " 0 0 1 "
                + new Point(layout.spine(), toY);
    }

    private static void drawBands(Canvas canvas, Layout layout, Bins bands, Nodes nodes, Scale scale, double step) {
        Box bars = layout.bars();
        Scale sizes = Scale.linear(0, Math.max(3, bands.largestSize()), bars.left(), bars.right());
        double thickness = scale.pixel(0) - scale.pixel(step);
        for (int band = 0; band < bands.count(); band++) {
            if (bands.size(band) > 0) {
                double y = scale.pixel(step * band);
                double length = Math.max(1.5, sizes.pixel(bands.size(band)) - bars.left());
                canvas.line(
                        "M" + new Point(bars.left(), y) + "h" + Numbers.coordinate(length), Palette.BAR, thickness - 2);
                if (layout.named()) {
                    canvas.label(
                            Caption.of(nodes.name(bands.busiest(band)), WIDEST_NAME),
                            new Point(layout.namesLeft(), y),
                            Canvas.Anchor.START,
                            0);
                }
                canvas.dot(
                        new Point(layout.spine(), y),
                        3.5,
                        Palette.INK,
                        "Around level " + Numbers.brief(step * band) + ": " + bands.describe(band));
            }
        }
        if (layout.named()) {
            canvas.text("Busiest node", new Point(layout.namesLeft(), 8), Canvas.Anchor.START);
        }
        canvas.bottomAxis(bars, sizes, "Nodes");
    }
}

package org.directedhierarchy.cli.many.internal;

import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;

/** Networks one under another, by their first score, each with its size. */
final class SortedFigure {
    private static final int MOST_NAMED = 60;
    private static final double ROW = 22;
    private static final double WIDEST_NAME = 230;
    private static final double NOTES = 230;

    private SortedFigure() {}

    static Figure of(List<Overview> networks, Scores scores) {
        String first = scores.series().get(0).column();
        List<Overview> sorted = networks.stream()
                .filter(one -> Double.isFinite(one.number(first)))
                .sorted(Comparator.comparingDouble(one -> -one.number(first)))
                .toList();
        boolean named = sorted.size() <= MOST_NAMED;
        double row = named ? ROW : ROW * MOST_NAMED / 2 / sorted.size();
        double names = named
                ? sorted.stream().mapToDouble(one -> name(one).width()).max().orElse(0)
                : 0;
        Box plot = new Box(names + 20, 0, Canvas.WIDTH - NOTES, row * sorted.size());
        Canvas canvas = new Canvas(plot.bottom() + 44);
        Scale scale = scores.scale(sorted, plot.left(), plot.right());
        Scale sizes = Scale.linear(0, Scores.most(sorted, scores.size()), 0, NOTES - 40);
        canvas.bottomAxis(plot, scale, scores.title());
        scores.series().forEach(series -> canvas.legend(Canvas.Symbol.dot(series.colour()), series.name()));
        for (int place = 0; place < sorted.size(); place++) {
            Overview one = sorted.get(place);
            Point end = new Point(plot.right() + 20, row * (place + 0.5));
            if (named) {
                canvas.line(
                        "M" + new Point(plot.left(), end.y()) + "H" + Numbers.coordinate(plot.right()),
                        Palette.RULE,
                        1);
                canvas.label(name(one), new Point(plot.left() - 12, end.y()), Canvas.Anchor.END, 0);
                canvas.text(size(one, scores), end, Canvas.Anchor.START);
            } else {
                canvas.line(
                        "M" + end + "h" + Numbers.coordinate(sizes.pixel(one.number(scores.size()))),
                        Palette.BAR,
                        Math.max(0.5, 0.8 * row));
            }
            ComparisonPage.drawScores(
                    canvas, one, scores, named ? 4.5 : 2.5, value -> new Point(scale.pixel(value), end.y()));
        }
        if (!named) {
            canvas.legend(
                    Canvas.Symbol.swatch(Palette.BAR),
                    "Size, up to " + Amounts.count(Math.round(sizes.high())) + " " + Overview.heading(scores.size()));
        }
        return new Figure(
                scores.title() + " of each network",
                canvas,
                scores.reading() + (named ? "" : " The table names them."));
    }

    private static Caption name(Overview network) {
        return Caption.of(network.caption(), WIDEST_NAME);
    }

    private static String size(Overview network, Scores scores) {
        return network.cell(scores.size()) + " " + Overview.heading(scores.size()) + ", " + network.cell("nodeCount")
                + " nodes";
    }
}

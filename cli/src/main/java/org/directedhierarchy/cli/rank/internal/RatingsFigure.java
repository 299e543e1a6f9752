package org.directedhierarchy.cli.rank.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;

/** The best players' ratings, each on a bar of two standard errors either way. */
final class RatingsFigure {
    private static final int MOST_PLAYERS = 20;
    private static final double ROW = 20;

    private RatingsFigure() {}

    static Figure of(List<Map<String, Object>> all) {
        List<Map<String, Object>> players = all.stream().limit(MOST_PLAYERS).toList();
        DoubleSummaryStatistics range = players.stream()
                .flatMapToDouble(player -> DoubleStream.of(end(player, -2), end(player, 2)))
                .summaryStatistics();
        double margin = Math.max(1e-9, 0.03 * (range.getMax() - range.getMin()));
        return Figure.atBothWidths(width -> {
            List<Caption> names = players.stream()
                    .map(player -> Caption.of(Rows.text(player, "name"), width / 2.6))
                    .toList();
            Box plot = new Box(
                    names.stream().mapToDouble(Caption::width).max().orElseThrow() + 14,
                    0,
                    width - 24,
                    ROW * players.size());
            Scale scale = Scale.linear(range.getMin() - margin, range.getMax() + margin, plot.left(), plot.right());
            Canvas canvas = new Canvas(width, plot.bottom() + 44);
            canvas.legend(Canvas.Symbol.dot(Palette.BLUE), "Rating");
            canvas.legend(Canvas.Symbol.line(Palette.SHADES.get(2), 4, "none"), "Two errors either way");
            canvas.bottomAxis(plot, scale, "Rating, where 0 is average");
            for (int row = 0; row < players.size(); row++) {
                Map<String, Object> player = players.get(row);
                double y = ROW * (row + 0.5);
                canvas.line("M" + new Point(plot.left(), y) + "H" + Numbers.coordinate(plot.right()), Palette.RULE, 1);
                canvas.line(
                        "M" + new Point(scale.pixel(end(player, -2)), y) + "H"
                                + Numbers.coordinate(scale.pixel(end(player, 2))),
                        Palette.SHADES.get(2),
                        4);
                canvas.dot(new Point(scale.pixel(end(player, 0)), y), 4.5, Palette.BLUE, Rows.text(player, "name"));
                canvas.label(names.get(row), new Point(plot.left() - 10, y), Canvas.Anchor.END, 0);
            }
            return new Figure(
                    all.size() > MOST_PLAYERS ? "The best " + MOST_PLAYERS : "The ratings",
                    canvas,
                    "Where two bars overlap much, the order of their players is not settled.");
        });
    }

    private static double end(Map<String, Object> player, int errors) {
        return Rows.number(player, "rating") + errors * Rows.number(player, "standardError");
    }
}

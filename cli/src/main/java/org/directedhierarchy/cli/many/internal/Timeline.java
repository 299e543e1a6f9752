package org.directedhierarchy.cli.many.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;

/** Periods from left to right: their verdicts, scores and sizes, and the lines of the leading nodes. */
record Timeline(List<Overview> periods) {
    private static final double LEFT = 78;
    private static final double RIGHT = Canvas.WIDTH - 150;
    private static final Map<String, String> COLOURS = Map.of(
            "LINEAR", Palette.BLUE, "PERIODIC", Palette.SERIES.get(1), "NONE", Palette.BAR, "UNDECIDED", Palette.RULE);
    private static final List<String> LINE_COLOURS = Stream.concat(
                    Stream.of(Palette.BLUE, Palette.INK), Palette.SERIES.stream())
            .toList();

    Figure scores(Scores scores) {
        List<String> verdicts = periods.stream()
                .map(one -> one.cell("structure"))
                .filter(COLOURS::containsKey)
                .distinct()
                .sorted()
                .toList();
        Box plot = new Box(LEFT, verdicts.isEmpty() ? 8 : 40, RIGHT, 260);
        Box bars = new Box(LEFT, plot.bottom() + 24, RIGHT, plot.bottom() + 124);
        Canvas canvas = new Canvas(bars.bottom() + 28);
        Scale scale = scores.scale(periods, plot.bottom(), plot.top());
        Scale sizes = Scale.linear(0, Math.max(1, Scores.most(periods, scores.size())), bars.bottom(), bars.top());
        canvas.leftAxis(plot, scale, scores.title());
        canvas.leftAxis(bars, sizes, StringUtils.capitalize(Overview.heading(scores.size())));
        for (Scores.Series series : scores.series()) {
            canvas.legend(Canvas.Symbol.line(series.colour()), series.name());
            draw(canvas, period -> periods.get(period).number(series.column()), scale, series.colour());
        }
        if (!verdicts.isEmpty()) {
            canvas.text("Verdict", new Point(LEFT - 8, 14), Canvas.Anchor.END);
            verdicts.forEach(verdict -> canvas.legend(
                    Canvas.Symbol.swatch(colour(verdict)), "Verdict: " + ComparisonPage.verdict(verdict)));
        }
        for (int period = 0; period < periods.size(); period++) {
            Overview one = periods.get(period);
            double x = x(period);
            if (one.number(scores.size()) > 0) {
                canvas.line(
                        "M" + new Point(x, bars.bottom()) + "V"
                                + Numbers.coordinate(sizes.pixel(one.number(scores.size()))),
                        Palette.BAR,
                        Math.min(40, 0.8 * step()));
            }
            if (COLOURS.containsKey(one.cell("structure"))) {
                canvas.line(
                        "M" + new Point(x, 6) + "v16", colour(one.cell("structure")), step() > 6 ? step() - 1 : step());
            }
            ComparisonPage.drawScores(
                    canvas,
                    one,
                    scores,
                    Math.min(4, Math.max(1, step() / 3)),
                    value -> new Point(x, scale.pixel(value)));
        }
        timeAxis(canvas, bars);
        return new Figure(
                scores.title() + " through time",
                canvas,
                scores.reading() + " The bars show how much each period rests on.");
    }

    Figure leaders(String measure, List<Leaders.Line> lines) {
        Box plot = new Box(LEFT, 8, RIGHT, 320);
        Canvas canvas = new Canvas(plot.bottom() + 28);
        DoubleSummaryStatistics range = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.values()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = Math.max(0.01, 0.05 * (range.getMax() - range.getMin()));
        Scale scale = Scale.linear(range.getMin() - margin, range.getMax() + margin, plot.bottom(), plot.top());
        canvas.leftAxis(plot, scale, StringUtils.capitalize(measure));
        double lowest = plot.top() - Caption.HEIGHT;
        List<Leaders.Line> fromTop = lines.stream()
                .sorted(Comparator.comparingDouble(line -> -last(line)))
                .toList();
        for (Leaders.Line line : fromTop) {
            String colour = LINE_COLOURS.get(lines.indexOf(line));
            draw(canvas, period -> line.values()[period], scale, colour);
            IntStream.range(0, periods.size())
                    .filter(period -> Double.isFinite(line.values()[period]))
                    .forEach(period -> canvas.dot(
                            new Point(x(period), scale.pixel(line.values()[period])),
                            Math.min(3.5, Math.max(1, step() / 3)),
                            colour,
                            line.name() + ", " + periods.get(period).caption() + ": "
                                    + Numbers.brief(line.values()[period])));
            // Each name stands at its line's last height, unless it must make room for the others.
            double room = plot.bottom() - Caption.HEIGHT * (lines.size() - 1 - fromTop.indexOf(line));
            lowest = Math.max(lowest + Caption.HEIGHT, Math.min(room, scale.pixel(last(line))));
            canvas.line("M" + new Point(RIGHT + 4, lowest) + "h12", colour, 3);
            canvas.label(
                    Caption.of(line.name(), Canvas.WIDTH - RIGHT - 22),
                    new Point(RIGHT + 20, lowest),
                    Canvas.Anchor.START,
                    0);
        }
        timeAxis(canvas, plot);
        return new Figure(
                "The leading nodes",
                canvas,
                "The " + measure
                        + "s of the nodes that were most often near the top. A line breaks where its node has none. "
                        + (measure.equals("rating")
                                ? "The mean of each period is 0."
                                : "Levels without a zero of their own are shifted so that the median node does not move."));
    }

    private void draw(Canvas canvas, IntToDoubleFunction values, Scale scale, String colour) {
        StringBuilder path = new StringBuilder();
        for (int period = 0; period < periods.size(); period++) {
            if (Double.isFinite(values.applyAsDouble(period))) {
                path.append(period > 0 && Double.isFinite(values.applyAsDouble(period - 1)) ? "L" : "M")
                        .append(new Point(x(period), scale.pixel(values.applyAsDouble(period))));
            }
        }
        canvas.line(path.toString(), colour, 1.6);
    }

    private void timeAxis(Canvas canvas, Box plot) {
        double widest = periods.stream()
                .mapToDouble(one -> Caption.of(one.caption()).width())
                .max()
                .orElseThrow();
        canvas.line("M" + new Point(LEFT, plot.bottom()) + "H" + Numbers.coordinate(RIGHT), Palette.MUTED, 1);
        for (int period = 0; period < periods.size(); period += (int) Math.ceil((widest + 14) / step())) {
            canvas.line("M" + new Point(x(period), plot.bottom()) + "v4", Palette.MUTED, 1);
            canvas.text(periods.get(period).caption(), new Point(x(period), plot.bottom() + 15), Canvas.Anchor.MIDDLE);
        }
    }

    private double step() {
        return (RIGHT - LEFT) / periods.size();
    }

    private double x(int period) {
        return LEFT + step() * (period + 0.5);
    }

    private static double last(Leaders.Line line) {
        return Arrays.stream(line.values())
                .filter(Double::isFinite)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private static String colour(String verdict) {
        return COLOURS.getOrDefault(verdict, Palette.RULE);
    }
}

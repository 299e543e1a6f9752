package org.directedhierarchy.report.internal.figure;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.compare.Curves.Curve;
import org.directedhierarchy.model.Fit;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;

/** The log-likelihood of each model against γ. */
public final class CurvesFigure {
    private static final int STEPS_PER_DECADE = 16;

    /** Evenly spaced on the figure's logarithmic axis, from 0.01 to the bound. */
    public static final List<Double> GAMMAS = IntStream.rangeClosed(-2 * STEPS_PER_DECADE, 6 * STEPS_PER_DECADE)
            .mapToObj(step -> Math.pow(10, (double) step / STEPS_PER_DECADE))
            .toList();

    private static final Box PLOT = new Box(128, 6, Canvas.WIDTH - 32, 386);
    private static final double WIDEST_LINEAR_RATIO = 3;

    private final Canvas canvas = new Canvas(PLOT.bottom() + 44);
    private final Scale gammas;
    private final Scale scores;

    private CurvesFigure(Curves curves) {
        List<Fit> marked =
                curves.curves().stream().flatMap(CurvesFigure::marked).toList();
        DoubleSummaryStatistics gamma = marked.stream().mapToDouble(Fit::gamma).summaryStatistics();
        double first = Math.max(GAMMAS.get(0), Math.min(50, gamma.getMin() / 8));
        double last = Math.min(Likelihood.MAX_GAMMA, Math.max(10, 4 * gamma.getMax()));
        gammas = new Scale(Scale.roundUp(first), Scale.roundUp(last), PLOT.left(), PLOT.right(), true);
        DoubleSummaryStatistics score = DoubleStream.concat(
                        marked.stream().mapToDouble(Fit::logLikelihood),
                        DoubleStream.of(curves.comparison().randomLogLikelihood()))
                .summaryStatistics();
        double range = Math.max(score.getMax() - score.getMin(), -0.2 * score.getMin());
        scores = score.getMax() < 0 && score.getMin() < WIDEST_LINEAR_RATIO * score.getMax()
                ? new Scale(1.5 * score.getMin(), score.getMax() / 1.15, PLOT.bottom(), PLOT.top(), true)
                : Scale.linear(score.getMin() - 0.5 * range, score.getMax() + 0.08 * range, PLOT.bottom(), PLOT.top());
    }

    public static Figure of(Curves curves) {
        CurvesFigure figure = new CurvesFigure(curves);
        figure.draw(curves);
        boolean allMatch = curves.curves().stream().allMatch(CurvesFigure::matchesDensity);
        return new Figure(
                "Likelihood of the two models",
                figure.canvas,
                "The higher a curve peaks, the better that model explains which pairs are joined. The decay rate γ says"
                        + " how sharply a model shuns edges that do not fit. A model that stays below the grey line"
                        + " does worse than one with no structure at all."
                        + (allMatch ? "" : " A curve has no diamond if no γ gives the right number of edges."));
    }

    public static String name(Curve curve) {
        return curve.clusterCount() == null ? "Linear" : "Periodic, k = " + curve.clusterCount();
    }

    public static boolean matchesDensity(Curve curve) {
        Fit.Caveat caveat = curve.densityMatched().caveat();
        return caveat != Fit.Caveat.TOO_DENSE && caveat != Fit.Caveat.TOO_SPARSE;
    }

    private static Stream<Fit> marked(Curve curve) {
        return matchesDensity(curve) ? Stream.of(curve.fitted(), curve.densityMatched()) : Stream.of(curve.fitted());
    }

    private void draw(Curves curves) {
        canvas.leftAxis(PLOT, scores, scores.logarithmic() ? "Log-likelihood (logarithmic scale)" : "Log-likelihood");
        canvas.bottomAxis(PLOT, gammas, "Decay rate γ (logarithmic scale)");
        List<Curve> all = curves.curves();
        for (int index = 0; index < all.size(); index++) {
            // Once the colours run out they come round again, with ever longer dashes.
            int round = index / Palette.SERIES.size();
            String periodicDashes = round == 0 ? "none" : 2 * round + " 2";
            String dashes = all.get(index).clusterCount() == null ? "12 2 2 2" : periodicDashes;
            canvas.marks()
                    .titledShape(
                            "path",
                            name(all.get(index)),
                            "d",
                            path(all.get(index)),
                            "fill",
                            "none",
                            "stroke",
                            colour(all, index),
                            "stroke-width",
                            2,
                            "stroke-dasharray",
                            dashes);
            canvas.legend(Canvas.Symbol.line(colour(all, index), 2, dashes), name(all.get(index)));
        }
        Point random = new Point(PLOT.left(), scores.pixel(curves.comparison().randomLogLikelihood()));
        canvas.marks()
                .shape(
                        "path",
                        "d",
                        "M" + random + "H" + PLOT.right(),
                        "stroke",
                        Palette.MUTED,
                        "stroke-width",
                        1.5,
                        "stroke-dasharray",
                        "6 4");
        for (int index = 0; index < all.size(); index++) {
            drawPoints(all.get(index), colour(all, index));
        }
        canvas.newLegendRow();
        canvas.legend(Canvas.Symbol.line(Palette.MUTED, 1.5, "6 4"), "Plain random graph");
        canvas.legend(Canvas.Symbol.dot(Palette.MUTED), "Fitted γ");
        canvas.legend(
                (markup, at) -> markup.shape(
                        "path",
                        "d",
                        diamond(new Point(at.x() + 4, at.y())),
                        "fill",
                        "#fff",
                        "stroke",
                        Palette.MUTED,
                        "stroke-width",
                        1.5),
                "γ that matches the number of edges");
    }

    private static String colour(List<Curve> curves, int index) {
        return curves.get(index).clusterCount() == null
                ? Palette.INK
                : Palette.SERIES.get(index % Palette.SERIES.size());
    }

    private void drawPoints(Curve curve, String colour) {
        if (matchesDensity(curve)) {
            canvas.marks()
                    .titledShape(
                            "path",
                            describe(curve, curve.densityMatched()),
                            "d",
                            diamond(point(curve.densityMatched())),
                            "fill",
                            "#fff",
                            "stroke",
                            colour,
                            "stroke-width",
                            1.5);
        }
        canvas.dot(point(curve.fitted()), 4.5, colour, describe(curve, curve.fitted()));
    }

    private static String describe(Curve curve, Fit fit) {
        return name(curve) + ": " + Numbers.fixed(fit.logLikelihood(), 2) + " at γ = " + Numbers.brief(fit.gamma());
    }

    private static String diamond(Point centre) {
        return "M" + centre + "m0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z";
    }

    /** The part of a curve above the axis, which by concavity is in one piece. */
    private String path(Curve curve) {
        List<Point> points = Stream.concat(curve.points().stream(), marked(curve))
                .filter(fit -> fit.gamma() >= gammas.low() && fit.gamma() <= gammas.high())
                .sorted(Comparator.comparingDouble(Fit::gamma))
                .map(this::point)
                .toList();
        StringBuilder path = new StringBuilder();
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            if (Math.min(from.y(), to.y()) < PLOT.bottom()) {
                path.append(path.isEmpty() ? "M" + cutOff(from, to) : "")
                        .append('L')
                        .append(cutOff(to, from));
            }
        }
        return path.toString();
    }

    private static Point cutOff(Point end, Point other) {
        return end.y() <= PLOT.bottom() ? end : other.between(end, (PLOT.bottom() - other.y()) / (end.y() - other.y()));
    }

    /** A γ of 0 has no place on the axis, and stands at its left end. */
    private Point point(Fit fit) {
        return new Point(
                gammas.pixel(Math.max(gammas.low(), fit.gamma())),
                Math.max(PLOT.top(), scores.pixel(fit.logLikelihood())));
    }
}

package org.directedhierarchy.report.internal.figure;

import java.util.Arrays;
import org.directedhierarchy.degrees.Rewiring;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;
import org.jspecify.annotations.Nullable;

/** The test of a ladder against its degrees: its incoherence beside those of its rewirings. */
public final class DegreesFigure {
    private static final Box PLOT = new Box(128, 4, Canvas.WIDTH - 32, 96);
    private static final double OWN_ROW = PLOT.top() + 20;
    private static final double DRAWN_ROW = PLOT.top() + 62;
    private static final double LEAST_MARGIN = 0.02;

    /** Draws lie close together, so they take turns at these heights. */
    private static final int[] OFFSETS = {0, -7, 7, -14, 14};

    private DegreesFigure() {}

    public static Figure of(Rewiring rewiring) {
        double own = rewiring.incoherence();
        double[] draws = Arrays.stream(rewiring.draws()).sorted().toArray();
        double low = Math.min(own, draws[0]);
        double high = Math.max(own, draws[draws.length - 1]);
        double margin = Math.max(LEAST_MARGIN, 0.15 * (high - low));
        Scale scale = Scale.linear(Math.max(0, low - margin), Math.min(1, high + margin), PLOT.left(), PLOT.right());

        Canvas canvas = new Canvas(PLOT.bottom() + 44);
        drawRow(canvas, "This network", OWN_ROW);
        drawRow(canvas, "Rewired", DRAWN_ROW);
        canvas.bottomAxis(PLOT, scale, "Incoherence of the one-way edges (lower is more layered)");
        for (int index = 0; index < draws.length; index++) {
            Point at = new Point(scale.pixel(draws[index]), DRAWN_ROW + OFFSETS[index % OFFSETS.length]);
            canvas.dot(at, 3.5, Palette.BAR, "Rewired: " + Numbers.fixed(draws[index], 3));
        }
        canvas.dot(new Point(scale.pixel(own), OWN_ROW), 6, Palette.BLUE, "This network: " + Numbers.fixed(own, 3));
        canvas.legend(Canvas.Symbol.dot(Palette.BLUE), "This network: " + Numbers.fixed(own, 3));
        canvas.legend(
                Canvas.Symbol.dot(Palette.BAR),
                Amounts.count(draws.length, "random wiring") + " with the same degrees: "
                        + Numbers.fixed(rewiring.meanOfDraws(), 3) + " on average");
        return new Figure(
                "Is the ladder more than its degrees?",
                canvas,
                "Nodes that mostly send and nodes that mostly receive form levels however they are wired. Each grey dot"
                        + " is this network with its one-way edges swapped at random, every node keeping its edges in and out. "
                        + finding(rewiring.beyondDegrees(), own < draws[draws.length / 10]));
    }

    private static void drawRow(Canvas canvas, String name, double y) {
        canvas.line("M" + new Point(PLOT.left(), y) + "H" + Numbers.coordinate(PLOT.right()), Palette.RULE, 1);
        canvas.text(name, new Point(PLOT.left() - 14, y), Canvas.Anchor.END);
    }

    private static String finding(@Nullable Boolean beyondDegrees, boolean leftOfMost) {
        if (beyondDegrees == null) {
            return "Too few edges can be swapped here, so the test cannot tell.";
        }
        return beyondDegrees
                ? "The blue dot lies far enough left of their mean to show layers in the wiring."
                : (leftOfMost
                                ? "The blue dot lies left of most, but by too little to count"
                                : "The blue dot does not stand out to their left")
                        + ", so the levels say little more than who sends and who receives.";
    }
}

package org.directedhierarchy.report.internal.figure;

import java.util.List;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;

/** The circle of phases, which run anticlockwise from the right: its axis, its chords and its clusters' colours. */
record Dial(Canvas canvas, Point centre, double radius, MagneticPhases phases) {
    static final String TITLE = "Nodes round the circle";

    private static final List<String> QUARTERS = List.of("0", "π/2", "π", "3π/2");

    Point at(double phase) {
        return centre.atAngle(phase, radius);
    }

    /** Chords bow towards the centre, and clockwise ones the most, so that they do not hide those the other way. */
    Point bend(Point source, Point target) {
        double length = source.distance(target) / (2 * radius);
        boolean clockwise = (source.x() - centre.x()) * (target.y() - centre.y())
                > (source.y() - centre.y()) * (target.x() - centre.x());
        return source.between(target, 0.5)
                .between(centre, (clockwise ? 0.35 : 0.1) + (clockwise ? 0.5 : 0.15) * Math.sqrt(length));
    }

    void drawRim() {
        ring(radius, Palette.BAR);
    }

    void ring(double ringRadius, String colour) {
        canvas.marks()
                .shape("circle", "cx", centre.x(), "cy", centre.y(), "r", ringRadius, "fill", "none", "stroke", colour);
    }

    void drawTicks() {
        for (int quarter = 0; quarter < QUARTERS.size(); quarter++) {
            double angle = quarter * Math.PI / 2;
            canvas.line("M" + at(angle) + "L" + centre.atAngle(angle, radius - 9), Palette.MUTED, 1);
            canvas.label(
                    Caption.of(QUARTERS.get(quarter)), centre.atAngle(angle, radius - 19), Canvas.Anchor.MIDDLE, 0);
        }
        drawCompass(new Point(34, 40));
    }

    private void drawCompass(Point hub) {
        Point tip = hub.atAngle(1.75 * Math.PI, 27);
        String arrowhead = "M" + tip.atAngle(1.05 * Math.PI, 7) + "L" + tip + " " + tip.atAngle(1.37 * Math.PI, 7);
        canvas.line("M" + hub.atAngle(0, 27) + "A27 27 0 1 0 " + tip + arrowhead, Palette.MUTED, 1);
        canvas.text("Phase", hub, Canvas.Anchor.MIDDLE);
    }

    /** Text that runs outward from a distance, and never upside down. */
    void drawSpoke(Caption caption, double angle, double distance) {
        boolean onRight = Math.cos(angle) >= 0;
        canvas.label(
                caption,
                centre.atAngle(angle, distance),
                onRight ? Canvas.Anchor.START : Canvas.Anchor.END,
                (onRight ? 0 : 180) - Math.toDegrees(angle));
    }

    String colour(int node) {
        return hasColours() ? Palette.SERIES.get(phases.clusters()[node]) : Palette.INK;
    }

    void addClustersToLegend() {
        int[] sizes = phases.clusterSizes();
        canvas.newLegendRow();
        for (int cluster = 0; hasColours() && cluster < sizes.length; cluster++) {
            if (sizes[cluster] > 0) {
                canvas.legend(
                        Canvas.Symbol.dot(Palette.SERIES.get(cluster)),
                        "Stage " + cluster + ": " + Amounts.count(sizes[cluster], "node"));
            }
        }
    }

    String reading() {
        int k = phases.clusterCount();
        return k == 2
                ? " With two stages, phases only split the nodes into two sides, so no edge is forward or backward."
                : " In a perfect cycle of " + k + " stages the nodes gather at " + k + " points, every one-way edge"
                        + " runs anticlockwise to the next, and none is orange.";
    }

    private boolean hasColours() {
        return phases.clusterCount() <= Palette.SERIES.size();
    }
}

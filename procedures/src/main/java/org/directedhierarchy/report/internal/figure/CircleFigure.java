package org.directedhierarchy.report.internal.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;

/** Every node at the angle of its phase, and every edge. */
public final class CircleFigure {
    private static final int MOST_NAMES = 70;
    private static final double RADIUS = 215;
    private static final double NAME_RADIUS = 252;
    private static final double WIDEST_NAME = 195;
    private static final double NAME_GAP = Caption.HEIGHT / NAME_RADIUS;
    private static final int LEADER_STEPS = 12;

    private CircleFigure() {}

    public static Figure of(Placement placement, MagneticPhases phases, Nodes nodes) {
        int[] named = Arrays.stream(nodes.busiestFirst())
                .limit(nodes.count() <= MOST_NAMES ? MOST_NAMES : MOST_NAMES / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(placement::value))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] angles =
                spreadApart(Arrays.stream(named).mapToDouble(placement::value).toArray());
        Caption[] names = Arrays.stream(named)
                .mapToObj(node -> Caption.of(nodes.name(node), WIDEST_NAME))
                .toArray(Caption[]::new);
        DoubleSummaryStatistics rise = DoubleStream.concat(
                        DoubleStream.of(-NAME_RADIUS, NAME_RADIUS),
                        IntStream.range(0, named.length)
                                .mapToDouble(index -> Math.sin(angles[index]) * (NAME_RADIUS + names[index].width())))
                .summaryStatistics();
        Canvas canvas = new Canvas(rise.getMax() - rise.getMin() + 20);
        Dial dial = new Dial(canvas, new Point(Canvas.WIDTH / 2.0, rise.getMax() + 10), RADIUS, phases);
        dial.drawRim();
        Point[] at = IntStream.range(0, nodes.count())
                .mapToObj(node -> dial.at(placement.value(node)))
                .toArray(Point[]::new);
        double dotRadius = nodes.count() <= MOST_NAMES ? 5.5 : 4;
        Edges.drawSingly(canvas, placement, at, dotRadius, dial::bend);
        dial.drawTicks();
        dial.addClustersToLegend();
        for (int index = 0; index < named.length; index++) {
            canvas.line(leader(dial, placement.value(named[index]), angles[index]), Palette.BAR, 0.6);
            dial.drawSpoke(names[index], angles[index], NAME_RADIUS);
        }
        for (int node = 0; node < at.length; node++) {
            canvas.dot(
                    at[node],
                    dotRadius,
                    dial.colour(node),
                    nodes.name(node) + ": phase " + Numbers.fixed(placement.value(node), 2) + ", stage "
                            + phases.clusters()[node]);
        }
        return new Figure(
                Dial.TITLE,
                canvas,
                "Each node stands at the angle of its phase." + dial.reading()
                        + (named.length < at.length ? " The " + named.length + " busiest nodes are named." : ""));
    }

    /** Moves rising angles apart until neighbours leave room for a name, round the seam too. */
    private static double[] spreadApart(double[] wanted) {
        double[] angles = wanted.clone();
        for (boolean crowded = true; crowded; ) {
            crowded = false;
            for (int index = 0; index < angles.length; index++) {
                int next = (index + 1) % angles.length;
                double lack = NAME_GAP - (angles[next] - angles[index] + (next == 0 ? Angles.FULL_TURN : 0));
                if (lack > 1e-4) {
                    angles[index] -= lack / 2;
                    angles[next] += lack / 2;
                    crowded = true;
                }
            }
        }
        return angles;
    }

    /** A line from a node to its name, which goes round the circle and not through it. */
    private static String leader(Dial dial, double phase, double nameAngle) {
        StringBuilder path = new StringBuilder("M" + dial.at(phase));
        for (int step = 1; step <= LEADER_STEPS; step++) {
            double share = (double) step / LEADER_STEPS;
            double turned = share * share * (3 - 2 * share);
            path.append('L')
                    .append(dial.centre()
                            .atAngle(
                                    phase + turned * (nameAngle - phase), RADIUS + share * (NAME_RADIUS - RADIUS - 3)));
        }
        return path.toString();
    }
}

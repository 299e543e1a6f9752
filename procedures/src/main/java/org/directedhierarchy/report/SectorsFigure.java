package org.directedhierarchy.report;

import java.util.Arrays;
import java.util.List;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.work.Work;

/** The phases of a large network: how many nodes each sector of the circle holds, and the flows between sectors. */
final class SectorsFigure {
    /** Every usual number of clusters divides this. */
    private static final int SECTORS = 60;

    private static final double STEP = Angles.FULL_TURN / SECTORS;
    private static final int MOST_FLOWS = 1_500;
    private static final double RADIUS = 220;
    private static final double BAR_BASE = RADIUS + 4;
    private static final double LONGEST_BAR = 84;

    private SectorsFigure() {}

    static Figure of(Placement placement, MagneticPhases phases, Nodes nodes, Work work) {
        Bins sectors = new Bins(
                SECTORS, node -> (int) Math.round(placement.value(node) / STEP) % SECTORS, placement, nodes, work);
        double reach = BAR_BASE + LONGEST_BAR + 12;
        Canvas canvas = new Canvas(2 * reach);
        Dial dial = new Dial(canvas, new Point(Canvas.WIDTH / 2.0, reach), RADIUS, phases);
        List<Bins.Flow> flows = sectors.flows().stream().limit(MOST_FLOWS).toList();
        Edges.drawFlows(canvas, placement, flows, flow -> {
            Point source = dial.at(STEP * flow.from());
            Point target = dial.at(STEP * flow.to());
            return "M" + source + "Q" + dial.bend(source, target) + " " + target;
        });
        dial.drawRim();
        dial.drawTicks();
        dial.addClustersToLegend();
        drawBars(dial, sectors);
        double drawn = flows.stream().mapToDouble(Bins.Flow::edges).sum()
                / placement.graph().edgeCount();
        return new Figure(
                Dial.TITLE,
                canvas,
                "The " + Numbers.count(nodes.count(), "node") + " are gathered into " + SECTORS + " sectors by phase."
                        + " Bars count the nodes of each sector, in the colour of its busiest node's cluster, and a chord"
                        + " is as wide as the number of edges between two sectors."
                        + dial.reading()
                        + (drawn < 1
                                ? " The chords hold " + Numbers.percent(drawn)
                                        + " of the edges; the rest lie within a sector or in flows too thin to see."
                                : ""));
    }

    private static void drawBars(Dial dial, Bins sectors) {
        Scale sizes = Scale.linear(0, Math.max(4, sectors.largestSize()), BAR_BASE, BAR_BASE + LONGEST_BAR);
        double[] ticks = Arrays.stream(sizes.ticks(21)).filter(tick -> tick > 0).toArray();
        Arrays.stream(ticks).forEach(tick -> dial.ring(sizes.pixel(tick), Palette.RULE));
        for (int sector = 0; sector < SECTORS; sector++) {
            if (sectors.size(sector) > 0) {
                double angle = STEP * sector;
                Point end = dial.centre().atAngle(angle, Math.max(BAR_BASE + 1.5, sizes.pixel(sectors.size(sector))));
                dial.canvas()
                        .marks()
                        .titledShape(
                                "path",
                                "Around phase " + Numbers.fixed(angle, 2) + ": " + sectors.describe(sector),
                                "d",
                                "M" + dial.centre().atAngle(angle, BAR_BASE) + "L" + end,
                                "stroke",
                                dial.colour(sectors.busiest(sector)),
                                "stroke-width",
                                STEP * BAR_BASE - 3);
            }
        }
        double emptier = sectors.size(SECTORS / 4) < sectors.size(3 * SECTORS / 4) ? Math.PI / 2 : -Math.PI / 2;
        for (double tick : ticks) {
            dial.canvas()
                    .label(
                            Caption.of(Numbers.count(Math.round(tick), "node")),
                            dial.centre().atAngle(emptier, sizes.pixel(tick)),
                            Canvas.Anchor.MIDDLE,
                            0);
        }
    }
}

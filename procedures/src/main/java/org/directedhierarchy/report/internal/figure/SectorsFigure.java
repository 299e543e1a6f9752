package org.directedhierarchy.report.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.svg.Scale;
import org.directedhierarchy.report.internal.view.Bins;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.work.Work;

/** The phases of a large network: how many nodes each sector of the circle holds, and the flows between sectors. */
public final class SectorsFigure {
    private static final int FEWEST_SECTORS = 36;

    private static final double RADIUS = 220;
    private static final double BAR_BASE = RADIUS + 4;
    private static final double LONGEST_BAR = 84;

    private SectorsFigure() {}

    public static Figure of(Placement placement, MagneticPhases phases, Nodes nodes, Work work) {
        // Every cluster gets as many sectors as any other, unless they are very many.
        int k = phases.clusterCount();
        int count = FEWEST_SECTORS + (k <= 12 ? Math.floorMod(-FEWEST_SECTORS, k) : 0);
        double step = Angles.FULL_TURN / count;
        Bins sectors =
                new Bins(count, node -> (int) Math.round(placement.value(node) / step) % count, placement, nodes, work);
        double reach = BAR_BASE + LONGEST_BAR + 12;
        Canvas canvas = new Canvas(2 * reach);
        Dial dial = new Dial(canvas, new Point(Canvas.WIDTH / 2.0, reach), RADIUS, phases);
        List<Bins.Flow> flows = sectors.flows();
        Edges.drawFlows(canvas, placement, flows, flow -> {
            Point source = dial.at(step * flow.from());
            Point target = dial.at(step * flow.to());
            return "M" + source + "Q" + dial.bend(source, target) + " " + target;
        });
        dial.drawRim();
        dial.drawTicks();
        dial.addClustersToLegend();
        drawBars(dial, sectors);
        long within = IntStream.range(0, count)
                .mapToLong(sector -> sectors.edges(sector, sector))
                .sum();
        return new Figure(
                Dial.TITLE,
                canvas,
                "The " + Amounts.count(nodes.count(), "node") + " are gathered into " + count + " sectors by phase."
                        + " Bars count the nodes of each sector, in the colour of its busiest node's stage, and a chord"
                        + " is as wide as the " + sectors.measure() + " between two sectors."
                        + dial.reading()
                        + (within > 0 ? " Not drawn: " + Amounts.count(within, "edge") + " within a sector." : ""));
    }

    private static void drawBars(Dial dial, Bins sectors) {
        int count = sectors.count();
        double step = Angles.FULL_TURN / count;
        Scale sizes = Scale.linear(0, Math.max(4, sectors.largestSize()), BAR_BASE, BAR_BASE + LONGEST_BAR);
        double[] ticks = Arrays.stream(sizes.ticks(20)).filter(tick -> tick > 0).toArray();
        Arrays.stream(ticks).forEach(tick -> dial.ring(sizes.pixel(tick), Palette.RULE));
        for (int sector = 0; sector < count; sector++) {
            if (sectors.size(sector) > 0) {
                double angle = step * sector;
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
                                step * BAR_BASE - 6);
            }
        }
        // Anywhere on the rings a label could lie over a bar.
        if (ticks.length > 0) {
            dial.canvas()
                    .legend(
                            Canvas.Symbol.line(Palette.RULE),
                            "A ring every " + Amounts.count(Math.round(ticks[0]), "node"));
        }
    }
}

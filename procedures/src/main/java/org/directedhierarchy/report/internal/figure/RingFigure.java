package org.directedhierarchy.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.GroupFlows;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.work.Work;

/** One cycle as a ring of its stages, anticlockwise like the phases, with the members named beside each. */
public final class RingFigure {
    /** Beyond this the names no longer fit. */
    private static final int MOST_NAMED_STAGES = 12;

    private static final int MOST_STAGES_WITH_ROOM = 6;
    private static final double SMALLEST_RADIUS = 140;
    private static final double RADIUS_PER_STAGE = 18;
    private static final double LARGEST_DISC = 17;
    private static final double NAMES_GAP = 44;
    private static final double LONGEST_NAME = 150;
    private static final double WIDEST_ARROW = 9;
    private static final int MOST_NAMES = 24;

    private final Cycle cycle;
    private final Nodes nodes;
    private final int stageCount;
    private final double step;
    private final double radius;
    private final double disc;
    private final Point centre;
    private final Canvas canvas;

    private final boolean wide;

    private RingFigure(Cycle cycle, Nodes nodes, int width) {
        wide = width == Canvas.WIDTH;
        this.cycle = cycle;
        this.nodes = nodes;
        stageCount = cycle.stageCount();
        step = Angles.FULL_TURN / stageCount;
        radius = wide
                ? Math.max(SMALLEST_RADIUS, RADIUS_PER_STAGE * Math.min(stageCount, MOST_NAMED_STAGES))
                : width / 2.0 - 20;
        disc = Math.min(LARGEST_DISC, 0.3 * radius * step);
        centre = new Point(width / 2.0, radius + 2 * Caption.HEIGHT);
        canvas = new Canvas(width, 2 * centre.y());
    }

    public static Figure of(String name, Cycle cycle, Digraph graph, Nodes nodes, Work work) {
        int[] stages = new int[graph.nodeCount()];
        Arrays.setAll(stages, cycle::stageOf);
        GroupFlows flows = GroupFlows.of(graph, stages, cycle.stageCount(), work);
        return Figure.atBothWidths(width -> {
            RingFigure ring = new RingFigure(cycle, nodes, width);
            ring.draw(flows, graph.isWeighted());
            return new Figure(
                    name + ": " + Amounts.count(cycle.members().length, "node") + " in " + cycle.stageCount()
                            + " stages",
                    ring.canvas,
                    "Each stage passes flow to the next, and the last back to the first. Arrows are as wide as their flow."
                            + (ring.isNamed()
                                    ? " Each pair of figures gives the " + (graph.isWeighted() ? "weight" : "edges")
                                            + " ahead and back."
                                    : ""));
        });
    }

    private void draw(GroupFlows flows, boolean weighted) {
        double[] ahead = IntStream.range(0, stageCount)
                .mapToDouble(stage -> flows.weight(stage, (stage + 1) % stageCount))
                .toArray();
        double[] back = IntStream.range(0, stageCount)
                .mapToDouble(stage -> flows.weight((stage + 1) % stageCount, stage))
                .toArray();
        double most = DoubleStream.concat(Arrays.stream(ahead), Arrays.stream(back))
                .max()
                .orElseThrow();
        double widest = Math.min(WIDEST_ARROW, disc / 2);
        int[] sizes = cycle.stageSizes();
        int[] busiestFirst = Order.by(Arrays.stream(cycle.members())
                .mapToDouble(node -> -nodes.degree(node))
                .toArray());
        for (int stage = 0; stage < stageCount; stage++) {
            drawArrow(
                    angle(stage),
                    angle(stage + 1),
                    radius,
                    Math.max(1, widest * ahead[stage] / most),
                    Palette.BLUE,
                    amount(ahead[stage]));
            if (back[stage] > 0) {
                drawArrow(
                        angle(stage + 1),
                        angle(stage),
                        radius - disc,
                        Math.max(1, widest * back[stage] / most),
                        Palette.VERMILION,
                        amount(back[stage]));
            }
            if (stageCount <= (wide ? MOST_NAMED_STAGES : MOST_NAMED_STAGES * 2 / 3)) {
                drawLabel(angle(stage) + step / 2, amount(ahead[stage]) + " : " + amount(back[stage]));
            }
            drawStage(stage, sizes[stage], names(stage, busiestFirst));
        }
        canvas.legend(Canvas.Symbol.dot(Palette.SHADES.get(1)), "A stage, with its number");
        String what = weighted ? "Weight" : "Edges";
        canvas.legend(Canvas.Symbol.line(Palette.BLUE), what + " to the next stage");
        canvas.legend(Canvas.Symbol.line(Palette.VERMILION), what + " back");
    }

    private boolean isNamed() {
        return wide && stageCount <= MOST_NAMED_STAGES;
    }

    /** The first half of the stages runs down the left, and none lies at the top or bottom, where names have no side. */
    private double angle(int stage) {
        int onLeft = (stageCount + 1) / 2;
        return Math.PI + (stage - (onLeft - 1) / 2.0) * step;
    }

    private void drawArrow(double from, double to, double distance, double width, String colour, String title) {
        double way = Math.signum(to - from);
        double clear = way * (disc + 1) / distance;
        double head = Math.min(0.25 * step * distance, 6 + width);
        double end = to - clear;
        double neck = end - way * head / distance;
        String arc = "M" + centre.atAngle(from + clear, distance) + "A" + new Point(distance, distance)
                + (way > 0 ? " 0 0 0 " : " 0 0 1 ") + centre.atAngle(neck, distance);
        canvas.marks().titledShape("path", title, "d", arc, "fill", "none", "stroke", colour, "stroke-width", width);
        String tip = "M" + centre.atAngle(neck, distance - 0.55 * head) + "L" + centre.atAngle(end, distance) + " "
                + centre.atAngle(neck, distance + 0.55 * head) + "z";
        canvas.marks().shape("path", "d", tip, "fill", colour);
    }

    private void drawLabel(double angle, String text) {
        Caption caption = Caption.of(text);
        double inset = disc + 18 + Math.abs(Math.cos(angle)) * (caption.width() - Caption.HEIGHT) / 2;
        canvas.label(caption, centre.atAngle(angle, radius - inset), Canvas.Anchor.MIDDLE, 0);
    }

    private static String amount(double weight) {
        return (weight == Math.rint(weight) || weight >= 10) && weight < Long.MAX_VALUE
                ? Amounts.briefly(Math.round(weight))
                : String.format(Locale.ROOT, "%.2g", weight);
    }

    private void drawStage(int stage, int size, List<String> names) {
        Point at = centre.atAngle(angle(stage), radius);
        String heading = "Stage " + stage + ", " + Amounts.count(size, "node") + ":";
        if (isNamed()) {
            drawNames(at, heading, names, size);
        }
        canvas.dot(
                at,
                disc,
                Palette.SHADES.get(1),
                heading + " " + String.join(", ", names) + (size > names.size() ? ", …" : ""));
        // In a long ring only some numbers fit.
        int every = (int) Math.ceil(1.5 * Caption.HEIGHT / (radius * step));
        if (stage % every == 0 && stage + every <= stageCount) {
            canvas.text(Integer.toString(stage), at, Canvas.Anchor.MIDDLE);
        }
    }

    private void drawNames(Point stage, String heading, List<String> names, int size) {
        int side = stage.x() < centre.x() ? -1 : 1;
        double x = centre.x() + side * (radius + NAMES_GAP);
        canvas.line("M" + stage + "H" + Numbers.coordinate(x - side * 6), Palette.BAR, 1);
        List<String> lines = new ArrayList<>(List.of(heading));
        lines.addAll(
                wrapped(names, size, centre.x() - radius - NAMES_GAP - 2, stageCount <= MOST_STAGES_WITH_ROOM ? 4 : 2));
        for (int line = 0; line < lines.size(); line++) {
            Point at = new Point(x, stage.y() + Caption.HEIGHT * (line - (lines.size() - 1) / 2.0));
            canvas.marks().open("g", "fill", line == 0 ? Palette.MUTED : Palette.INK);
            canvas.text(lines.get(line), at, side < 0 ? Canvas.Anchor.END : Canvas.Anchor.START);
            canvas.marks().close("g");
        }
    }

    private List<String> names(int stage, int[] busiestFirst) {
        return Arrays.stream(busiestFirst)
                .filter(place -> cycle.stages()[place] == stage)
                .limit(MOST_NAMES)
                .mapToObj(place -> Caption.of(nodes.name(cycle.members()[place]), LONGEST_NAME)
                        .text())
                .toList();
    }

    /** As many of the names as fit in so many lines, and how many more members there are. */
    private static List<String> wrapped(List<String> names, int size, double width, int mostLines) {
        for (int shown = names.size(); ; shown--) {
            List<String> words = new ArrayList<>();
            for (int index = 0; index < shown; index++) {
                words.add(names.get(index) + (index < shown - 1 ? "," : ""));
            }
            if (shown < size) {
                words.add("and " + Amounts.count(size - shown) + " more");
            }
            List<String> lines = lines(words, width);
            if (lines.size() <= mostLines) {
                return lines;
            }
        }
    }

    private static List<String> lines(List<String> words, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : words) {
            int last = lines.size() - 1;
            if (last >= 0 && Caption.of(lines.get(last) + " " + word).width() <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}

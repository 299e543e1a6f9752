package org.directedhierarchy.report.internal.figure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Caption;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.view.Bins;
import org.directedhierarchy.report.internal.view.Heading;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.work.Work;

/** The adjacency matrix three times: in the original order, by level and by phase. */
public final class MatrixFigure {
    private static final int MOST_BLOCKS = 84;
    private static final double SIDE = 252;
    private static final double PANEL = Canvas.WIDTH / 3.0;
    private static final double TOP = 26;
    private static final List<String> DENSITIES =
            List.of("under ¼", "¼ to ½", "½ to 1", "1 to 2", "2 to 4", "4 to 8", "8 or more");

    private final Canvas canvas = new Canvas(TOP + SIDE + 44);
    private final Nodes nodes;
    private final Work work;
    private final int blocks;
    /** Whether cells are shaded by how much they hold, and not just marked. */
    private final boolean shaded;

    private MatrixFigure(Nodes nodes, int edgeCount, boolean weighted, Work work) {
        this.shaded = weighted || !nodes.areFew();
        this.nodes = nodes;
        this.work = work;
        // With fewer than a handful of edges in a cell, its shade would be mostly chance.
        this.blocks = nodes.areFew()
                ? nodes.count()
                : (int) Math.max(MOST_BLOCKS / 2.0, Math.min(MOST_BLOCKS, Math.sqrt(edgeCount / 6.0)));
    }

    public static Figure of(Placement levels, Placement phases, Nodes nodes, Work work) {
        MatrixFigure figure = new MatrixFigure(
                nodes, levels.graph().edgeCount(), levels.graph().isWeighted(), work);
        figure.drawPanel(0, "Original order", IntStream.range(0, nodes.count()).toArray(), levels);
        figure.drawPanel(1, "By level", levels.order(), levels);
        figure.drawPanel(2, "By phase", phases.order(), phases);
        String measure = levels.graph().isWeighted() ? "Net flow" : "Density";
        figure.addLegend(measure);
        String cells = figure.shaded
                ? (nodes.areFew()
                                ? "Each cell"
                                : "Each cell stands for about "
                                        + Amounts.count(Math.round((double) nodes.count() / figure.blocks), "node")
                                        + " each way, and")
                        + " is shaded by the " + measure.toLowerCase(Locale.ROOT) + " from its row to its column."
                : "A mark is an edge from the node of its row to the node of its column.";
        return new Figure(
                "The adjacency matrix",
                figure.canvas,
                cells + " Ordered by level, a ladder keeps above the diagonal. Ordered by phase, a cycle shows blocks"
                        + " just above the diagonal, and one in the bottom left corner that closes the loop.");
    }

    private void drawPanel(int panel, String title, int[] order, Placement placement) {
        Box box = new Box(PANEL * (panel + 1) - SIDE - 6, TOP, PANEL * (panel + 1) - 6, TOP + SIDE);
        int[] places = Order.places(order);
        Bins bins =
                new Bins(blocks, node -> (int) ((long) places[node] * blocks / order.length), placement, nodes, work);
        double cell = SIDE / blocks;
        canvas.marks()
                .open(
                        "g",
                        "shape-rendering",
                        "crispEdges",
                        "transform",
                        "translate(" + new Point(box.left(), box.top() + cell / 2) + ")scale(" + cell + ")");
        cells(bins, panel > 0).forEach((colour, path) -> canvas.marks().shape("path", "d", path, "stroke", colour));
        canvas.marks().close("g");
        canvas.line("M" + new Point(box.left(), box.top()) + "l" + new Point(SIDE, SIDE), Palette.BAR, 0.6);
        canvas.line(
                "M" + new Point(box.left(), box.top()) + "h" + SIDE + "v" + SIDE + "h-" + SIDE + "z", Palette.MUTED, 1);
        for (int row = 0; row < blocks; row++) {
            canvas.hover(
                    new Box(box.left(), box.top() + row * cell, box.right(), box.top() + (row + 1) * cell),
                    "From " + bins.describe(row));
        }
        canvas.marks().open("g", "font-weight", "bold");
        canvas.text(title, new Point(box.centre().x(), TOP - 13), Canvas.Anchor.MIDDLE);
        canvas.marks().close("g");
        drawAxes(box);
    }

    private void drawAxes(Box box) {
        String last = Amounts.count(nodes.count());
        canvas.text("1", new Point(box.left(), box.bottom() + 12), Canvas.Anchor.START);
        canvas.text(last, new Point(box.right(), box.bottom() + 12), Canvas.Anchor.END);
        canvas.text("Target node", new Point(box.centre().x(), box.bottom() + 12), Canvas.Anchor.MIDDLE);
        canvas.label(Caption.of("1"), new Point(box.left() - 11, box.top()), Canvas.Anchor.END, -90);
        canvas.label(Caption.of(last), new Point(box.left() - 11, box.bottom()), Canvas.Anchor.START, -90);
        canvas.label(
                Caption.of("Source node"),
                new Point(box.left() - 11, box.centre().y()),
                Canvas.Anchor.MIDDLE,
                -90);
    }

    /** One path of unit strokes for each colour. */
    private Map<String, StringBuilder> cells(Bins bins, boolean marksHeadings) {
        double meanDensity = IntStream.range(0, blocks * blocks)
                        .mapToDouble(cell -> bins.netFlow(cell / blocks, cell % blocks))
                        .sum()
                / Math.pow(nodes.count(), 2);
        Map<String, StringBuilder> paths = new TreeMap<>();
        for (int row = 0; row < blocks; row++) {
            for (int column = 0; column < blocks; column++) {
                if (bins.netFlow(row, column) > 0) {
                    boolean against = marksHeadings && bins.edges(row, column, Heading.AGAINST) > 0;
                    double density = bins.netFlow(row, column) / bins.size(row) / bins.size(column);
                    String colour =
                            shaded ? shade(density / meanDensity) : (against ? Palette.VERMILION : Palette.BLUE);
                    paths.computeIfAbsent(colour, first -> new StringBuilder()).append("M" + column + " " + row + "h1");
                }
            }
        }
        return paths;
    }

    private static String shade(double relativeDensity) {
        return Palette.SHADES.get(Math.max(0, Math.min(DENSITIES.size() - 1, Math.getExponent(relativeDensity) + 3)));
    }

    private void addLegend(String measure) {
        if (!shaded) {
            canvas.legend(Canvas.Symbol.swatch(Palette.BLUE), "Edge");
            canvas.legend(
                    Canvas.Symbol.swatch(Palette.VERMILION), "Downward edge (by level) or backward edge (by phase)");
            return;
        }
        canvas.legend((markup, at) -> {}, measure + ", in times the mean:");
        for (int shade = 0; shade < DENSITIES.size(); shade++) {
            canvas.legend(Canvas.Symbol.swatch(Palette.SHADES.get(shade)), DENSITIES.get(shade));
        }
    }
}

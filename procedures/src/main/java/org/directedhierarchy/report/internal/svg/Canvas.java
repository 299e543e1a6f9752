package org.directedhierarchy.report.internal.svg;

import java.util.Locale;
import java.util.function.DoubleFunction;

/** One figure's SVG. Its legend and styles are inside it, so that it can be lifted out of the page whole. */
public final class Canvas {
    public static final int WIDTH = 920;

    /** For a phone. */
    public static final int NARROW = 360;

    private static final double LEGEND_ROW = 20;
    private static final double TICK = 4;

    private final Markup marks = new Markup();
    private final Markup legend = new Markup();
    private final double width;
    private final double height;
    private double legendX;
    private int legendRow;

    /** Draws a legend's symbol, about 20 pixels wide, around a point. */
    @FunctionalInterface
    public interface Symbol {
        void draw(Markup markup, Point centre);

        static Symbol line(String colour, double width, String dashes) {
            return (markup, at) -> markup.shape(
                    "path",
                    "d",
                    "M" + at + "m-10 0h20",
                    "stroke",
                    colour,
                    "stroke-width",
                    width,
                    "stroke-dasharray",
                    dashes);
        }

        static Symbol line(String colour) {
            return line(colour, 2, "none");
        }

        static Symbol dot(String colour) {
            return (markup, at) -> markup.shape("circle", "cx", at.x() + 4, "cy", at.y(), "r", 4.5, "fill", colour);
        }

        static Symbol swatch(String colour) {
            return (markup, at) -> markup.shape("path", "d", "M" + at + "m-4-6h14v12h-14z", "fill", colour);
        }
    }

    /** Which part of a text stands at its point. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** The height leaves out the legend, which goes above. */
    public Canvas(double height) {
        this(WIDTH, height);
    }

    public Canvas(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public Markup marks() {
        return marks;
    }

    public void legend(Symbol symbol, String text) {
        Caption caption = Caption.of(text, width - 28);
        if (legendX + 26 + caption.width() > width) {
            newLegendRow();
        }
        double y = LEGEND_ROW * (legendRow + 0.5);
        symbol.draw(legend, new Point(legendX + 11, y));
        write(legend, caption, new Point(legendX + 26, y), Anchor.START, 0);
        legendX += caption.width() + 44;
    }

    public void newLegendRow() {
        legendX = 0;
        legendRow++;
    }

    public void text(String text, Point at, Anchor anchor) {
        write(marks, Caption.of(text), at, anchor, 0);
    }

    /** Text that stays readable over lines, turned clockwise by so many degrees. */
    public void label(Caption caption, Point at, Anchor anchor, double degrees) {
        marks.open("g", "stroke", "#fff", "stroke-width", 3, "stroke-linejoin", "round", "paint-order", "stroke");
        write(marks, caption, at, anchor, degrees);
        marks.close("g");
    }

    public void line(String path, String colour, double width) {
        marks.shape("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", width);
    }

    public void dot(Point at, double radius, String colour, String title) {
        marks.titledShape(
                "circle",
                title,
                "cx",
                at.x(),
                "cy",
                at.y(),
                "r",
                radius,
                "fill",
                colour,
                "stroke",
                "#fff",
                "stroke-width",
                0.8);
    }

    /** An unseen area that shows a text when it is pointed at. */
    public void hover(Box box, String title) {
        marks.titledShape(
                "rect",
                title,
                "x",
                box.left(),
                "y",
                box.top(),
                "width",
                box.width(),
                "height",
                box.height(),
                "fill-opacity",
                0,
                "class",
                "hover");
    }

    /** An axis up the left of a plot, with grid lines across it. */
    public void leftAxis(Box plot, Scale scale, String title) {
        double[] ticks = scale.ticks(48);
        DoubleFunction<String> format = tickFormat(scale, ticks);
        double widest = 0;
        for (double tick : ticks) {
            Point at = new Point(plot.left() - TICK, scale.pixel(tick));
            line("M" + at + "H" + Numbers.coordinate(plot.right()), Palette.RULE, 1);
            line("M" + at + "h" + TICK, Palette.MUTED, 1);
            text(format.apply(tick), new Point(at.x() - 3, at.y()), Anchor.END);
            widest = Math.max(widest, Caption.of(format.apply(tick)).width());
        }
        line("M" + new Point(plot.left(), plot.top()) + "V" + Numbers.coordinate(plot.bottom()), Palette.MUTED, 1);
        label(
                Caption.of(title),
                new Point(plot.left() - widest - 22, plot.centre().y()),
                Anchor.MIDDLE,
                -90);
    }

    public void bottomAxis(Box plot, Scale scale, String title) {
        double[] ticks = scale.ticks(64);
        DoubleFunction<String> format = tickFormat(scale, ticks);
        for (double tick : ticks) {
            line("M" + new Point(scale.pixel(tick), plot.bottom()) + "v" + TICK, Palette.MUTED, 1);
            text(format.apply(tick), new Point(scale.pixel(tick), plot.bottom() + 14), Anchor.MIDDLE);
        }
        line("M" + new Point(plot.left(), plot.bottom()) + "H" + Numbers.coordinate(plot.right()), Palette.MUTED, 1);
        text(title, new Point(plot.centre().x(), plot.bottom() + 33), Anchor.MIDDLE);
    }

    public Markup finish(String description) {
        double legendHeight = LEGEND_ROW * (legendRow + Math.signum(legendX)) + 8;
        return new Markup()
                .open(
                        "svg",
                        "class",
                        width < WIDTH ? "narrow" : "wide",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        width,
                        "height",
                        height + legendHeight,
                        "viewBox",
                        "0 0 " + new Point(width, height + legendHeight),
                        "role",
                        "img",
                        "aria-label",
                        description,
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "font-size",
                        Caption.FONT_SIZE,
                        "fill",
                        Palette.INK)
                .shape("rect", "width", "100%", "height", "100%", "fill", "#fff")
                .add(legend)
                .open("g", "transform", "translate(" + new Point(0, legendHeight) + ")")
                .add(marks)
                .close("g")
                .close("svg");
    }

    private static DoubleFunction<String> tickFormat(Scale scale, double[] ticks) {
        if (scale.low() <= -1e7) {
            return tick -> tick == 0 ? "0" : Numbers.scientific(tick);
        }
        if (scale.logarithmic() || ticks.length < 2) {
            return Numbers::brief;
        }
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(ticks[1] - ticks[0]) - 1e-6));
        return tick -> Numbers.fixed(tick, decimals);
    }

    private static void write(Markup markup, Caption caption, Point at, Anchor anchor, double degrees) {
        markup.element(
                "text",
                caption.text(),
                "transform",
                "translate(" + at + ")" + (degrees == 0 ? "" : "rotate(" + Numbers.coordinate(degrees) + ")"),
                "y",
                4,
                "text-anchor",
                anchor.name().toLowerCase(Locale.ROOT),
                "textLength",
                caption.width(),
                "lengthAdjust",
                "spacingAndGlyphs");
    }
}

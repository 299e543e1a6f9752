package org.directedhierarchy.report.internal.figure;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Markup;

/**
 * A picture with its words.
 *
 * @param reading how to read it
 * @param narrow the same for a phone, on which a figure without it scrolls sideways
 */
public record Figure(String title, Canvas canvas, String reading, Optional<Canvas> narrow) {
    private static final Pattern WIDE =
            Pattern.compile("<svg class=\"wide\".*?aria-label=\"([^\"]*)\".*?</svg>", Pattern.DOTALL);

    public Figure(String title, Canvas canvas, String reading) {
        this(title, canvas, reading, Optional.empty());
    }

    /** Draws it at both widths. */
    public static Figure atBothWidths(IntFunction<Figure> drawing) {
        Figure wide = drawing.apply(Canvas.WIDTH);
        return new Figure(wide.title, wide.canvas, wide.reading, Optional.of(drawing.apply(Canvas.NARROW).canvas));
    }

    /** The figures of one of our pages, each as an SVG file by its name. Names in a page are escaped, so none can pass for one. */
    public static Map<String, String> filesOf(String page) {
        Map<String, String> files = new LinkedHashMap<>();
        WIDE.matcher(page)
                .results()
                .forEach(svg -> files.put(
                        (files.size() + 1) + "-"
                                + svg.group(1)
                                        .toLowerCase(Locale.ROOT)
                                        .replaceAll("[^a-z0-9]+", " ")
                                        .strip()
                                        .replace(' ', '-')
                                + ".svg",
                        svg.group() + "\n"));
        return files;
    }

    public Figure with(String remark) {
        return new Figure(title, canvas, reading + remark, narrow);
    }

    public Markup markup(int number) {
        Markup figure = new Markup().element("h2", title).open("figure").open("div", "class", "scroll");
        narrow.ifPresent(other -> figure.add(other.finish(title)));
        return figure.add(canvas.finish(title))
                .close("div")
                .open("figcaption")
                .element("b", "Figure " + number + ".")
                .text(" " + reading)
                .close("figcaption")
                .close("figure");
    }
}

package org.directedhierarchy.report.internal.figure;

import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Markup;

/**
 * A picture with its words.
 *
 * @param reading how to read it
 */
public record Figure(String title, Canvas canvas, String reading) {
    public Figure with(String remark) {
        return new Figure(title, canvas, reading + remark);
    }

    public Markup markup(int number) {
        return new Markup()
                .element("h2", title)
                .open("figure")
                .add(canvas.finish(title))
                .open("figcaption")
                .element("b", "Figure " + number + ".")
                .text(" " + reading)
                .close("figcaption")
                .close("figure");
    }
}

package org.directedhierarchy.report;

/**
 * A picture with its words.
 *
 * @param reading how to read it
 */
record Figure(String title, Canvas canvas, String reading) {
    Markup markup(int number, String remark) {
        return new Markup()
                .element("h2", title)
                .open("figure")
                .add(canvas.finish(title))
                .open("figcaption")
                .element("b", "Figure " + number + ".")
                .text(" " + reading + remark)
                .close("figcaption")
                .close("figure");
    }
}

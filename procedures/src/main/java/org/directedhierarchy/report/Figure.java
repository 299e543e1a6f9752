package org.directedhierarchy.report;

/**
 * A picture with its words.
 *
 * @param reading how to read it
 */
record Figure(String title, Canvas canvas, String reading) {
    Figure with(String remark) {
        return new Figure(title, canvas, reading + remark);
    }

    Markup markup(int number) {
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

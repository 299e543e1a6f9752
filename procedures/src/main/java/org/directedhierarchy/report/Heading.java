package org.directedhierarchy.report;

/** Which way an edge points, relative to the flow. They are listed in the order in which they are drawn. */
enum Heading {
    NEITHER(Palette.BAR),
    ALONG(Palette.BLUE),
    AGAINST(Palette.VERMILION);

    private final String colour;

    Heading(String colour) {
        this.colour = colour;
    }

    String colour() {
        return colour;
    }
}

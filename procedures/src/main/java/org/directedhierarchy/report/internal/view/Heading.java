package org.directedhierarchy.report.internal.view;

import org.directedhierarchy.report.internal.svg.Palette;

/** Which way an edge points, relative to the flow. They are listed in the order in which they are drawn. */
public enum Heading {
    NEITHER(Palette.BAR),
    ALONG(Palette.BLUE),
    AGAINST(Palette.VERMILION);

    private final String colour;

    Heading(String colour) {
        this.colour = colour;
    }

    public String colour() {
        return colour;
    }
}

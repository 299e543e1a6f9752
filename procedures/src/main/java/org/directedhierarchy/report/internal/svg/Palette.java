package org.directedhierarchy.report.internal.svg;

import java.util.List;

/** Colours that stay distinct under the common kinds of colour blindness. The hues are Okabe and Ito's, and Tol's. */
public final class Palette {
    public static final String INK = "#1f2933";
    public static final String MUTED = "#5f6b76";
    public static final String RULE = "#e2e6ea";
    public static final String BAR = "#8795a1";
    public static final String BLUE = "#0072b2";
    public static final String VERMILION = "#d55e00";

    /** Far from the vermilion, which always means "against the flow". */
    public static final List<String> SERIES = List.of("#44aa99", "#aa4499", "#ddcc77", "#332288", "#88ccee", "#117733");

    /** One hue, from light to dark. */
    public static final List<String> SHADES =
            List.of("#e6eff6", "#c5dbeb", "#97c0de", "#5c9ecb", "#2779b3", "#10528a", "#072a52");

    private Palette() {}
}

package org.directedhierarchy.report.internal.svg;

import java.util.Map;

/**
 * A line of text of known width. The browser is told that width, so labels laid out apart stay apart in any font.
 *
 * @param width in pixels
 */
public record Caption(String text, double width) {
    public static final int FONT_SIZE = 12;
    public static final double HEIGHT = 15;

    /** The printable ASCII characters of Helvetica and Arial, by their width in hundredths of the font size. */
    private static final Map<String, Integer> WIDTHS = Map.of(
            "'ijl|", 22,
            " !,./:;I[\\]ft", 28,
            "\"()*-`r{}⁰¹²³⁴⁵⁶⁷⁸⁹", 33,
            "J^cksvxyz", 50,
            "+<=>FTZ~", 60,
            "&ABEKPSVXY", 67,
            "CDHNRUw", 72,
            "GOQ", 78,
            "%Mm", 84,
            "@W…", 97);

    private static final int USUAL_WIDTH = 56;
    private static final int FIRST_WIDE_CHARACTER = 0x2600;

    public static Caption of(String text) {
        return new Caption(text, text.codePoints().map(Caption::hundredths).sum() * FONT_SIZE / 100.0);
    }

    /** Cut short to fit a width. */
    public static Caption of(String text, double widest) {
        Caption caption = of(text);
        for (int length = text.codePointCount(0, text.length()) - 1; caption.width > widest && length > 0; length--) {
            caption = of(shortened(text, length));
        }
        return caption;
    }

    public static String shortened(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters)).stripTrailing() + "…";
    }

    private static int hundredths(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return WIDTHS.entrySet().stream()
                .filter(entry -> entry.getKey().indexOf(character) >= 0)
                .mapToInt(Map.Entry::getValue)
                .findAny()
                .orElse(character >= FIRST_WIDE_CHARACTER ? 100 : USUAL_WIDTH);
    }
}

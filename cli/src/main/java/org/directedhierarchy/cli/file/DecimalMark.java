package org.directedhierarchy.cli.file;

import java.util.Locale;
import java.util.regex.Pattern;

/** The two ways to write a number. The other mark, a space or an apostrophe may group the thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern number;
    private final Pattern grouping;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        String group = "[" + other + " '\u2019]";
        grouping = Pattern.compile(group);
        String whole = "(?:\\d++|[1-9]\\d{0,2}(?:" + group + "\\d{3})++)";
        number = Pattern.compile(
                "[-+]?(?:" + whole + "(?:[" + mark + "]\\d*+)?|[" + mark + "]\\d++)(?:[eE][-+]?\\d++)?");
    }

    static boolean isNumber(String cell) {
        return POINT.fits(cell) || COMMA.fits(cell);
    }

    boolean fits(String cell) {
        return number.matcher(cell).matches();
    }

    /** The value of a cell that {@link #fits}. */
    double parse(String cell) {
        return Double.parseDouble(grouping.matcher(cell).replaceAll("").replace(mark, '.'));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

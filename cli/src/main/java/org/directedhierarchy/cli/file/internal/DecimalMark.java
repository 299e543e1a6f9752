package org.directedhierarchy.cli.file.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** The two ways to write a number. The other mark, a space or an apostrophe may group the thousands. */
public enum DecimalMark {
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

    public static boolean isNumber(String cell) {
        return !cell.isEmpty() && cell.charAt(0) <= '9' && (POINT.fits(cell) || COMMA.fits(cell));
    }

    /** Whether it is digits alone. */
    public static boolean isWhole(String cell) {
        return !cell.isEmpty() && digitsFrom(cell, 0) == cell.length();
    }

    public boolean fits(String cell) {
        return isPlain(cell) || number.matcher(cell).matches();
    }

    /** The value of a cell that {@link #fits}. */
    public double parse(String cell) {
        String ungrouped = isPlain(cell) ? cell : grouping.matcher(cell).replaceAll("");
        return Double.parseDouble(ungrouped.replace(mark, '.'));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Nearly all numbers are digits with at most the mark among them, and need no pattern. */
    private boolean isPlain(String cell) {
        int whole = digitsFrom(cell, 0);
        return whole > 0
                && (whole == cell.length()
                        || (cell.charAt(whole) == mark && digitsFrom(cell, whole + 1) == cell.length()));
    }

    private static int digitsFrom(String cell, int start) {
        int end = start;
        while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}

package org.directedhierarchy.benchmark.measure;

import java.util.Locale;

/** A Markdown table, printed a row at a time so that a long run shows its progress. */
public final class Table {
    private Table() {}

    public static Table start(String title, String... columns) {
        Table table = new Table();
        System.out.println("\n### " + title + "\n");
        table.row(columns);
        System.out.println("|" + "---|".repeat(columns.length));
        return table;
    }

    public void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    public static String millis(double millis) {
        return millis < 1_000 ? rounded(millis) + " ms" : rounded(millis / 1_000) + " s";
    }

    public static String ratio(double ratio) {
        return rounded(ratio) + "×";
    }

    public static String megabytes(long bytes) {
        return rounded(bytes / 1e6) + " MB";
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.1f" : "%,.0f", value);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    public static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}

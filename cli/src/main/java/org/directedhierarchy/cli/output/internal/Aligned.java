package org.directedhierarchy.cli.output.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A table for a terminal. */
public final class Aligned {
    private Aligned() {}

    /** Every column stands to the right but the last, which is text of any length. */
    public static List<String> lines(List<List<String>> rows) {
        int last = rows.get(0).size() - 1;
        int[] widths = IntStream.range(0, last)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, last)
                        .mapToObj(column -> StringUtils.leftPad(row.get(column), widths[column]))
                        .collect(Collectors.joining("  ", "", "  " + row.get(last))))
                .toList();
    }
}

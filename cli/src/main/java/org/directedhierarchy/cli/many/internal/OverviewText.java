package org.directedhierarchy.cli.many.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** Many networks as a table, for the screen and for {@code --summary}. */
final class OverviewText {

    private OverviewText() {}

    static String of(List<Overview> all) {
        List<String> columns = Overview.shownColumns(all);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("network"), columns.stream().map(Overview::heading))
                .toList());
        all.forEach(one -> rows.add(Stream.concat(
                        Stream.of(Words.plain(one.caption())), columns.stream().map(one::cell))
                .toList()));
        String format = IntStream.rangeClosed(0, columns.size())
                .mapToObj(column -> (column == 0 ? "%-" : "%")
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        Page page = new Page();
        page.heading(Amounts.count(all.size(), "network"));
        for (int row = 0; row < rows.size(); row++) {
            String error = row == 0 ? null : all.get(row - 1).error();
            page.line(
                    String.format(Locale.ROOT, format, rows.get(row).toArray()).stripTrailing()
                            + (error == null ? "" : "  Failed: " + Words.plain(error)));
        }
        page.warnings(Overview.warningsOf(all));
        return page.toString();
    }

    static CsvTable summary(List<Overview> all) {
        Set<String> columns = new LinkedHashSet<>(List.of("network"));
        columns.addAll(Overview.shownColumns(all));
        all.stream()
                .flatMap(one -> one.columns().keySet().stream())
                .distinct()
                .sorted()
                .forEach(columns::add);
        columns.addAll(List.of("warnings", "error"));
        return new CsvTable(
                List.copyOf(columns),
                all.stream()
                        .map(one -> {
                            Map<String, Object> row = new HashMap<>(one.columns());
                            row.putAll(Map.of(
                                    "network",
                                    one.network(),
                                    "warnings",
                                    String.join(" ", one.warnings()),
                                    "error",
                                    Objects.toString(one.error(), "")));
                            return row;
                        })
                        .toList());
    }
}

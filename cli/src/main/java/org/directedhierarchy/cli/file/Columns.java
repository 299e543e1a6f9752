package org.directedhierarchy.cli.file;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Which columns of an edge list hold what, counted from 0. */
record Columns(int source, int target, OptionalInt weight) {
    private static final int ROWS_THAT_SHOW_A_COUNT = 10;

    static Columns of(TableTop top, int size, FileOptions options) {
        List<Integer> ends = ends(top, size, options);
        OptionalInt weight = options.weight == null
                ? OptionalInt.empty()
                : OptionalInt.of(ColumnNames.find("--weight", options.weight, top.header(), size));
        Columns columns = new Columns(ends.get(0), ends.get(1), weight);
        if (columns.source == columns.target || ends.contains(weight.orElse(-1))) {
            throw Failure.usage("The source, the target and the weight must be different columns.");
        }
        return columns;
    }

    boolean uses(int column) {
        return column == source || column == target || column == weight.orElse(-1);
    }

    private static List<Integer> ends(TableTop top, int size, FileOptions options) {
        if (options.source != null && options.target != null) {
            return List.of(
                    ColumnNames.find("--source", options.source, top.header(), size),
                    ColumnNames.find("--target", options.target, top.header(), size));
        }
        return top.header().flatMap(ColumnNames::usualEnds).orElseGet(() -> firstTwo(top, size, options));
    }

    private static List<Integer> firstTwo(TableTop top, int size, FileOptions options) {
        if (top.header().isPresent() && options.header == null) {
            Row header = top.header().get();
            throw header.fault("the columns " + Words.quoted(header.filled()) + " do not say which way the edges"
                    + " run. Name the two ends with --source and --target. If this row is an edge, use --no-header.");
        }
        List<Row> body = top.body();
        int first = Table.margin(body);
        if (isBareMatrix(body, size)) {
            throw body.get(0)
                    .fault("this looks like a matrix without names. Add a row and a column of node names. If it is"
                            + " an edge list, use --source 1 --target 2.");
        }
        if (size > first + 2 && (countsRows(body, first) || otherColumnsPairUp(body, first, size))) {
            throw body.get(0)
                    .fault("no header names the " + size + " columns, and the first two do not look like the ends of"
                            + " edges. Give their numbers with --source and --target.");
        }
        return List.of(first, first + 1);
    }

    private static boolean isBareMatrix(List<Row> body, int size) {
        Predicate<String> isEntry = size > 3 ? DecimalMark::isNumber : Set.of("0", "1")::contains;
        boolean square = size == body.size() || (body.size() == Table.SAMPLED_ROWS && size > body.size());
        return size > 2
                && square
                && body.stream().allMatch(row -> row.cells().stream().allMatch(isEntry));
    }

    private static boolean countsRows(List<Row> body, int column) {
        return body.size() >= ROWS_THAT_SHOW_A_COUNT
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, body.size())
                                .allMatch(row -> body.get(row).cell(column).equals(String.valueOf(start + row))));
    }

    /** As in "pike,eats,perch": the first two columns share no name, but one of them shares some with a third. */
    private static boolean otherColumnsPairUp(List<Row> body, int first, int size) {
        Set<String> sources = values(body, first);
        Set<String> targets = values(body, first + 1);
        return Collections.disjoint(sources, targets)
                && IntStream.range(first + 2, size)
                        .mapToObj(column -> values(body, column))
                        .flatMap(Set::stream)
                        .anyMatch(name -> (sources.contains(name) || targets.contains(name))
                                && !(DecimalMark.isNumber(name)
                                        && sources.stream().allMatch(DecimalMark::isNumber)
                                        && targets.stream().allMatch(DecimalMark::isNumber)));
    }

    private static Set<String> values(List<Row> body, int column) {
        return body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }
}

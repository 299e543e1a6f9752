package org.directedhierarchy.cli.file.internal.layout;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;

/** Knows columns that stand or are named as the ends of edges would be, but hold something else. */
final class FalseEnds {
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{4}|\\d\\d?/\\d\\d?/\\d\\d|(19|20)\\d\\d-[01]\\d"
                    + "|\\d\\d?[- ][A-Za-z]{3}[- ]\\d{2,4})([T ].*)?|\\d\\d?:\\d\\d(:[\\d.]+)?");
    private static final Pattern YEAR_OR_EPOCH = Pattern.compile("(19|20)\\d\\d([01]\\d[0-3]\\d)?|1\\d{9}(\\d{3})?");

    /** A measure, or a property of one of the ends, such as from_group. */
    private static final Pattern NO_END = Pattern.compile(
            "'(weight|length|cost|capacity|count|amount|value|flow|distance|time|duration|score)s?([^a-z].*)?'"
                    + "|'(from|to)[ ._](group|type|class|kind|level|layer|label|name)'",
            Pattern.CASE_INSENSITIVE);

    private static final Set<String> MEASURES =
            Set.of("time", "date", "year", "valid", "amount", "balance", "newbalance", "oldbalance");

    private FalseEnds() {}

    /** The one pair of columns that its words make the ends, and that neither measures nor dates nor has a rival. */
    static Optional<ColumnNames.Ends> soleEndsByWords(TableTop top) {
        List<ColumnNames.Ends> pairs = top.header().map(ColumnNames::endsByWords).orElse(List.of()).stream()
                .filter(ends -> !areTimes(top, ends) && !areDates(top.body(), ends.source()))
                .filter(ends -> Collections.disjoint(ColumnNames.words(top.title(ends.source())), MEASURES))
                .filter(ends -> values(top.body(), ends.source()).stream()
                        .allMatch(cell -> DecimalMark.isWhole(cell) || !DecimalMark.isNumber(cell)))
                .toList();
        // In "From Bank, Account, To Bank, Account" the ends are the twins. pandas numbers the second.
        List<String> titles = top.header().map(Row::filled).orElse(List.of()).stream()
                .map(title -> title.replaceFirst("\\.1$", ""))
                .toList();
        return pairs.size() == 1 && Set.copyOf(titles).size() == titles.size()
                ? Optional.of(pairs.get(0))
                : Optional.empty();
    }

    /** Whether the two columns hold dates, or rising steps beside two columns that could be the real ends. */
    static boolean areTimes(TableTop top, ColumnNames.Ends ends) {
        if (ends.sense() != ColumnNames.Sense.SPAN && ends.sense() != ColumnNames.Sense.RANGE) {
            return false;
        }
        List<Row> body = top.body();
        List<Set<String>> others = IntStream.range(top.firstColumn(), top.size())
                .filter(column -> column != ends.source() && column != ends.target())
                .filter(column -> !NO_END.matcher(top.title(column)).matches())
                .mapToObj(column -> values(body, column))
                .toList();
        if (!others.isEmpty() && (areDates(body, ends.source()) || areDates(body, ends.target()))) {
            return true;
        }
        if (!body.stream().allMatch(row -> rises(row.cell(ends.source()), row.cell(ends.target())))) {
            return false;
        }
        // Rising numbers under "from" and "to" are mostly the ids of a network without loops.
        boolean likelyTimes =
                (ends.sense() == ColumnNames.Sense.SPAN && top.header().isPresent())
                        || values(body, ends.source()).stream().allMatch(YEAR_OR_EPOCH.asMatchPredicate());
        return couldHoldEnds(others, likelyTimes && top.header().isPresent());
    }

    /** Whether the first two of several unnamed columns are row numbers or times, or the real ends are elsewhere. */
    static boolean areFirst(TableTop top, int first) {
        List<Row> body = top.body();
        boolean thirdIsAMeasure = values(body, first + 2).stream()
                .anyMatch(cell -> DecimalMark.isNumber(cell) && !DecimalMark.isWhole(cell));
        return (body.size() >= TableTop.ROWS_THAT_SHOW_A_COUNT
                        && ColumnNames.areNumbered(Table.column(body, first))
                        && !thirdIsAMeasure)
                || areDates(body, first) != areDates(body, first + 1)
                || areTimes(top, new ColumnNames.Ends(first, first + 1, ColumnNames.Sense.SPAN))
                || areSteps(body, first)
                || otherColumnsPairUp(body, first, top.size());
    }

    /**
     * As in a list of step, source and target, all small numbers. The first column never falls, and with the second it
     * makes self-loops or repeats, while the second and the third hold the same ids and make no self-loop.
     */
    private static boolean areSteps(List<Row> body, int first) {
        Set<List<String>> pairs = new HashSet<>();
        boolean odd = false;
        for (int index = 0; index < body.size(); index++) {
            Row row = body.get(index);
            if (row.cell(first + 1).equals(row.cell(first + 2))
                    || !rises(body.get(Math.max(0, index - 1)).cell(first), row.cell(first))) {
                return false;
            }
            odd |= row.cell(first).equals(row.cell(first + 1))
                    || !pairs.add(List.of(row.cell(first), row.cell(first + 1)));
        }
        Set<String> second = values(body, first + 1);
        Set<String> third = values(body, first + 2);
        long shared = second.stream().filter(third::contains).count();
        return odd && shared > 2 && 2 * shared > Math.min(second.size(), third.size()) && 3 * shared > second.size();
    }

    private static boolean areDates(List<Row> body, int column) {
        Set<String> values = values(body, column);
        return !values.isEmpty() && values.stream().allMatch(DATE.asMatchPredicate());
    }

    private static boolean rises(String start, String end) {
        return DecimalMark.POINT.fits(start)
                && (end.isEmpty()
                        || (DecimalMark.POINT.fits(end)
                                && DecimalMark.POINT.parse(start) <= DecimalMark.POINT.parse(end)));
    }

    /** Unless the two look like times in themselves, it takes two columns of text that share a name. */
    private static boolean couldHoldEnds(List<Set<String>> columns, boolean likelyTimes) {
        Set<String> seen = new HashSet<>();
        int varied = 0;
        for (Set<String> values : columns) {
            boolean text = values.stream().noneMatch(DecimalMark::isNumber);
            boolean ids = text || (likelyTimes && values.stream().allMatch(DecimalMark::isWhole));
            if (ids && values.size() > 1) {
                if (!Collections.disjoint(seen, values)) {
                    return true;
                }
                seen.addAll(values);
                varied += text && likelyTimes ? 1 : 0;
            }
        }
        return varied > 1;
    }

    /** As in "pike,eats,perch": the first two columns share no name, but one of them shares some with a third. */
    private static boolean otherColumnsPairUp(List<Row> body, int first, int size) {
        Set<String> sources = values(body, first);
        Set<String> targets = values(body, first + 1);
        if (!Collections.disjoint(sources, targets)) {
            return false;
        }
        boolean numbered = Stream.concat(sources.stream(), targets.stream()).allMatch(DecimalMark::isNumber);
        boolean counted = ColumnNames.areNumbered(Table.column(body, first));
        for (int column = first + 2; column < size; column++) {
            Set<String> values = values(body, column);
            long shared = values.stream()
                    .filter(name -> sources.contains(name) || targets.contains(name))
                    .count();
            // Among numbers a few agree by chance, so it takes most of them, as in a list of time, source, target.
            boolean most = counted
                    ? 2 * shared >= values.size()
                    : shared > 2 && 2 * shared > Math.max(values.size(), targets.size());
            if (shared > 0 && (!numbered || (most && Collections.disjoint(sources, values)))) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> values(List<Row> body, int column) {
        Set<String> values = new HashSet<>(Table.column(body, column));
        values.remove("");
        return values;
    }
}

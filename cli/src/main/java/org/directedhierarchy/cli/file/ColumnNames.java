package org.directedhierarchy.cli.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Finds columns in a header: by the names that options give, or by the usual ones. */
final class ColumnNames {
    private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");
    private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final String SUFFIX = "(node|vertex)?(id|name|label)?";

    /** The usual names of an edge's two ends. */
    private record Pair(Pattern source, Pattern target) {
        Pair(String source, String target) {
            this(Pattern.compile("(" + source + ")" + SUFFIX), Pattern.compile("(" + target + ")" + SUFFIX));
        }

        boolean isIn(Row row) {
            return !columns(row, source).isEmpty() && !columns(row, target).isEmpty();
        }
    }

    // In order of trust: beside from and to, a source is a citation, and start and end are dates.
    private static final List<Pair> USUAL = List.of(
            new Pair("source|src", "target|tgt|trg|destination|dest|dst|sink"),
            new Pair("from", "to"),
            new Pair("origin|orig", "destination|dest|target"),
            new Pair("sender", "receiver|recipient"),
            new Pair("node1", "node2"),
            new Pair("start", "end"));

    private ColumnNames() {}

    /** Whether the row names the two ends. */
    static boolean areIn(Row row, FileOptions options) {
        boolean chosen = Stream.of(options.source, options.target)
                .allMatch(name ->
                        name != null && !isPosition(name) && !named(row, name).isEmpty());
        return chosen || USUAL.stream().anyMatch(pair -> pair.isIn(row));
    }

    /** The source's and the target's column, if they have usual names. */
    static Optional<List<Integer>> usualEnds(Row header) {
        List<Pair> found = USUAL.stream().filter(pair -> pair.isIn(header)).toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> ends = new ArrayList<>(columns(header, found.get(0).source()));
        ends.addAll(columns(header, found.get(0).target()));
        if (ends.size() > 2) {
            throw header.fault("more than one column could be the source or the target: "
                    + Words.quoted(ends.stream().map(header::cell).toList())
                    + ". Choose with --source and --target, by name or by number.");
        }
        return Optional.of(ends);
    }

    /** The column that an option such as {@code --weight} chooses by its name, or by its number from 1. */
    static int find(String option, String name, Optional<Row> header, int size) {
        List<Integer> named = header.map(row -> named(row, name)).orElse(List.of());
        if (named.size() > 1) {
            throw header.orElseThrow()
                    .fault(named.size() + " columns are named " + Words.quoted(name) + ". Give " + option
                            + " the column's number.");
        }
        if (named.size() == 1) {
            return named.get(0);
        }
        if (isPosition(name) && Integer.parseInt(name) <= size) {
            return Integer.parseInt(name) - 1;
        }
        String missing = "there is no column " + Words.quoted(name) + " for " + option + ". ";
        throw header.map(row -> row.fault(missing + "The columns are " + Words.quoted(row.filled()) + "."))
                .orElseGet(
                        () -> Failure.input(missing + "No header was found, so give a number from 1 to " + size + "."));
    }

    static boolean isPosition(String name) {
        return POSITION.matcher(name).matches();
    }

    private static List<Integer> named(Row row, String name) {
        List<Integer> exact = where(row, name::equals);
        return exact.isEmpty() ? where(row, name.strip()::equalsIgnoreCase) : exact;
    }

    private static List<Integer> columns(Row row, Pattern name) {
        return where(
                row,
                cell -> name.matcher(NOT_A_LETTER_OR_DIGIT
                                .matcher(cell.toLowerCase(Locale.ROOT))
                                .replaceAll(""))
                        .matches());
    }

    private static List<Integer> where(Row row, Predicate<String> test) {
        return IntStream.range(0, row.size())
                .filter(column -> test.test(row.cell(column)))
                .boxed()
                .toList();
    }
}

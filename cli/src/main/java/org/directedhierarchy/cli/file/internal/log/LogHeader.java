package org.directedhierarchy.cli.file.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Finds the header of a log, and knows one that was not announced as such. */
public final class LogHeader {
    // Each list is in order of trust. XES calls an activity concept:name, and a case case:concept:name.
    private static final List<String> STATES =
            List.of("activity", "concept", "state", "phase", "stage", "action", "event", "page", "status", "step");
    private static final List<String> CASES =
            List.of("case", "trace", "session", "visit", "ticket", "order", "patient", "user", "customer");
    private static final List<String> TIMES = List.of("timestamp", "time", "datetime", "date", "at", "day");

    private LogHeader() {}

    /** The row that names the state's column. If that goes by its number, it is the first full row or none. */
    static Optional<Row> find(List<Row> sample, String state, Choices choices) {
        if (choices.saysNoHeader()) {
            return Optional.empty();
        }
        Optional<Row> naming = sample.stream()
                .limit(Table.MOST_TITLES)
                .filter(row ->
                        !ColumnNames.isPosition(state) && row.cells().stream().anyMatch(state::equalsIgnoreCase))
                .findFirst();
        Row first = firstFullRow(sample);
        if (ColumnNames.isPosition(state) && choices.header() == null) {
            String cell = first.cell(Integer.parseInt(state) - 1);
            if (sample.stream()
                    .anyMatch(row -> row.line() > first.line()
                            && row.cell(Integer.parseInt(state) - 1).equals(cell))) {
                return Optional.empty();
            }
            throw first.fault(Words.quoted(cell)
                    + " may be a state or its column's name. Say which, with --no-header or --header.");
        }
        return naming.or(() -> Optional.of(first));
    }

    static Row firstFullRow(List<Row> sample) {
        int size = Table.usualSize(sample);
        return sample.stream()
                .filter(row -> row.size() >= size && (size == 0 || row.hasSeveralCells()))
                .findFirst()
                .orElseThrow();
    }

    /** The likelier cause of a table's refusal: that it is a log. */
    public static Failure explain(Failure refusal, Table table, Choices choices) {
        if (refusal.exitCode() != Exit.INPUT || choices.source() != null || choices.layout() != null) {
            return refusal;
        }
        List<Row> sample = table.sample();
        if (sample.isEmpty()
                || sample.stream().limit(Table.MOST_TITLES).anyMatch(row -> ColumnNames.areIn(row, choices))) {
            return refusal;
        }
        Row header = firstFullRow(sample);
        List<Integer> free =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Optional<String> time = take(header, TIMES, free, sample);
        Optional<String> group = take(header, CASES, free, sample);
        Optional<String> state = take(header, STATES, free, sample);
        if (state.isEmpty() || (group.isEmpty() && time.isEmpty())) {
            return refusal;
        }
        return header.fault(
                "it looks like a log, in which a row is an event and not an edge. For the steps from each event to the next, use --state "
                        + state.get()
                        + group.map(name -> " --case " + name).orElse("")
                        + time.map(name -> " --time " + name).orElse("")
                        + (group.isEmpty() ? ", and add --case if a column tells separate runs apart." : ".")
                        + " If a row is an edge, name its ends with --source and --target.");
    }

    /** Takes the free column with the most trusted word, and of several such the one with the fewest values. */
    private static Optional<String> take(Row header, List<String> words, List<Integer> free, List<Row> sample) {
        for (String word : words) {
            Optional<Integer> found = free.stream()
                    .filter(column -> ColumnNames.words(header.cell(column)).contains(word))
                    .min(Comparator.comparingInt((Integer column) ->
                                    ColumnNames.words(header.cell(column)).size())
                            .thenComparingInt(column ->
                                    Set.copyOf(Table.column(sample, column)).size()));
            if (found.isPresent()) {
                free.remove(found.get());
                String name = header.cell(found.get());
                return Optional.of(name.matches("[\\w:.-]+") ? name : Words.quoted(name));
            }
        }
        return Optional.empty();
    }
}

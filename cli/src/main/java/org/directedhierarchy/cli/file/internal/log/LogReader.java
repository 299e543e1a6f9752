package org.directedhierarchy.cli.file.internal.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Stamp;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.file.internal.layout.SelectedRows;
import org.directedhierarchy.cli.file.internal.layout.Skipped;
import org.directedhierarchy.cli.file.internal.rows.LeftOut;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.file.internal.table.Table;
import org.directedhierarchy.cli.file.internal.table.Weights;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.selection.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of events. Those of one case are put in order of time, or else of their rows, and each two in a row are
 * an edge between their states, with the time and weight of the later one.
 */
public final class LogReader {
    private final Table table;
    private final Optional<Row> header;
    private final List<Row> titles;
    private final int firstLine;
    private final int size;
    private final int stateColumn;
    private final int caseColumn;
    private final int weightColumn;
    private final Weights weights;
    private final SelectedRows selection;
    private final boolean timed;
    private final Map<String, String> states = new LinkedHashMap<>();
    /** By their part and name. */
    private final Map<List<String>, List<Event>> cases = new LinkedHashMap<>();

    private record Event(int line, String state, double weight, Stamp stamp) {
        @Nullable
        Time time() {
            return stamp.time();
        }
    }

    private LogReader(Table table, List<Row> sample, String state, Choices choices) {
        this.table = table;
        header = LogHeader.find(sample, state, choices);
        Row top = header.orElseGet(() -> LogHeader.firstFullRow(sample));
        titles = sample.subList(0, sample.indexOf(top));
        firstLine = top.line();
        size = top.size();
        stateColumn = column("--state", state);
        caseColumn = column("--case", choices.rows().caseName());
        weightColumn = column("--weight", choices.weight());
        if (stateColumn == caseColumn) {
            throw Failure.usage("--state and --case must be different columns.");
        }
        int bodyLine = firstLine + (header.isPresent() ? 1 : 0);
        weights = new Weights(table, bodyLine, row -> List.of(row.cell(weightColumn)), choices);
        selection = new SelectedRows(table, header, size, bodyLine, choices);
        timed = choices.rows().time() != null;
    }

    public static Reading read(Table table, String state, Choices choices) {
        List<Row> sample = table.sample();
        if (sample.isEmpty()) {
            throw Failure.input("it is empty, so it has no events.");
        }
        LogReader reader = new LogReader(table, sample, state, choices);
        table.forEachFrom(reader.firstLine, reader::add);
        return reader.steps(choices.rows().without());
    }

    private int column(String option, @Nullable String name) {
        return name == null ? -1 : ColumnNames.find(option, name, header, size);
    }

    private void add(Row row) {
        if (header.isPresent() && row.cells().equals(header.get().cells())) {
            return;
        }
        selection.checkWidth(row);
        if (!selection.keeps(row)) {
            return;
        }
        String state = states.computeIfAbsent(filled(row, stateColumn, "state"), same -> same);
        double weight = weightColumn < 0 ? 1 : weights.read(row, weightColumn, row.cell(weightColumn));
        String caseName = caseColumn < 0 ? "" : filled(row, caseColumn, "case");
        Stamp stamp = selection.stamp(row);
        cases.computeIfAbsent(List.of(String.valueOf(stamp.part()), caseName), first -> new ArrayList<>())
                .add(new Event(row.line(), state, weight, stamp));
    }

    private String filled(Row row, int column, String what) {
        if (row.cell(column).isEmpty()) {
            throw row.fault("the event has no " + what + " in " + title(column)
                    + ". Complete it, or leave such rows out with --where and IS NOT NULL.");
        }
        return row.cell(column);
    }

    private Reading steps(List<String> unwanted) {
        List<String> notes = Skipped.notes(titles, table);
        Set<String> gone = LeftOut.named(unwanted, List.copyOf(states.keySet()), Map.of(), !selection.keptAll(), notes);
        long dropped = 0;
        Edges edges = new Edges();
        Tally ties = new Tally("Took events with the same time in the order of their rows", "step");
        for (List<Event> all : cases.values()) {
            List<Event> events = all.stream()
                    .filter(event -> !gone.contains(event.state()))
                    .sorted(Comparator.comparing(Event::time, Comparator.nullsFirst(Comparator.naturalOrder())))
                    .toList();
            dropped += all.size() - events.size();
            for (int index = 1; index < events.size(); index++) {
                Event earlier = events.get(index - 1);
                Event later = events.get(index);
                edges.add(earlier.state(), later.state(), later.weight(), later.stamp());
                if (later.time() != null && later.time().equals(earlier.time())) {
                    ties.add(later.line());
                }
            }
        }
        if (!cases.isEmpty() && cases.values().stream().allMatch(events -> events.size() == 1)) {
            throw Failure.input("no case has a second event, so it has no steps."
                    + (caseColumn < 0 ? "" : " Is " + title(caseColumn) + " the right column for --case?"));
        }
        notes.addAll(Tally.notes(ties));
        Reading reading = selection.reading(edges, true, form(), notes);
        reading.links().markSelected(dropped, Set.of());
        return reading;
    }

    private String form() {
        return "the steps of a log, from each " + title(stateColumn) + " to the next"
                + (caseColumn < 0 ? "" : " of the same " + title(caseColumn))
                + (weightColumn < 0 ? "" : ", weighted by " + title(weightColumn) + weights.remark())
                + (timed ? "" : ", in the order of the rows");
    }

    private String title(int column) {
        return header.map(row -> Words.quoted(row.cell(column))).orElse("column " + (column + 1));
    }
}

package org.directedhierarchy.cli.file.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A text cut into rows and cells. It is read again on each pass, so that a large file is never held.
 *
 * @param records where the rows come from, if the text is not delimited
 */
public record Table(
        Text text,
        Comments comments,
        Delimiter delimiter,
        @Nullable Records records) {
    /** Titles stand within this many rows of the top. */
    public static final int MOST_TITLES = 30;

    public static final int SAMPLED_ROWS = 200;

    Table(Text text, Comments comments, Delimiter delimiter) {
        this(text, comments, delimiter, null);
    }

    /** Such as "comma-separated" or "PGN". */
    public String format() {
        return records == null ? delimiter.word() + "-separated" : records.format();
    }

    /** Offers the rows that are not empty, from this line on, until one is accepted. */
    public boolean anyFrom(int firstLine, Predicate<Row> test) {
        if (records != null) {
            return records.any(row -> row.line() >= firstLine && row.width() > 0 && test.test(row));
        }
        try (Lines lines = text.lines()) {
            Cutter cutter = new Cutter(delimiter, lines::next);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!comments.hides(lines.number(), line)) {
                    Row row = cutter.cut(lines.number(), line);
                    if (row.line() >= firstLine && row.width() > 0 && test.test(row)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    public void forEachFrom(int firstLine, Consumer<Row> action) {
        anyFrom(firstLine, row -> {
            action.accept(row);
            return false;
        });
    }

    /** The first rows, from which the layout is judged. */
    public List<Row> sample() {
        return sampleInto(new ArrayList<>());
    }

    /** The same, as far as the quotes make sense with this delimiter. */
    List<Row> readableSample() {
        List<Row> sample = new ArrayList<>();
        try {
            return sampleInto(sample);
        } catch (Failure brokenQuotes) {
            return sample;
        }
    }

    /** The commonest number of cells among rows that have several; on a tie, that of the later rows. */
    public static int usualSize(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (row.hasSeveralCells()) {
                int count = counts.merge(row.size(), 1, Integer::sum);
                usual = count >= counts.getOrDefault(usual, 0) ? row.size() : usual;
            }
        }
        return usual;
    }

    /** The number of empty columns to the left of the table. */
    public static int margin(List<Row> rows) {
        return rows.stream()
                .filter(Row::hasSeveralCells)
                .mapToInt(row -> row.cells().indexOf(row.filled().get(0)))
                .min()
                .orElse(0);
    }

    public static List<String> column(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Row> sampleInto(List<Row> sample) {
        anyFrom(Records.HEADER_LINE, row -> sample.add(row) && sample.size() == SAMPLED_ROWS);
        return sample;
    }
}

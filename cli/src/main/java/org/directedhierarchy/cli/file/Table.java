package org.directedhierarchy.cli.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.directedhierarchy.cli.terminal.Failure;

/** A text cut into rows and cells. It is cut again on each pass, so that a large file is never held as cells. */
final class Table {
    /** Titles stand within this many rows of the top. */
    static final int MOST_TITLES = 30;

    static final int SAMPLED_ROWS = 200;

    private final String content;
    private final Delimiter delimiter;

    Table(String content, Delimiter delimiter) {
        this.content = delimiter == Delimiter.SPACE ? content.replace('\t', ' ') : content;
        this.delimiter = delimiter;
    }

    Delimiter delimiter() {
        return delimiter;
    }

    /** The rows that are not empty. */
    Stream<Row> rows() {
        CSVParser parser = parser();
        Iterator<CSVRecord> records = parser.iterator();
        return Stream.generate(() -> next(parser, records))
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .filter(row -> row.width() > 0);
    }

    Stream<Row> rowsFrom(int line) {
        return rows().dropWhile(row -> row.line() < line);
    }

    /** The first rows, from which the layout is judged. */
    List<Row> sample() {
        return rows().limit(SAMPLED_ROWS).toList();
    }

    /** The same, as far as the quotes make sense with this delimiter. */
    List<Row> readableSample() {
        List<Row> sample = new ArrayList<>();
        try {
            rows().limit(SAMPLED_ROWS).forEachOrdered(sample::add);
            return sample;
        } catch (Failure brokenQuotes) {
            return sample;
        }
    }

    /** The commonest number of cells among rows that have several; on a tie, that of the later rows. */
    static int usualSize(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (row.hasSeveralCells() && counts.merge(row.size(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
                usual = row.size();
            }
        }
        return usual;
    }

    /** The number of empty columns to the left of the table. */
    static int margin(List<Row> rows) {
        return rows.stream()
                .filter(Row::hasSeveralCells)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
    }

    private CSVParser parser() {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter.character())
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            return CSVParser.parse(content, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Row> next(CSVParser parser, Iterator<CSVRecord> records) {
        int line = (int) parser.getCurrentLineNumber() + 1;
        try {
            return records.hasNext() ? Optional.of(new Row(line, cells(records.next()))) : Optional.empty();
        } catch (UncheckedIOException brokenQuotes) {
            throw Failure.atLine(
                    line,
                    "a quotation mark is not closed, or text follows the closing one. Inside a quoted name, write"
                            + " a quotation mark twice.");
        }
    }

    private List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String raw : record.values()) {
            String cell = tidied(raw);
            if (delimiter == Delimiter.SPACE && cell.equals("#") && cells.size() >= 2) {
                break;
            }
            if (delimiter != Delimiter.SPACE || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Makes equal what looks equal: kinds of space, and the two ways to write an accent. */
    private static String tidied(String cell) {
        String spaced = cell.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
        return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
    }
}

package org.directedhierarchy.cli.order;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Source;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.file.internal.table.DelimiterChoice;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** A small table beside the network, of which two columns matter. It is read strictly, since a build rests on it. */
record PairFile(String option, Path path, List<Pair> pairs) {

    /** Two cells of a row: an edge's ends, or a name and its group. */
    record Pair(String first, String second) {}

    /** The edges in the columns {@code from} and {@code to}, as {@code --cut} writes them. */
    static PairFile ofEdges(String option, Path path) {
        return read(option, path, List.of("from", "to"), false);
    }

    /** The columns {@code name} and {@code group}, or else the only two. */
    static PairFile ofGroups(String option, Path path) {
        return read(option, path, List.of("name", "group"), true);
    }

    /** The same, with each name that {@link CsvTable} had to disarm, and each label of a path, as the network spells it. */
    PairFile spelledAs(List<String> names, Map<String, String> paths) {
        Map<String, String> spellings = new HashMap<>(paths);
        names.forEach(spellings::remove);
        for (String name : names) {
            String cell = CsvTable.inert(name);
            if (!cell.equals(name)) {
                spellings.put(cell, name);
            }
        }
        UnaryOperator<String> spelled = cell -> spellings.getOrDefault(cell, cell);
        Stream<Pair> respelled =
                pairs.stream().map(pair -> new Pair(spelled.apply(pair.first), spelled.apply(pair.second)));
        return new PairFile(option, path, respelled.distinct().toList());
    }

    Failure fault(String message) {
        return Failure.input(option + " " + path + ": " + message);
    }

    private static PairFile read(String option, Path path, List<String> columns, boolean anyTwo) {
        PairFile file = new PairFile(option, path, new ArrayList<>());
        try {
            Text text = Text.of(Source.of(path), null);
            try (CSVParser rows = CSVParser.parse(text.whole(), format(text))) {
                file.addAll(rows, columns, anyTwo);
            } catch (IOException | UncheckedIOException broken) {
                throw Failure.input("it is no valid CSV: "
                        + ExceptionUtils.getRootCause(broken).getMessage() + ".");
            }
        } catch (UncheckedIOException e) {
            throw Failure.cannot("read", path, Objects.requireNonNull(e.getCause()));
        } catch (Failure fault) {
            throw file.fault(String.valueOf(fault.getMessage()));
        }
        return file;
    }

    private void addAll(CSVParser rows, List<String> columns, boolean anyTwo) {
        Iterator<CSVRecord> records = rows.stream()
                .filter(row -> !row.stream().allMatch(String::isBlank))
                .iterator();
        if (!records.hasNext()) {
            throw Failure.input("it is empty, and lacks even the columns " + Words.quoted(columns) + ".");
        }
        CSVRecord header = records.next();
        List<String> titles =
                header.stream().map(title -> title.toLowerCase(Locale.ROOT)).toList();
        boolean named = titles.containsAll(columns);
        if (!named && !(anyTwo && titles.size() == 2)) {
            throw Failure.input("its first row does not name the columns " + Words.quoted(columns) + "."
                    + (anyTwo ? "" : " --cut writes such a file."));
        }
        int first = named ? titles.indexOf(columns.get(0)) : 0;
        int second = named ? titles.indexOf(columns.get(1)) : 1;
        if (!named) {
            pairs.add(new Pair(header.get(0), header.get(1)));
        }
        records.forEachRemaining(row -> {
            if (row.size() != header.size()
                    || row.get(first).isEmpty()
                    || row.get(second).isEmpty()) {
                throw Failure.input("row " + row.getRecordNumber() + " should have " + header.size() + " cells, with "
                        + Words.quoted(columns) + " filled in.");
            }
            pairs.add(new Pair(row.get(first), row.get(second)));
        });
    }

    /** Only the delimiter is the table reader's choice. Its cells are tidied, and these must keep their spelling. */
    private static CSVFormat format(Text text) {
        Delimiter delimiter = DelimiterChoice.table(text, Choices.NONE).delimiter();
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter == Delimiter.SPACE ? ',' : delimiter.character())
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}

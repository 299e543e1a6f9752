package org.directedhierarchy.cli.file.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Text;

/** Finds a text's delimiter by cutting its first rows with each in turn. */
public final class DelimiterChoice {
    private static final Pattern BARE_COMMA = Pattern.compile(",(?! )");

    /** How the sample looks under one delimiter. */
    private record Trial(Table table, List<Row> rows, int usualSize) {
        static Trial of(Table table) {
            List<Row> rows = table.readableSample();
            return new Trial(table, rows, Table.usualSize(rows));
        }

        boolean is(Delimiter delimiter) {
            return table.delimiter() == delimiter;
        }

        List<Row> regularRows() {
            return rows.stream()
                    .filter(row -> row.size() == usualSize && row.hasSeveralCells())
                    .toList();
        }

        /** Whether it cuts most rows, titles aside. */
        boolean cuts() {
            long cut = rows.stream().filter(row -> row.size() > 1).count();
            long belowTitles = rows.stream().dropWhile(row -> row.size() < 2).count();
            return 2 * cut >= belowTitles && 3 * cut > rows.size();
        }

        boolean hasHeader(Choices choices) {
            return rows.stream()
                    .limit(Table.MOST_TITLES)
                    .anyMatch(row -> row.size() <= usualSize && ColumnNames.areIn(row, choices));
        }

        /** Whether each comma left in its cells is a decimal mark or punctuation. */
        boolean explainsCommas() {
            return regularRows().stream()
                    .allMatch(row -> IntStream.range(0, row.size())
                            .allMatch(column -> explainsCommas(row.cell(column), column)));
        }

        private boolean explainsCommas(String cell, int column) {
            if (!cell.contains(",") || (column >= (is(Delimiter.SPACE) ? 2 : 1) && DecimalMark.isNumber(cell))) {
                return true;
            }
            return !is(Delimiter.SPACE) && !BARE_COMMA.matcher(cell).find();
        }
    }

    private DelimiterChoice() {}

    public static Table table(Text text, Choices choices) {
        Comments comments = new Comments(text, !choices.noComments());
        Delimiter given = choices.delimiter() != null
                ? choices.delimiter()
                : comments.declared().orElse(null);
        if (given != null) {
            return new Table(text, comments, given);
        }
        Trial spaces = Trial.of(new Table(text, comments, Delimiter.SPACE));
        List<Trial> trials = Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE, Delimiter.COMMA)
                .map(delimiter -> Trial.of(new Table(text, comments, delimiter)))
                .filter(Trial::cuts)
                .toList();
        Trial best = trials.stream()
                .filter(trial -> trial.hasHeader(choices))
                .findFirst()
                .orElseGet(() -> trials.isEmpty() ? spaces : mostRegular(trials));
        return (spacesDoBetter(spaces, best) ? spaces : best).table();
    }

    private static Trial mostRegular(List<Trial> trials) {
        Trial first = trials.get(0);
        if (trials.size() == 1) {
            return first;
        }
        Trial second = mostRegular(trials.subList(1, trials.size()));
        if (first.is(Delimiter.TAB) || (second.is(Delimiter.COMMA) && first.explainsCommas())) {
            return first;
        }
        int lead = first.regularRows().size() - second.regularRows().size();
        if (lead == 0) {
            throw first.rows()
                    .get(0)
                    .fault("the cells may be separated by "
                            + first.table().delimiter().word() + "s or by "
                            + second.table().delimiter().word() + "s. Say which with --delimiter.");
        }
        return lead > 0 ? first : second;
    }

    /** Tabs may be mixed with spaces, and commas may be the decimal marks of weights between spaces. */
    private static boolean spacesDoBetter(Trial spaces, Trial other) {
        int lead = spaces.regularRows().size() - other.regularRows().size();
        if (other.is(Delimiter.TAB)) {
            boolean ragged = other.rows().stream().anyMatch(row -> row.size() != other.usualSize());
            return ragged && lead > 0 && spaces.usualSize() <= other.usualSize() && !other.hasHeader(Choices.NONE);
        }
        // Quotes that make sense only between spaces cut the other's sample short.
        if (spaces.regularRows().size() > other.rows().size()) {
            return !other.hasHeader(Choices.NONE);
        }
        return other.is(Delimiter.COMMA)
                && lead >= 0
                && spaces.usualSize() >= 3
                && spaces.explainsCommas()
                && spaces.regularRows().stream()
                        .anyMatch(row -> String.join("", row.cells()).contains(","));
    }
}

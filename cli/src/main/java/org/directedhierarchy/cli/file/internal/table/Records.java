package org.directedhierarchy.cli.file.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;

/** The rows of a text in which each record names its own fields. A first pass gathers the names, which are the header. */
public final class Records {
    /** The header stands on no line of the file. */
    static final int HEADER_LINE = 0;

    /** Where the keys are data, each row would be as long as the file. */
    private static final int MOST_COLUMNS = 5_000;

    /** Offers each record's line and fields, until one is accepted. */
    interface Parser {
        boolean any(Lines lines, BiPredicate<Integer, Map<String, String>> test);
    }

    private final Text text;
    private final String format;
    private final Parser parser;
    private final Set<String> names = new LinkedHashSet<>();

    private Records(Text text, String format, Parser parser) {
        this.text = text;
        this.format = format;
        this.parser = parser;
    }

    /** Nothing if the text is neither PGN nor JSON Lines. */
    public static Optional<Table> table(Text text, Choices choices) {
        Records records = JsonLines.fits(text)
                ? new Records(text, "JSON Lines", JsonLines::any)
                : Pgn.fits(text) ? new Records(text, "PGN", Pgn::any) : null;
        if (records == null) {
            return Optional.empty();
        }
        if (choices.saysNoHeader() || choices.delimiter() != null) {
            throw Failure.input("it is " + records.format + ", so leave out --no-header and --delimiter.");
        }
        try (Lines lines = text.lines()) {
            if (records.parser.any(
                    lines,
                    (line, fields) -> records.names.addAll(fields.keySet()) && records.names.size() > MOST_COLUMNS)) {
                throw lines.fault("there are more than 5,000 different keys. Keep only those that are needed.");
            }
        }
        return Optional.of(new Table(text, new Comments(text, false), Delimiter.COMMA, records));
    }

    String format() {
        return format;
    }

    boolean any(Predicate<Row> test) {
        try (Lines lines = text.lines()) {
            return test.test(new Row(HEADER_LINE, List.copyOf(names), false))
                    || parser.any(lines, (line, fields) -> test.test(row(line, fields)));
        }
    }

    private Row row(int line, Map<String, String> fields) {
        List<String> cells = names.stream()
                .map(name -> fields.getOrDefault(name, "").strip())
                .toList();
        return new Row(line, cells, false);
    }
}

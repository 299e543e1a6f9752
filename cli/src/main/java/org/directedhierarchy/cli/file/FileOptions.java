package org.directedhierarchy.cli.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file. Without them, the file must speak for itself. */
public final class FileOptions {
    @Option(
            names = "--source",
            paramLabel = "COLUMN",
            description = "The column where edges start: its name, or its number from 1.")
    private @Nullable String source;

    @Option(names = "--target", paramLabel = "COLUMN", description = "The column where edges end.")
    private @Nullable String target;

    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            description =
                    "The column or attribute of weights, or in a live database their property. Default: no weights.")
    private @Nullable String weight;

    @Option(
            names = "--state",
            paramLabel = "COLUMN",
            description =
                    "The rows or nodes are the events of a log, and an edge is a step from one state to the next.")
    private @Nullable String state;

    @Option(names = "--case", paramLabel = "COLUMN", description = "In a log, a step joins two events of one case.")
    private @Nullable String caseName;

    @Option(names = "--header", negatable = true, description = "Whether the first row names the columns.")
    private @Nullable Boolean header;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            converter = Delimiter.Converter.class,
            description = "comma, semicolon, tab, pipe or space.")
    private @Nullable Delimiter delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250 or Shift_JIS.")
    private @Nullable Charset encoding;

    @Option(names = "--no-comments", description = "Lines that start with # or %% are edges too.")
    private boolean noComments;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "What a table is: edges, adjacency (a node and its targets in each row) or matrix.")
    private Choices.@Nullable Layout layout;

    @Option(
            names = "--pair-by",
            paramLabel = "RULE",
            description = "What makes a row and a column of a matrix one node: name or place.")
    private Choices.@Nullable Pairing pairing;

    @Option(names = "--two-sides", description = "Sources and targets are different nodes, even where ids are equal.")
    private boolean twoSides;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet: its name, or its number from 1.")
    private @Nullable String sheet;

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "Keep the edges that pass, such as 'amount >= 1000'. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--without",
            paramLabel = "NAME",
            description = "Leave a node out, or in a file all that match a pattern with * and ?. May be repeated.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            description = "The column, attribute or property of each edge's date or numeric time.")
    private @Nullable String time;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "For dates such as 01/02/2024: dmy or mdy.")
    private RowChoices.@Nullable DateOrder dateOrder;

    @Option(
            names = "--negative",
            paramLabel = "RULE",
            description = "For negative weights: drop, absolute or refuse (default).")
    private RowChoices.Negatives negatives = RowChoices.Negatives.REFUSE;

    private @Nullable String by;

    /** Has each edge remember its cell in this column. */
    public void partBy(String column) {
        by = column;
    }

    /** For a file of events. */
    public static FileOptions weightedBy(String column, String timeColumn) {
        FileOptions options = weightedBy(column);
        options.time = timeColumn;
        return options;
    }

    public static FileOptions weightedBy(String column) {
        FileOptions options = new FileOptions();
        options.weight = column;
        return options;
    }

    /** For a second file that was saved in the same way, and of which every row is wanted. */
    public FileOptions forAnotherFile() {
        FileOptions other = new FileOptions();
        other.header = header;
        other.delimiter = delimiter;
        other.decimal = decimal;
        other.encoding = encoding;
        other.noComments = noComments;
        return other;
    }

    public Optional<String> weight() {
        return Optional.ofNullable(weight);
    }

    public Optional<String> time() {
        return Optional.ofNullable(time);
    }

    /** The conditions of {@code --where}. */
    public List<String> where() {
        return List.copyOf(where);
    }

    /** The names of {@code --without}. */
    public List<String> without() {
        return List.copyOf(without);
    }

    /** {@code --state} and {@code --case} as the keys of a live database. */
    public Map<String, Object> logKeys() {
        Map<String, Object> keys = new HashMap<>();
        Optional.ofNullable(state).ifPresent(name -> keys.put(SourceKeys.STATE_PROPERTY.name(), name));
        Optional.ofNullable(caseName).ifPresent(name -> keys.put(SourceKeys.CASE_PROPERTY.name(), name));
        return keys;
    }

    public boolean dropsNegativeWeights() {
        return negatives == RowChoices.Negatives.DROP;
    }

    /** Whether an option was given that means nothing without a file. */
    public boolean needFile() {
        return noComments
                || twoSides
                || negatives == RowChoices.Negatives.ABSOLUTE
                || Stream.<@Nullable Object>of(
                                source, target, header, delimiter, decimal, encoding, layout, pairing, sheet, dateOrder)
                        .anyMatch(Objects::nonNull);
    }

    Choices choices() {
        if ((source == null) != (target == null)) {
            throw Failure.usage("Give both --source and --target, or neither.");
        }
        if (source != null && layout != null && layout != Choices.Layout.EDGES) {
            throw Failure.usage("--source and --target are columns of an edge list, so leave out --layout.");
        }
        if (state == null && caseName != null) {
            throw Failure.usage("--case is for a log, so add --state.");
        }
        if (state != null && (source != null || layout != null || pairing != null || twoSides)) {
            throw Failure.usage(
                    "--state reads a log, so leave out --source, --target, --layout, --pair-by and --two-sides.");
        }
        if (twoSides && pairing != null) {
            throw Failure.usage("With --two-sides no row is paired with a column, so leave out --pair-by.");
        }
        return new Choices(
                source,
                target,
                weight,
                header,
                delimiter,
                decimal,
                encoding,
                noComments,
                layout,
                pairing,
                twoSides,
                sheet,
                new RowChoices(conditions(), time, dateOrder, negatives, state, caseName, without(), by));
    }

    private List<Condition> conditions() {
        try {
            return where.stream()
                    .map(text -> Condition.parse(text, SelectionKeys.RELATIONSHIP_FILTER.term()))
                    .toList();
        } catch (InputException wrong) {
            throw Failure.usage(wrong.diagnostic().text(term -> Optional.of("--where")));
        }
    }
}

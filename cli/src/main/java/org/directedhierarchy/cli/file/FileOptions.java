package org.directedhierarchy.cli.file;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file. Without them, the file must speak for itself. */
public final class FileOptions {
    @Option(
            names = "--source",
            paramLabel = "COLUMN",
            description = "The column where edges start: its name, or its number from 1.")
    @Nullable
    String source;

    @Option(names = "--target", paramLabel = "COLUMN", description = "The column where edges end.")
    @Nullable
    String target;

    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            description =
                    "The column or attribute of weights, or in a live database their property. Default: no weights.")
    @Nullable
    String weight;

    @Option(names = "--header", negatable = true, description = "Whether the first row names the columns.")
    @Nullable
    Boolean header;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            converter = Delimiter.Converter.class,
            description = "comma, semicolon, tab, pipe or space.")
    @Nullable
    Delimiter delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    @Nullable
    DecimalMark decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250 or Shift_JIS.")
    @Nullable
    Charset encoding;

    @Option(names = "--no-comments", description = "Lines that start with # or %% are edges too.")
    boolean noComments;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "What a table is: edges, adjacency (a node and its targets in each row) or matrix.")
    Choices.@Nullable Layout layout;

    @Option(
            names = "--pair-by",
            paramLabel = "RULE",
            description = "What makes a row and a column of a matrix one node: name or place.")
    Choices.@Nullable Pairing pairing;

    @Option(names = "--two-sides", description = "Sources and targets are different nodes, even where ids are equal.")
    boolean twoSides;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet: its name, or its number from 1.")
    @Nullable
    String sheet;

    public static FileOptions weightedBy(String column) {
        FileOptions options = new FileOptions();
        options.weight = column;
        return options;
    }

    public Optional<String> weight() {
        return Optional.ofNullable(weight);
    }

    /** Whether an option was given that means nothing without a file. */
    public boolean needFile() {
        return noComments
                || twoSides
                || Stream.<@Nullable Object>of(
                                source, target, header, delimiter, decimal, encoding, layout, pairing, sheet)
                        .anyMatch(Objects::nonNull);
    }

    Choices choices() {
        if ((source == null) != (target == null)) {
            throw Failure.usage("Give both --source and --target, or neither.");
        }
        if (source != null && layout != null && layout != Choices.Layout.EDGES) {
            throw Failure.usage("--source and --target are columns of an edge list, so leave out --layout.");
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
                sheet);
    }
}

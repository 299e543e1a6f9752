package org.directedhierarchy.cli.file;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
            description = "The column of weights, or in a live database their property. Default: no weights.")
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
                || Stream.<@Nullable Object>of(source, target, header, delimiter, decimal, encoding)
                        .anyMatch(Objects::nonNull);
    }

    void check() {
        if ((source == null) != (target == null)) {
            throw Failure.usage("Give both --source and --target, or neither.");
        }
    }
}

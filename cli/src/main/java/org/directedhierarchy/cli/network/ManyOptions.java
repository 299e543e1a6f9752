package org.directedhierarchy.cli.network;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.network.internal.TimeOptions;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.selection.internal.time.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that can answer for many networks at once. */
public final class ManyOptions {
    @Option(names = "--by", paramLabel = "COLUMN", description = "One network for each value in this column.")
    @Nullable
    String by;

    @Option(
            names = "--every",
            paramLabel = "SPAN",
            description =
                    "One for each period of --time, such as 1y or 3mo. With --window, each ends a sliding window.")
    @Nullable
    String every;

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "With those, or several files: write a CSV row for each network.")
    @Nullable
    Path summary;

    /** Throws a usage {@link Failure} if the options do not go together. */
    boolean asksForMany(int fileCount, boolean timed, boolean live) {
        long ways = Stream.of(fileCount > 1, by != null, every != null)
                .filter(given -> given)
                .count();
        if (ways > 1) {
            throw Failure.usage("Give only one of several files, --by and --every.");
        }
        if (ways == 0 && summary != null) {
            throw Failure.usage("--summary is for many networks. Give several files, --by or --every.");
        }
        if (ways > 0 && live) {
            throw Failure.usage("Many networks come from files. In a database, group the rows with hierarchy.network.");
        }
        if (every != null && !timed) {
            throw Failure.usage("--every needs --time, the column of each edge's time.");
        }
        span();
        return ways > 0;
    }

    /** To follow the file's name. */
    String description() {
        return by != null ? ", by " + by : ", every " + every;
    }

    Optional<Span> span() {
        return Optional.ofNullable(every).flatMap(text -> Span.of(TimeOptions.span("--every", text)));
    }
}

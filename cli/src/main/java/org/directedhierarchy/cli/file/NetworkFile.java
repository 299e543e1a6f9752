package org.directedhierarchy.cli.file;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Accounting;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Source;
import org.directedhierarchy.cli.file.internal.contest.ContestChoices;
import org.directedhierarchy.cli.file.internal.rows.LeftOut;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/**
 * The network in a file.
 *
 * @param description a sentence on how the file was read
 * @param notes sentences on what was skipped or looks odd
 */
public record NetworkFile(Path path, EdgeList edges, boolean weighted, String description, List<String> notes) {
    /** Throws a {@link Failure} that names the line and the cause if the file is broken or ambiguous. */
    public static NetworkFile read(Path path, FileOptions options) {
        return read(path, options, Formats::read, NetworkFile::extent, false);
    }

    /**
     * The same for dependencies, whose nodes go by their paths.
     *
     * @param strict whether a build rests on it, so that whatever is odd raises a {@link EdgeList#doubt}
     */
    public static NetworkFile readDependencies(Path path, FileOptions options, boolean strict) {
        BiFunction<Source, Choices, Reading> reader = Formats::read;
        return read(path, options, reader.andThen(Reading::byPaths), NetworkFile::extent, strict);
    }

    /** The same for games, as edges from loser to winner that each weigh a number of them. */
    public static NetworkFile readGames(Path path, FileOptions options, ContestChoices columns) {
        return read(
                path,
                options,
                (source, choices) -> Formats.readGames(source, choices, columns),
                NetworkFile::extentInGames,
                false);
    }

    /** For a database: a table of games keeps its {@link EdgeList#scores}, where {@link #read} refuses it. */
    public static NetworkFile readEdgesOrGames(Path path, FileOptions options) {
        return read(path, options, Formats::readEdgesOrGames, NetworkFile::extent, false);
    }

    public boolean hasScores() {
        return edges.size() > 0 && !edges.scores(0).isEmpty();
    }

    private static String extent(EdgeList edges) {
        return Amounts.count(edges.size(), "edge") + " among "
                + Amounts.count(edges.names().size(), "node");
    }

    private static String extentInGames(EdgeList edges) {
        double games =
                IntStream.range(0, edges.size()).mapToDouble(edges::weight).sum();
        double draws = IntStream.range(0, edges.size())
                .filter(edges::isDraw)
                .mapToDouble(edges::weight)
                .sum();
        return Amounts.count(Math.round(games), "game")
                + (draws > 0 ? ", " + Amounts.count(Math.round(draws)) + " of them drawn," : "") + " among "
                + Amounts.count(edges.names().size(), "player");
    }

    private static NetworkFile read(
            Path path,
            FileOptions options,
            BiFunction<Source, Choices, Reading> reader,
            Function<EdgeList, String> extent,
            boolean strict) {
        Choices choices = options.choices();
        try {
            Reading whole = reader.apply(Source.of(path), choices);
            Optional<String> doubt = Accounting.doubt(whole, strict);
            Reading kept = selected(whole, options).noting(doubt.stream().toList());
            return of(path, kept, new EdgeList(kept.names(), kept.links(), whole.paths(), doubt), extent);
        } catch (UncheckedIOException e) {
            throw Failure.cannot("read", path, Objects.requireNonNull(e.getCause()));
        } catch (Failure fault) {
            throw fault.exitCode() == Exit.INPUT ? Failure.input(path + ": " + fault.getMessage()) : fault;
        } catch (OutOfMemoryError e) {
            // Only this thread was at work, and all that it had gathered is garbage by now.
            throw Failure.input(path + ": the network does not fit in memory. " + Source.MORE_MEMORY);
        }
    }

    /** The description with the notes under it, in lines for a terminal. */
    public String account() {
        return Stream.concat(
                        Stream.of(Words.wrapped("", description)),
                        notes.stream().map(note -> Words.wrapped("  ", note)))
                .collect(Collectors.joining("\n"));
    }

    private static Reading selected(Reading reading, FileOptions options) {
        if (!reading.links().isSelected() && !options.choices().rows().columns().isEmpty()) {
            throw Failure.input((options.choices().rows().by() == null ? "" : "--by, ")
                    + "--where and --time need columns or attributes beside each edge, but it was read as "
                    + reading.form() + ".");
        }
        boolean narrowed = !options.where().isEmpty() || !options.without().isEmpty();
        // A log has lost its unwanted states already, before its events were joined.
        return narrowed
                ? LeftOut.without(options.choices().rows().state() == null ? options.without() : List.of(), reading)
                : reading;
    }

    private static NetworkFile of(Path path, Reading reading, EdgeList edges, Function<EdgeList, String> extent) {
        if (edges.size() == 0 && edges.filteredCount() > 0) {
            throw Failure.input("--where and --without leave none of its "
                    + Amounts.count(edges.filteredCount(), "edge") + ". " + String.join(" ", reading.notes()));
        }
        if (edges.size() == 0) {
            throw Failure.input(reading.weighted() ? "it has no edges, since every weight is 0." : "it has no edges.");
        }
        String description = "Read " + extent.apply(edges) + " as " + reading.form() + ".";
        return new NetworkFile(path, edges, reading.weighted(), description, reading.notes());
    }
}

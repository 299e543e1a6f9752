package org.directedhierarchy.cli.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/**
 * The network in a file.
 *
 * @param description a sentence on how the file was read
 * @param notes sentences on what was skipped or looks odd
 */
public record NetworkFile(Path path, EdgeList edges, boolean weighted, String description, List<String> notes) {
    /** Throws a {@link Failure} that names the line and the cause if the file is broken or ambiguous. */
    public static NetworkFile read(Path path, FileOptions options) {
        options.check();
        byte[] bytes = Text.bytesOf(path);
        try {
            return parse(path, Text.decode(bytes, options.encoding), options);
        } catch (Failure fault) {
            throw fault.exitCode() == Exit.INPUT ? Failure.input(path + ": " + fault.getMessage()) : fault;
        }
    }

    /** The description with the notes under it, in lines for a terminal. */
    public String account() {
        return Stream.concat(
                        Stream.of(Words.wrapped("", description)),
                        notes.stream().map(note -> Words.wrapped("  ", note)))
                .collect(Collectors.joining("\n"));
    }

    private static NetworkFile parse(Path path, Text text, FileOptions options) {
        Comments comments = Comments.strip(text.content(), options.noComments);
        Table table = Optional.ofNullable(options.delimiter)
                .or(comments::declared)
                .map(delimiter -> new Table(comments.remainder(), delimiter))
                .orElseGet(() -> DelimiterChoice.table(comments.remainder(), options));
        List<Row> sample = table.sample();
        checkHasTable(sample, comments);
        Reading reading = MatrixReader.of(table, sample, options)
                .map(matrix -> matrix.read(options))
                .orElseGet(
                        () -> new EdgeListReader(table, TableTop.of(table, sample, comments, options), options).read());
        EdgeList edges = reading.edges();
        comments.checkNoneIsAnEdge(edges.names());
        if (edges.size() == 0) {
            throw Failure.input("it has no edges, since every weight is 0.");
        }
        String description = "Read " + Words.count(edges.size(), "edge") + " among "
                + Words.count(edges.names().size(), "node") + " as " + reading.form() + " ("
                + table.delimiter().word() + "-separated, " + text.charset() + ").";
        List<String> notes = Stream.of(
                        skipped(reading, comments), reading.notes(), NameChecks.notes(edges.names(), text))
                .flatMap(List::stream)
                .toList();
        return new NetworkFile(path, edges, reading.weighted(), description, notes);
    }

    private static void checkHasTable(List<Row> sample, Comments comments) {
        if (sample.isEmpty()) {
            throw Failure.input(
                    comments.lines().isEmpty()
                            ? "it is empty, so it has no edges."
                            : "it has no edges, only comments. If those lines are edges, use --no-comments.");
        }
        if (sample.stream().noneMatch(Row::hasSeveralCells)) {
            throw sample.get(0)
                    .fault(Words.quoted(sample.get(0).filled()) + " is one cell, but an edge needs two, separated by a"
                            + " comma, a semicolon, a tab, a pipe or spaces.");
        }
    }

    private static List<String> skipped(Reading reading, Comments comments) {
        List<String> notes = new ArrayList<>();
        if (!reading.titles().isEmpty()) {
            notes.add("Skipped " + Words.count(reading.titles().size(), "title row") + ": "
                    + Words.quoted(reading.titles().stream()
                            .map(row -> String.join(" ", row.filled()))
                            .toList())
                    + ".");
        }
        if (!comments.lines().isEmpty()) {
            notes.add("Skipped " + Words.count(comments.lines().size(), "comment line") + ", from line "
                    + comments.lines().firstKey() + ".");
        }
        return notes;
    }
}

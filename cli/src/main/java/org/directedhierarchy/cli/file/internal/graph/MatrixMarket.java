package org.directedhierarchy.cli.file.internal.graph;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Source;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** Reads Matrix Market. An edge runs from the row to the column, and a matrix that is not square has two sides. */
record MatrixMarket(Lines lines) {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int LONGEST_COUNT = 9;

    /** What a node takes, against the bytes of text that the heap is good for. */
    private static final int TEXT_PER_NODE = 64;

    /** A number of nodes, which a few bytes can declare beyond any memory. */
    static int count(Lines lines, String word) {
        int count = whole(lines, word);
        if (!Source.fits((long) count * TEXT_PER_NODE)) {
            throw lines.fault(Amounts.count(count, "node") + " do not fit in memory. " + Source.MORE_MEMORY);
        }
        return count;
    }

    static Stream<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf);
    }

    static int index(Lines lines, String word, int count) {
        int index = whole(lines, word);
        if (index < 1 || index > count) {
            throw lines.fault("there is no node " + index + ", since they are numbered from 1 to " + count + ".");
        }
        return index;
    }

    static int whole(Lines lines, String word) {
        if (!DecimalMark.isWhole(word) || word.length() > LONGEST_COUNT) {
            throw lines.fault("expected a whole number below a billion, but found " + Words.quoted(word) + ".");
        }
        return Integer.parseInt(word);
    }

    Reading read(Choices choices) {
        List<String> banner = banner();
        boolean listed = banner.contains("coordinate");
        List<String> sizes =
                next(listed ? 3 : 2).orElseThrow(() -> lines.fault("the sizes of the matrix are missing."));
        int rows = count(lines, sizes.get(0));
        int columns = count(lines, sizes.get(1));
        long entries = listed ? whole(lines, sizes.get(2)) : (long) rows * columns;
        Edges edges = rows == columns ? new Edges() : new Edges("row", "column");
        numbers(rows).forEach(edges::node);
        numbers(columns).forEach(edges::target);
        int width = (listed ? 2 : 0) + (banner.contains("pattern") ? 0 : 1);
        for (long entry = 0; entry < entries; entry++) {
            List<String> words = next(width)
                    .orElseThrow(() -> lines.fault(
                            "the file ends before the last of the " + entries + " entries that it declares."));
            edges.add(
                    String.valueOf(listed ? index(lines, words.get(0), rows) : entry % rows + 1),
                    String.valueOf(listed ? index(lines, words.get(1), columns) : entry / rows + 1),
                    width == 2 ? 1 : AttributedEdges.weight(lines.number(), words.get(width - 1), choices.rows()));
        }
        if (next(width).isPresent()) {
            throw lines.fault("there are more entries than the " + entries + " that the file declares.");
        }
        return edges.reading(
                edges.weighted(),
                "a " + rows + " by " + columns + " Matrix Market matrix, from each row to each column"
                        + (edges.weighted() ? ", weighted by its entries" : ""),
                choices.weight() == null
                        ? List.of()
                        : List.of("--weight is not needed: a matrix's entries are its weights."));
    }

    private List<String> banner() {
        String line = "";
        while (!line.contains("%matrixmarket")) {
            line = Objects.requireNonNull(lines.next()).toLowerCase(Locale.ROOT);
        }
        List<String> banner = List.of(SPACES.split(line.strip(), -1));
        if (banner.contains("symmetric") || banner.contains("hermitian")) {
            throw Reading.undirected(
                    lines.number(), "a symmetric matrix", "If its entries are directed edges, write general.");
        }
        if (banner.contains("skew-symmetric") || banner.contains("complex")) {
            throw lines.fault(
                    "a complex or skew-symmetric matrix has entries that are no weights. Weights are 0 or more.");
        }
        if (!banner.contains("general")) {
            throw lines.fault("expected a banner such as '%%MatrixMarket matrix coordinate real general'.");
        }
        return banner;
    }

    private Optional<List<String>> next(int width) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank() && !line.strip().startsWith("%")) {
                List<String> words = List.of(SPACES.split(line.strip(), -1));
                if (words.size() != width) {
                    throw lines.fault(
                            "it has " + Amounts.count(words.size(), "number") + ", and should have " + width + ".");
                }
                return Optional.of(words);
            }
        }
        return Optional.empty();
    }
}

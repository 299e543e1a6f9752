package org.directedhierarchy.cli.file.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/**
 * Which columns of an edge list hold what, counted from 0.
 *
 * @param attribute the weight's key, if its column holds NetworkX's dictionaries
 * @param labels the columns that name the source and the target, or none
 */
record Columns(int source, int target, OptionalInt weight, Optional<String> attribute, List<Integer> labels) {
    private static final Set<String> ARROWS = Set.of("->", "-->", "=>", "\u2192", "<-", "--");

    static Columns of(TableTop top, Choices choices) {
        List<Integer> ends = ends(top, choices);
        String chosen = choices.weight();
        int last = top.size() - 1;
        boolean inDictionary = chosen != null
                && top.header().isEmpty()
                && isDictionary(top.body().get(0).cell(last));
        OptionalInt weight = chosen == null
                ? OptionalInt.empty()
                : OptionalInt.of(inDictionary ? last : ColumnNames.find("--weight", chosen, top.header(), top.size()));
        if (ends.get(0).equals(ends.get(1)) || ends.contains(weight.orElse(-1))) {
            throw Failure.usage("The source, the target and the weight must be different columns.");
        }
        Optional<String> attribute = Optional.ofNullable(inDictionary ? chosen : null);
        return new Columns(ends.get(0), ends.get(1), weight, attribute, ends.subList(2, ends.size()));
    }

    static boolean isDictionary(String cell) {
        return cell.equals("{}") || (cell.startsWith("{'") && cell.endsWith("}"));
    }

    /** What stands between the ends in every row, as in "a -> b". */
    static Optional<String> arrow(List<Row> rows, int column) {
        String arrow = rows.get(0).cell(column);
        return ARROWS.contains(arrow)
                        && rows.stream().allMatch(row -> row.cell(column).equals(arrow) && row.width() > column + 1)
                ? Optional.of(arrow)
                : Optional.empty();
    }

    boolean uses(int column) {
        return column == source || column == target || column == weight.orElse(-1) || labels.contains(column);
    }

    /** The source, the target, and any columns of their labels. */
    private static List<Integer> ends(TableTop top, Choices choices) {
        String source = choices.source();
        String target = choices.target();
        if (source != null && target != null) {
            return List.of(
                    ColumnNames.find("--source", source, top.header(), top.size()),
                    ColumnNames.find("--target", target, top.header(), top.size()));
        }
        Optional<ColumnNames.Ends> usual =
                top.header().isPresent() ? ColumnNames.usualEnds(top.header().get()) : Optional.empty();
        usual = usual.or(() -> FalseEnds.soleEndsByWords(top));
        // With --header, a table of roles keeps the order in which its columns stand.
        if (usual.isEmpty() || (choices.saysHeader() && usual.get().sense() == ColumnNames.Sense.ROLES)) {
            return firstTwo(top, choices);
        }
        ColumnNames.Ends ends = usual.get();
        if (FalseEnds.areTimes(top, ends)) {
            throw top.header()
                    .orElseThrow()
                    .fault(top.title(ends.source()) + " and " + top.title(ends.target()) + " look like times, and not"
                            + " like the ends of edges. Name the two ends with --source and --target. The columns are "
                            + Words.quoted(top.header().orElseThrow().filled()) + ".");
        }
        return Stream.concat(
                        Stream.of(ends.source(), ends.target()),
                        choices.twoSides() ? Stream.empty() : ends.labels().stream())
                .toList();
    }

    private static List<Integer> firstTwo(TableTop top, Choices choices) {
        Row header = top.header().orElse(null);
        if (header != null && choices.header() == null && !ColumnNames.areStandIns(header.filled())) {
            throw header.fault("the columns " + Words.quoted(header.filled()) + " do not say which way the edges"
                    + " run. Name the two ends with --source and --target. If this row is an edge, use --no-header."
                    + (header.width() > 2 ? " If the table is a matrix, use --layout matrix." : ""));
        }
        int first = top.firstColumn();
        Optional<String> arrow = header == null ? arrow(top.body(), first + 1) : Optional.empty();
        if (arrow.isPresent()) {
            if (arrow.get().equals("--")) {
                throw Reading.undirected(
                        top.body().get(0).line(), "the edge", "If it does have a direction, write ->.");
            }
            return arrow.get().equals("<-") ? List.of(first + 2, first) : List.of(first, first + 2);
        }
        if (choices.layout() == null && top.size() > first + 2 && FalseEnds.areFirst(top, first)) {
            throw top.body()
                    .get(0)
                    .fault("no header names the " + top.size() + " columns, and the first two do not look like the"
                            + " ends of edges. Give their numbers with --source and --target. If each row is a node"
                            + " and its targets, use --layout adjacency.");
        }
        return List.of(first, first + 1);
    }
}

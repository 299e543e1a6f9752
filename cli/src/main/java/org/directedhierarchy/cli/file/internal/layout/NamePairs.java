package org.directedhierarchy.cli.file.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * Decides which row and which column of a matrix are one node. Equal names are, and a name on one side only is a node
 * of its own. Different names are joined only where the place settles it, and where it merely might, the user is asked.
 */
final class NamePairs {
    /** So many names do not stand in the same place both ways by chance. */
    private static final int MANY_IN_PLACE = 7;

    private static final long MOST_COMPARISONS = 1_000_000;

    private final MatrixFrame frame;
    private final List<String> rows;
    private final List<String> written;
    private final List<String> columns;
    private final List<String> notes;
    private final boolean square;

    /** Adds to the notes what it did. */
    NamePairs(MatrixFrame frame, List<String> rows, List<String> columns, List<String> notes) {
        this.frame = frame;
        this.rows = rows;
        this.written = columns;
        this.columns = new ArrayList<>(columns);
        this.notes = notes;
        square = rows.size() == columns.size();
    }

    /** The node of each column, in the wording of the rows. */
    List<String> columnNodes(Choices.@Nullable Pairing pairing, IntPredicate filledOnDiagonal) {
        if (pairing == Choices.Pairing.PLACE) {
            return byPlace();
        }
        joinSpellings();
        List<String> loneRows = lone(rows, columns);
        List<String> loneColumns = lone(columns, rows);
        if (pairing == null && loneRows.size() + loneColumns.size() > 0) {
            if (placeSettlesIt(loneRows, filledOnDiagonal)) {
                return byPlace();
            }
            checkNumbers(loneRows);
        }
        notePaired("a row of the same name but for letter case, spaces or R's dots");
        noteLone(loneRows, loneColumns);
        return columns;
    }

    private List<String> byPlace() {
        if (!square) {
            throw frame.fault("the matrix has " + Amounts.count(rows.size(), "row") + " and "
                    + Amounts.count(columns.size(), "column") + ", so they cannot be paired by place.");
        }
        Collections.copy(columns, rows);
        notePaired("a differently worded row in the same place");
        return columns;
    }

    private void joinSpellings() {
        Map<String, List<String>> rowsByKey = byKey(lone(rows, columns));
        Map<String, List<String>> columnsByKey = byKey(lone(columns, rows));
        for (int index = 0; index < columns.size(); index++) {
            String name = columns.get(index);
            String key = Likeness.key(name);
            List<String> matches = rowsByKey.getOrDefault(key, List.of());
            boolean inPlace = square && matches.contains(rows.get(index));
            boolean sole = matches.size() == 1
                    && columnsByKey.getOrDefault(key, List.of()).equals(List.of(name));
            if (sole
                    && Likeness.areOne(name, matches.get(0))
                    && (inPlace
                            || name.length() >= Likeness.SHORTEST_RECASED
                            || !name.equalsIgnoreCase(matches.get(0)))) {
                columns.set(index, matches.get(0));
            }
        }
    }

    /** Asks where the place might pair the names that are left. */
    private boolean placeSettlesIt(List<String> loneRows, IntPredicate filledOnDiagonal) {
        List<Integer> differing = square ? differing(rows) : List.of();
        if (!square || differing.size() != loneRows.size()) {
            return false;
        }
        if (differing.size() == rows.size()
                && areLabels(columns)
                && (!areLabels(rows) || ColumnNames.count(columns, "V", 1))) {
            return true;
        }
        if (differing.stream().allMatch(index -> Likeness.shareACode(rows.get(index), columns.get(index)))) {
            return true;
        }
        checkPlaceIsChance(differing, filledOnDiagonal);
        return false;
    }

    private void checkPlaceIsChance(List<Integer> differing, IntPredicate filledOnDiagonal) {
        int inPlace = rows.size() - differing.size();
        Optional<Integer> doubtful = differing.stream()
                .filter(index -> Likeness.couldBeOne(rows.get(index), columns.get(index)))
                .findFirst()
                .or(() -> differing.stream()
                        .filter(any -> inPlace >= MANY_IN_PLACE
                                || (differing.size() > 1 && differing.stream().noneMatch(filledOnDiagonal::test)))
                        .findFirst());
        if (doubtful.isPresent()) {
            throw frame.fault("the row " + Words.quoted(rows.get(doubtful.get())) + " and the column "
                    + Words.quoted(columns.get(doubtful.get())) + " stand in the same place, but their names differ ("
                    + Amounts.count(differing.size(), "such pair") + "). If each pair is one node, use --pair-by place."
                    + " If they are two, use --pair-by name.");
        }
    }

    /** Numbers along one side may be nodes, or may refer to the names along the other, or may only count. */
    private void checkNumbers(List<String> loneRows) {
        if (!square && areLabels(rows) && areLabels(columns)) {
            throw frame.fault("the rows and the columns are both counted, but their numbers differ. If row 1 and"
                    + " column 1 are one node, use --pair-by name. If they are two, use --two-sides.");
        }
        if (loneRows.size() == rows.size()
                && (areLabels(columns) || columns.stream().allMatch(DecimalMark::isWhole))) {
            throw frame.fault("the columns are numbered, and no row has such a number as its name. Name them as the"
                    + " rows are named. If no column is a row's node, use --two-sides.");
        }
    }

    private void notePaired(String partner) {
        List<Integer> changed = differing(written);
        if (!changed.isEmpty()) {
            notes.add("Paired " + Amounts.count(changed.size(), "column") + " with " + partner + ", such as "
                    + Words.quoted(written.get(changed.get(0))) + " with " + Words.quoted(columns.get(changed.get(0)))
                    + ".");
        }
    }

    private void noteLone(List<String> loneRows, List<String> loneColumns) {
        if (!loneRows.isEmpty()) {
            notes.add("With a row but no column: " + Amounts.count(loneRows.size(), "node") + ", "
                    + Words.quoted(loneRows) + ".");
        }
        if (!loneColumns.isEmpty()) {
            notes.add("With a column but no row: " + Amounts.count(loneColumns.size(), "node") + ", "
                    + Words.quoted(loneColumns) + ".");
        }
        if ((long) loneRows.size() * loneColumns.size() > MOST_COMPARISONS) {
            return;
        }
        List<String> letters = loneColumns.stream().map(Likeness::letters).toList();
        for (String row : loneRows) {
            String rowLetters = Likeness.letters(row);
            for (int index = 0; index < letters.size(); index++) {
                if (Likeness.differByASlip(rowLetters, letters.get(index))) {
                    notes.add("The row " + Words.quoted(row) + " and the column " + Words.quoted(loneColumns.get(index))
                            + " are two nodes. If they are one, spell them alike, and look for more such pairs.");
                    return;
                }
            }
        }
    }

    private List<Integer> differing(List<String> others) {
        return IntStream.range(0, columns.size())
                .filter(index -> !columns.get(index).equals(others.get(index)))
                .boxed()
                .toList();
    }

    /** Whether they only count the rows or the columns. */
    static boolean areLabels(List<String> names) {
        return ColumnNames.areStandIns(names) || ColumnNames.count(names, "", 1);
    }

    private static List<String> lone(List<String> names, List<String> across) {
        Set<String> lone = new LinkedHashSet<>(names);
        lone.removeAll(new HashSet<>(across));
        return List.copyOf(lone);
    }

    private static Map<String, List<String>> byKey(List<String> names) {
        return names.stream().collect(Collectors.groupingBy(Likeness::key));
    }
}

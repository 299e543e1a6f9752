package org.directedhierarchy.cli.file.internal.contest;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The columns that the user named in a table of games. An empty list, or null, leaves it to the header.
 *
 * @param home whether one side is at home
 * @param fixtures whether the games that are wanted are those not yet played
 */
public record ContestChoices(
        List<String> sides,
        List<String> scores,
        List<String> wins,
        @Nullable String result,
        @Nullable String draw,
        boolean home,
        @Nullable String neutral,
        boolean fixtures) {
    public static final ContestChoices NONE = new ContestChoices(List.of(), List.of(), List.of(), null, null);

    public ContestChoices(
            List<String> sides,
            List<String> scores,
            List<String> wins,
            @Nullable String result,
            @Nullable String draw) {
        this(sides, scores, wins, result, draw, false, null, false);
    }

    /** A list of fixtures need not have the other columns of the games. */
    ContestChoices within(List<String> header) {
        Predicate<String> has = name -> ColumnNames.isPosition(name)
                ? Integer.parseInt(name.strip()) <= header.size()
                : header.stream().anyMatch(name.strip()::equalsIgnoreCase);
        String ground = neutral != null && has.test(neutral) ? neutral : null;
        return columns().skip(sides.size()).allMatch(has)
                ? new ContestChoices(sides, scores, wins, result, draw, home, ground, fixtures)
                : new ContestChoices(sides, List.of(), List.of(), null, null, home, ground, fixtures);
    }

    boolean namesTheOutcome() {
        return !scores.isEmpty() || !wins.isEmpty() || result != null;
    }

    /** Every column that is named. */
    Stream<String> columns() {
        return Stream.of(
                        sides.stream(),
                        scores.stream(),
                        wins.stream(),
                        Stream.ofNullable(result),
                        Stream.ofNullable(draw))
                .flatMap(names -> names);
    }
}

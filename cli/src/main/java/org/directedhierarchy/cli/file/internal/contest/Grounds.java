package org.directedhierarchy.cli.file.internal.contest;

import java.util.List;
import org.directedhierarchy.cli.file.internal.table.Row;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.message.Amounts;

/** Who is at home in a table's games: the side so named, or else the first. */
final class Grounds {
    /** In standard deviations of the home side's wins less its losses. */
    private static final double CLEARLY = 3;

    private final ContestTable contest;
    private final boolean wanted;
    private final int homeSide;
    private final int neutralColumn;
    private double homeWins;
    private double homeLosses;

    Grounds(ContestTable contest, ContestChoices given) {
        this.contest = contest;
        wanted = given.home();
        if ((wanted || given.fixtures()) && contest.winnerFirst()) {
            throw Failure.input("it has winners and losers, and " + (given.fixtures() ? "--forecast" : "--home")
                    + " needs the two sides. Name them with --sides.");
        }
        homeSide = contest.says(1, "home") && !contest.says(0, "home") ? 1 : 0;
        neutralColumn = given.neutral() == null
                ? -1
                : contest.columns("--neutral", List.of(given.neutral())).get(0);
    }

    /** 0 for the table's first side, and 1 for its second. */
    int homeSide() {
        return homeSide;
    }

    int neutralColumn() {
        return neutralColumn;
    }

    boolean isHosted(Row row) {
        return wanted && (neutralColumn < 0 || !Judge.isMarked(row, neutralColumn, contest));
    }

    /** Takes games with the home side first. */
    void count(Games games, double times) {
        homeWins += times * games.firstWins();
        homeLosses += times * games.secondWins();
    }

    String remark() {
        return wanted
                ? ", with " + title() + " at home"
                        + (neutralColumn < 0 ? "" : " unless " + contest.title(neutralColumn) + " is true")
                : "";
    }

    List<String> notes() {
        return !wanted
                        && !contest.winnerFirst()
                        && contest.says(homeSide, "home")
                        && homeWins - homeLosses > CLEARLY * Math.sqrt(homeWins + homeLosses)
                ? List.of(title() + " won " + Amounts.percent(homeWins / (homeWins + homeLosses))
                        + " of the decided games. To allow for that, add --home.")
                : List.of();
    }

    private String title() {
        return contest.title(contest.sides().get(homeSide));
    }
}

package org.directedhierarchy.cli.rank.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.output.internal.Aligned;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** The league table as a person reads it in a terminal. */
final class StandingsText {
    private static final int MOST_ROWS = 100;
    private static final int ROWS_OF_A_LONG_TABLE = 50;

    private StandingsText() {}

    static String of(Standings standings) {
        Stats stats = standings.stats();
        Page page = new Page();
        page.heading("Ranking");
        page.paragraph(StringUtils.capitalize(standings.extent()) + " " + standings.lead());
        page.field(
                "Shrinkage",
                Words.decimal(stats.number("shrinkage"), 2)
                        + " (each record starts with so many draws with an average player)");
        if (stats.has("accuracy") && stats.number("beta") > 0) {
            page.field(
                    "Hidden games",
                    "the higher rated won " + Amounts.percent(stats.number("accuracy")) + "; log loss "
                            + Words.decimal(stats.number("logLoss"), 3) + " (a coin has 0.693)");
        }
        if (stats.has("steepness")) {
            page.field(
                    "Steepness",
                    Words.decimal(stats.number("steepness"), 2) + ", from "
                            + Words.decimal(stats.number("steepnessLow"), 2) + " to "
                            + Words.decimal(stats.number("steepnessHigh"), 2)
                            + " (the share of a result that skill explains)");
        }
        if (stats.has("homeAdvantage")) {
            page.field(
                    "Home advantage",
                    Words.decimal(stats.number("homeAdvantage"), 3) + " in rating, with an error of "
                            + Words.decimal(stats.number("homeAdvantageError"), 3));
        }
        page.heading("Players, the best first");
        int count = standings.players().size();
        int shown = count <= MOST_ROWS ? count : ROWS_OF_A_LONG_TABLE;
        table(standings, shown).forEach(page::line);
        if (shown < count) {
            page.line("... " + Amounts.count(count - shown) + " more. --output FILE writes them all.");
        }
        if (!standings.forecasts().isEmpty()) {
            page.heading("Forecasts");
            Aligned.lines(Fixtures.table(standings.forecasts())).forEach(page::line);
        }
        page.warnings(stats.warnings());
        return page + standings.explanation().map(why -> "\n\n" + why.text()).orElse("");
    }

    private static List<String> table(Standings standings, int shown) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Place", "95% interval", "Rating", "Error", "Won", "Drawn", "Lost", "League", "Player"));
        for (int row = 0; row < shown; row++) {
            Map<String, Object> player = standings.players().get(row);
            rows.add(List.of(
                    standings.place(row),
                    Standings.interval(player),
                    Words.decimal(Rows.number(player, "rating"), standings.decimals()),
                    Words.decimal(Rows.number(player, "standardError"), standings.decimals()),
                    Standings.games(Rows.number(player, "wins")),
                    Standings.games(Rows.number(player, "draws")),
                    Standings.games(Rows.number(player, "losses")),
                    Rows.text(player, "componentId"),
                    Words.name(Rows.text(player, "name"))));
        }
        int league = rows.get(0).indexOf("League");
        return Aligned.lines(rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .filter(column -> column != league || standings.hasSeveralLeagues())
                        .mapToObj(row::get)
                        .toList())
                .toList());
    }
}

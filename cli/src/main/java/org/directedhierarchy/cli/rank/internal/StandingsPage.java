package org.directedhierarchy.cli.rank.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Markup;

/** The league table as one HTML page, with no script and nothing to fetch. Its columns fit a phone. */
final class StandingsPage {
    private static final int MOST_ROWS = 1_000;

    /** Beside the style that all reports share. */
    private static final String STYLE = """
            <style>
            table { font-size: 15px; }
            td { padding-top: 6px; padding-bottom: 6px; }
            .place { width: 1%; padding-left: 0; padding-right: 12px; font-weight: bold; }
            .range { width: 38%; padding-left: 16px; padding-right: 0; }
            small { display: block; color: var(--muted); font-size: 12.5px; }
            .track { position: relative; height: 8px; margin: 7px 5px 7px 0; border-radius: 4px; background: var(--rule); }
            .track span { position: absolute; height: 8px; min-width: 2px; border-radius: 4px; background: #8db8dc; }
            .track i { position: absolute; top: -1px; width: 10px; height: 10px; margin-left: -5px; border-radius: 5px;
              background: #2779b3; }
            .track, .track * { print-color-adjust: exact; }
            @media (max-width: 480px) { .range { width: 30%; padding-left: 14px; }
              .figures { grid-template-columns: repeat(3, 1fr); } }
            </style>
            """;

    private final Standings standings;
    private final Markup page;

    private StandingsPage(Standings standings, String title) {
        this.standings = standings;
        page = Markup.page("League table: " + title, STYLE)
                .element("p", title, "class", "subject")
                .element("h1", "League table");
    }

    static String of(Standings standings, String title, String account) {
        StandingsPage report = new StandingsPage(standings, title);
        report.summary(account);
        report.page.add(RatingsFigure.of(standings.players()).markup(1));
        report.forecasts();
        report.table();
        return report.page.endPage(
                "Ratings are regularised SpringRank levels, with mean 0. Each record starts with a few draws"
                        + " with an average player, so that a short lucky run does not top the table. An interval holds the middle 95% of"
                        + " the places that a player takes when the ratings vary by their errors (\u00B1). Hidden games were each"
                        + " forecast from the other four fifths.");
    }

    private void summary(String account) {
        Stats stats = standings.stats();
        page.element("p", standings.lead() + " The table rests on " + standings.extent(), "class", "lead");
        page.element("p", account, "class", "account").open("dl", "class", "figures");
        if (stats.has("accuracy") && stats.number("beta") > 0) {
            figure(Amounts.percent(stats.number("accuracy")), "of hidden games won by the higher rated");
            figure(Words.decimal(stats.number("logLoss"), 3), "log loss, where a coin has 0.693");
        }
        figure(Words.decimal(stats.number("shrinkage"), 1), "draws added to each record");
        if (stats.has("homeAdvantage")) {
            figure(
                    Words.decimal(stats.number("homeAdvantage"), 2),
                    "added to the home side's rating (\u00B1" + Words.decimal(stats.number("homeAdvantageError"), 2)
                            + ")");
        }
        page.close("dl").warnings(stats.warnings());
    }

    private void forecasts() {
        if (standings.forecasts().isEmpty()) {
            return;
        }
        List<List<String>> rows = Fixtures.table(standings.forecasts());
        page.element("h2", "Forecasts").open("table");
        for (int row = 0; row < rows.size(); row++) {
            String cell = row == 0 ? "th" : "td";
            page.literal(row == 0 ? "<thead>" : "\n")
                    .open("tr")
                    .element(cell, rows.get(row).get(3), "class", "text");
            rows.get(row).subList(0, 3).forEach(chance -> page.element(cell, chance, "class", "number"));
            page.close("tr").literal(row == 0 ? "</thead>" : "");
        }
        page.close("table");
    }

    private void figure(String value, String meaning) {
        page.open("div")
                .open("dt")
                .element("b", value)
                .close("dt")
                .element("dd", meaning)
                .close("div");
    }

    private void table() {
        List<Map<String, Object>> players = standings.players();
        int shown = Math.min(players.size(), MOST_ROWS);
        long last = players.stream()
                .limit(shown)
                .mapToLong(player -> Rows.count(player, "placeHigh"))
                .max()
                .orElseThrow();
        page.element("h2", "The table").open("table").open("thead").open("tr");
        page.element("th", "#", "class", "number place", "aria-label", "Place");
        page.open("th", "class", "text")
                .text("Player")
                .element("small", "won, drawn, lost")
                .close("th");
        page.open("th", "class", "number")
                .text("Rating")
                .element("small", "error")
                .close("th");
        page.open("th", "class", "text range")
                .text("Likely places")
                .element("small", "95% interval")
                .close("th");
        page.close("tr").close("thead").open("tbody");
        for (int row = 0; row < shown; row++) {
            row(standings.place(row), players.get(row), last);
        }
        page.close("tbody").close("table");
        if (shown < players.size()) {
            page.element(
                    "p",
                    Amounts.count(players.size() - shown) + " more players are left out. --output writes them all.");
        }
    }

    private void row(String place, Map<String, Object> player, long last) {
        String record = Stream.of("wins", "draws", "losses")
                .map(column -> Standings.games(Rows.number(player, column)))
                .collect(Collectors.joining("\u2013"));
        String league = Rows.count(player, "componentId") > 0 ? ", in a separate league" : "";
        page.literal("\n").open("tr").element("td", place, "class", "number place");
        page.open("td", "class", "text")
                .element("bdi", Rows.text(player, "name"))
                .element("small", record + league)
                .close("td");
        page.open("td", "class", "number")
                .text(Words.decimal(Rows.number(player, "rating"), standings.decimals())
                        .replace('-', '\u2212'))
                .element("small", "\u00B1" + Words.decimal(Rows.number(player, "standardError"), standings.decimals()))
                .close("td");
        long low = Rows.count(player, "placeLow");
        String span =
                "left:" + percent(low - 1, last) + ";width:" + percent(Rows.count(player, "placeHigh") - low, last);
        page.open("td", "class", "text range").open("div", "class", "track", "aria-hidden", "true");
        page.element("span", "", "style", span)
                .element("i", "", "style", "left:" + percent(Rows.count(player, "place") - 1, last));
        page.close("div")
                .element("small", Standings.interval(player))
                .close("td")
                .close("tr");
    }

    /** So many places as a share of the track, which runs from the first to the last. */
    private static String percent(long places, long last) {
        return Words.decimal(100.0 * places / Math.max(1, last - 1), 1) + "%";
    }
}

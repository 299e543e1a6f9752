package org.directedhierarchy.cli.many.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.figure.Figure;
import org.directedhierarchy.report.internal.svg.Canvas;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Point;

/** One page that compares many networks: its figures, and then a table of all. */
final class ComparisonPage {
    private static final Map<String, String> VERDICTS =
            Map.of("LINEAR", "ladder", "PERIODIC", "cycle", "NONE", "neither", "UNDECIDED", "undecided");

    private ComparisonPage() {}

    static String ofPeriods(
            Gathering.Wanted wanted, List<Overview> periods, String measure, List<Leaders.Line> leaders) {
        Timeline timeline = new Timeline(periods);
        List<Figure> figures = new ArrayList<>(List.of(timeline.scores(Scores.of(periods))));
        if (!leaders.isEmpty()) {
            figures.add(timeline.leaders(measure, leaders));
        }
        return page(
                wanted,
                Amounts.count(periods.size(), "period") + ", from "
                        + periods.get(0).caption() + " to "
                        + periods.get(periods.size() - 1).caption(),
                figures,
                periods);
    }

    static String ofGroups(Gathering.Wanted wanted, List<Overview> networks) {
        return page(
                wanted,
                Amounts.count(networks.size(), "network") + " compared",
                List.of(SortedFigure.of(networks, Scores.of(networks))),
                networks);
    }

    static String verdict(String structure) {
        return VERDICTS.getOrDefault(structure, structure);
    }

    /** A dot for each score, on its interval if it has one. */
    static void drawScores(Canvas canvas, Overview network, Scores scores, double radius, DoubleFunction<Point> place) {
        if (Double.isFinite(network.number("steepnessLow"))) {
            canvas.line(
                    "M" + place.apply(network.number("steepnessLow")) + "L"
                            + place.apply(network.number("steepnessHigh")),
                    Palette.SHADES.get(2),
                    radius);
        }
        scores.series().stream()
                .filter(series -> Double.isFinite(network.number(series.column())))
                .forEach(series -> canvas.dot(
                        place.apply(network.number(series.column())),
                        radius,
                        series.colour(),
                        network.caption() + ": " + network.cell(series.column())));
    }

    private static String page(Gathering.Wanted wanted, String headline, List<Figure> figures, List<Overview> all) {
        Markup page = Markup.page(wanted.subject() + ": " + headline, "")
                .element("p", wanted.subject(), "class", "subject")
                .element("h1", headline);
        Map<String, Long> counts = all.stream()
                .map(one -> one.error() == null ? verdict(one.cell("structure")) : "failed")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        page.element(
                "p",
                counts.entrySet().stream()
                        .map(count ->
                                StringUtils.capitalize(count.getKey()) + ": " + Amounts.count(count.getValue()) + ".")
                        .collect(Collectors.joining(" ")),
                "class",
                "lead");
        page.element("p", wanted.account(), "class", "account");
        IntStream.range(0, figures.size())
                .forEach(index -> page.add(figures.get(index).markup(index + 1)));
        return page.element("h2", "Each network")
                .add(table(all))
                .warnings(Overview.warningsOf(all))
                .endPage("");
    }

    private static Markup table(List<Overview> all) {
        List<String> columns = Overview.shownColumns(all);
        Markup table = new Markup()
                .open("div", "class", "scroll")
                .open("table")
                .open("thead")
                .open("tr")
                .element("th", "network", "class", "text");
        columns.forEach(column -> table.element("th", Overview.heading(column)));
        table.close("tr").close("thead");
        for (Overview one : all) {
            table.literal("\n").open("tr").element("td", one.caption(), "class", "text");
            if (one.error() == null) {
                columns.forEach(column -> table.element("td", verdict(one.cell(column))));
            } else {
                table.element("td", "Failed: " + one.error(), "class", "text", "colspan", Math.max(1, columns.size()));
            }
            table.close("tr");
        }
        return table.close("table").close("div");
    }
}

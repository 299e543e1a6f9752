package org.directedhierarchy.cli.levels;

import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** Levels as a person reads them: a table of the nodes, from the highest down. */
final class LevelsText {
    private static final int MOST_ROWS = 200;
    private static final int ROWS_AT_EACH_END = 25;
    private static final String NO_VALUE = "-";

    private final Levels levels;
    private final Stats stats;
    private final Page page = new Page();
    private final int rankWidth;
    private final boolean severalComponents;

    private LevelsText(Levels levels) {
        this.levels = levels;
        this.stats = levels.stats();
        this.rankWidth = Math.max(
                "Rank".length(), Integer.toString(levels.nodes().size()).length());
        this.severalComponents =
                !levels.classical() && levels.nodes().stream().anyMatch(node -> Rows.count(node, "componentId") > 0);
    }

    static String of(Levels levels) {
        LevelsText text = new LevelsText(levels);
        if (levels.classical()) {
            text.classicalHeading();
        } else {
            text.heading();
        }
        text.table();
        text.page.warnings(levels.stats().warnings());
        return text.page + levels.explanation().map(why -> "\n\n" + why.text()).orElse("");
    }

    private void heading() {
        page.heading("Trophic levels");
        page.paragraph(stats.extent(levels.weighted()));
        page.field("Incoherence", Words.decimal(stats.number("incoherence"), 3) + " (0 is perfect layers, 1 is none)");
        page.paragraph("Ranks count from 0 at the lowest node" + (severalComponents ? " of each component" : "")
                + ". Where two nodes' intervals overlap, their order is not settled. Any network has levels:"
                + " 'hierarchy analyze' says whether this one is a ladder.");
        if (levels.nodes().stream().anyMatch(node -> node.get("standardError") == null)) {
            page.paragraph("A dash marks a node in a tree, whose levels fit the edges whichever way they point.");
        }
    }

    private void classicalHeading() {
        page.heading("Classical trophic levels (Levine)");
        page.paragraph(stats.extent(levels.weighted()));
        page.field("Basal nodes", Amounts.count(stats.count("basalNodeCount")) + " (at level 1)");
        if (stats.has("incoherenceParameter")) {
            page.field(
                    "Incoherence q", Words.decimal(stats.number("incoherenceParameter"), 3) + " (0 is perfect layers)");
        }
    }

    private void table() {
        page.heading("Nodes, the highest first");
        page.line(
                levels.classical()
                        ? classicalLine("Level", "Omnivory", "Node")
                        : line("Component", "Level", "Error", "Rank", "95% interval", "Node"));
        List<Map<String, Object>> nodes = levels.nodes();
        if (nodes.size() <= MOST_ROWS) {
            nodes.forEach(this::row);
            return;
        }
        nodes.subList(0, ROWS_AT_EACH_END).forEach(this::row);
        page.line(
                "... " + Amounts.count(nodes.size() - 2 * ROWS_AT_EACH_END) + " more. --output FILE writes them all.");
        nodes.subList(nodes.size() - ROWS_AT_EACH_END, nodes.size()).forEach(this::row);
    }

    private void row(Map<String, Object> node) {
        String name = Words.name(Rows.text(node, "name"));
        if (levels.classical()) {
            page.line(classicalLine(decimal(node, "level"), decimal(node, "omnivory"), name));
            return;
        }
        String interval = node.get("rankLow") == null
                ? NO_VALUE
                : Rows.text(node, "rankLow") + " to " + Rows.text(node, "rankHigh");
        page.line(line(
                Rows.text(node, "componentId"),
                decimal(node, "level"),
                decimal(node, "standardError"),
                Rows.text(node, "rank"),
                interval,
                name));
    }

    private String line(String component, String level, String error, String rank, String interval, String name) {
        return (severalComponents ? padded(component, 9) : "")
                + padded(level, 7)
                + padded(error, 6)
                + padded(rank, rankWidth)
                + padded(interval, 2 * rankWidth + 4)
                + name;
    }

    private static String classicalLine(String level, String omnivory, String name) {
        return padded(level, 7) + padded(omnivory, 8) + name;
    }

    private static String padded(String cell, int width) {
        return " ".repeat(Math.max(0, width - cell.length())) + cell + "  ";
    }

    private static String decimal(Map<String, Object> node, String column) {
        return node.get(column) == null ? NO_VALUE : Words.decimal(Rows.number(node, column), 3);
    }
}

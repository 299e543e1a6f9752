package org.directedhierarchy.cli.explain.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.output.internal.Aligned;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.explain.internal.Pull;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Numbers;

/**
 * The answer to {@code --explain}.
 *
 * @param measure "level" or "rating"
 * @param pulls the rows of {@code explain}, with names in place of nodes
 */
public record Explanation(String name, String measure, List<Map<String, Object>> pulls) {
    private static final List<String> COLUMNS =
            List.of("direction", "weight", "neighbourValue", "impliedValue", "pull");
    private static final int MOST_ROWS = 10;

    /** An analysis's keys, with the node that is to be explained. */
    public static Map<String, Object> keys(Map<String, Object> own, Optional<String> name) {
        Map<String, Object> keys = new HashMap<>(own);
        name.ifPresent(node -> keys.put(Pull.NODE.name(), List.of(node)));
        return keys;
    }

    /** Takes the pulls of a run with those keys. */
    public static Explanation of(String name, String measure, List<Pull> pulls, IntFunction<String> names) {
        return new Explanation(
                name,
                measure,
                pulls.stream()
                        .map(pull -> Rows.of(
                                "neighbour", pull.neighbour() < 0 ? null : names.apply(pull.neighbour()),
                                "direction", pull.direction(),
                                "weight", pull.weight(),
                                "neighbourValue", pull.neighbourValue(),
                                "impliedValue", pull.impliedValue(),
                                "pull", pull.pull()))
                        .toList());
    }

    public static Explanation of(String name, String measure, LiveNetwork network, Map<String, Object> keys) {
        String columns = String.join(", ", COLUMNS);
        return new Explanation(
                name,
                measure,
                network.withNodes(Pull.NODE, "--explain", List.of(name))
                        .rows(
                                "Explaining",
                                measure.equals("rating") ? "ranking.explain" : "trophic.explain",
                                "YIELD neighbour, " + columns + " RETURN " + LiveNetwork.nameOf("neighbour")
                                        + " AS neighbour, " + columns,
                                keys));
    }

    public String text() {
        Page page = new Page();
        page.heading("Why " + Words.name(name) + " is there");
        double weight =
                pulls.stream().mapToDouble(row -> Rows.number(row, "weight")).sum();
        if (weight == 0) {
            page.paragraph("It has no edge.");
            return page.toString();
        }
        double value = pulls.stream()
                .mapToDouble(row -> Rows.number(row, "weight") / weight * Rows.number(row, "impliedValue"))
                .sum();
        page.paragraph("Its " + measure + ", " + Words.decimal(value, 3)
                + ", is the weighted mean of what its neighbours imply."
                + largest(1)
                        .map(row -> " It is pulled up most by " + cause(row) + ".")
                        .orElse("")
                + largest(-1)
                        .map(row -> " It is pulled down most by " + cause(row) + ".")
                        .orElse(""));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Pull", "Implies", "Weight", "Cause")));
        pulls.stream()
                .limit(MOST_ROWS)
                .forEach(row -> rows.add(List.of(
                        Words.decimal(Rows.number(row, "pull"), 3),
                        Words.decimal(Rows.number(row, "impliedValue"), 3),
                        Numbers.brief(Rows.number(row, "weight")),
                        cause(row))));
        Aligned.lines(rows).forEach(page::line);
        if (pulls.size() > MOST_ROWS) {
            page.line("... " + Amounts.count(pulls.size() - MOST_ROWS) + " more. --json has them all.");
        }
        return page.toString();
    }

    private Optional<Map<String, Object>> largest(int sign) {
        return pulls.stream()
                .filter(row -> sign * Rows.number(row, "pull") > Ranks.TIE)
                .findFirst();
    }

    private String cause(Map<String, Object> row) {
        if (row.get("direction") == null) {
            return "the draws that each record starts with";
        }
        boolean incoming = Rows.text(row, "direction").equals("IN");
        List<String> words = measure.equals("rating")
                ? List.of("wins or draws against ", "losses or draws against ")
                : List.of("its edge from ", "its edge to ");
        return words.get(incoming ? 0 : 1) + Words.name(Rows.text(row, "neighbour"));
    }
}

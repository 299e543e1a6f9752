package org.directedhierarchy.cli.order;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** An order as a person reads it: whether there are loops, which edges close them, and what comes first. */
final class OrderText {
    static final int EDGES_SHOWN = 20;

    private static final int TANGLES_SHOWN = 10;
    private static final int LAYERS_SHOWN = 20;
    private static final int LONGEST_LOOP_SHOWN = 12;

    private final Ordering ordering;
    private final Stats stats;
    private final Page page = new Page();

    private OrderText(Ordering ordering) {
        this.ordering = ordering;
        this.stats = ordering.stats();
    }

    static String of(Ordering ordering) {
        OrderText text = new OrderText(ordering);
        text.compose();
        return text.page.toString();
    }

    private void compose() {
        boolean tangled = stats.count("tangleCount") > 0;
        String loops = ordering.rules().baseline() == null ? "loops" : "new loops";
        String extent = stats.extent(ordering.weighted()) + extras();
        if (tangled) {
            page.heading(StringUtils.capitalize(loops) + ": cutting "
                    + Amounts.count(stats.count("backwardRelationships"), "edge") + " leaves none");
            page.paragraph(quality() + " " + extent);
            String unit = ordering.grouped() ? "group" : "node";
            groups("Tangles, in which every " + unit + " reaches every other", "Tangle", "tangleId", TANGLES_SHOWN);
            cut();
        } else {
            page.heading("No " + loops + (ordering.hasLoop() ? ", but for self-loops" : ""));
            page.paragraph(extent);
        }
        paid();
        groups(tangled ? "Order, once they are cut" : "Order", "Layer", "layer", LAYERS_SHOWN);
        page.warnings(stats.warnings());
    }

    private String extras() {
        Stream<Object> groups =
                ordering.nodes().stream().map(node -> node.get("rank")).distinct();
        return (ordering.grouped() ? " They form " + Amounts.count(groups.count(), "group") + "." : "")
                + (ordering.rules().baseline() == null
                        ? ""
                        : " The baseline accepts " + Amounts.count(stats.count("acceptedCount"), "edge") + ".")
                + (ordering.rules().keep() == null ? "" : " The edges of --keep stay.");
    }

    private void paid() {
        if (ordering.paid().isEmpty()) {
            return;
        }
        page.heading("Paid: the baseline no longer needs "
                + Amounts.count(ordering.paid().size(), "edge"));
        ordering.paid().stream()
                .limit(EDGES_SHOWN)
                .forEach(edge -> page.line(ends(edge) + " (" + Rows.text(edge, "reason") + ")"));
        int more = ordering.paid().size() - EDGES_SHOWN;
        page.paragraph((more > 0 ? "And " + Amounts.count(more) + " more, which --json lists. " : "")
                + "Remove these rows, so that such a loop cannot come back unseen.");
    }

    /** In full, since the names in a build are long and differ at their ends. */
    private static String ends(Map<String, Object> edge) {
        return Words.plain(Rows.text(edge, "from") + " -> " + Rows.text(edge, "to"));
    }

    private String quality() {
        boolean optimal = Boolean.TRUE.equals(stats.columns().get("isOptimal"));
        if (ordering.weighted()) {
            return "The cut weighs " + weight(stats.number("backwardWeight"))
                    + (optimal
                            ? ", and no lighter one will do."
                            : ", and none can weigh less than " + weight(stats.number("lowerBound")) + ".");
        }
        return optimal
                ? "No fewer will do."
                : "Fewer may do, but at least " + Amounts.count(stats.count("lowerBound")) + " must go.";
    }

    private void cut() {
        page.heading("Edges to cut" + (ordering.weighted() ? ", heaviest first" : ""));
        ordering.cut().stream().limit(EDGES_SHOWN).forEach(edge -> {
            page.line(ends(edge) + (ordering.weighted() ? " (" + weight(Rows.number(edge, "weight")) + ")" : ""));
            List<String> loop = new ArrayList<>(Ordering.loop(edge));
            if (Ordering.isReversed(stats)) {
                Collections.reverse(loop);
            }
            page.field("  closes", loop(loop));
        });
        long more = stats.count("backwardRelationships") - EDGES_SHOWN;
        if (more > 0) {
            page.paragraph("And " + Amounts.count(more) + " more. --cut FILE writes them all.");
        }
    }

    private void groups(String heading, String noun, String column, int most) {
        page.heading(heading);
        SortedMap<Long, List<String>> groups = Rows.namesBy(column, ordering.nodes());
        groups.entrySet().stream()
                .limit(most)
                .forEach(group -> page.field(noun + " " + group.getKey(), Page.some(ordered(group.getValue()))));
        if (groups.size() > most) {
            page.paragraph("And " + Amounts.count(groups.size() - most) + " more. --output FILE writes every node.");
        }
    }

    private List<String> ordered(List<String> names) {
        return ordering.grouped()
                ? names.stream().map(ordering.rules()::groupOf).distinct().toList()
                : names;
    }

    private static String loop(List<String> names) {
        int hidden = names.size() - LONGEST_LOOP_SHOWN;
        return names.stream().limit(LONGEST_LOOP_SHOWN).map(Words::name).collect(Collectors.joining(" -> "))
                + (hidden > 0 ? " -> (" + Amounts.count(hidden) + " more)" : "") + " -> " + Words.name(names.get(0));
    }

    private static String weight(double weight) {
        BigDecimal rounded =
                BigDecimal.valueOf(weight).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}

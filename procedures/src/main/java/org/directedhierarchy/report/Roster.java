package org.directedhierarchy.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.collect.internal.TopK;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.view.Nodes;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.jspecify.annotations.Nullable;

/** The nodes by name: who is where in a sentence, and then all of them, so that a browser's search finds each. */
final class Roster {
    private static final int MOST_LISTED = 2_000;
    private static final int FEW_EDGES = 5;
    private static final int NAMED = 3;
    private static final int MOST_STAGES_TOLD = 8;
    private static final String NO_VALUE = "–";

    private final Findings findings;
    private final Nodes nodes;
    private final Placement levels;
    private final int[] busiestFirst;

    Roster(Findings findings, Nodes nodes, Placement levels) {
        this.findings = findings;
        this.nodes = nodes;
        this.levels = levels;
        busiestFirst = nodes.busiestFirst();
    }

    /** Empty unless the network is a ladder or a cycle. */
    String opening() {
        if (findings.detection().structure() == Structure.LINEAR) {
            int named = Math.min(NAMED, (nodes.count() + 1) / 3);
            return "On top: " + names(surest(1).limit(named)) + ". At the bottom: "
                    + names(surest(-1).limit(named)) + ".";
        }
        return findings.wholeCycle()
                .map(cycle -> {
                    int[] sizes = cycle.stageSizes();
                    int named = sizes.length > MOST_STAGES_TOLD / 2 ? 1 : 2;
                    return "It goes round "
                            + IntStream.range(0, Math.min(MOST_STAGES_TOLD, sizes.length))
                                    .filter(stage -> sizes[stage] > 0)
                                    .mapToObj(stage -> names(members(cycle, stage, nodes.count())
                                                    .limit(named))
                                            + (sizes[stage] > named
                                                    ? " and " + Amounts.count(sizes[stage] - named) + " more"
                                                    : ""))
                                    .collect(Collectors.joining(
                                            " → ", "", sizes.length > MOST_STAGES_TOLD ? " → …" : ""))
                            + " → and back.";
                })
                .orElse("");
    }

    /** The table that goes with the verdict. */
    Markup answer() {
        if (findings.detection().structure() != Structure.LINEAR || nodes.count() <= 3 * Placement.LISTED) {
            return findings.wholeCycle().map(this::stages).orElseGet(this::allLevels);
        }
        return new Markup()
                .element("h2", "The highest and lowest nodes")
                .element(
                        "p",
                        (hasErrors()
                                        ? "These are the surest to be so: a node with few edges may have an extreme level by chance. "
                                        : "")
                                + new Prose(findings).intervals())
                .open("div", "class", "pair")
                .add(table("Highest", surest(1).limit(Placement.LISTED), false))
                .add(table("Lowest", surest(-1).limit(Placement.LISTED), false))
                .close("div");
    }

    /** Empty if the {@link #answer} has listed them. */
    Markup everyone() {
        return findings.detection().structure() == Structure.LINEAR && nodes.count() > 3 * Placement.LISTED
                ? allLevels()
                : new Markup();
    }

    private Markup stages(Cycle whole) {
        List<Cycle> cycles = findings.detection().cycles().cycles();
        int tested = (int) cycles.stream()
                .flatMapToInt(cycle -> IntStream.of(cycle.members()))
                .distinct()
                .count();
        int[] sizes = whole.stageSizes();
        String relation = tested > 0 && tested < nodes.count()
                ? " Of all " + Amounts.count(nodes.count()) + ", " + Amounts.count(tested)
                        + " were shown to pass flow round. Each of the others has the stage that is nearest to its neighbours’."
                : "";
        return new Markup()
                .element("h2", "Who is in each stage")
                .element("p", "The busiest come first." + relation + unlisted())
                .add(Tables.table(
                        "",
                        List.of("Stage", "Nodes", "Names"),
                        3,
                        IntStream.range(0, sizes.length)
                                .mapToObj(stage -> List.of(
                                        String.valueOf(stage),
                                        Amounts.count(sizes[stage]),
                                        names(members(whole, stage, MOST_LISTED))))));
    }

    /** Without a ladder, the order of the levels would say more than is known. */
    private Markup allLevels() {
        boolean ladder = findings.detection().structure() == Structure.LINEAR;
        int[] places = Order.places(levels.order());
        IntStream busiest = IntStream.of(busiestFirst).limit(MOST_LISTED);
        IntStream listed = ladder
                ? busiest.boxed()
                        .sorted(Comparator.comparingInt(node -> -places[node]))
                        .mapToInt(node -> node)
                : busiest;
        return new Markup()
                .element("h2", nodes.count() > MOST_LISTED ? "The busiest nodes" : "Every node")
                .element(
                        "p",
                        (ladder ? "The highest come first. " : "The busiest come first, since no ladder orders them. ")
                                + (ladder && nodes.count() > 3 * Placement.LISTED
                                        ? ""
                                        : new Prose(findings).intervals())
                                + unlisted())
                .add(table("", listed, !findings.detection().cycles().cycles().isEmpty()));
    }

    private String unlisted() {
        return nodes.count() > MOST_LISTED
                ? " Only the " + Amounts.count(MOST_LISTED) + " busiest of the " + Amounts.count(nodes.count())
                        + " nodes are listed."
                : "";
    }

    private Markup table(String title, IntStream listed, boolean withStages) {
        LevelUncertainty uncertainty = findings.uncertainty();
        return new Markup()
                .open("div", "class", "nodes")
                .add(Tables.table(
                        title,
                        List.of("Node", "Level", "Error", withStages ? "Cycle, stage" : "Ranks", "Edges"),
                        1,
                        listed.mapToObj(node -> {
                            Double error = uncertainty == null ? null : uncertainty.standardError(node);
                            return List.of(
                                    nodes.name(node),
                                    Numbers.fixed(levels.value(node), 2),
                                    error == null ? NO_VALUE : "±" + Numbers.fixed(error, 2),
                                    withStages ? stage(node) : ranks(node),
                                    Amounts.count(nodes.degree(node)));
                        })))
                .close("div");
    }

    private String stage(int node) {
        List<Cycle> cycles = findings.detection().cycles().cycles();
        return IntStream.range(0, cycles.size())
                .filter(id -> cycles.get(id).stageOf(node) >= 0)
                .mapToObj(id -> id + ", " + cycles.get(id).stageOf(node))
                .findFirst()
                .orElse(NO_VALUE);
    }

    private String ranks(int node) {
        Long low = bound(node, 1);
        Long high = bound(node, -1);
        return low == null || high == null
                ? NO_VALUE
                : Amounts.count(low) + (low.equals(high) ? "" : "–" + Amounts.count(high));
    }

    /** For a sign of 1 the lowest rank that it could have, and otherwise the highest. */
    private @Nullable Long bound(int node, int sign) {
        LevelUncertainty uncertainty = findings.uncertainty();
        if (uncertainty == null) {
            return null;
        }
        return sign > 0 ? uncertainty.rankLow(node) : uncertainty.rankHigh(node);
    }

    private boolean hasErrors() {
        return bound(0, 1) != null;
    }

    /** The surely high for a sign of 1, and the surely low for −1: by the least extreme rank that each could have. */
    private IntStream surest(int sign) {
        int[] places = Order.places(levels.order());
        // Among thousands, one with a single edge is always at the end by luck. A weight says itself how much an edge
        // counts.
        double enough = findings.graph().isWeighted() || nodes.areFew()
                ? 0
                : Math.min(FEW_EDGES, (double) findings.graph().edgeCount() / nodes.count());
        TopK<Integer> surest = new TopK<>(
                Placement.LISTED,
                Comparator.<Integer, Boolean>comparing(node -> nodes.degree(node) < enough)
                        .thenComparingLong(node -> -sign * Objects.requireNonNullElse(bound(node, sign), 0L))
                        .thenComparingInt(node -> -sign * places[node]));
        IntStream.range(0, nodes.count()).forEach(surest::offer);
        return surest.inOrder().stream().mapToInt(node -> node);
    }

    private IntStream members(Cycle cycle, int stage, int among) {
        return IntStream.of(busiestFirst).limit(among).filter(node -> cycle.stages()[node] == stage);
    }

    private String names(IntStream listed) {
        return listed.mapToObj(nodes::name).collect(Collectors.joining(", "));
    }
}

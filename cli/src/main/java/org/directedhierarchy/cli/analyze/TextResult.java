package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** The result as a person reads it: the verdict first, and the published comparison under it. */
final class TextResult {

    private final Findings findings;
    private final Page page = new Page();

    private TextResult(Findings findings) {
        this.findings = findings;
    }

    /** All that stands under the {@link #verdict}. */
    static String details(Findings findings) {
        TextResult result = new TextResult(findings);
        result.compose();
        return result.page.toString();
    }

    /** With the empty line that follows it. */
    static String verdict(Stats detect, boolean weighted) {
        String structure = detect.text("structure");
        String gloss = switch (structure) {
            case "LINEAR" ->
                Boolean.FALSE.equals(detect.columns().get("beyondDegrees"))
                        ? "a ladder by its degrees alone"
                        : "a ladder";
            case "PERIODIC" -> "a cycle of " + detect.count("clusterCount") + " groups";
            case "NONE" -> "neither a ladder nor a cycle";
            default -> "too little evidence";
        };
        long inside = structure.equals("PERIODIC") ? 0 : detect.count("cycleCount");
        Page page = new Page();
        page.heading("Verdict: " + structure + " (" + gloss + ")"
                + (inside == 0 ? "" : ", with " + Amounts.count(inside, "cycle") + " inside"));
        page.paragraph(detect.text("explanation"));
        page.paragraph(detect.extent(weighted));
        return page + "\n";
    }

    private void compose() {
        if (findings.isCompared()) {
            comparison(findings.compare());
        }
        findings.disagreement().ifPresent(page::paragraph);
        groups();
        findings.cycles().forEach(this::cycle);
        levels(findings.detect());
        page.warnings(findings.warnings());
    }

    private void comparison(Stats compare) {
        page.heading("Published comparison (Gong, Higham and Zygalakis)"
                + (findings.weighted() ? ", ignoring weights" : ""));
        page.field("Preferred model", compare.text("preferredModel"));
        page.field("Log ratio", Words.decimal(compare.number("logLikelihoodRatio"), 2) + " (above 0 favours a cycle)");
        page.field("Best cycle", "k = " + compare.count("clusterCount"));
    }

    private void groups() {
        Collection<List<Position>> groups = findings.groups();
        if (groups.isEmpty()) {
            return;
        }
        page.heading("Groups, in the order of the flow");
        for (List<Position> group : groups) {
            page.field(
                    "Group " + group.get(0).cluster(),
                    Page.some(group.stream().map(Position::name).toList(), NodeNumbering.BY_NAME));
        }
    }

    private void cycle(Ring cycle) {
        Map<String, Object> summary = cycle.summary();
        page.heading(
                "Cycle " + cycle.id() + ": " + Amounts.count(cycle.members().size(), "node") + " in "
                        + Rows.count(summary, "stageCount") + " stages");
        page.paragraph(Amounts.count(Rows.count(summary, "relationshipCount"), "edge") + ", "
                + Amounts.percent(Rows.number(summary, "share")) + " of all, go from one stage to the next (strength "
                + Words.decimal(Rows.number(summary, "strength"), 3) + ", "
                + Amounts.pValue(Rows.number(summary, "pValue")) + ").");
        if (findings.isTheGroups(cycle)) {
            page.paragraph("Its stages are the groups above.");
            return;
        }
        List<List<String>> stages = cycle.stages();
        for (int stage = 0; stage < stages.size(); stage++) {
            page.field("Stage " + stage, Page.some(stages.get(stage)));
        }
    }

    private void degrees(Stats detect) {
        if (detect.has("beyondDegrees")) {
            page.field(
                    "Beyond degrees",
                    (Boolean.TRUE.equals(detect.columns().get("beyondDegrees")) ? "yes" : "no") + " (one-way edges "
                            + Words.decimal(detect.number("oneWayIncoherence"), 3) + ", rewired at random "
                            + Words.decimal(detect.number("degreeIncoherence"), 3) + ")");
        }
    }

    private void levels(Stats detect) {
        page.heading("Levels"
                + (detect.text("structure").equals("LINEAR") ? "" : " (no ladder was shown, so read them with care)"));
        page.field("Incoherence", Words.decimal(detect.number("incoherence"), 3) + " (0 is perfect layers, 1 is none)");
        degrees(detect);
        nodes("Highest", findings.highest());
        List<Position> lowest = new ArrayList<>(findings.lowest());
        Collections.reverse(lowest);
        nodes("Lowest", lowest);
    }

    private void nodes(String title, List<Position> nodes) {
        for (int index = 0; index < nodes.size(); index++) {
            Position node = nodes.get(index);
            page.fieldAsIs(index == 0 ? title : "", Words.decimal(node.level(), 2) + "  " + Words.name(node.name()));
        }
    }
}

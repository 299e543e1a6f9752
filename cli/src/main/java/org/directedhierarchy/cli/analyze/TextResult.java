package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.terminal.Words;

/** The result as a person reads it: the verdict first, and the published comparison under it. */
final class TextResult {

    private final Findings findings;
    private final Page page = new Page();

    private TextResult(Findings findings) {
        this.findings = findings;
    }

    static String of(Findings findings) {
        TextResult result = new TextResult(findings);
        result.compose();
        return result.page.toString();
    }

    private void compose() {
        verdict(findings.detect());
        comparison(findings.compare());
        findings.disagreement().ifPresent(page::paragraph);
        groups();
        levels(findings.detect());
        page.warnings(findings.warnings());
    }

    private void verdict(Stats detect) {
        String structure = detect.text("structure");
        String gloss = switch (structure) {
            case "LINEAR" -> "a ladder";
            case "PERIODIC" -> "a cycle of " + detect.count("clusterCount") + " groups";
            case "NONE" -> "neither a ladder nor a cycle";
            default -> "too little evidence";
        };
        page.heading("Verdict: " + structure + " (" + gloss + ")");
        page.paragraph(detect.text("explanation"));
        page.paragraph(detect.extent(findings.weighted()));
    }

    private void comparison(Stats compare) {
        page.heading("Published comparison (Gong, Higham and Zygalakis)"
                + (findings.weighted() ? ", ignoring weights" : ""));
        page.field("Preferred model", compare.text("preferredModel"));
        page.field("Log ratio", Words.decimal(compare.number("logLikelihoodRatio"), 2) + " (above 0 favours a cycle)");
        page.field("Best cycle", "k = " + compare.count("clusterCount"));
    }

    private void groups() {
        if (findings.groups().isEmpty()) {
            return;
        }
        page.heading("Groups, in the order of the flow");
        for (List<Position> group : findings.groups()) {
            page.field(
                    "Group " + group.get(0).cluster(),
                    Page.some(group.stream().map(Position::name).toList()));
        }
    }

    private void levels(Stats detect) {
        page.heading("Levels"
                + (detect.text("structure").equals("LINEAR") ? "" : " (no ladder was shown, so read them with care)"));
        page.field("Incoherence", Words.decimal(detect.number("incoherence"), 3) + " (0 is perfect layers, 1 is none)");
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

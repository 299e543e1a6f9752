package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.database.Refusal;
import org.directedhierarchy.cli.terminal.Words;

/** The result as a person reads it: the verdict first, and the published comparison under it. */
final class TextResult {
    private static final String INDENT = "  ";
    private static final int NAMES_PER_GROUP = 5;

    private final Findings findings;
    private final List<String> lines = new ArrayList<>();

    private TextResult(Findings findings) {
        this.findings = findings;
    }

    static String of(Findings findings) {
        TextResult result = new TextResult(findings);
        result.compose();
        return String.join("\n", result.lines);
    }

    private void compose() {
        verdict(findings.detect());
        comparison(findings.compare());
        findings.disagreement().ifPresent(why -> lines.add(Words.wrapped(INDENT, why)));
        groups();
        levels(findings.detect());
        if (!findings.warnings().isEmpty()) {
            heading("Warnings");
            findings.warnings().forEach(warning -> lines.add(Words.wrapped(INDENT + "- ", Refusal.inOptions(warning))));
        }
    }

    private void verdict(Stats detect) {
        String structure = detect.text("structure");
        String gloss = switch (structure) {
            case "LINEAR" -> "a ladder";
            case "PERIODIC" -> "a cycle of " + detect.count("clusterCount") + " groups";
            case "NONE" -> "neither a ladder nor a cycle";
            default -> "too little evidence";
        };
        lines.add("Verdict: " + structure + " (" + gloss + ")");
        lines.add(Words.wrapped(INDENT, detect.text("explanation")));
        lines.add(INDENT + "Analysed: " + Words.count(detect.count("nodeCount"), "node") + " and "
                + Words.count(detect.count("relationshipCount"), findings.weighted() ? "weighted edge" : "edge")
                + ", the largest " + detect.text("component").toLowerCase(Locale.ROOT) + " component.");
    }

    private void comparison(Stats compare) {
        heading("Published comparison (Gong, Higham and Zygalakis)"
                + (findings.weighted() ? ", ignoring weights" : ""));
        field("Preferred model", compare.text("preferredModel"));
        field("Log ratio", Words.decimal(compare.number("logLikelihoodRatio"), 2) + " (above 0 favours a cycle)");
        field("Best cycle", "k = " + compare.count("clusterCount"));
    }

    private void groups() {
        if (findings.groups().isEmpty()) {
            return;
        }
        heading("Groups, in the order of the flow");
        for (List<Position> group : findings.groups()) {
            int more = group.size() - NAMES_PER_GROUP;
            field(
                    "Group " + group.get(0).cluster(),
                    group.stream()
                            .limit(NAMES_PER_GROUP)
                            .map(node -> Words.name(node.name()))
                            .collect(Collectors.joining(
                                    ", ", "", more > 0 ? " and " + Words.count(more, "other") : "")));
        }
    }

    private void levels(Stats detect) {
        heading("Levels"
                + (detect.text("structure").equals("LINEAR") ? "" : " (no ladder was shown, so read them with care)"));
        field("Incoherence", Words.decimal(detect.number("incoherence"), 3) + " (0 is perfect layers, 1 is none)");
        nodes("Highest", findings.highest());
        List<Position> lowest = new ArrayList<>(findings.lowest());
        Collections.reverse(lowest);
        nodes("Lowest", lowest);
    }

    private void nodes(String title, List<Position> nodes) {
        for (int index = 0; index < nodes.size(); index++) {
            Position node = nodes.get(index);
            lines.add(label(index == 0 ? title : "") + Words.decimal(node.level(), 2) + "  " + Words.name(node.name()));
        }
    }

    private void heading(String text) {
        lines.add("");
        lines.add(text);
    }

    private void field(String name, String value) {
        lines.add(Words.wrapped(label(name), value));
    }

    private static String label(String name) {
        return String.format(Locale.ROOT, "%s%-17s", INDENT, name.isEmpty() ? "" : name + ":");
    }
}

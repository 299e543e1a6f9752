package org.directedhierarchy.report;

import java.util.ArrayList;
import java.util.List;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;

/** What a call analysed, in the words of its keys. */
final class Account {
    private Account() {}

    static String of(Config config) {
        List<String> sentences = new ArrayList<>(List.of(arrow(config)
                + (config.get(SubgraphKeys.ORIENTATION) == Orientation.REVERSE ? ", turned round." : ".")));
        config.find(SourceKeys.GROUP_PROPERTY)
                .ifPresent(name -> sentences.add("Nodes with the same " + name + " are one."));
        config.find(SubgraphKeys.WEIGHT_PROPERTY).ifPresent(name -> sentences.add("It weighs its " + name + "."));
        config.find(SelectionKeys.RELATIONSHIP_FILTER).stream()
                .flatMap(List::stream)
                .forEach(text -> sentences.add("Only edges with " + text + " count."));
        config.find(SelectionKeys.NODE_FILTER).stream()
                .flatMap(List::stream)
                .forEach(text -> sentences.add("Only nodes with " + text + " count."));
        config.find(SelectionKeys.TIME_PROPERTY).ifPresent(name -> sentences.add("Times are in " + name + "."));
        config.find(SelectionKeys.SINCE).ifPresent(time -> sentences.add("Only edges since " + time + " count."));
        config.find(SelectionKeys.UNTIL).ifPresent(time -> sentences.add("Only edges until " + time + " count."));
        config.find(SelectionKeys.WINDOW)
                .ifPresent(span -> sentences.add("Only the last window of " + span + " counts."));
        config.find(SelectionKeys.HALF_LIFE)
                .ifPresent(span -> sentences.add("Weights fade with a half-life of " + span + "."));
        return String.join(" ", sentences);
    }

    private static String arrow(Config config) {
        return config.find(SourceKeys.PATTERN)
                .map(path -> "An arrow runs from the first node to the last of " + path)
                .or(() -> config.find(SourceKeys.STATE_PROPERTY)
                        .map(state -> "An arrow is a step from one " + state + " to the next"
                                + config.find(SourceKeys.CASE_PROPERTY)
                                        .map(name -> " of the same " + name)
                                        .orElse("")))
                .or(() -> config.find(SubgraphKeys.RELATIONSHIP_TYPES)
                        .map(types -> "An arrow is a relationship" + named(" of the type ", types)
                                + named(
                                        " between nodes labelled ",
                                        config.find(SubgraphKeys.NODE_LABELS).orElse(List.of()))))
                .orElse("An arrow runs from source to target of a row that the query gave");
    }

    private static String named(String words, List<String> names) {
        return names.isEmpty() || names.contains(SubgraphKeys.ANY) ? "" : words + String.join(" or ", names);
    }
}

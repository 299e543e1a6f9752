package org.directedhierarchy.cli.order;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.internal.annotate.Annotations;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.order.OrderAnalysis;
import org.directedhierarchy.selection.internal.FlagKeys;
import org.jspecify.annotations.Nullable;

/**
 * A baseline, edges to keep and groups, as the properties that a database would hold them in.
 *
 * @param groups by name, and empty if nodes are ordered
 */
record FileRules(@Nullable PairFile baseline, @Nullable PairFile keep, Map<String, String> groups)
        implements Annotations {
    static final FileRules NONE = new FileRules(null, null, Map.of());

    private static final String ACCEPTED = "accepted";

    Map<String, Object> keys() {
        Map<String, Object> keys = new HashMap<>();
        // A project without debts has a baseline without rows.
        if (baseline != null && !baseline.pairs().isEmpty()) {
            keys.put(FlagKeys.ACCEPTED.name(), ACCEPTED);
        }
        if (keep != null) {
            keys.put(FlagKeys.KEEP.name(), "keep");
        }
        if (!groups.isEmpty()) {
            keys.put(OrderAnalysis.GROUP_PROPERTY.name(), "group");
        }
        return keys;
    }

    /** What is ordered in a node's place. */
    String groupOf(String name) {
        return groups.getOrDefault(name, name);
    }

    @Override
    public @Nullable Object property(String name) {
        return groups.get(name);
    }

    @Override
    public void flag(String property, BiPredicate<String, String> flagIfPresent) {
        PairFile file = Objects.requireNonNull(property.equals(ACCEPTED) ? baseline : keep);
        boolean any = false;
        for (PairFile.Pair edge : file.pairs()) {
            any |= flagIfPresent.test(edge.first(), edge.second());
        }
        if (!any) {
            throw file.fault("it matches no edge of the network."
                    + file.pairs().stream()
                            .limit(1)
                            .map(edge -> " Its first runs from " + Words.quoted(edge.first()) + " to "
                                    + Words.quoted(edge.second()) + ".")
                            .collect(Collectors.joining())
                    + (property.equals(ACCEPTED) ? " If every debt has been paid, leave only its first row." : ""));
        }
    }
}

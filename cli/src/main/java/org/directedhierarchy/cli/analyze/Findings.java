package org.directedhierarchy.cli.analyze;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Few;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.message.Amounts;

/** What the analyses found. The comparison is always without weights, and has no columns if it was left out, and the rest has them if there are any. */
record Findings(
        Stats detect, Stats compare, List<Position> nodes, List<Ring> cycles, boolean weighted, boolean errorsFailed) {
    private static final int NAMED_NODES = 5;
    // Levels closer than the solver's accuracy tie, so that rounding noise does not order them.
    private static final Comparator<Position> BY_LEVEL = Comparator.<Position>comparingLong(
                    node -> Math.round(node.level() / Ranks.TIE))
            .thenComparing(Position::name, NodeNumbering.BY_NAME);

    Findings(Stats detect, Stats compare, List<Position> nodes, List<Ring> cycles, boolean weighted) {
        this(detect, compare, nodes, cycles, weighted, false);
    }

    boolean isCompared() {
        return !compare.columns().isEmpty();
    }

    Findings withFailedErrors() {
        return new Findings(detect, compare, nodes, cycles, weighted, true);
    }

    List<Position> lowest() {
        return first(BY_LEVEL);
    }

    List<Position> highest() {
        return first(BY_LEVEL.reversed());
    }

    /** The nodes of each group of a cycle, in the order of the flow. */
    Collection<List<Position>> groups() {
        return nodes.stream()
                .filter(node -> node.cluster() != null)
                .collect(Collectors.groupingBy(Position::cluster, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Whether a cycle's stages only repeat the {@link #groups}. */
    boolean isTheGroups(Ring cycle) {
        if (!detect.has("clusterCount") || 2 * cycle.members().size() <= nodes.size()) {
            return false;
        }
        Map<String, Position> byId = nodes.stream().collect(Collectors.toMap(Position::id, node -> node));
        return cycle.members().stream()
                .allMatch(member -> byId.containsKey(member.id())
                        && Objects.equals(byId.get(member.id()).cluster(), member.stage()));
    }

    int exitCode() {
        return detect.converged() && (!isCompared() || compare.converged()) && !errorsFailed
                ? Exit.OK
                : Exit.UNCONVERGED;
    }

    List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(detect.warnings());
        compare.warnings().stream()
                .filter(warning -> !detect.warnings().contains(warning))
                .forEach(warning -> warnings.add("In the comparison: " + warning));
        if (isCompared() && compare.count("relationshipCount") != detect.count("relationshipCount")) {
            warnings.add("The comparison ignores weights, so it also counts the relationships of weight 0. Its network"
                    + " has " + Amounts.count(compare.count("relationshipCount"), "edge") + ".");
        }
        if (errorsFailed) {
            warnings.add("The solver did not converge for the levels' standard errors, so they are left out.");
        }
        return List.copyOf(warnings);
    }

    /** Why the verdict and the comparison differ, if they do. */
    Optional<String> disagreement() {
        String structure = detect.text("structure");
        if (structure.equals(compare.text("preferredModel"))) {
            return structure.equals("PERIODIC") && detect.count("clusterCount") != compare.count("clusterCount")
                    ? Optional.of(
                            "The two count the groups differently, because the comparison takes the k that best"
                                    + " fits which nodes are linked, and the verdict the k that best fits the edges' directions.")
                    : Optional.empty();
        }
        return isCompared() ? Optional.of("The two disagree, because " + reason(structure)) : Optional.empty();
    }

    private String reason(String structure) {
        if (structure.equals("NONE")) {
            return "the comparison must name one of its two models, even where neither predicts the edges' directions.";
        }
        if (structure.equals("UNDECIDED")) {
            return "the comparison always names a winner, while the verdict needs more evidence than this network gives.";
        }
        if (weighted) {
            return "the verdict follows the weighted directions of the edges, while the comparison ignores weights and"
                    + " scores which nodes are linked.";
        }
        double better = Math.max(compare.number("periodicLogLikelihood"), compare.number("linearLogLikelihood"));
        if (compare.number("randomLogLikelihood") > better) {
            return "both of the comparison's models fit this network worse than a random graph, so its ratio says"
                    + " little: rely on the verdict.";
        }
        return "the comparison scores which nodes are linked and which are not, while the verdict tests only whether"
                + " the directions of unseen edges can be predicted.";
    }

    private List<Position> first(Comparator<Position> order) {
        return Few.first(Math.min(NAMED_NODES, nodes.size() / 2), nodes, order);
    }
}

package org.directedhierarchy.explain.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What one neighbour says of a node's level or rating, which is the weighted mean of all that they imply.
 *
 * @param neighbour −1 for the draws against a player of rating 0, which have no edge either
 * @param incoming whether the edge enters the node
 * @param pull its share of the weight, times how far above the node's value it would have it. The pulls add up to 0.
 */
public record Pull(
        int neighbour,
        int edge,
        boolean incoming,
        double weight,
        double neighbourValue,
        double impliedValue,
        double pull) {
    public static final Key<List<?>> NODE =
            Key.of("node", Types.items("a node")).required();

    /** The graph's node that the key {@code node} names. Throws an {@link InputException} if there is none. */
    public static int nodeOf(Run<?> run) {
        // The members of one group are one node.
        List<Long> given = run.call().config().get(NODE).stream()
                .map(node -> run.call().source().idOf(node, NODE.term()))
                .distinct()
                .toList();
        if (given.size() != 1) {
            throw new InputException(
                    Diagnostic.of("badValue", NODE.term(), " must be one node, but " + given.size() + " were given."));
        }
        long id = given.get(0);
        return IntStream.range(0, run.graph().nodeCount())
                .filter(node -> run.network().nodeIds()[node] == id)
                .findFirst()
                .orElseThrow(() -> new InputException(Diagnostic.of(
                                "outside", "The node of ", NODE.term(), " is not in the analysed network.")
                        .advise("Check the selection, or use ", Term.setting("component", ComponentChoice.ALL), ".")));
    }

    public static List<Pull> ofLevel(Run<?> run, double[] levels) {
        return of(run, node -> levels[node], edge -> 1, 0);
    }

    /**
     * The largest first.
     *
     * @param climb how far above its source an edge would have its target
     * @param shrinkage the weight of the draws, or 0
     */
    public static List<Pull> of(Run<?> run, IntToDoubleFunction values, IntToDoubleFunction climb, double shrinkage) {
        Digraph graph = run.graph();
        int node = nodeOf(run);
        List<Pull> rows = new ArrayList<>();
        for (int other = 0; other < graph.nodeCount(); other++) {
            run.call().work().checkpoint(other);
            for (boolean incoming : new boolean[] {true, false}) {
                int edge = incoming ? graph.findEdge(other, node) : graph.findEdge(node, other);
                if (edge >= 0) {
                    double value = values.applyAsDouble(other);
                    rows.add(new Pull(
                            other,
                            edge,
                            incoming,
                            graph.weight(edge),
                            value,
                            value + (incoming ? 1 : -1) * climb.applyAsDouble(edge),
                            0));
                }
            }
        }
        if (shrinkage > 0) {
            rows.add(new Pull(-1, -1, false, shrinkage, 0, 0, 0));
        }
        double total = rows.stream().mapToDouble(Pull::weight).sum();
        return rows.stream()
                .map(row -> row.pulling(row.weight / total * (row.impliedValue - values.applyAsDouble(node))))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.pull)))
                .toList();
    }

    /** IN, OUT, or null without a neighbour. */
    public @Nullable String direction() {
        if (neighbour < 0) {
            return null;
        }
        return incoming ? "IN" : "OUT";
    }

    private Pull pulling(double strength) {
        return new Pull(neighbour, edge, incoming, weight, neighbourValue, impliedValue, strength);
    }
}

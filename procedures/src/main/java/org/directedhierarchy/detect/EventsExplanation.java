package org.directedhierarchy.detect;

import static org.directedhierarchy.message.Amounts.pValue;
import static org.directedhierarchy.message.Amounts.percent;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.work.Work;

/** What the events say, in a few sentences with the user's own names. */
record EventsExplanation(Counts counts, Digraph graph, IntFunction<String> names, Work work) {
    private static final int LONGEST_NAMED = 12;

    String periodic(int clusterCount) {
        double netShare = EventScale.total(EventScale.netFlow(graph, work), work) / EventScale.total(graph, work);
        return "The network is a cycle of " + clusterCount + " groups"
                + mainLoop(": ").orElse(".")
                + " The net flow is " + percent(netShare) + " of all flow. " + evidence()
                + String.format(
                        Locale.ROOT,
                        ": they go round (%s), in a turn of %.1f steps with a coherence of %.2f. ",
                        pValue(counts.circulationPValue()),
                        counts.rotation().orElseThrow().period(),
                        counts.coherence())
                + Explanation.strength("cycle", counts.circulation()) + ".";
    }

    String notPeriodic(Structure structure, Cycles cycles) {
        String whole = structure == Structure.LINEAR
                ? "The network is a ladder. " + evidence() + ": one order of the nodes accounts for their directions ("
                        + pValue(counts.ladderPValue()) + "). " + Explanation.strength("ladder", counts.ladder())
                        + ", against " + Explanation.figure(counts.circulation()) + " for what goes round."
                : "The network shows neither a ladder nor a cycle. " + evidence() + ": "
                        + (counts.circulates()
                                ? "some of their flow goes round, with a strength of "
                                        + Explanation.figure(counts.circulation()) + ", but not in one rotation."
                                : "they lean no more than chance would have them.");
        return whole + loopInside() + (cycles.cycles().isEmpty() ? "" : " " + Explanation.inside(cycles));
    }

    /** What to add, after a space, where hidden pairs have decided. */
    String aside(Structure structure) {
        return structure == Structure.NONE && counts.showsLadder()
                ? " By weight alone a ladder would have a strength of " + Explanation.figure(counts.ladder())
                        + ", but that may rest on a few heavy pairs." + loopInside()
                : loopInside();
    }

    /** Chance alone makes loops in a net flow. */
    private String loopInside() {
        return counts.circulates() ? mainLoop(" The loop ").orElse("") : "";
    }

    private Optional<String> mainLoop(String opening) {
        return counts.mainLoops().stream().findFirst().map(loop -> {
            int[] nodes = loop.nodes();
            String named =
                    IntStream.of(nodes).limit(LONGEST_NAMED).mapToObj(names).collect(Collectors.joining(" → "));
            return opening + named
                    + (nodes.length > LONGEST_NAMED
                            ? " → (" + Amounts.count(nodes.length - LONGEST_NAMED) + " more)"
                            : "")
                    + " → " + names.apply(nodes[0]) + " carries " + percent(Math.floor(100 * loop.share()) / 100)
                    + " of the net flow.";
        });
    }

    private String evidence() {
        return counts.unit() == 0
                ? "The evidence is the weights, taken as exact amounts"
                : "The evidence is the weights, taken as "
                        + Amounts.count(Math.round(EventScale.total(graph, work) / counts.unit()), "separate event");
    }
}

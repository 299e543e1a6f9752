package org.directedhierarchy.detect;

import static org.directedhierarchy.message.Amounts.count;
import static org.directedhierarchy.message.Amounts.pValue;
import static org.directedhierarchy.message.Amounts.percent;

import java.util.Locale;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.degrees.Rewiring;
import org.jspecify.annotations.Nullable;

/** A verdict as one or two sentences that can be pasted into a report. */
final class Explanation {
    private static final double PERFECT_LAYERS = 1e-12;
    /** Two incoherences that are closer get a third decimal. */
    private static final double CLEAR_DIFFERENCE = 0.02;

    private final HeldOutTest test;
    private final String levels;
    private final String phases;
    private final String pairs;

    private Explanation(HeldOutTest test) {
        this.test = test;
        levels = percent(test.levels().accuracy());
        phases = percent(test.phases().accuracy());
        pairs = count(test.levels().count(), "hidden edge");
    }

    static String of(Shape shape, Cycles cycles, @Nullable Rewiring rewiring, double incoherence) {
        Explanation words = new Explanation(shape.verdict().test());
        Shape.Turn turn = shape.turn();
        if (turn != null) {
            return words.cycle(turn);
        }
        boolean holdsCycles = !cycles.cycles().isEmpty();
        String whole = switch (shape.verdict().structure()) {
            case LINEAR -> words.ladder(rewiring, cycles);
            case NONE -> words.neither(holdsCycles);
            default -> "The structure is undecided: " + words.obstacle() + "; " + layering(incoherence) + ".";
        };
        return holdsCycles ? whole + " " + inside(cycles) : whole;
    }

    private String cycle(Shape.Turn turn) {
        String opening = "The network is a cycle of " + turn.clusterCount() + " groups: ";
        String scores = " predict the direction of " + phases + " of " + pairs + " (" + pValue(test.periodicPValue())
                + "), against " + levels + " for levels and 50% for chance.";
        LeadingCycle leading = turn.leading();
        if (leading == null) {
            return opening + "phases" + scores;
        }
        return opening + percent(leading.spread().share())
                + " of its one-way edges go from one group to the next, and the last leads back to the first ("
                + pValue(leading.cycle().pValue()) + "). Phases" + scores;
    }

    private String ladder(@Nullable Rewiring rewiring, Cycles cycles) {
        int cycleCount = cycles.cycles().size();
        String inside = cycleCount == 0 ? "" : cycleCount == 1 ? "a cycle inside" : "cycles inside";
        String scores = "levels predict the direction of " + levels + " of " + pairs + " ("
                + pValue(test.linearPValue()) + "), against 50% for chance";
        String ladder = "The network is a ladder" + (inside.isEmpty() ? "" : " with " + inside);
        if (rewiring == null || rewiring.beyondDegrees() == null) {
            return ladder + ": " + scores + "; too few of its edges can be rewired to tell whether that is more than"
                    + " its nodes' degrees.";
        }
        if (Boolean.TRUE.equals(rewiring.beyondDegrees())) {
            return ladder + (inside.isEmpty() ? ", with" : ", and has") + " layers in the wiring: " + scores
                    + ", and it is more layered than random wiring with the same degrees (" + incoherences(rewiring)
                    + ").";
        }
        return "The network ranks senders and receivers only" + (inside.isEmpty() ? "" : ", with " + inside) + ": "
                + scores + ", but it is not clearly more layered than random wiring with the same degrees ("
                + incoherences(rewiring) + ").";
    }

    private String neither(boolean holdsCycles) {
        return (holdsCycles
                        ? "As a whole the network is neither a ladder nor one cycle"
                        : "The network shows neither a ladder nor a cycle")
                + ": levels predict the direction of " + levels + " of " + pairs + " and phases of " + phases
                + ", neither significantly above the 50% of chance.";
    }

    private String obstacle() {
        if (test.levels().count() == 0) {
            return "every edge runs equally both ways, so there is no direction to test";
        }
        if (test.predictedPairs() == 0) {
            return "as in a tree or a single ring, no edge can be predicted from the others, so there is nothing to test";
        }
        String scores = "levels predict the direction of " + levels + " of " + pairs + " and phases of " + phases;
        return test.predictedPairs() < Verdict.ENOUGH_PREDICTIONS
                ? scores + ", but only " + count(test.predictedPairs(), "edge") + " could be predicted, too few to tell"
                : scores
                        + ", so directions are not random, but the evidence singles out neither a ladder nor one cycle";
    }

    private static String inside(Cycles cycles) {
        Cycle largest = cycles.cycles().get(0);
        int cycleCount = cycles.cycles().size();
        return (cycleCount == 1 ? "In one cycle, " : "In the largest of " + cycleCount + " cycles, ")
                + count(largest.members().length, "node") + " pass flow round " + largest.stageCount()
                + " stages, over " + count(largest.forwardEdges().length, "edge") + " (" + percent(largest.share())
                + " of all, " + pValue(largest.pValue()) + ").";
    }

    private static String incoherences(Rewiring rewiring) {
        boolean clear = Math.abs(rewiring.incoherence() - rewiring.meanOfDraws()) >= CLEAR_DIFFERENCE;
        return clear
                ? String.format(
                        Locale.ROOT, "incoherence %.2f against %.2f", rewiring.incoherence(), rewiring.meanOfDraws())
                : String.format(
                        Locale.ROOT, "incoherence %.3f against %.3f", rewiring.incoherence(), rewiring.meanOfDraws());
    }

    private static String layering(double incoherence) {
        return incoherence < PERFECT_LAYERS
                ? "as it stands, the network is perfectly layered (incoherence 0)"
                : String.format(
                        Locale.ROOT,
                        "its incoherence is %.2f, on a scale from 0 (perfect layers) to 1 (no net upward flow)",
                        incoherence);
    }
}

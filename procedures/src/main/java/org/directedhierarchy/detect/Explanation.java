package org.directedhierarchy.detect;

import static org.directedhierarchy.message.Amounts.count;
import static org.directedhierarchy.message.Amounts.pValue;
import static org.directedhierarchy.message.Amounts.percent;

import java.util.Locale;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.degrees.Rewiring;
import org.jspecify.annotations.Nullable;

/** A verdict as a few sentences that can be pasted into a report. */
final class Explanation {
    private static final double PERFECT_LAYERS = 1e-12;
    /** Two incoherences that are closer get a third decimal. */
    private static final double CLEAR_DIFFERENCE = 0.02;

    private static final double FAINT = 0.05;
    private static final double STRONG = 0.25;

    private final HeldOutContest test;
    private final Strengths strengths;
    private final String pairs;

    Explanation(HeldOutContest test, Strengths strengths) {
        this.test = test;
        this.strengths = strengths;
        pairs = count(test.testedPairs(), "hidden edge");
    }

    String periodic(MainCycle whole, int clusterCount, boolean weighted) {
        String phases = test.periodicAccuracy() > 0.5
                ? ", and phases predict the direction of " + percent(test.periodicAccuracy()) + " of " + pairs
                : "";
        return "The network is a cycle of " + clusterCount + " groups"
                + (whole.count() == 1
                        ? ": "
                        : ", in " + count(whole.count(), whole.separate() ? "separate part" : "overlapping part")
                                + ": ")
                + percent(whole.ahead())
                + (weighted ? " of its weight goes" : " of its one-way edges go")
                + " from one group to the next, against " + percent(whole.behind())
                + " the other way, and the last leads back to the first ("
                + pValue(whole.largest().pValue()) + "). "
                + strength("cycle", strengths.cycle()) + phases + ".";
    }

    String notPeriodic(Cycles cycles, @Nullable Rewiring rewiring, double incoherence) {
        boolean holdsCycles = !cycles.cycles().isEmpty();
        String whole = switch (test.structure()) {
            case LINEAR -> ladder(rewiring, cycles) + " " + strength("ladder", strengths.ladder()) + ".";
            case NONE -> neither(holdsCycles);
            default -> "The structure is undecided: " + obstacle() + "; " + layering(incoherence) + ".";
        };
        return holdsCycles ? whole + " " + inside(cycles) : whole;
    }

    private String ladder(@Nullable Rewiring rewiring, Cycles cycles) {
        int cycleCount = cycles.cycles().size();
        String inside = cycleCount == 0 ? "" : cycleCount == 1 ? "a cycle inside" : "cycles inside";
        String scores = "levels predict the direction of " + percent(test.linearAccuracy()) + " of " + pairs + " ("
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
                + ": levels do not clearly beat a coin on the directions of " + pairs
                + (holdsCycles ? "." : ", and nor does any cycle of groups.");
    }

    private String obstacle() {
        if (test.testedPairs() == 0) {
            return "every edge runs equally both ways, so there is no direction to test";
        }
        if (test.predictedPairs() == 0) {
            return "as in a tree or a single ring, no edge can be predicted from the others, so there is nothing to test";
        }
        return "levels do not clearly beat a coin, but only " + count(test.predictedPairs(), "edge")
                + " could be predicted, too few to tell";
    }

    static String strength(String what, double strength) {
        String word = strength < FAINT ? "faint" : strength < STRONG ? "moderate" : "strong";
        return "The " + what + " is " + word + ", with a strength of " + figure(strength) + " out of 1";
    }

    static String figure(double strength) {
        return String.format(Locale.ROOT, strength < FAINT ? "%.3f" : "%.2f", strength);
    }

    static String inside(Cycles cycles) {
        Cycle largest = cycles.cycles().get(0);
        int cycleCount = cycles.cycles().size();
        return (cycleCount == 1 ? "In one cycle, " : "In the largest of " + cycleCount + " cycles, ")
                + count(largest.members().length, "node") + " pass flow round " + largest.stageCount()
                + " stages, over " + count(largest.forwardEdges().length, "edge") + " (" + percent(largest.share())
                + " of all, strength " + figure(largest.strength()) + ", " + pValue(largest.pValue()) + ").";
    }

    private static String incoherences(Rewiring rewiring) {
        boolean clear = Math.abs(rewiring.incoherence() - rewiring.meanOfDraws()) >= CLEAR_DIFFERENCE;
        String figures = clear ? "%.2f against %.2f" : "%.3f against %.3f";
        return "incoherence " + String.format(Locale.ROOT, figures, rewiring.incoherence(), rewiring.meanOfDraws())
                + ", on one-way edges without weights";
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

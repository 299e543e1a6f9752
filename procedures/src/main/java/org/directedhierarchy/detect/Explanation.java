package org.directedhierarchy.detect;

import java.util.Locale;

/** A verdict as one sentence that can be pasted into a report. */
final class Explanation {
    private static final double PERFECT_LAYERS = 1e-12;
    private static final double SMALLEST_P_SHOWN = 0.001;

    private Explanation() {}

    static String of(Verdict verdict, HeldOutTest test, double incoherence) {
        String levels = percent(test.levels().accuracy());
        String phases = percent(test.phases().accuracy());
        String pairs = count(test.levels().count(), "hidden edge");
        CycleFit cycle = verdict.cycle();
        if (cycle != null) {
            return "The network is a cycle of " + cycle.clusterCount() + " groups: phases predict the direction of "
                    + phases + " of " + pairs + " (" + pValue(test.periodicPValue()) + "), against " + levels
                    + " for levels and 50% for chance.";
        }
        if (verdict.structure() == Structure.LINEAR) {
            return "The network is a linear hierarchy: levels predict the direction of " + levels + " of " + pairs
                    + " (" + pValue(test.linearPValue())
                    + "), against 50% for chance; phases, which can follow a line too, reach " + phases
                    + " but show no closed cycle.";
        }
        if (verdict.structure() == Structure.NONE) {
            return "The network shows neither a hierarchy nor a cycle: levels predict the direction of " + levels
                    + " of " + pairs + " and phases of " + phases
                    + ", neither significantly above the 50% of chance.";
        }
        return "The structure is undecided: " + obstacle(test, levels, phases, pairs) + "; " + layering(incoherence)
                + ".";
    }

    private static String obstacle(HeldOutTest test, String levels, String phases, String pairs) {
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
                        + ", so directions are not random, but the evidence singles out neither a hierarchy nor a cycle";
    }

    private static String layering(double incoherence) {
        return incoherence < PERFECT_LAYERS
                ? "as it stands, the network is perfectly layered (incoherence 0)"
                : String.format(
                        Locale.ROOT,
                        "its incoherence is %.2f, on a scale from 0 (perfect layers) to 1 (no net upward flow)",
                        incoherence);
    }

    /** Only a perfect score shows as 100%. */
    private static String percent(double share) {
        long rounded = Math.round(100 * share);
        return rounded == 100 && share < 1 ? "over 99%" : rounded + "%";
    }

    private static String pValue(double p) {
        return p < SMALLEST_P_SHOWN ? "p < " + SMALLEST_P_SHOWN : String.format(Locale.ROOT, "p = %.3f", p);
    }

    private static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}

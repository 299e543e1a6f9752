package org.directedhierarchy.report;

import java.util.Arrays;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Hierarchy;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.uncertainty.LevelUncertainty;

/** The findings in words. */
record Prose(Findings findings) {
    String headline() {
        int cycleCount = findings.detection().cycles().cycles().size();
        String inside =
                cycleCount == 0 ? "" : ", with " + (cycleCount == 1 ? "a cycle" : cycleCount + " cycles") + " inside";
        return switch (structure()) {
            case LINEAR ->
                (Boolean.FALSE.equals(findings.detection().beyondDegrees())
                                ? "The flow is a ladder by its degrees alone"
                                : "The flow is a ladder")
                        + inside;
            case PERIODIC -> "The flow is a cycle of " + findings.phases().clusterCount() + " stages";
            case NONE ->
                cycleCount == 0 ? "The flow is neither a ladder nor a cycle" : "The flow has no overall shape" + inside;
            case UNDECIDED ->
                cycleCount == 0
                        ? "The evidence does not decide between a ladder, a cycle and neither"
                        : "The overall shape is undecided" + inside;
        };
    }

    /** The verdict's own, in the page's one word for a stage. */
    String explanation() {
        return findings.detection()
                .explanation()
                .replaceAll("(\\d) groups\\b", "$1 stages")
                .replace("one group to the next", "one stage to the next");
    }

    String intervals() {
        LevelUncertainty uncertainty = findings.uncertainty();
        if (uncertainty == null) {
            return "The levels’ errors were not estimated.";
        }
        if (uncertainty.standardError(0) == null) {
            return "These levels have no errors or intervals: in a tree, levels fit the edges whichever way they point.";
        }
        return "Each level has its standard error, and the ranks that the node could take, with 95% confidence. Ranks run"
                + " from 0 for the lowest node to "
                + Amounts.count(findings.graph().nodeCount() - 1)
                + ". Where two nodes’ ranks overlap, their order is not settled.";
    }

    Markup keyFigures() {
        Detection detection = findings.detection();
        int edgeCount = findings.graph().edgeCount();
        Markup figures = new Markup().open("dl", "class", "figures");
        addFigure(
                figures,
                "Nodes",
                Amounts.count(findings.graph().nodeCount()),
                Amounts.count(edgeCount, findings.graph().isWeighted() ? "weighted edge" : "edge"));
        addFigure(
                figures,
                "Incoherence",
                Numbers.fixed(detection.levels().incoherence(), 3),
                "of all edges" + unweighted(", with their weights") + "; 0 is perfect layers, 1 is none");
        int downward = detection.levels().downwardEdges();
        addFigure(
                figures,
                "Downward edges",
                Amounts.count(downward),
                Amounts.percent((double) downward / edgeCount) + " of all edges");
        addStrength(
                figures,
                "Ladder strength",
                detection.ladderStrength(),
                "the share of the doubt about directions that a ladder removes");
        addStrength(figures, "Cycle strength", detection.cycleStrength(), "the share that cycles remove beyond that");
        return figures.close("dl");
    }

    String comparison() {
        if (!findings.hasComparison()) {
            return "The published likelihood comparison has no result for this network.";
        }
        Comparison comparison = findings.curves().comparison();
        boolean periodic = comparison.preferredModel() == Hierarchy.PERIODIC;
        String preference = comparison.logLikelihoodRatio() == 0
                ? "The published likelihood comparison is a tie, which counts as linear."
                : "The published likelihood comparison prefers the "
                        + (periodic
                                ? "periodic model with " + comparison.phases().clusterCount() + " stages"
                                : "linear model")
                        + ", with a log ratio of " + Numbers.fixed(comparison.logLikelihoodRatio(), 2) + ".";
        boolean agrees = structure() == (periodic ? Structure.PERIODIC : Structure.LINEAR);
        return preference
                + (agrees || comparison.logLikelihoodRatio() == 0
                        ? ""
                        : " It always names a winner, and is swayed by how dense a network is, whereas the verdict above rests on the edges' directions alone.")
                + unweighted(" It needs a network without weights, and ignored them.");
    }

    String remarkOnLevels() {
        double top = Arrays.stream(findings.detection().levels().levels()).max().orElseThrow();
        return (structure() == Structure.LINEAR
                        ? ""
                        : " Any network has levels: no ladder was established in this one.")
                + (top < 0.95 ? " All its levels lie within less than one step." : "");
    }

    String remarkOnPhases() {
        return structure() == Structure.PERIODIC
                ? ""
                : " These are the phases of the published comparison. Any network can be wound round a circle: this one"
                        + " was not shown to be a cycle as a whole." + unweighted(" These phases ignore the weights.");
    }

    /** A remark that only a weighted network needs. */
    String unweighted(String remark) {
        return findings.graph().isWeighted() ? remark : "";
    }

    private Structure structure() {
        return findings.detection().structure();
    }

    private void addStrength(Markup figures, String name, double strength, String note) {
        if (findings.detection().testedPairs() == 0 && findings.detection().evidence() == Detection.Evidence.PAIRS) {
            addFigure(figures, name, "–", "no edge could be tested");
        } else {
            addFigure(figures, name, Numbers.fixed(strength, 3), note);
        }
    }

    private static void addFigure(Markup figures, String name, String value, String note) {
        figures.open("div")
                .element("dt", name)
                .open("dd")
                .element("b", value)
                .text(note)
                .close("dd")
                .close("div");
    }
}

package org.directedhierarchy.degrees;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.verdict.internal.CloseCall;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/** F of the rewired networks so far, against the network's own. */
final class Draws implements CloseCall {
    /** F is a minimum, so its error is about the square of the levels'. */
    private static final SolverOptions ROUGH = new SolverOptions(1e-3, SolverOptions.DEFAULT.maxIterations());

    private static final double ROUNDING = 1e-6;
    private static final int FEWEST_FOR_A_DEVIATION = 5;

    private final int edgeCount;
    private final Shuffler shuffler;
    private final Work work;
    private final double own;
    private double[] values = {};
    private Convergence convergence = Convergence.EXACT;

    Draws(Digraph oneWay, Shuffler shuffler, Work work) {
        this.shuffler = shuffler;
        this.work = work;
        edgeCount = oneWay.edgeCount();
        own = incoherence(oneWay);
    }

    @Override
    public void repeat() {
        values = Arrays.copyOf(values, values.length + 1);
        values[values.length - 1] = incoherence(shuffler.next());
    }

    /** Above 0 where the network is beyond its degrees. Both the mean and the deviation are uncertain. */
    @Override
    public double margin() {
        double mean = Arrays.stream(values).average().orElseThrow();
        double deviation = deviation(mean);
        double gap = mean - own - ROUNDING;
        double ofMean = deviation / Math.sqrt(values.length);
        double ofBoth = ofMean * Math.hypot(1, Thresholds.LAYERING_DEVIATIONS / Math.sqrt(2));
        return Math.min(
                (gap - Thresholds.LAYERING_DEVIATIONS * deviation) / ofBoth,
                (gap - Thresholds.LAYERING_GAP * (1 - mean)) / ofMean);
    }

    Rewiring result() {
        boolean canTell = margin() > 0 || shuffler.movedShare() >= Thresholds.LEAST_MOVED_SHARE;
        return new Rewiring(own, values, canTell ? margin() > 0 : null, canTell && isClose(), convergence);
    }

    private double incoherence(Digraph graph) {
        TrophicLevels levels = TrophicLevels.of(graph, Laplacian.of(graph, work), TrophicOptions.standard(ROUGH), work);
        convergence = convergence.and(levels.convergence());
        return levels.incoherence();
    }

    /** With too few draws to measure it, that of a mean of independent edges stands in, which is larger. */
    private double deviation(double mean) {
        if (values.length < FEWEST_FOR_A_DEVIATION) {
            return Math.sqrt(mean * (1 - Math.min(1, mean)) / edgeCount);
        }
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (values.length - 1));
    }
}

package org.directedhierarchy.verdict.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;
import org.hipparchus.special.Gamma;

/**
 * The events' test, for a network in which half of the events lie in busy pairs. It splits the deviance of the counts
 * from a coin into a ladder and a circulation, and asks whether that is one rotation.
 */
public final class CountTable {
    /** A pair of so many events is busy. */
    public static final int BUSY = 10;

    private CountTable() {}

    /** Nothing without weights, or where counts are too thin. The graph must be weakly connected. */
    public static Optional<Counts> of(Digraph graph, SolverOptions solver, Work work) {
        if (!graph.isWeighted()) {
            return Optional.empty();
        }
        work.phase("weighing the events");
        double unit = Pairs.unit(graph, work);
        Pairs pairs = Pairs.of(graph, unit, work);
        if (unit > 0 && pairs.shareIn(BUSY, work) < Thresholds.MOST) {
            return Optional.empty();
        }
        LadderFit fit = LadderFit.of(pairs, solver, work);
        double ladderFreedom = graph.nodeCount() - 1.0;
        double restFreedom = pairs.count() - ladderFreedom;
        double ofLadder = pairs.devianceOfACoin(work) - fit.deviance();
        double ladderByChance = unit > 0 ? ladderFreedom : 0;
        double restByChance = unit > 0 ? Math.max(0, fit.devianceByChance(work) - ladderFreedom) : 0;
        double doubt = 2 * Math.log(2) * pairs.total();
        double ladder = Math.max(0, ofLadder - ladderByChance) / doubt;
        double circulation = restFreedom == 0 ? 0 : Math.max(0, fit.deviance() - restByChance) / doubt;
        double circulationPValue =
                restFreedom == 0 ? 1 : pValue(fit.deviance(), unit > 0 ? Math.max(restByChance, 1) : 0, doubt);

        Digraph net = pairs.netFlow(work);
        List<Counts.MainLoop> loops = MainLoops.of(net, work);
        boolean circulates =
                circulationPValue <= Thresholds.CYCLE_LEVEL && circulation >= Thresholds.CYCLE_OVER_LADDER * ladder;
        Optional<Rotations> sought =
                circulates ? Optional.of(Rotations.of(fit.residual(work), net, loops, work)) : Optional.empty();
        return Optional.of(new Counts(
                ladder,
                pValue(ofLadder, ladderByChance, doubt),
                circulation,
                circulationPValue,
                fit.scores(),
                unit,
                sought.map(Rotations::coherence).orElse(null),
                sought.flatMap(Rotations::whole),
                loops,
                throughShare(net, work),
                ofLadder * restFreedom < fit.deviance() * ladderFreedom,
                fit.convergence()));
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount) {
        long graph = Digraph.bytes(nodeCount, edgeCount, true);
        long fitting = Laplacian.bytes(nodeCount, edgeCount, true) + LaplacianSolver.bytes(nodeCount, edgeCount, true);
        long turning = DigraphBuilder.bytes(nodeCount, edgeCount, true) + graph + Rotations.bytes(nodeCount);
        return graph + 2 * Double.BYTES * (edgeCount + 2 * nodeCount) + Math.max(fitting, turning);
    }

    /** The tail of χ². Amounts have no chance in them, and only rounding. */
    private static double pValue(double deviance, double byChance, double doubt) {
        if (byChance == 0) {
            return deviance > Ranks.TIE * doubt ? 0 : 1;
        }
        return Gamma.regularizedGammaQ(byChance / 2, Math.max(0, deviance) / 2);
    }

    private static double throughShare(Digraph net, Work work) {
        double[] in = new double[net.nodeCount()];
        double[] out = new double[in.length];
        for (int node = 0; node < in.length; node++) {
            work.checkpoint(node);
            for (int edge = net.firstEdge(node); edge < net.endEdge(node); edge++) {
                out[node] += net.weight(edge);
                in[net.target(edge)] += net.weight(edge);
            }
        }
        double through = IntStream.range(0, in.length)
                .mapToDouble(node -> Math.min(in[node], out[node]))
                .sum();
        return through == 0 ? 0 : through / Arrays.stream(out).sum();
    }
}

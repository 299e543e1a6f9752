package org.directedhierarchy.cycles;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.directedhierarchy.cycles.internal.Unrolling;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.Work;

/**
 * The ladders that a supposed cycle must break, all fitted to its own forward edges.
 *
 * <p>A long ladder can be wound several times round the stages. Stray edges then join its windings and squash its
 * trophic levels, which lose to the stages although nothing goes round. So the edges are also {@linkplain Unrolling
 * unrolled}, and the levels are unwound, by sweeps that give little say to an edge that is far from climbing by one (a
 * Cauchy loss). On a true cycle even those must break one of its k links.
 *
 * <p>Senders, a core and receivers follow three stages too, closed by stray edges alone. So the last ladder is the
 * stages themselves, cut at their weakest link.
 *
 * @param ladders heights by node, with the trophic levels first
 */
record RivalLadders(List<double[]> ladders, Convergence convergence) {
    private static final double TOLERANCE = 1e-4;
    /** Levels are rough, and foretell nothing where they nearly tie. */
    private static final double TIE = 1e-3;

    private static final int SWEEPS = 30;
    private static final int SWEEPS_PER_LOOK = 6;
    private static final double OVER_RELAXATION = 1.7;

    /** So many standard errors of closing flow are beyond doubt. */
    private static final double SURELY_CLOSED = 20;

    /**
     * Takes the net flow in view. The work ends early at a ladder that plainly explains it, or once none could.
     *
     * @param closing by how many standard errors flow closes the cycle against a ladder
     */
    static RivalLadders of(
            Digraph visible, ForwardFlow flow, ToDoubleFunction<double[]> closing, SolverOptions solver, Work work) {
        Predicate<double[]> explains = ladder -> closing.applyAsDouble(ladder) < CycleSignificance.PLAINLY_OPEN;
        double[] cut = flow.staging().cutAtWeakestLink(visible, work);
        double[] unrolled = explains.test(cut) ? cut : flow.byNode(Unrolling.levels(flow.arcs(), work));
        if (explains.test(unrolled)) {
            return new RivalLadders(List.of(unrolled, unrolled, unrolled, cut), Convergence.EXACT);
        }
        SolverOptions rough = new SolverOptions(Math.max(TOLERANCE, solver.tolerance()), solver.maxIterations());
        Solution solution = LaplacianSolver.solve(Laplacian.of(flow.arcs().graph, work), rough, work);
        double[] levels = solution.values();
        double[] trophic = flow.byNode(levels);
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            if (sweep % SWEEPS_PER_LOOK == 0) {
                double now = closing.applyAsDouble(flow.byNode(levels));
                // Sweeps gain less and less, and would not get there at twice their last pace.
                double hoped = now - 2 * Math.max(0, before - now) * (SWEEPS - sweep) / SWEEPS_PER_LOOK;
                if (now < CycleSignificance.PLAINLY_OPEN || hoped > SURELY_CLOSED) {
                    break;
                }
                before = now;
            }
            flow.sweep(
                    (from, to) -> {
                        for (int place = from; place < to; place++) {
                            levels[place] += OVER_RELAXATION * pull(flow.arcs(), place, levels);
                        }
                    },
                    work);
        }
        return new RivalLadders(List.of(trophic, flow.byNode(levels), unrolled, cut), solution.convergence());
    }

    static boolean climbs(double[] ladder, int source, int target) {
        return ladder[target] - ladder[source] > TIE;
    }

    private static double pull(Arcs arcs, int node, double[] levels) {
        Digraph graph = arcs.graph;
        double pull = 0;
        double weights = Double.MIN_NORMAL;
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            double miss = levels[graph.target(edge)] - 1 - levels[node];
            double weight = graph.weight(edge) / (1 + miss * miss);
            pull += weight * miss;
            weights += weight;
        }
        for (int slot = arcs.in.firstSlot(node), end = arcs.in.endSlot(node); slot < end; slot++) {
            double miss = levels[arcs.in.source(slot)] + 1 - levels[node];
            double weight = arcs.inWeight(slot) / (1 + miss * miss);
            pull += weight * miss;
            weights += weight;
        }
        return pull / weights;
    }
}

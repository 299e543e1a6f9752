package org.directedhierarchy.order;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.Work;

/** Orders for the search in a tangle to start from. */
final class Starts {
    private static final double ROUGH_TOLERANCE = 1e-3;
    private static final int ROUGH_ITERATIONS = 100;

    private Starts() {}

    /** By trophic level, which suits anything like a ladder. Levels that have not converged serve as well. */
    static int[] byLevel(Digraph tangle, SolverOptions solver, Work work) {
        SolverOptions rough = new SolverOptions(
                Math.max(ROUGH_TOLERANCE, solver.tolerance()), Math.min(ROUGH_ITERATIONS, solver.maxIterations()));
        return Order.by(
                LaplacianSolver.solve(Laplacian.of(tangle, work), rough, work).values(), work);
    }

    /** The reverse of the order in which a depth-first walk leaves the nodes. It suits a ring, whose levels are flat. */
    static int[] byWalk(Digraph tangle, Work work) {
        int[] order = new int[tangle.nodeCount()];
        int[] edgesTaken = new int[order.length];
        // The walk's path grows from the front of the array, while the order fills it from the back.
        int depth = 1;
        int firstPlaced = order.length;
        for (long step = 0; depth > 0; step++) {
            work.checkpoint(step);
            int node = order[depth - 1];
            if (edgesTaken[node] == tangle.outDegree(node)) {
                depth--;
                order[--firstPlaced] = node;
            } else {
                int target = tangle.target(tangle.firstEdge(node) + edgesTaken[node]++);
                if (edgesTaken[target] == 0) {
                    order[depth++] = target;
                }
            }
        }
        return order;
    }
}

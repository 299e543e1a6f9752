package org.directedhierarchy.classical;

import java.util.Arrays;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.Work;

/** Solves the strong components one after another, each as soon as all that feed it are solved. */
final class Substitution {
    private final Digraph graph;
    private final Diets diets;
    private final Components components;
    private final SolverOptions solver;
    private final Work work;
    /** Until a node is solved, its right-hand side so far. */
    private final double[] levels;

    private final double[] outsideShares;
    private final int[] rows;
    /** Per component, the edges into it from components that are not yet solved. */
    private final int[] waiting;

    private final int[] ready;
    private int readyCount;
    private Convergence convergence = Convergence.EXACT;

    private Substitution(Digraph graph, Diets diets, Components components, ClassicalOptions options, Work work) {
        this.graph = graph;
        this.diets = diets;
        this.components = components;
        this.solver = options.solver();
        this.work = work;
        // s = 1 + Σ p s with the node's own share moved to the left, and divided out.
        levels = new double[graph.nodeCount()];
        Arrays.setAll(levels, node -> 1 + diets.cannibalism(node, options.selfLoops()));
        outsideShares = new double[levels.length];
        rows = new int[levels.length];
        Arrays.fill(rows, -1);
        waiting = new int[components.count()];
        ready = new int[components.count()];
    }

    /** A level is NaN on or after a loop with no way in, and infinite where a double cannot hold it. */
    static Solution solve(Digraph graph, Diets diets, Components strong, ClassicalOptions options, Work work) {
        return new Substitution(graph, diets, strong, options, work).run();
    }

    static long bytes(long nodeCount, long edgeCount) {
        long own = (2L * Double.BYTES + 4L * Integer.BYTES) * nodeCount;
        return own + Block.bytes(nodeCount, edgeCount) + BlockSolver.bytes(nodeCount);
    }

    private Solution run() {
        countWaitingEdges();
        for (int component = 0; component < waiting.length; component++) {
            if (waiting[component] == 0) {
                ready[readyCount++] = component;
            }
        }
        int unfedCount = readyCount;
        for (int next = 0; next < readyCount; next++) {
            work.checkpoint(next);
            int[] nodes = components.nodes(ready[next]);
            if (nodes.length > 1) {
                solveLoops(nodes, next >= unfedCount);
            }
            for (int node : nodes) {
                handOn(node);
            }
        }
        return new Solution(levels, convergence);
    }

    private void countWaitingEdges() {
        for (int node = 0; node < levels.length; node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int component = components.componentOf(graph.target(edge));
                waiting[component] += component == components.componentOf(node) ? 0 : 1;
            }
        }
    }

    private void solveLoops(int[] nodes, boolean fed) {
        if (!fed || Arrays.stream(nodes).anyMatch(node -> Double.isNaN(levels[node]))) {
            Arrays.stream(nodes).forEach(node -> levels[node] = Double.NaN);
            return;
        }
        if (Arrays.stream(nodes).anyMatch(node -> Double.isInfinite(levels[node]))) {
            Arrays.stream(nodes).forEach(node -> levels[node] = Double.POSITIVE_INFINITY);
            return;
        }
        int entrance = nodes[0];
        for (int node : nodes) {
            entrance = outsideShares[node] > outsideShares[entrance] ? node : entrance;
        }
        Block block = Block.of(graph, diets, components, entrance, outsideShares, rows, work);
        double[] rightSide =
                Arrays.stream(block.nodes()).mapToDouble(node -> levels[node]).toArray();
        Solution solution = BlockSolver.solve(block, rightSide, solver, work);
        convergence = convergence.and(solution.convergence());
        for (int row = 0; row < nodes.length; row++) {
            double level = solution.values()[row];
            levels[block.nodes()[row]] = Double.isFinite(level) ? level : Double.POSITIVE_INFINITY;
        }
    }

    private void handOn(int node) {
        work.checkpoint(node);
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            int target = graph.target(edge);
            int component = components.componentOf(target);
            if (component != components.componentOf(node)) {
                levels[target] += Double.isFinite(levels[node]) ? diets.share(edge) * levels[node] : levels[node];
                outsideShares[target] += diets.share(edge);
                if (--waiting[component] == 0) {
                    ready[readyCount++] = component;
                }
            }
        }
    }
}

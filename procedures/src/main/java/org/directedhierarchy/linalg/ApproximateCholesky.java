package org.directedhierarchy.linalg;

import java.util.SplittableRandom;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/**
 * A sparse approximate factor of a Laplacian, plain or magnetic, by the sampled elimination of Kyng and Sachdeva.
 *
 * <p>Eliminating a node joins all its neighbours to each other. Here each neighbour is joined to one heavier one, drawn
 * so that the expected result is exact. The graph never grows, and the factor has O(m log n) entries. Chains, trees
 * and rings are factored exactly. Nothing is ever subtracted, so light edges keep their digits beside heavy ones.
 */
final class ApproximateCholesky {
    private static final long SEED = 1;
    // Keeps a magnetic Laplacian that is all but singular from flooding each solve with its null vector.
    private static final double LEAST_FINAL_PIVOT = 1e-4;

    private final EliminationGraph graph;
    private final double[] ground;
    private final Star star;
    private final CholeskyFactor factor;
    private final boolean magnetic;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private double smallestPivot = Double.POSITIVE_INFINITY;

    private ApproximateCholesky(EliminationGraph graph, double[] ground, CholeskyFactor factor, boolean magnetic) {
        this.graph = graph;
        this.ground = ground;
        this.star = new Star(graph, ground);
        this.factor = factor;
        this.magnetic = magnetic;
    }

    /** Factors Λ. Its solves hold one node at 0. */
    static CholeskyFactor of(Adjacency adjacency, Reservation memory, Work work) {
        return factor(adjacency, 0, new double[adjacency.nodeCount], false, memory, work);
    }

    static CholeskyFactor of(Pencil pencil, Reservation memory, Work work) {
        return factor(pencil.adjacency, pencil.matrix.turn, pencil.ground(), true, memory, work);
    }

    private static CholeskyFactor factor(
            Adjacency adjacency, double turn, double[] ground, boolean magnetic, Reservation memory, Work work) {
        int nodeCount = adjacency.nodeCount;
        int edgeCount = adjacency.slotCount() / 2;
        CholeskyFactor factor = new CholeskyFactor(nodeCount, edgeCount, magnetic, memory);
        try (Reservation workspace = work.reserve(12L * nodeCount)) {
            workspace.add(EliminationGraph.bytes(nodeCount, edgeCount, magnetic));
            EliminationGraph graph = new EliminationGraph(adjacency, turn, magnetic, work);
            new ApproximateCholesky(graph, ground, factor, magnetic).eliminateAll(work);
        }
        factor.finish();
        return factor;
    }

    private void eliminateAll(Work work) {
        for (int done = 0; done < ground.length; done++) {
            int node = graph.pollFewestEdges();
            if (done % Work.BLOCK == 0 || graph.degree(node) > Work.BLOCK / 64) {
                work.progress((double) done / ground.length);
            }
            eliminate(node);
        }
    }

    private void eliminate(int node) {
        star.gather(node);
        double pivot = star.weightFrom(0) + ground[node];
        if (star.size() > 0) {
            smallestPivot = Math.min(smallestPivot, pivot);
        } else if (magnetic) {
            pivot = Math.max(pivot, LEAST_FINAL_PIVOT * smallestPivot);
        }
        factor.addColumn(node, pivot, star);
        for (int arm = 0; arm < star.size(); arm++) {
            int neighbour = star.neighbour(arm);
            double share = star.weight(arm) / pivot;
            ground[neighbour] += share * ground[node];
            double weight = share * star.weightFrom(arm + 1);
            if (weight > 0) {
                int partner = star.pickHeavier(arm, random.nextDouble());
                graph.move(star.half(arm), star.neighbour(partner), weight, star.angle(arm) - star.angle(partner));
            } else {
                graph.remove(star.half(arm));
            }
            graph.requeue(neighbour);
        }
    }
}

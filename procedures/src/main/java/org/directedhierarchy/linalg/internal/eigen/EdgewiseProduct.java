package org.directedhierarchy.linalg.internal.eigen;

import org.directedhierarchy.linalg.internal.factor.CholeskyFactor;
import org.directedhierarchy.linalg.internal.factor.FactorMemory;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;

/**
 * K·x as a sum of flows along edges, for eigenvalues far below the weights. Both ends of an edge compute its flow with
 * the same bits, so rounding errors cancel over a cluster or a long path where those of D·x − H·x would pile up.
 */
final class EdgewiseProduct implements Eigenproblem.Product {
    private final Adjacency adjacency;
    private final double[] ground;
    private final double[] rotations;

    EdgewiseProduct(Eigenproblem problem, FactorMemory memory, Work work) {
        adjacency = problem.adjacency(work);
        memory.take(bytes(adjacency.nodeCount, adjacency.slotCount() / 2));
        ground = problem.ground();
        rotations = new double[CholeskyFactor.arrayLength(2L * adjacency.slotCount())];
        work.forRanges(adjacency.nodeCount, (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
                    double angle = -problem.matrix.turn * adjacency.lead(node, slot);
                    rotations[2 * slot] = Math.cos(Math.abs(angle));
                    rotations[2 * slot + 1] = Math.signum(angle) * Math.sin(Math.abs(angle));
                }
            }
        });
    }

    /** The ground, and a rotation at both ends of each edge. */
    static long bytes(long nodeCount, long edgeCount) {
        return Double.BYTES * nodeCount + 2 * ComplexArrays.ENTRY_BYTES * edgeCount;
    }

    @Override
    public void multiply(double[] x, double[] product, Work work) {
        work.forRanges(adjacency.nodeCount, (from, to) -> multiply(x, product, from, to));
    }

    private void multiply(double[] x, double[] product, int from, int to) {
        for (int node = from; node < to; node++) {
            int own = 2 * node;
            double re = ground[node] * x[own];
            double im = ground[node] * x[own + 1];
            for (int slot = adjacency.first(node), end = adjacency.end(node); slot < end; slot++) {
                int far = 2 * adjacency.neighbours[slot];
                double weight = adjacency.weight(slot);
                double cos = rotations[2 * slot];
                double sin = rotations[2 * slot + 1];
                if (own < far) {
                    re += weight * (x[own] - (cos * x[far] - sin * x[far + 1]));
                    im += weight * (x[own + 1] - (cos * x[far + 1] + sin * x[far]));
                } else {
                    double flowRe = weight * (x[far] - (cos * x[own] + sin * x[own + 1]));
                    double flowIm = weight * (x[far + 1] - (cos * x[own + 1] - sin * x[own]));
                    re -= cos * flowRe - sin * flowIm;
                    im -= cos * flowIm + sin * flowRe;
                }
            }
            product[own] = re;
            product[own + 1] = im;
        }
    }
}

package org.directedhierarchy.cycles;

import java.util.List;
import java.util.SplittableRandom;
import org.directedhierarchy.work.Work;

/**
 * Finds where flow goes round, from the spectrum of the adjacency matrix with its degrees damped:
 * M = (out + τ)^-½ B (in + τ)^-½. A cycle of k stages gives M an eigenvalue at the angle 2π/k, outside the disc of the
 * rest. A ladder gives none, because its matrix is nilpotent. The products use a similar matrix with one scale a node.
 */
final class Waves {
    private static final double FULL_TURN = 2 * Math.PI;
    private static final double SHORTEST_PERIOD = 2.5;
    /** τ, in mean degrees. */
    private static final double DAMPING = 1;

    private static final double CONVERGED = 0.1;
    private static final int MOST_WAVES = 6;
    private static final int STEPS = 40;
    private static final int STEPS_IF_LARGE = 24;
    private static final int LARGE_NODE_COUNT = 50_000;
    private static final int LEFT_PRODUCTS = 2;

    private final Arcs arcs;
    private final Work work;
    private final double[] scales;
    private final Arnoldi arnoldi;

    private record ComplexVector(double[] re, double[] im) {
        double size(int node) {
            return Math.sqrt(re[node] * re[node] + im[node] * im[node]);
        }
    }

    private Waves(Arcs arcs, int maxStages, SplittableRandom random, Work work) {
        this.arcs = arcs;
        this.work = work;
        scales = new double[arcs.nodeCount()];
        int senders = 0;
        for (int node = 0; node < scales.length; node++) {
            senders += arcs.graph.outDegree(node) > 0 ? 1 : 0;
        }
        double damping = DAMPING * Math.max(1, (double) arcs.graph.edgeCount() / Math.max(1, senders));
        for (int node = 0; node < scales.length; node++) {
            scales[node] = 1 / Math.sqrt((arcs.graph.outDegree(node) + damping) * (arcs.inDegree(node) + damping));
        }
        arnoldi = new Arnoldi(this::multiply, scales.length, steps(scales.length, maxStages), random, work);
    }

    /** The strongest first. */
    static List<Wave> of(Arcs arcs, int maxStages, SplittableRandom random, Work work) {
        Waves waves = new Waves(arcs, maxStages, random, work);
        // Edges that stay inside their stage make a cycle's period look longer than it is.
        double longestPeriod = 1.5 * maxStages;
        return waves.arnoldi.eigenvalues(FULL_TURN / longestPeriod, FULL_TURN / SHORTEST_PERIOD).stream()
                .filter(ritz -> ritz.residual() <= CONVERGED)
                .limit(mostWaves(maxStages))
                .map(waves::wave)
                .toList();
    }

    static long bytes(long nodeCount, int maxStages) {
        long smallNodeCount = Math.min(nodeCount, LARGE_NODE_COUNT);
        long basis = Math.max(
                Arnoldi.bytes(smallNodeCount, steps(smallNodeCount, maxStages)),
                Arnoldi.bytes(nodeCount, steps(nodeCount, maxStages)));
        long scalesAndThreeComplexVectors = 7;
        return basis
                + Double.BYTES * scalesAndThreeComplexVectors * nodeCount
                + mostWaves(maxStages) * Wave.bytes(nodeCount);
    }

    /** A cycle of k stages has k eigenvalues of one size, and the basis must hold them all. */
    private static int steps(long nodeCount, int maxStages) {
        return Math.max(nodeCount <= LARGE_NODE_COUNT ? STEPS : STEPS_IF_LARGE, 2 * maxStages);
    }

    private static int mostWaves(int maxStages) {
        return Math.max(MOST_WAVES, maxStages / 2);
    }

    private void multiply(double[] vector, double[] product) {
        work.forRanges(scales.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                product[node] = scales[node] * arcs.sumOverTargets(node, vector);
            }
        });
    }

    /**
     * The right eigenvector is large on the cycle and on what feeds it. A few products with Mᵀ turn it towards the left
     * one, which is large on the cycle and on what it feeds. Their product marks the cycle itself.
     */
    private Wave wave(Arnoldi.Ritz ritz) {
        ComplexVector right = new ComplexVector(arnoldi.vector(ritz.re()), arnoldi.vector(ritz.im()));
        ComplexVector moved = right;
        for (int round = 0; round < LEFT_PRODUCTS; round++) {
            moved = carryForward(moved, ritz);
        }
        ComplexVector left = moved;
        float[] turns = new float[scales.length];
        float[] participation = new float[scales.length];
        work.forRanges(scales.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double re = right.re()[node] + left.re()[node];
                double im = right.im()[node] + left.im()[node];
                turns[node] = (float) (Math.atan2(im, re) / FULL_TURN);
                participation[node] = (float) (right.size(node) * left.size(node) / scales[node]);
            }
        });
        return new Wave(FULL_TURN / ritz.angle(), turns, participation);
    }

    /** Mᵀv divided by the conjugate of λ, which leaves the phases of a cycle's members as they are. */
    private ComplexVector carryForward(ComplexVector vector, Arnoldi.Ritz ritz) {
        double cosine = Math.cos(ritz.angle()) / ritz.modulus();
        double sine = Math.sin(ritz.angle()) / ritz.modulus();
        ComplexVector result = new ComplexVector(new double[scales.length], new double[scales.length]);
        work.forRanges(scales.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double re = scales[node] * arcs.sumOverSources(node, vector.re());
                double im = scales[node] * arcs.sumOverSources(node, vector.im());
                result.re()[node] = cosine * re - sine * im;
                result.im()[node] = sine * re + cosine * im;
            }
        });
        return result;
    }
}

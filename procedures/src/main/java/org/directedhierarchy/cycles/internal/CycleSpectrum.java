package org.directedhierarchy.cycles.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.internal.eigen.Arnoldi;
import org.directedhierarchy.work.Work;

/**
 * Finds where flow goes round, from the spectrum of the adjacency matrix with its degrees damped:
 * M = (out + τ)^-½ B (in + τ)^-½, with B weighted by {@link Squares} and τ the mean degree.
 * A cycle of k stages gives M an eigenvalue at the angle 2π/k, outside the disc of the
 * rest. A ladder gives none, because its matrix is nilpotent. The products use a similar matrix with one scale a node.
 */
public final class CycleSpectrum {
    private static final double FULL_TURN = 2 * Math.PI;
    private static final double SHORTEST_PERIOD = 2.5;
    /** Edges that stay inside their stage make a cycle's period look longer than it is. */
    private static final double STRETCH = 1.25;

    private static final double NEARLY_EQUAL = 0.85;
    private static final double CONVERGED = 0.1;
    private static final int MOST_WAVES = 6;
    private static final int STEPS = 40;
    private static final int STEPS_IF_LARGE = 24;
    private static final int SPARE_STEPS = 4;
    private static final int LARGE_NODE_COUNT = 50_000;
    private static final int LEFT_PRODUCTS = 2;

    private final Digraph graph;
    private final Work work;
    private final float[] weights;
    private final double[] scales;
    private final Arnoldi arnoldi;

    private record ComplexVector(double[] re, double[] im) {
        double size(int node) {
            return Math.sqrt(re[node] * re[node] + im[node] * im[node]);
        }
    }

    private CycleSpectrum(Arcs arcs, float[] weights, int maxStages, SplittableRandom random, Work work) {
        this.work = work;
        graph = arcs.graph;
        this.weights = weights;
        scales = scales(graph, weights, work);
        arnoldi = new Arnoldi(this::multiply, scales.length, steps(scales.length, maxStages), random, work);
    }

    /**
     * The strongest first. A cycle has overtones as strong as its own wave, which would lead to a divisor of its length,
     * so among nearly equal waves the longest comes first.
     */
    public static List<Eigenmode> of(Arcs arcs, float[] weights, int maxStages, SplittableRandom random, Work work) {
        CycleSpectrum waves = new CycleSpectrum(arcs, weights, maxStages, random, work);
        List<Arnoldi.Ritz> found =
                waves.arnoldi.eigenvalues(FULL_TURN / (STRETCH * maxStages), FULL_TURN / SHORTEST_PERIOD).stream()
                        .filter(ritz -> ritz.residual() <= CONVERGED)
                        .toList();
        double strong = found.isEmpty() ? 0 : NEARLY_EQUAL * found.get(0).modulus();
        return found.stream()
                .sorted(Comparator.comparingDouble(ritz -> ritz.modulus() >= strong ? ritz.angle() : FULL_TURN))
                .limit(MOST_WAVES)
                .map(waves::wave)
                .toList();
    }

    public static long bytes(long nodeCount, long edgeCount, int maxStages) {
        long smallNodeCount = Math.min(nodeCount, LARGE_NODE_COUNT);
        long basis = Math.max(
                Arnoldi.bytes(smallNodeCount, steps(smallNodeCount, maxStages)),
                Arnoldi.bytes(nodeCount, steps(nodeCount, maxStages)));
        long scalesAndThreeComplexVectors = 7;
        return basis
                + Double.BYTES * scalesAndThreeComplexVectors * nodeCount
                + Squares.bytes(nodeCount, edgeCount)
                + 2L * Float.BYTES * MOST_WAVES * nodeCount;
    }

    /** A cycle of k stages has k eigenvalues of one size, and the basis must hold them all. */
    private static int steps(long nodeCount, int maxStages) {
        return Math.max(nodeCount <= LARGE_NODE_COUNT ? STEPS : STEPS_IF_LARGE, maxStages + SPARE_STEPS);
    }

    private static double[] scales(Digraph graph, float[] weights, Work work) {
        double[] out = new double[graph.nodeCount()];
        double[] in = new double[out.length];
        int senders = 0;
        for (int node = 0; node < out.length; node++) {
            work.checkpoint(node);
            senders += graph.outDegree(node) > 0 ? 1 : 0;
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                out[node] += weights[edge];
                in[graph.target(edge)] += weights[edge];
            }
        }
        double damping = Math.max(1, Arrays.stream(out).sum() / Math.max(1, senders));
        Arrays.setAll(out, node -> 1 / Math.sqrt((out[node] + damping) * (in[node] + damping)));
        return out;
    }

    private void multiply(double[] vector, double[] product) {
        work.forRanges(scales.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = 0;
                for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                    sum += weights[edge] * vector[graph.target(edge)];
                }
                product[node] = scales[node] * sum;
            }
        });
    }

    /**
     * The right eigenvector is large on the cycle and on what feeds it. A few products with Mᵀ turn it towards the left
     * one, which is large on the cycle and on what it feeds. Their product marks the cycle itself.
     */
    private Eigenmode wave(Arnoldi.Ritz ritz) {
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
        return new Eigenmode(FULL_TURN / ritz.angle(), turns, participation);
    }

    /** Mᵀv divided by the conjugate of λ, which leaves the phases of a cycle's members as they are. */
    private ComplexVector carryForward(ComplexVector vector, Arnoldi.Ritz ritz) {
        double cosine = Math.cos(ritz.angle()) / ritz.modulus();
        double sine = Math.sin(ritz.angle()) / ritz.modulus();
        List<double[]> parts = work.map(
                List.<IntToDoubleFunction>of(
                        node -> cosine * vector.re()[node] - sine * vector.im()[node],
                        node -> sine * vector.re()[node] + cosine * vector.im()[node]),
                this::multiplyTransposed);
        return new ComplexVector(parts.get(0), parts.get(1));
    }

    private double[] multiplyTransposed(IntToDoubleFunction vector) {
        double[] product = new double[scales.length];
        for (int node = 0; node < scales.length; node++) {
            work.checkpoint(node);
            double value = vector.applyAsDouble(node);
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                product[graph.target(edge)] += weights[edge] * value;
            }
        }
        Arrays.setAll(product, node -> product[node] * scales[node]);
        return product;
    }
}

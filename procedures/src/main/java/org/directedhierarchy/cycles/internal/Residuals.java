package org.directedhierarchy.cycles.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.internal.eigen.Arnoldi;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.work.Work;

/**
 * What the ladder leaves unexplained, as an antisymmetric matrix: for each pair, the events one way less those that
 * {@link BradleyTerry} expects. Whatever runs both ways cancels in it, so it shows a cycle that only leans.
 */
public final class Residuals {
    /** The eigenvalues are imaginary, so the top one is the harmonic of a cycle that turns once in about four steps. */
    private static final double PERIOD = 4;

    private static final int ARNOLDI_STEPS = 24;

    /** By node: the sum of its pairs' variances. */
    public final double[] variances;

    private final int[] firstSlots;
    private final int[] partners;
    /** Each slot's residual, and then its variance. */
    private final float[] values;

    private final Work work;

    /** Of the pairs' events: their sum, and that of their squares. */
    private double eventCount;

    private double squaredCounts;

    /** Takes {@link EventScale} and their ladder's scores. */
    public Residuals(Digraph events, double[] scores, Work work) {
        this.work = work;
        variances = new double[events.nodeCount()];
        firstSlots = new int[variances.length + 1];
        EventScale.forEachPair(events, work, (source, target, up, down) -> {
            firstSlots[source]++;
            firstSlots[target]++;
        });
        for (int node = 0; node < variances.length; node++) {
            firstSlots[node + 1] += firstSlots[node];
        }
        partners = new int[firstSlots[variances.length]];
        values = new float[2 * partners.length];
        EventScale.forEachPair(events, work, (source, target, up, down) -> {
            double p = BradleyTerry.probability(scores[target] - scores[source]);
            double residual = up * (1 - p) - down * p;
            eventCount += up + down;
            squaredCounts += (up + down) * (up + down);
            put(source, target, residual, (up + down) * p * (1 - p));
            put(target, source, -residual, (up + down) * p * (1 - p));
        });
    }

    public static long bytes(long nodeCount, long edgeCount) {
        return (Double.BYTES + Integer.BYTES) * nodeCount + 2L * (Integer.BYTES + 2 * Float.BYTES) * edgeCount;
    }

    public static long modeBytes(long nodeCount) {
        return Arnoldi.bytes(nodeCount, ARNOLDI_STEPS) + 3L * Double.BYTES * nodeCount;
    }

    /**
     * How many independent choices of a partner one unit of variance stands for. Events that crowd on a few ties, beyond
     * what chance gives, repeat one choice.
     */
    public double worth() {
        double perPair = 2 * eventCount / variances.length / variances.length;
        double repeats = Math.max(1, squaredCounts / eventCount - perPair);
        return 2 * eventCount / Arrays.stream(variances).sum() / repeats;
    }

    /** Sums a node's residuals and their variances, by its partners' labels plus one. Labels count from −1. */
    public void tally(int node, byte[] labels, double[] residuals, double[] ofVariance) {
        Arrays.fill(residuals, 0);
        Arrays.fill(ofVariance, 0);
        for (int slot = firstSlots[node], end = firstSlots[node + 1]; slot < end; slot++) {
            int label = labels[partners[slot]] + 1;
            residuals[label] += values[2 * slot];
            ofVariance[label] += values[2 * slot + 1];
        }
    }

    /** The top eigenvector, with degrees damped: Hermitian clustering, after Cucuringu, Li, Sun and Zanetti. */
    public Optional<Eigenmode> topMode(SplittableRandom random) {
        double damping = Arrays.stream(variances).sum()
                / Arrays.stream(variances).filter(value -> value > 0).count();
        Arnoldi arnoldi = new Arnoldi(
                (vector, product) -> multiply(vector, damping, product), variances.length, ARNOLDI_STEPS, random, work);
        return arnoldi.eigenvalues(Math.PI / 4, 3 * Math.PI / 4).stream()
                .findFirst()
                .map(ritz -> mode(arnoldi.vector(ritz.re()), arnoldi.vector(ritz.im())));
    }

    /** Each row is filled from its end, which leaves its first slot behind. */
    private void put(int node, int partner, double residual, double variance) {
        int slot = --firstSlots[node];
        partners[slot] = partner;
        values[2 * slot] = (float) residual;
        values[2 * slot + 1] = (float) variance;
        variances[node] += variance;
    }

    private Eigenmode mode(double[] re, double[] im) {
        Eigenmode mode = new Eigenmode(PERIOD, new float[re.length], new float[re.length]);
        work.forRanges(re.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                mode.turns()[node] = (float) (Math.atan2(im[node], re[node]) / (2 * Math.PI));
                mode.participation()[node] = variances[node] > 0 ? 1 : 0;
            }
        });
        return mode;
    }

    private void multiply(double[] vector, double damping, double[] product) {
        work.forRanges(vector.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = 0;
                for (int slot = firstSlots[node], end = firstSlots[node + 1]; slot < end; slot++) {
                    sum += values[2 * slot] * vector[partners[slot]];
                }
                product[node] = sum / (variances[node] + damping);
            }
        });
    }
}

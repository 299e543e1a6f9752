package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/**
 * Cools an order of one tangle with a {@link Sifter}. The temperature is a falling share of a weight that itself falls
 * from heavy to light, so that heavy edges freeze first however far apart the weights are.
 */
final class Annealer {
    private static final double HOT = 0.4;
    private static final double COLD = 0.1;
    /** The share of the weights, at either end, that the temperature takes no notice of. */
    private static final double OUTLIERS = 0.05;
    /** The share of a run after which only the best gaps are taken. */
    private static final double FROZEN = 0.9;
    /** The share of a leaning run in which the nodes' mean places are measured. */
    private static final double WARM = 0.5;
    /** How much lighter an edge counts if it runs from the very last mean place to the very first. */
    private static final double LEAN = 0.8;

    private static final int SETTLING_SWEEPS = 2;
    private static final int MOST_WEIGHTS_SAMPLED = 1 << 18;

    private final Digraph tangle;
    private final Sifter sifter;
    private final Work work;
    private final double[] risingWeights;

    Annealer(Digraph tangle, InEdges inEdges, SplittableRandom random, Work work) {
        this.tangle = tangle;
        this.work = work;
        sifter = new Sifter(tangle, inEdges, random, work);
        int sampled = Math.min(tangle.edgeCount(), MOST_WEIGHTS_SAMPLED);
        risingWeights = new double[sampled];
        Arrays.setAll(risingWeights, index -> tangle.weight((int) ((long) index * tangle.edgeCount() / sampled)));
        Arrays.sort(risingWeights);
    }

    static long bytes(long nodeCount, long edgeCount) {
        long sortedAndLeaningWeights = Double.BYTES * (Math.min(edgeCount, MOST_WEIGHTS_SAMPLED) + edgeCount);
        long meanPlaces = Double.BYTES * nodeCount;
        return Sifter.bytes(nodeCount, edgeCount) + sortedAndLeaningWeights + meanPlaces;
    }

    /** A nearby order that is no worse. */
    int[] settle(int[] start) {
        sifter.arrange(start);
        return settled();
    }

    int[] anneal(int[] start, long sweeps) {
        sifter.arrange(start);
        for (long sweep = 0; sweep < sweeps; sweep++) {
            sweep(sweep, sweeps);
        }
        return settled();
    }

    /**
     * Many cuts weigh about the same. Of those, this leans to the one whose edges pointed furthest back on average
     * while the order was warm, as these are the likeliest to be the mistakes in a graph that should have no loop.
     */
    int[] annealTowardsConsensus(int[] start, long sweeps) {
        sifter.arrange(start);
        long warmSweeps = (long) (WARM * sweeps);
        double[] meanPlaces = new double[start.length];
        for (long sweep = 0; sweep < warmSweeps; sweep++) {
            sweep(sweep, sweeps);
            for (int node = 0; node < meanPlaces.length; node++) {
                meanPlaces[node] += sifter.relativePlace(node) / warmSweeps;
            }
        }
        sifter.weighBy(leaningWeights(meanPlaces));
        for (long sweep = warmSweeps; sweep < sweeps; sweep++) {
            sweep(sweep, sweeps);
        }
        sifter.weighBy(tangle);
        return settled();
    }

    private Digraph leaningWeights(double[] meanPlaces) {
        double[] weights = new double[tangle.edgeCount()];
        work.forRanges(meanPlaces.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                for (int edge = tangle.firstEdge(node); edge < tangle.endEdge(node); edge++) {
                    double advance = meanPlaces[tangle.target(edge)] - meanPlaces[node];
                    weights[edge] = tangle.weight(edge) * (1 + LEAN * advance);
                }
            }
        });
        return tangle.withWeights(weights);
    }

    private void sweep(long sweep, long sweeps) {
        work.progress((double) sweep / sweeps);
        sifter.sweep(temperature(sweep, sweeps));
    }

    private double temperature(long sweep, long sweeps) {
        double done = sweep / (FROZEN * sweeps);
        if (done >= 1) {
            return 0;
        }
        double quantile = 1 - OUTLIERS - done * (1 - 2 * OUTLIERS);
        return (HOT + done * (COLD - HOT)) * risingWeights[(int) (quantile * risingWeights.length)];
    }

    private int[] settled() {
        for (int sweep = 0; sweep < SETTLING_SWEEPS; sweep++) {
            sifter.sweep(0);
        }
        return sifter.order();
    }
}

package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/**
 * Looks for orders that annealing misses. Heat favours a cut that very many orders share, and the lightest may be one
 * that few do. So this descends without heat, under weights that start noisy (after Charon and Hudry), rise on edges
 * that stay backward (after Morris), and all the while fade back to the true ones.
 */
final class Breakout {
    /** The standard deviation of the logarithm of a weight's first factor. */
    private static final double NOISE = 0.3;
    /** The share of its own weight that a backward edge gains in a sweep. */
    private static final double PRESSURE = 0.01;
    /** The share of a weight's error that a sweep takes away. */
    private static final double FADING = 0.03;
    /** The share of runs that forget the order that they were given. */
    private static final double FRESH = 0.25;

    private final Digraph tangle;
    private final Sifter sifter;
    private final SplittableRandom random;
    private final double[] weights;

    Breakout(Digraph tangle, InEdges inEdges, SplittableRandom random, Work work) {
        this.tangle = tangle;
        this.random = random;
        weights = new double[tangle.edgeCount()];
        sifter = new Sifter(tangle.withWeights(weights), inEdges, random, work);
    }

    static long bytes(long nodeCount, long edgeCount) {
        return Sifter.bytes(nodeCount, edgeCount) + Double.BYTES * edgeCount;
    }

    /** The best order on the way, by the true weights. */
    int[] run(int[] start, long sweeps) {
        sifter.arrange(random.nextDouble() < FRESH ? shuffled(start) : start);
        Arrays.setAll(weights, edge -> tangle.weight(edge) * Math.exp(NOISE * random.nextGaussian()));
        int[] best = start;
        double least = Double.POSITIVE_INFINITY;
        for (long sweep = 0; sweep < sweeps; sweep++) {
            sifter.sweep(0);
            double backward = reweigh();
            if (backward < least) {
                least = backward;
                best = sifter.order();
            }
        }
        return best;
    }

    /** Returns the true backward weight. */
    private double reweigh() {
        double backward = 0;
        for (int node = 0; node < tangle.nodeCount(); node++) {
            for (int edge = tangle.firstEdge(node); edge < tangle.endEdge(node); edge++) {
                double lost = sifter.isBefore(tangle.target(edge), node) ? tangle.weight(edge) : 0;
                weights[edge] += PRESSURE * lost - FADING * (weights[edge] - tangle.weight(edge));
                backward += lost;
            }
        }
        return backward;
    }

    private int[] shuffled(int[] order) {
        int[] shuffled = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            int other = random.nextInt(place + 1);
            shuffled[place] = shuffled[other];
            shuffled[other] = order[place];
        }
        return shuffled;
    }
}

package org.directedhierarchy.magnetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.ComplexVectors;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.work.Work;

/**
 * Turns the few nodes that are pulled sideways far harder than the rest, each fully into line with its pull, as in
 * Southwell's relaxation. They hang from neighbours that nearly cancel, and would cost the whole network hundreds of
 * steps. No such turn raises the frustration. The hardest pulled go first, so the nodes' numbers do not matter.
 */
final class Stragglers {
    private static final double TIMES_THE_MEAN = 10;

    private final MagneticMatrix matrix;
    private final Laplacian laplacian;
    private final double[] z;
    private final double[] pulls;
    private final Work work;
    private final double limit;
    private final boolean[] waiting;
    private IntStream.Builder nextRound = IntStream.builder();
    private long updates;

    private Stragglers(MagneticMatrix matrix, double[] z, double[] pulls, Work work) {
        this.matrix = matrix;
        this.z = z;
        this.pulls = pulls;
        this.work = work;
        laplacian = matrix.laplacian();
        waiting = new boolean[laplacian.nodeCount()];
        limit = TIMES_THE_MEAN * work.sum(laplacian.nodeCount(), this::sumOfSidewaysPulls) / laplacian.nodeCount();
    }

    /** Changes the unit entries z, and keeps pulls = 2H·z. */
    static void settle(MagneticMatrix matrix, double[] z, double[] pulls, Work work) {
        new Stragglers(matrix, z, pulls, work).settle();
    }

    /** The part of a node's pull that would turn it, over its degree. */
    static double sidewaysPull(int node, Laplacian laplacian, double[] z, double[] pulls) {
        return Math.abs(z[2 * node] * pulls[2 * node + 1] - z[2 * node + 1] * pulls[2 * node]) / laplacian.degree(node);
    }

    private void settle() {
        for (int node = 0; node < laplacian.nodeCount(); node++) {
            enlist(node);
        }
        // So many scattered updates take about as long as a product.
        while (updates < laplacian.nodeCount()) {
            int[] round = nextRound.build().toArray();
            if (round.length == 0) {
                return;
            }
            nextRound = IntStream.builder();
            double[] keys = Arrays.stream(round)
                    .mapToDouble(node -> -sidewaysPull(node))
                    .toArray();
            for (int place : Order.by(keys, work)) {
                work.checkpoint(place);
                turn(round[place]);
            }
        }
    }

    private void turn(int node) {
        waiting[node] = false;
        if (sidewaysPull(node) > limit) {
            double length = ComplexVectors.magnitude(pulls, node);
            double re = pulls[2 * node] / length;
            double im = pulls[2 * node + 1] / length;
            matrix.addColumn(node, re - z[2 * node], im - z[2 * node + 1], pulls, this::notice, work);
            z[2 * node] = re;
            z[2 * node + 1] = im;
        }
    }

    private void notice(int node) {
        updates++;
        enlist(node);
    }

    private void enlist(int node) {
        if (sidewaysPull(node) > limit && !waiting[node]) {
            waiting[node] = true;
            nextRound.add(node);
        }
    }

    private double sumOfSidewaysPulls(int from, int to) {
        double sum = 0;
        for (int node = from; node < to; node++) {
            sum += sidewaysPull(node);
        }
        return sum;
    }

    private double sidewaysPull(int node) {
        return sidewaysPull(node, laplacian, z, pulls);
    }
}

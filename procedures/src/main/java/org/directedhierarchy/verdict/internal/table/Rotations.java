package org.directedhierarchy.verdict.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Ranks;
import org.directedhierarchy.linalg.internal.eigen.Arnoldi;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * Whether a circulation is one rotation. Followed at random it is a Markov chain, and a rotation is an eigenvalue of that
 * chain near the unit circle: its size is the coherence, and its angle the advance of one step (Thomas and Lindner).
 *
 * @param whole absent unless most of the circulation follows one
 */
record Rotations(double coherence, Optional<Counts.Rotation> whole) {
    /** Up to this many nodes Arnoldi's basis is complete, so that EJML finds every eigenvalue. */
    private static final int MOST_STEPS = 130;

    private static final int STEPS_IF_LARGE = 24;
    private static final int LARGE_NODE_COUNT = 20_000;
    private static final double CONVERGED = 0.01;

    /** Takes the ladder's residual, the net flow and its main loops. */
    static Rotations of(Digraph circulation, Digraph net, List<Counts.MainLoop> loops, Work work) {
        int nodeCount = circulation.nodeCount();
        double[] flows = new double[nodeCount];
        Arrays.setAll(
                flows,
                node -> IntStream.range(circulation.firstEdge(node), circulation.endEdge(node))
                        .mapToDouble(circulation::weight)
                        .sum());
        // The start is always the same, and where the basis is complete it does not matter.
        Arnoldi chain = new Arnoldi(
                (vector, product) -> step(circulation, flows, vector, product, work),
                nodeCount,
                steps(nodeCount),
                new SplittableRandom(0),
                work);
        List<Arnoldi.Ritz> turning = chain.eigenvalues(Ranks.TIE, Math.PI).stream()
                .filter(ritz -> Math.abs(ritz.residual()) <= CONVERGED && turns(ritz))
                .toList();
        Optional<Arnoldi.Ritz> slowest = turning.stream()
                .filter(ritz -> ritz.modulus() >= Thresholds.COHERENT)
                .sorted(Comparator.comparingDouble(Arnoldi.Ritz::angle))
                .filter(ritz -> spread(flows, chain.vector(ritz.re()), chain.vector(ritz.im())) >= Thresholds.MOST)
                .findFirst();
        double coherence = Math.min(
                1,
                slowest.or(() -> turning.stream().findFirst())
                        .map(Arnoldi.Ritz::modulus)
                        .orElse(0.0));
        int[] mainLoop = loops.isEmpty() || loops.get(0).share() < Thresholds.MOST
                ? new int[0]
                : loops.get(0).nodes();
        Optional<Staging> staging = slowest.map(
                ritz -> new Staging(Angles.FULL_TURN / ritz.angle(), chain.vector(ritz.re()), chain.vector(ritz.im())));
        // On a long ring a few strays blur the angle by more than one stage, or hide it. The loop itself is exact.
        if (mainLoop.length > 0
                && staging.filter(found -> found.stageCount() == mainLoop.length)
                        .isEmpty()) {
            Staging ofLoop = Staging.ofLoop(mainLoop, nodeCount);
            return new Rotations(
                    slowest.isPresent() ? coherence : ofLoop.coherence(circulation, work),
                    Optional.of(ofLoop.rotation(net, mainLoop, work)));
        }
        int[] firstLoop = loops.isEmpty() ? mainLoop : loops.get(0).nodes();
        return new Rotations(coherence, staging.map(found -> found.rotation(net, firstLoop, work)));
    }

    static long bytes(long nodeCount) {
        long small = Math.min(nodeCount, LARGE_NODE_COUNT);
        return Math.max(Arnoldi.bytes(small, steps(small)), Arnoldi.bytes(nodeCount, steps(nodeCount)))
                + 8 * Double.BYTES * nodeCount;
    }

    private static int steps(long nodeCount) {
        return (int) Math.min(nodeCount, nodeCount > LARGE_NODE_COUNT ? STEPS_IF_LARGE : MOST_STEPS);
    }

    /** It must go round before it fades, and not merely flip between two sides. */
    private static boolean turns(Arnoldi.Ritz ritz) {
        return ritz.modulus() * Math.sin(ritz.angle())
                > Math.min(1 - ritz.modulus() * Math.cos(ritz.angle()), Thresholds.LEAST_TURN);
    }

    /** About the share of the flow that an eigenvector lives on. A few heavy edges in a loop have one of their own. */
    private static double spread(double[] flows, double[] re, double[] im) {
        double sizes = 0;
        double squares = 0;
        for (int node = 0; node < flows.length; node++) {
            double square = re[node] * re[node] + im[node] * im[node];
            sizes += flows[node] * Math.sqrt(square);
            squares += flows[node] * square;
        }
        return sizes * sizes / squares / Arrays.stream(flows).sum();
    }

    private static void step(Digraph flow, double[] flows, double[] vector, double[] product, Work work) {
        work.forRanges(flows.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double sum = 0;
                for (int edge = flow.firstEdge(node), end = flow.endEdge(node); edge < end; edge++) {
                    sum += flow.weight(edge) * vector[flow.target(edge)];
                }
                product[node] = flows[node] == 0 ? 0 : sum / flows[node];
            }
        });
    }
}

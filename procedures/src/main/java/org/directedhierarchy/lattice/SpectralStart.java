package org.directedhierarchy.lattice;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.embedding.SpectralEmbedding;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.magnetic.MagneticOptions;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.magnetic.Normalization;
import org.directedhierarchy.trophic.TrophicLevels;
import org.directedhierarchy.trophic.TrophicOptions;
import org.directedhierarchy.work.Work;

/** The spectral solution, rounded to a lattice: the node at each of its places. */
record SpectralStart(int[] nodeAt, Convergence convergence) {
    private static final int TURNS_TRIED = 12;

    static SpectralStart of(Digraph graph, Lattice lattice, SolverOptions solver, Work work) {
        return switch (lattice.shape()) {
            case LINE -> byLevel(graph, solver, work);
            case CIRCLE -> byPhase(graph, lattice, solver, work);
            case SPHERE -> byEmbedding(graph, lattice, solver, work);
        };
    }

    private static SpectralStart byLevel(Digraph graph, SolverOptions solver, Work work) {
        TrophicLevels levels = TrophicLevels.of(graph, TrophicOptions.standard(solver), work);
        return new SpectralStart(Order.by(levels.levels(), work), levels.convergence());
    }

    // A circle has no first node, so the order is cut where clusters begin, and at even steps, and the best cut kept.
    private static SpectralStart byPhase(Digraph graph, Lattice lattice, SolverOptions solver, Work work) {
        MagneticPhases phases =
                MagneticPhases.of(graph, new MagneticOptions(lattice.g(), Normalization.NONE, false, solver), work);
        int[] order = Order.by(phases.rankKeys(), work);
        int[] clusters = phases.clusters();
        IntStream clusterCuts = IntStream.range(1, order.length)
                .filter(place -> clusters[order[place]] != clusters[order[place - 1]])
                .limit(TURNS_TRIED);
        IntStream evenCuts =
                IntStream.range(0, TURNS_TRIED).map(step -> (int) ((long) step * order.length / TURNS_TRIED));
        int[] best = order;
        double lowest = Double.POSITIVE_INFINITY;
        for (int cut : IntStream.concat(evenCuts, clusterCuts).distinct().toArray()) {
            int[] turned = new int[order.length];
            Arrays.setAll(turned, place -> order[(place + cut) % order.length]);
            double cost = lattice.model(lattice.groups(turned), false).cost(graph, work);
            if (cost < lowest) {
                lowest = cost;
                best = turned;
            }
        }
        return new SpectralStart(best, phases.convergence());
    }

    private static SpectralStart byEmbedding(Digraph graph, Lattice lattice, SolverOptions solver, Work work) {
        int nodeCount = graph.nodeCount();
        SpectralEmbedding embedding = SpectralEmbedding.of(graph, Math.min(3, nodeCount - 1), solver, work);
        int[] nodeAt = new int[nodeCount];
        Halving halving = new Halving(directions(embedding.coordinates()), lattice.points(), nodeAt, work);
        int[] all = IntStream.range(0, nodeCount).toArray();
        halving.match(all, all, 0);
        return new SpectralStart(nodeAt, embedding.convergence());
    }

    /** Each node's x, y and z in turn, moved onto the unit sphere. */
    private static double[] directions(double[][] coordinates) {
        double[] directions = new double[3 * coordinates[0].length];
        for (int node = 0; node < coordinates[0].length; node++) {
            double squaredLength = Double.MIN_NORMAL;
            for (double[] axis : coordinates) {
                squaredLength += axis[node] * axis[node];
            }
            for (int axis = 0; axis < coordinates.length; axis++) {
                directions[3 * node + axis] = coordinates[axis][node] / Math.sqrt(squaredLength);
            }
        }
        return directions;
    }

    /** Matches nodes to places nearby, by halving both sets along each axis in turn. */
    private record Halving(double[] nodePoints, double[] placePoints, int[] nodeAt, Work work) {
        void match(int[] nodes, int[] places, int axis) {
            if (nodes.length == 1) {
                work.checkpoint(places[0]);
                nodeAt[places[0]] = nodes[0];
                return;
            }
            int[] nodesAlong = sorted(nodes, node -> nodePoints[3 * node + axis]);
            int[] placesAlong = sorted(places, place -> placePoints[3 * place + axis]);
            int half = nodes.length / 2;
            match(Arrays.copyOf(nodesAlong, half), Arrays.copyOf(placesAlong, half), (axis + 1) % 3);
            match(
                    Arrays.copyOfRange(nodesAlong, half, nodes.length),
                    Arrays.copyOfRange(placesAlong, half, nodes.length),
                    (axis + 1) % 3);
        }

        private int[] sorted(int[] items, IntToDoubleFunction key) {
            if (items.length > Work.BLOCK) {
                work.checkpoint();
            }
            int[] order = Order.by(Arrays.stream(items).mapToDouble(key).toArray());
            Arrays.setAll(order, index -> items[order[index]]);
            return order;
        }
    }
}

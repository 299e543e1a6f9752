package org.directedhierarchy.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.graph.internal.InEdges;
import org.directedhierarchy.work.Work;

/** Arranges a graph of which some edges, which close no loop by themselves, must point forward. */
final class KeptEdges {
    private KeptEdges() {}

    /**
     * A kept edge is made heavier than all others together. The lightest cut then spares it, and a lower bound holds for
     * the cuts that do. Annealing promises no lightest cut, so its order is mended if need be.
     */
    static Arrangement arrange(Digraph graph, BitSet kept, OrderOptions options, Work work) {
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(weights, edge -> kept.get(edge) ? 0 : graph.weight(edge));
        double others = Arrays.stream(weights).sum();
        kept.stream().forEach(edge -> weights[edge] = 2 * others);
        Digraph heavy = graph.withWeights(weights);
        DependencyOrder.checkWeights(heavy, work);
        return mended(heavy, kept, Arranger.arrange(heavy, options, work), work);
    }

    static Arrangement mended(Digraph graph, BitSet kept, Arrangement found, Work work) {
        boolean[] backward = Arrangement.backwardEdges(graph, Order.places(found.nodes()), work);
        if (kept.stream().noneMatch(edge -> backward[edge])) {
            return found;
        }
        int[] order = nearestOrder(graph.filter((source, edge) -> kept.get(edge), work), found.nodes(), work);
        Restorer.restore(graph, new InEdges(graph, work), order, Restorer.affordableSteps(graph), work);
        return new Arrangement(order, found.lowerBound(), false);
    }

    /** Each node in its turn, or as soon after it as the kept edges into it allow. */
    private static int[] nearestOrder(Digraph kept, int[] wanted, Work work) {
        int[] places = Order.places(wanted);
        int[] waiting = kept.inDegrees(work);
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(node -> places[node]));
        IntStream.of(wanted).filter(node -> waiting[node] == 0).forEach(ready::add);
        int[] order = new int[wanted.length];
        for (int place = 0; place < order.length; place++) {
            work.checkpoint(place);
            int node = ready.remove();
            order[place] = node;
            for (int edge = kept.firstEdge(node); edge < kept.endEdge(node); edge++) {
                if (--waiting[kept.target(edge)] == 0) {
                    ready.add(kept.target(edge));
                }
            }
        }
        return order;
    }
}

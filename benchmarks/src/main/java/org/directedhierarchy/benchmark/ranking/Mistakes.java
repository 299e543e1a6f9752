package org.directedhierarchy.benchmark.ranking;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.order.DependencyOrder;
import org.directedhierarchy.order.OrderAnalysis;
import org.directedhierarchy.work.Work;

/** A random acyclic graph with wrong edges added, each v→u for a random pair in which u reaches v. */
final class Mistakes {
    private static final int NODES = 10_000;
    private static final int RIGHT_EDGES = 50_000;
    private static final int WRONG_EDGES = 5_000;

    private final SplittableRandom random;
    /** The nodes in the order that the right edges follow, shuffled so that their numbers give nothing away. */
    private final int[] nodes;

    private final DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);

    private Mistakes(long seed) {
        random = new SplittableRandom(seed);
        nodes = Order.by(random.doubles(NODES).toArray());
    }

    /** The F1 score of the cut as a guess at the wrong edges. */
    static double recovery(long seed) {
        Mistakes mistakes = new Mistakes(seed);
        mistakes.addWrongEdges(mistakes.addRightEdges());
        DependencyOrder order = Engine.run(
                        OrderAnalysis.INSTANCE, mistakes.builder.build(NODES, Work.sequential()), Map.of())
                .result();
        int[] places = Order.places(mistakes.nodes);
        long found = order.cutEdges()
                .filter(cut -> places[cut.source()] > places[cut.target()])
                .count();
        return 2.0 * found / (order.cutCount() + WRONG_EDGES);
    }

    /** Returns the places that each place reaches. */
    private List<BitSet> addRightEdges() {
        List<BitSet> reached = emptySets();
        while (builder.size() < RIGHT_EDGES) {
            int from = random.nextInt(NODES);
            int to = random.nextInt(NODES);
            if (from < to && !reached.get(from).get(to)) {
                reached.get(from).set(to);
                builder.add(nodes[from], nodes[to]);
            }
        }
        for (int from = NODES - 1; from >= 0; from--) {
            for (int next : reached.get(from).stream().toArray()) {
                reached.get(from).or(reached.get(next));
            }
        }
        return reached;
    }

    private void addWrongEdges(List<BitSet> reached) {
        while (builder.size() < RIGHT_EDGES + WRONG_EDGES) {
            int from = random.nextInt(NODES);
            int to = random.nextInt(NODES);
            if (reached.get(from).get(to)) {
                reached.get(from).clear(to);
                builder.add(nodes[to], nodes[from]);
            }
        }
    }

    private static List<BitSet> emptySets() {
        return Stream.generate(BitSet::new).limit(NODES).toList();
    }
}

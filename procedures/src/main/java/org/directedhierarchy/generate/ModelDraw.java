package org.directedhierarchy.generate;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** Draws a graph from a model, pair by pair, in O(n²). */
public final class ModelDraw {
    public static final int MAX_NODES = KernelModel.MAX_NODES_IN_SPACE;

    private ModelDraw() {}

    /** The same seed gives the same graph. */
    public static Digraph of(Model model, double gamma, long seed, Work work) {
        requireFewEnough(model.nodeCount());
        work.phase("drawing edges");
        RandomGenerator random = new SplittableRandom(seed);
        DigraphBuilder edges = new DigraphBuilder(model.isWeighted() ? Aggregation.SUM : Aggregation.SINGLE);
        for (int node = 1; node < model.nodeCount(); node++) {
            work.progress(Math.pow((double) node / model.nodeCount(), 2));
            for (int other = 0; other < node; other++) {
                model.drawPair(other, node, gamma, random, edges);
            }
        }
        return edges.build(model.nodeCount(), work);
    }

    public static void requireFewEnough(long nodeCount) {
        if (nodeCount > MAX_NODES) {
            throw new InputException("A network drawn from a model is limited to " + Amounts.count(MAX_NODES)
                    + " nodes, because every pair is drawn, but this one has " + Amounts.count(nodeCount)
                    + ". Ask for fewer, or use hierarchy.generate.planted for a large sparse network.");
        }
    }
}

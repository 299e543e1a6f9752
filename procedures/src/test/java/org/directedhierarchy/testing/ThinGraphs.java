package org.directedhierarchy.testing;

import java.util.SplittableRandom;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** Long or narrow graphs, on which diagonal scaling alone takes about as many steps as they are long. */
public final class ThinGraphs {
    private ThinGraphs() {}

    /** A grid whose edges point in random directions. */
    public static Digraph grid(int width, int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        int nodeCount = width * length;
        for (int node = 0; node < nodeCount; node++) {
            for (int next : new int[] {(node + 1) % width == 0 ? nodeCount : node + 1, node + width}) {
                boolean forward = random.nextBoolean();
                if (next < nodeCount) {
                    builder.add(forward ? node : next, forward ? next : node);
                }
            }
        }
        return builder.build(nodeCount, Work.sequential());
    }

    /** A row of nodes, each joined in a random direction to so many that follow it. */
    public static Digraph band(int nodeCount, int reach, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 0; node < nodeCount; node++) {
            for (int next = node + 1; next <= Math.min(nodeCount - 1, node + reach); next++) {
                boolean forward = random.nextBoolean();
                builder.add(forward ? node : next, forward ? next : node);
            }
        }
        return builder.build(nodeCount, Work.sequential());
    }

    /** A chain of triangles 2t→2t+1→2t+2 and 2t→2t+2, in which node i has level 2i/3. */
    public static Digraph triangles(int count) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int first = 0; first < 2 * count; first += 2) {
            builder.add(first, first + 1);
            builder.add(first + 1, first + 2);
            builder.add(first, first + 2);
        }
        return builder.build(2 * count + 1, Work.sequential());
    }
}

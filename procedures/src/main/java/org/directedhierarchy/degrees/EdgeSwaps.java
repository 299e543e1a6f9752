package org.directedhierarchy.degrees;

import java.util.SplittableRandom;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/**
 * Rewires the one-way edges of a network, keeping each node's in-degree and out-degree. Two edges swap their targets,
 * unless that makes a self-loop or joins a pair that is joined already. A sweep offers each edge in turn one random
 * partner, so where few pairs collide a single sweep is nearly a shuffle of all the targets.
 *
 * <p>Partners come from the same pool: the edges inside one community, or those that join two.
 */
final class EdgeSwaps implements Shuffler {
    private static final int FIRST_SWEEPS = 10;
    private static final int SWEEPS_BETWEEN = 3;
    /** Sweeps end early at so many swaps an edge. Each swap moves two edges. */
    private static final double FIRST_SWAPS = 3;

    private static final double SWAPS_BETWEEN = 0.8;

    private final Digraph oneWay;
    private final int[] sources;
    private final int[] targets;

    /** The edges are listed by pool, and each pool ends here. */
    private final int[] poolEnds;

    private final EdgeSet joined;
    private final SplittableRandom random;
    private final Work work;
    private boolean mixed;

    /** The whole graph's other pairs stay where they are, and are kept clear of. */
    EdgeSwaps(Digraph whole, Digraph oneWay, int[] communities, SplittableRandom random, Work work) {
        this.oneWay = oneWay;
        this.random = random;
        this.work = work;
        sources = new int[oneWay.edgeCount()];
        targets = new int[sources.length];
        joined = new EdgeSet(whole);
        for (int node = 0; node < whole.nodeCount(); node++) {
            work.checkpoint(node);

            for (int edge = whole.firstEdge(node); edge < whole.endEdge(node); edge++) {
                // The lighter edge of a pair moves with the heavier.
                if (oneWay.findEdge(/* source= */ whole.target(edge), /* target= */ node) < 0) {
                    joined.add(node, whole.target(edge));
                }
            }
        }
        poolEnds = listByPool(communities);
    }

    static long bytes(long nodeCount, long edgeCount) {
        return 2L * Integer.BYTES * (nodeCount + edgeCount) + EdgeSet.bytes(nodeCount, edgeCount);
    }

    @Override
    public Digraph next() {
        double wanted = targets.length * (mixed ? SWAPS_BETWEEN : FIRST_SWAPS);
        for (int sweep = 0; sweep < (mixed ? SWEEPS_BETWEEN : FIRST_SWEEPS) && wanted > 0; sweep++) {
            int first = 0;
            for (int end : poolEnds) {
                for (int edge = first; edge < end; edge++) {
                    work.checkpoint(edge);
                    wanted -= swap(edge, first + random.nextInt(end - first)) ? 1 : 0;
                }
                first = end;
            }
        }
        mixed = true;
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int edge = 0; edge < targets.length; edge++) {
            work.checkpoint(edge);
            builder.add(sources[edge], targets[edge]);
        }
        return builder.build(oneWay.nodeCount(), work);
    }

    @Override
    public double movedShare() {
        double moved = work.sum(targets.length, (from, to) -> {
            int count = 0;
            for (int edge = from; edge < to; edge++) {
                count += oneWay.findEdge(sources[edge], targets[edge]) < 0 ? 1 : 0;
            }
            return count;
        });
        return moved / targets.length;
    }

    /** A counting sort, with the edges between communities last. */
    private int[] listByPool(int[] communities) {
        int[] next = new int[communities.length + 2];
        for (int node = 0; node < communities.length; node++) {
            work.checkpoint(node);
            for (int edge = oneWay.firstEdge(node); edge < oneWay.endEdge(node); edge++) {
                next[poolOf(node, oneWay.target(edge), communities) + 1]++;
            }
        }
        for (int pool = 1; pool < next.length; pool++) {
            next[pool] += next[pool - 1];
        }
        for (int node = 0; node < communities.length; node++) {
            work.checkpoint(node);
            for (int edge = oneWay.firstEdge(node); edge < oneWay.endEdge(node); edge++) {
                int place = next[poolOf(node, oneWay.target(edge), communities)]++;
                sources[place] = node;
                targets[place] = oneWay.target(edge);
            }
        }
        return next;
    }

    private static int poolOf(int source, int target, int[] communities) {
        return communities[source] == communities[target] ? communities[source] : communities.length;
    }

    private boolean swap(int first, int second) {
        int firstTarget = targets[first];
        int secondTarget = targets[second];
        if (!isFree(sources[first], secondTarget) || !isFree(sources[second], firstTarget)) {
            return false;
        }
        joined.remove(sources[first], firstTarget);
        joined.remove(sources[second], secondTarget);
        joined.add(sources[first], secondTarget);
        joined.add(sources[second], firstTarget);
        targets[first] = secondTarget;
        targets[second] = firstTarget;
        return true;
    }

    private boolean isFree(int one, int other) {
        return one != other && !joined.contains(one, other) && !joined.contains(other, one);
    }
}

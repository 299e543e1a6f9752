package org.directedhierarchy.benchmark.accuracy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/**
 * Builds a network whose nodes each have a log-normal appetite for sending, and an independent one for receiving. The
 * ends of an edge are drawn in proportion to them.
 */
final class Wiring {
    private final SplittableRandom random;
    private final double[] sendingBefore;
    private final double[] receivingBefore;
    private final DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);

    /** The nodes from the first up to but excluding the end. */
    record Range(int first, int end) {
        /** One of so many equal parts, counted round. */
        Range part(int index, int count) {
            int part = index % count;
            return new Range(first + (end - first) * part / count, first + (end - first) * (part + 1) / count);
        }
    }

    Wiring(int nodeCount, double spread, SplittableRandom random) {
        this.random = random;
        sendingBefore = appetitesBefore(nodeCount, spread);
        receivingBefore = appetitesBefore(nodeCount, spread);
    }

    Range all() {
        return new Range(0, sendingBefore.length - 1);
    }

    void join(Range sources, Range targets, double edgeCount) {
        for (int edge = 0; edge < edgeCount; edge++) {
            builder.add(pick(sendingBefore, sources), pick(receivingBefore, targets));
        }
    }

    /** Edges from each of so many groups to the next, and from the last to the first if it closes. */
    void chain(Range nodes, int groups, boolean closes, double edgeCount) {
        int links = closes ? groups : groups - 1;
        for (int link = 0; link < links; link++) {
            join(nodes.part(link, groups), nodes.part(link + 1, groups), edgeCount / links);
        }
    }

    /** Gives each member so many more edges, to different members of the next stage. */
    void ring(int[] members, int stageCount, int edgesEach) {
        Range places = new Range(0, members.length);
        for (int stage = 0; stage < stageCount; stage++) {
            Range own = places.part(stage, stageCount);
            Range next = places.part(stage + 1, stageCount);
            for (int place = own.first(); place < own.end(); place++) {
                int source = members[place];
                random.ints(next.first(), next.end())
                        .distinct()
                        .limit(Math.min(edgesEach, next.end() - next.first()))
                        .forEach(target -> builder.add(source, members[target]));
            }
        }
    }

    Digraph build() {
        return builder.build(all().end(), Work.sequential());
    }

    private double[] appetitesBefore(int nodeCount, double spread) {
        double[] before = new double[nodeCount + 1];
        for (int node = 0; node < nodeCount; node++) {
            before[node + 1] = before[node] + Math.exp(spread * random.nextGaussian());
        }
        return before;
    }

    private int pick(double[] before, Range range) {
        double point = random.nextDouble(before[range.first()], before[range.end()]);
        int found = Arrays.binarySearch(before, range.first(), range.end(), point);
        return found >= 0 ? found : -found - 2;
    }
}

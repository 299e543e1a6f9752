package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * The edges that go one stage ahead, as a network of their own on the members. Its places are numbered by stage, so a
 * node's neighbours lie in two stretches of memory, and none in its own.
 *
 * @param members the node at each place of that network
 * @param firstPlaces of each stage, which ends where the next begins
 */
record ForwardFlow(CyclicPartition staging, int[] members, int[] firstPlaces, Arcs arcs) {
    static ForwardFlow of(Digraph graph, CyclicPartition staging, Work work) {
        int[] rising = staging.members();
        int[] firstPlaces = new int[staging.stageCount() + 1];
        for (int node : rising) {
            firstPlaces[staging.stages()[node] + 1]++;
        }
        Arrays.parallelPrefix(firstPlaces, Integer::sum);
        int[] next = firstPlaces.clone();
        int[] members = new int[rising.length];
        int[] places = new int[graph.nodeCount()];
        for (int node : rising) {
            places[node] = next[staging.stages()[node]]++;
            members[places[node]] = node;
        }
        DigraphBuilder builder = new DigraphBuilder(graph.isWeighted() ? Aggregation.SUM : Aggregation.SINGLE);
        for (int place = 0; place < members.length; place++) {
            work.checkpoint(place);
            int node = members[place];
            for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
                if (staging.lean(node, graph.target(edge)) > 0) {
                    builder.add(place, places[graph.target(edge)], graph.weight(edge));
                }
            }
        }
        return new ForwardFlow(staging, members, firstPlaces, new Arcs(builder.build(members.length, work), work));
    }

    ForwardFlow withGain(double gain) {
        return new ForwardFlow(
                new CyclicPartition(staging.stageCount(), staging.stages(), gain), members, firstPlaces, arcs);
    }

    boolean fillsEveryStage() {
        return IntStream.range(0, staging.stageCount()).allMatch(stage -> firstPlaces[stage] < firstPlaces[stage + 1]);
    }

    /** A Gauss–Seidel sweep, a stage at a time. No edge joins two places of one stage, so threads can share them. */
    void sweep(Work.RangeTask task, Work work) {
        for (int stage = 0; stage < staging.stageCount(); stage++) {
            int first = firstPlaces[stage];
            work.forRanges(firstPlaces[stage + 1] - first, (from, to) -> task.run(first + from, first + to));
        }
    }

    /** The stages of the members at some places only. */
    byte[] stagesOf(IntPredicate keepsPlace) {
        byte[] stages = CyclicPartition.nobody(staging.stages().length);
        for (int place = 0; place < members.length; place++) {
            if (keepsPlace.test(place)) {
                stages[members[place]] = staging.stages()[members[place]];
            }
        }
        return stages;
    }

    /** Values by place, as values by node. */
    double[] byNode(double[] values) {
        double[] spread = new double[staging.stages().length];
        Arrays.fill(spread, Double.NaN);
        for (int place = 0; place < members.length; place++) {
            spread[members[place]] = values[place];
        }
        return spread;
    }
}

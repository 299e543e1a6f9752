package org.directedhierarchy.detect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.cycles.Spread;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.GroupFlows;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * The largest cycle, together with any others of its length, and whether they are the pattern of the whole network.
 *
 * @param count how many cycles have this length
 * @param separate whether no two of those share a node
 * @param period how many events make one turn, at the mean advance of their stages
 * @param ahead the share of the weight, or else of the one-way edges, that goes a stage ahead
 * @param behind and that goes a stage back
 */
record MainCycle(
        Cycle largest, int count, boolean separate, Spread spread, double period, double ahead, double behind) {
    /** Takes a network, its {@link EventScale} and its one-way edges. */
    static Optional<MainCycle> of(Digraph graph, Digraph events, Digraph oneWay, Cycles found, Work work) {
        if (found.cycles().isEmpty()) {
            return Optional.empty();
        }
        Cycle largest = found.cycles().get(0);
        List<Cycle> alike = Stream.concat(found.cycles().stream(), found.unlisted().stream())
                .filter(cycle -> cycle.stageCount() == largest.stageCount())
                .toList();
        Cycle union = union(alike, oneWay.nodeCount());
        Spread spread = Spread.of(oneWay, union, work);
        int k = largest.stageCount();
        boolean weighted = graph.isWeighted();
        GroupFlows flows = weighted ? GroupFlows.of(graph, spread.stages(), k, work) : spread.flows();
        double total = EventScale.total(weighted ? graph : oneWay, work);
        return Optional.of(new MainCycle(
                largest,
                alike.size(),
                alike.stream().mapToInt(cycle -> cycle.members().length).sum() == union.members().length,
                spread,
                period(weighted ? GroupFlows.of(events, spread.stages(), k, work) : flows, k),
                weightOfStep(flows, 1, k) / total,
                weightOfStep(flows, -1, k) / total));
    }

    /** Whether it is large enough to be the pattern of the whole, by some margin. */
    boolean isLarge() {
        return size() >= 1 - Thresholds.CLOSE_RATIO;
    }

    /**
     * From 1 up the network is periodic. The cycle must take in most of it, and either outweigh any ladder, or be what
     * most edges follow, however uneven the degrees. Nodes that feed the whole cycle, whatever its stages, do not follow it.
     */
    double dominance(Strengths strengths, boolean isLadder) {
        double overLadder = isLadder
                ? strengths.cycle() / Math.max(Double.MIN_NORMAL, strengths.ladder())
                : Double.POSITIVE_INFINITY;
        double following = spread.innerShare() + spread.borderShare() * spread.borderAgreement();
        return Math.min(
                size(),
                Math.max(
                        overLadder / Thresholds.CYCLE_OVER_LADDER,
                        Math.min(following / Thresholds.MOST, spread.share() / Thresholds.FORWARD_SHARE)));
    }

    private static double weightOfStep(GroupFlows flows, int step, int stageCount) {
        return IntStream.range(0, stageCount)
                .mapToDouble(stage -> flows.weight(stage, Math.floorMod(stage + step, stageCount)))
                .sum();
    }

    /** The members' share of the ends of all edges, over what it must be. */
    private double size() {
        return (spread.innerShare() + spread.borderShare() / 2) / Thresholds.MOST;
    }

    /** A node has its stage in the first cycle that holds it. */
    private static Cycle union(List<Cycle> cycles, int nodeCount) {
        int[] stages = new int[nodeCount];
        Arrays.fill(stages, -1);
        for (int id = cycles.size() - 1; id >= 0; id--) {
            Cycle cycle = cycles.get(id);
            for (int place = 0; place < cycle.members().length; place++) {
                stages[cycle.members()[place]] = cycle.stages()[place];
            }
        }
        int[] members =
                IntStream.range(0, nodeCount).filter(node -> stages[node] >= 0).toArray();
        int[] ofMembers = Arrays.stream(members).map(node -> stages[node]).toArray();
        return new Cycle(cycles.get(0).stageCount(), members, ofMembers, new int[0], 0, 0, 1);
    }

    private static double period(GroupFlows flows, int stageCount) {
        double re = 0;
        double im = 0;
        for (int from = 0; from < stageCount; from++) {
            for (int to = 0; to < stageCount; to++) {
                double advance = Angles.FULL_TURN * (to - from) / stageCount;
                re += flows.weight(from, to) * Math.cos(advance);
                im += flows.weight(from, to) * Math.sin(advance);
            }
        }
        return Angles.FULL_TURN / Math.atan2(im, re);
    }
}

package org.directedhierarchy.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.cycles.internal.Residuals;
import org.directedhierarchy.cycles.internal.Unrolling;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * A strong component of the events, with what its search finds.
 *
 * @param nodes the whole network's number for each of its nodes, in rising order
 */
record Tangle(int[] nodes, Evidence evidence) {
    /** The test cannot reach its level with fewer. */
    static final int FEWEST_EDGES = 14;

    private static final double MOST_ON_SEAMS = 0.1;

    private record Settled(Trial trial, ForwardFlow flow) {}

    /** Those that could hold a cycle, with their evidence still to be gathered. */
    static List<Tangle> allIn(Digraph directed, boolean conserved, CycleOptions options, Work work) {
        Components strong = Components.strong(directed, work);
        return IntStream.range(0, strong.count())
                .takeWhile(index -> strong.size(index) >= CycleOptions.FEWEST_STAGES)
                .mapToObj(index -> new Tangle(
                        strong.nodes(index), new Evidence(strong.subgraph(index, work), conserved, options, work)))
                // A single loop has no edge that the others predict.
                .filter(tangle -> tangle.evidence.edgeCount() >= Math.max(FEWEST_EDGES, tangle.nodes.length + 1))
                .toList();
    }

    /** Any cycle in a part makes the whole lean a little, so the whole is reported only if it explains clearly more. */
    List<Cycle> cycles(Digraph whole, double[] wholeDegrees, Work work) {
        List<Trial> byWiring = evidence.passedByWiring();
        Trial byLean = evidence.passedByLean().orElse(null);
        if (byWiring.isEmpty() && byLean == null) {
            return List.of();
        }
        Digraph flow = EventScale.netFlow(evidence.events(), work).unweighted();
        List<Settled> found = settle(flow, byWiring, work);
        double gain = found.stream().mapToDouble(one -> one.trial.gain()).sum();
        if (byLean != null && byLean.gain() > Thresholds.LEAN_OVER_WIRING * gain) {
            found = settleByLean(flow, byLean, work).map(List::of).orElse(found);
        }
        return found.stream().map(one -> cycle(one, whole, wholeDegrees, work)).toList();
    }

    /** The block model names the members where it agrees with the leans, since it also sees who is joined to whom. */
    private Optional<Settled> settleByLean(Digraph flow, Trial trial, Work work) {
        for (Settled byWiring : settle(flow, List.of(trial), work)) {
            if (byWiring.flow.staging().agreement(trial.staging()) >= Thresholds.SAME_CYCLE) {
                return Optional.of(byWiring);
            }
        }
        Residuals residuals = new Residuals(
                evidence.events(),
                BradleyTerry.scores(new Arcs(evidence.events(), work), work).values(),
                work);
        int stageCount = trial.staging().stageCount();
        CyclicPartition members =
                new LeanAscent(residuals, stageCount, trial.staging().stages().clone(), work).chooseMembers();
        // A cycle that has passed is reported, even where no node is a member for sure.
        Arcs arcs = new Arcs(flow, work);
        return Stream.of(members, trial.staging())
                .map(staging -> Pieces.connected(arcs, staging, work))
                .filter(ForwardFlow::fillsEveryStage)
                .findFirst()
                .map(forward -> new Settled(trial, forward));
    }

    /** Settles each cycle once more, on all the edges that no stronger cycle has explained. */
    private static List<Settled> settle(Digraph flow, List<Trial> trials, Work work) {
        List<Settled> found = new ArrayList<>();
        Digraph left = flow;
        for (int index = 0; index < trials.size(); index++) {
            Trial trial = trials.get(index);
            Arcs arcs = new Arcs(left, work);
            ForwardFlow forward = Pieces.connected(
                    arcs, withoutSeams(arcs, BlockModelAscent.settle(arcs, trial.staging(), work), work), work);
            if (forward.staging().gain() > 0) {
                found.add(new Settled(trial, forward));
                left = index + 1 < trials.size() ? forward.staging().unexplained(left, work) : left;
            }
        }
        return found;
    }

    /**
     * Where neighbours are near each other, regions of one cycle can settle at different turns, and the nodes along the
     * seams are left out. Growing the stages from one node leaves no seam, and is tried where every fold is.
     */
    private static CyclicPartition withoutSeams(Arcs arcs, CyclicPartition settled, Work work) {
        int outside = arcs.nodeCount() - settled.memberCount();
        if (outside == 0 || outside > MOST_ON_SEAMS * arcs.nodeCount() || Split.foldsFor(arcs.graph.edgeCount()) == 1) {
            return settled;
        }
        double[] levels = Unrolling.levels(arcs, work);
        byte[] stages = new byte[levels.length];
        for (int node = 0; node < stages.length; node++) {
            stages[node] = (byte) Math.floorMod((long) levels[node], settled.stageCount());
        }
        CyclicPartition grown =
                BlockModelAscent.settle(arcs, new CyclicPartition(settled.stageCount(), stages, 0), work);
        return grown.gain() > settled.gain() ? grown : settled;
    }

    private Cycle cycle(Settled found, Digraph whole, double[] wholeDegrees, Work work) {
        CyclicPartition staging = found.flow.staging();
        int[] own = staging.members();
        int[] members = Arrays.stream(own).map(node -> nodes[node]).toArray();
        int hub = own[ArgMax.of(own.length, place -> wholeDegrees[members[place]])];
        int[] stages = Arrays.stream(own)
                .map(node -> Math.floorMod(staging.stages()[node] - staging.stages()[hub], staging.stageCount()))
                .toArray();
        int[] forwardEdges = edgesIn(whole, found.flow, work);
        return new Cycle(
                staging.stageCount(),
                members,
                stages,
                forwardEdges,
                (double) forwardEdges.length / whole.edgeCount(),
                found.trial.closure(),
                evidence.pValue(found.trial),
                Math.min(1, found.trial.wholeGain() / Math.log(2) / EventScale.among(evidence.events(), own, work)));
    }

    /** In rising order. */
    private int[] edgesIn(Digraph whole, ForwardFlow flow, Work work) {
        Digraph forward = flow.arcs().graph;
        int[] inWhole = Arrays.stream(flow.members()).map(node -> nodes[node]).toArray();
        boolean[] isForward = new boolean[whole.edgeCount()];
        work.forRanges(inWhole.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                // A place's targets share a stage, and so rise as the whole network's do.
                int match = whole.firstEdge(inWhole[place]);
                for (int edge = forward.firstEdge(place); edge < forward.endEdge(place); edge++) {
                    while (whole.target(match) != inWhole[forward.target(edge)]) {
                        match++;
                    }
                    isForward[match] = true;
                }
            }
        });
        return IntStream.range(0, isForward.length)
                .filter(edge -> isForward[edge])
                .toArray();
    }
}

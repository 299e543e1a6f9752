package org.directedhierarchy.cycles;

import static org.directedhierarchy.cycles.CyclicPartition.OUTSIDE;

import java.util.Arrays;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/**
 * Improves a staging under its {@link BlockModel}, by moving each node in turn to its likeliest place. A node joins its
 * best stage if that beats the log odds against being a member. A sweep visits only the neighbours of members, and
 * sweeps stop when hardly a node moves.
 */
final class BlockModelAscent {
    static final int SWEEPS = 14;

    private static final double LARGEST_MEMBER_SHARE = 0.9;
    /** To name a node as one of a few wrongly is worse than to miss it, so it needs these further log odds. */
    private static final double CAUTION = 1;

    private static final int MEMBERS_PER_MOVE_AT_REST = 200;

    private final Arcs arcs;
    private final Work work;
    private final int stageCount;
    private final byte[] stages;
    private final boolean[] nearMember;
    private final BlockModel model;
    /** The neighbours of the node in hand, by their stage plus one. */
    private final int[] targets;

    private final int[] sources;

    /** Takes over the array of stages. */
    BlockModelAscent(Arcs arcs, int stageCount, byte[] start, Work work) {
        this.arcs = arcs;
        this.work = work;
        this.stageCount = stageCount;
        stages = start;
        nearMember = new boolean[start.length];
        model = new BlockModel(stageCount, start.length, arcs.graph.edgeCount());
        targets = new int[stageCount + 1];
        sources = new int[stageCount + 1];
        for (int node = 0; node < start.length; node++) {
            work.checkpoint(node);
            nearMember[node] |= stages[node] != OUTSIDE;
            if (stages[node] != OUTSIDE) {
                // Each edge between members is counted from its source.
                arcs.tallyTargets(node, stages, targets);
                model.addEdges(stages[node], targets, sources, 1);
                model.addMember(stages[node], arcs.graph.outDegree(node), arcs.inDegree(node), 1);
            }
        }
    }

    static CyclicPartition settle(Arcs arcs, CyclicPartition start, Work work) {
        return new BlockModelAscent(arcs, start.stageCount(), start.stages().clone(), work).run(SWEEPS);
    }

    CyclicPartition run(int sweeps) {
        markNeighboursOfMembers();
        for (int sweep = 0; sweep < sweeps && model.memberCount() >= stageCount; sweep++) {
            if ((long) sweep(oddsAgainstMembership()) * MEMBERS_PER_MOVE_AT_REST < model.memberCount()) {
                break;
            }
        }
        return result();
    }

    /** Sweeps in which any node with a forward edge is a member. A faint cycle of all nodes would else melt away. */
    BlockModelAscent holdingEveryone(int sweeps) {
        Arrays.fill(nearMember, true);
        for (int sweep = 0; sweep < sweeps && model.memberCount() >= stageCount; sweep++) {
            sweep(Double.NEGATIVE_INFINITY);
        }
        return this;
    }

    CyclicPartition result() {
        return new CyclicPartition(stageCount, stages, model.gain());
    }

    private void markNeighboursOfMembers() {
        if (2L * model.memberCount() > stages.length) {
            Arrays.fill(nearMember, true);
            return;
        }
        for (int node = 0; node < stages.length; node++) {
            work.checkpoint(node);
            if (stages[node] != OUTSIDE) {
                arcs.markNeighbours(node, nearMember);
            }
        }
    }

    private double oddsAgainstMembership() {
        double share = Math.min(LARGEST_MEMBER_SHARE, (double) model.memberCount() / stages.length);
        return Math.log((1 - share) / share) + CAUTION * (1 - share);
    }

    private int sweep(double oddsAgainst) {
        model.fit();
        int moves = 0;
        for (int node = 0; node < stages.length; node++) {
            work.checkpoint(node);
            if (nearMember[node]) {
                arcs.tallyTargets(node, stages, targets);
                arcs.tallySources(node, stages, sources);
                byte best = model.bestPlace(targets, sources, oddsAgainst);
                if (best != stages[node]) {
                    move(node, best);
                    moves++;
                }
            }
        }
        return moves;
    }

    private void move(int node, byte stage) {
        if (stages[node] == OUTSIDE) {
            arcs.markNeighbours(node, nearMember);
        } else {
            count(node, -1);
        }
        stages[node] = stage;
        if (stage != OUTSIDE) {
            count(node, 1);
        }
    }

    private void count(int member, int sign) {
        model.addEdges(stages[member], targets, sources, sign);
        model.addMember(stages[member], arcs.graph.outDegree(member), arcs.inDegree(member), sign);
    }
}

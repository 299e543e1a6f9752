package org.directedhierarchy.cycles;

import static org.directedhierarchy.cycles.Staging.OUTSIDE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.directedhierarchy.work.Work;

/**
 * Improves a staging under a degree-corrected block model, by moving each node in turn to its likeliest place.
 *
 * <p>By chance, a member's edge would lead to the next stage with that stage's share c of all in-degree. In the model
 * it does so with p = c + q(1 − c), for one fitted loyalty q, and edges into a member likewise. A node's score for a
 * stage is hits·ln(p/c) + misses·ln((1 − p)/(1 − c)). It joins its best stage if that beats the log odds against
 * being in any one. A sweep visits only the neighbours of members, and sweeps stop when hardly a node moves.
 */
final class Settling {
    static final int SWEEPS = 14;

    private static final double LEAST_LOYALTY = 0.01;
    private static final double MOST_LOYALTY = 0.98;
    private static final double LARGEST_MEMBER_SHARE = 0.9;
    private static final int MEMBERS_PER_MOVE_AT_REST = 500;

    private final Arcs arcs;
    private final Work work;
    private final int stageCount;
    private final byte[] stages;
    private final boolean[] nearMember;
    private final Side sending;
    private final Side receiving;
    private int memberCount;
    private long forwardEdges;

    /** The members' edges in one direction. */
    private final class Side {
        /** By stage. */
        final long[] degrees = new long[stageCount];
        /** One node's neighbours, by their stage plus one. */
        final int[] tally = new int[stageCount + 1];
        /** By stage: where in the tally its hits are. */
        final int[] hitSlots = new int[stageCount];
        /** By stage: what a hit scores above a miss. */
        final double[] hitScores = new double[stageCount];

        double missScore;

        Side(int step) {
            Arrays.setAll(hitSlots, stage -> 1 + Math.floorMod(stage + step, stageCount));
        }

        int hits(int stage) {
            return tally[hitSlots[stage]];
        }

        void fit(Side far) {
            double total = 0;
            double expected = 0;
            for (int stage = 0; stage < stageCount; stage++) {
                total += (double) degrees[stage];
                expected += degrees[stage] * chance(stage, far);
            }
            double excess = (forwardEdges - expected) / Math.max(1, total - expected);
            double loyalty = Math.max(LEAST_LOYALTY, Math.min(MOST_LOYALTY, excess));
            missScore = Math.log1p(-loyalty);
            for (int stage = 0; stage < stageCount; stage++) {
                double chance = chance(stage, far);
                hitScores[stage] = Math.log1p(loyalty * (1 - chance) / chance) - missScore;
            }
        }

        private double chance(int stage, Side far) {
            return Math.max(1.0, (double) far.degrees[hitSlots[stage] - 1]) / Math.max(1, arcs.sources.length);
        }
    }

    /** Takes over the array of stages. */
    Settling(Arcs arcs, int stageCount, byte[] start, Work work) {
        this.arcs = arcs;
        this.work = work;
        this.stageCount = stageCount;
        stages = start;
        nearMember = new boolean[start.length];
        sending = new Side(1);
        receiving = new Side(-1);
        for (int node = 0; node < start.length; node++) {
            work.checkpoint(node);
            if (stages[node] != OUTSIDE) {
                tallyTargets(node);
                forwardEdges += sending.hits(stages[node]);
                count(node, 1);
                markNeighbours(node);
            }
        }
    }

    static Staging settle(Arcs arcs, Staging start, int sweeps, Work work) {
        return new Settling(arcs, start.stageCount(), start.stages().clone(), work).run(sweeps, node -> true);
    }

    Staging run(int sweeps, IntPredicate mayMove) {
        for (int sweep = 0; sweep < sweeps && memberCount >= stageCount; sweep++) {
            if ((long) sweep(mayMove) * MEMBERS_PER_MOVE_AT_REST < memberCount) {
                break;
            }
        }
        return result();
    }

    Staging result() {
        return new Staging(stageCount, stages, gain());
    }

    private int sweep(IntPredicate mayMove) {
        sending.fit(receiving);
        receiving.fit(sending);
        double share = Math.min(LARGEST_MEMBER_SHARE, (double) memberCount / stages.length);
        double oddsAgainst = Math.log(stageCount * (1 - share) / share);
        int moves = 0;
        for (int node = 0; node < stages.length; node++) {
            work.checkpoint(node);
            if (nearMember[node] && mayMove.test(node)) {
                byte best = bestPlace(node, oddsAgainst);
                if (best != stages[node]) {
                    move(node, best);
                    moves++;
                }
            }
        }
        return moves;
    }

    private byte bestPlace(int node, double oddsAgainst) {
        tallyTargets(node);
        tallySources(node);
        byte best = OUTSIDE;
        double allMisses = arcs.graph.outDegree(node) * sending.missScore + arcs.inDegree(node) * receiving.missScore;
        double bestScore = Math.max(0, oddsAgainst - allMisses);
        for (byte stage = 0; stage < stageCount; stage++) {
            double score =
                    sending.hits(stage) * sending.hitScores[stage] + receiving.hits(stage) * receiving.hitScores[stage];
            if (score > bestScore) {
                best = stage;
                bestScore = score;
            }
        }
        return best;
    }

    /** The tallies must be the node's own. */
    private void move(int node, byte stage) {
        if (stages[node] == OUTSIDE) {
            markNeighbours(node);
        } else {
            forwardEdges -= sending.hits(stages[node]) + receiving.hits(stages[node]);
            count(node, -1);
        }
        stages[node] = stage;
        if (stage != OUTSIDE) {
            forwardEdges += sending.hits(stage) + receiving.hits(stage);
            count(node, 1);
        }
    }

    private void count(int member, int sign) {
        memberCount += sign;
        sending.degrees[stages[member]] += (long) sign * arcs.graph.outDegree(member);
        receiving.degrees[stages[member]] += (long) sign * arcs.inDegree(member);
    }

    private void tallyTargets(int node) {
        int[] tally = sending.tally;
        Arrays.fill(tally, 0);
        for (int edge = arcs.graph.firstEdge(node), end = arcs.graph.endEdge(node); edge < end; edge++) {
            tally[stages[arcs.graph.target(edge)] + 1]++;
        }
    }

    private void tallySources(int node) {
        int[] tally = receiving.tally;
        Arrays.fill(tally, 0);
        for (int slot = arcs.firstIn[node], end = arcs.firstIn[node + 1]; slot < end; slot++) {
            tally[stages[arcs.sources[slot]] + 1]++;
        }
    }

    private void markNeighbours(int node) {
        nearMember[node] = true;
        for (int edge = arcs.graph.firstEdge(node), end = arcs.graph.endEdge(node); edge < end; edge++) {
            nearMember[arcs.graph.target(edge)] = true;
        }
        for (int slot = arcs.firstIn[node], end = arcs.firstIn[node + 1]; slot < end; slot++) {
            nearMember[arcs.sources[slot]] = true;
        }
    }

    /** Half the members' scores, since each edge is scored at both its ends. A cycle needs every stage. */
    private double gain() {
        for (int stage = 0; stage < stageCount; stage++) {
            if (sending.degrees[stage] == 0 || receiving.degrees[stage] == 0) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        sending.fit(receiving);
        receiving.fit(sending);
        double scores = 0;
        for (int node = 0; node < stages.length; node++) {
            work.checkpoint(node);
            if (stages[node] != OUTSIDE) {
                tallyTargets(node);
                int stage = stages[node];
                scores += sending.hits(stage)
                                * (sending.hitScores[stage] + receiving.hitScores[sending.hitSlots[stage] - 1])
                        + arcs.graph.outDegree(node) * sending.missScore
                        + arcs.inDegree(node) * receiving.missScore;
            }
        }
        return scores / 2 - memberCount * Math.log((double) stageCount * stages.length / memberCount);
    }
}

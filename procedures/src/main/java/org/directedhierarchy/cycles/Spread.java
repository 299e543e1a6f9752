package org.directedhierarchy.cycles;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.directedhierarchy.cycles.CyclicPartition.OUTSIDE;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.GroupFlows;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.work.Work;

/**
 * A cycle's stages, spread to the nodes that fit one but do not go round themselves, such as those that only send. It
 * shows whether the cycle is the pattern of the whole network. Takes a few passes over the edges.
 *
 * @param stages by node, with −1 where none fits. Members keep theirs.
 * @param flows of the one-way edges between those stages
 * @param share of all one-way edges, those that go one stage ahead
 * @param innerShare of all one-way edges, those that join two members
 * @param borderShare of all one-way edges, those that join a member and another node
 * @param borderAgreement how often two edges between members and one other node ask the same stage of it: 0 as by
 *     chance, as where nodes feed the whole cycle, and 1 always
 */
@API(status = INTERNAL)
public record Spread(
        int[] stages, GroupFlows flows, double share, double innerShare, double borderShare, double borderAgreement) {
    private static final int SWEEPS = 4;

    /** Takes the {@link DirectedPairs} of the graph that the cycle was found in. */
    public static Spread of(Digraph oneWay, Cycle cycle, Work work) {
        int stageCount = cycle.stageCount();
        byte[] core = CyclicPartition.nobody(oneWay.nodeCount());
        for (int place = 0; place < cycle.members().length; place++) {
            core[cycle.members()[place]] = (byte) cycle.stages()[place];
        }
        Votes votes = new Votes(new Arcs(oneWay, work), stageCount);
        byte[] spread = core.clone();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node = 0; node < core.length; node++) {
                work.checkpoint(node);
                if (core[node] == OUTSIDE) {
                    spread[node] = votes.majority(node, spread);
                }
            }
        }
        int[] stages = new int[core.length];
        Arrays.setAll(stages, node -> spread[node]);
        GroupFlows flows = GroupFlows.of(oneWay, stages, stageCount, work);
        double forward = 0;
        for (int stage = 0; stage < stageCount; stage++) {
            forward += flows.count(stage, (stage + 1) % stageCount);
        }
        double[] byMembers = edgesByMembers(oneWay, core, work);
        return new Spread(
                stages,
                flows,
                forward / oneWay.edgeCount(),
                byMembers[2] / oneWay.edgeCount(),
                byMembers[1] / oneWay.edgeCount(),
                borderAgreement(votes, core, work));
    }

    /** How many edges have no member, one member and two members at their ends. */
    private static double[] edgesByMembers(Digraph oneWay, byte[] core, Work work) {
        return work.sums(core.length, 3, (from, to) -> {
            double[] counts = new double[3];
            for (int node = from; node < to; node++) {
                for (int edge = oneWay.firstEdge(node); edge < oneWay.endEdge(node); edge++) {
                    counts[(core[node] == OUTSIDE ? 0 : 1) + (core[oneWay.target(edge)] == OUTSIDE ? 0 : 1)]++;
                }
            }
            return counts;
        });
    }

    /** A kappa, with the edges as raters and every stage as likely by chance. */
    private static double borderAgreement(Votes votes, byte[] core, Work work) {
        double all = 0;
        double agreeing = 0;
        for (int node = 0; node < core.length; node++) {
            work.checkpoint(node);
            int cast = core[node] == OUTSIDE ? votes.count(node, core) : 0;
            for (int stage = 0; cast > 1 && stage < votes.counts.length; stage++) {
                all += votes.counts[stage];
                agreeing += votes.counts[stage] * (votes.counts[stage] - 1.0) / (cast - 1);
            }
        }
        double byChance = 1.0 / votes.counts.length;
        return all == 0 ? 0 : (agreeing / all - byChance) / (1 - byChance);
    }

    /** Each edge to a node that has a stage asks for the stage that would make it go one ahead. */
    private static final class Votes {
        final int[] counts;
        private final Arcs arcs;
        private final int[] targets;
        private final int[] sources;

        Votes(Arcs arcs, int stageCount) {
            this.arcs = arcs;
            counts = new int[stageCount];
            targets = new int[stageCount + 1];
            sources = new int[stageCount + 1];
        }

        /** Returns how many were cast. */
        int count(int node, byte[] stages) {
            arcs.tallyTargets(node, stages, targets);
            arcs.tallySources(node, stages, sources);
            for (int stage = 0; stage < counts.length; stage++) {
                counts[stage] =
                        targets[1 + (stage + 1) % counts.length] + sources[1 + Math.floorMod(stage - 1, counts.length)];
            }
            return arcs.degree(node) - targets[0] - sources[0];
        }

        /** The stage that has more votes than any other, if one has. */
        byte majority(int node, byte[] stages) {
            count(node, stages);
            byte best = OUTSIDE;
            int most = 0;
            for (byte stage = 0; stage < counts.length; stage++) {
                if (counts[stage] >= most) {
                    best = counts[stage] > most ? stage : OUTSIDE;
                    most = counts[stage];
                }
            }
            return best;
        }
    }
}

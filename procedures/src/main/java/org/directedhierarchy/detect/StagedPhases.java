package org.directedhierarchy.detect;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.EdgeTurn;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.work.Work;

/**
 * Makes phases agree with a cycle's stages. Hubs and heavy edges can pull a node's phase out of its stage's sector, and
 * such a node is put in the middle of it. The others keep their phases, turned together if the numbering differs.
 */
final class StagedPhases {
    private StagedPhases() {}

    /** A node with a negative stage has none. */
    static MagneticPhases of(Digraph graph, MagneticPhases free, int[] stages, Work work) {
        int k = free.clusterCount();
        int turn = commonestTurn(free, stages);
        double sector = Angles.FULL_TURN / k;
        double[] phases = free.phases().clone();
        double[] rankKeys = free.rankKeys().clone();
        int[] clusters = free.clusters().clone();
        for (int node = 0; node < stages.length; node++) {
            work.checkpoint(node);
            int turned = (clusters[node] + turn) % k;
            int cluster = stages[node] < 0 ? turned : stages[node];
            double rankKey =
                    cluster == turned ? rankKeys[node] + (turned - clusters[node]) * sector : (cluster + 0.5) * sector;
            if (rankKey != rankKeys[node]) {
                phases[node] = Angles.positive(phases[node] + rankKey - rankKeys[node]);
            }
            rankKeys[node] = rankKey;
            clusters[node] = cluster;
        }
        if (Arrays.equals(clusters, free.clusters())) {
            return free;
        }
        double[] sums = work.sums(stages.length, 3, (from, to) -> score(graph, phases, free.g(), from, to));
        return new MagneticPhases(
                free.g(),
                k,
                phases,
                free.amplitudes(),
                clusters,
                rankKeys,
                free.eigenvalue(),
                sums[0],
                sums[0] / sums[1] / 2,
                (int) sums[2],
                free.convergence(),
                free.diagnostics());
    }

    private static int commonestTurn(MagneticPhases free, int[] stages) {
        int[] byTurn = new int[free.clusterCount()];
        for (int node = 0; node < stages.length; node++) {
            if (stages[node] >= 0) {
                byTurn[Math.floorMod(stages[node] - free.clusters()[node], byTurn.length)]++;
            }
        }
        int commonest = 0;
        for (int turn = 1; turn < byTurn.length; turn++) {
            commonest = byTurn[turn] > byTurn[commonest] ? turn : commonest;
        }
        return commonest;
    }

    /** The frustration, the weight and the backward edges, out of a range of nodes. */
    private static double[] score(Digraph graph, double[] phases, double g, int from, int to) {
        double frustration = 0;
        double weight = 0;
        int backward = 0;
        for (int node = from; node < to; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                EdgeTurn edgeTurn = EdgeTurn.of(graph, phases, g, node, edge);
                frustration += graph.weight(edge) * edgeTurn.cost();
                weight += graph.weight(edge);
                backward += edgeTurn.backward() ? 1 : 0;
            }
        }
        return new double[] {frustration, weight, backward};
    }
}

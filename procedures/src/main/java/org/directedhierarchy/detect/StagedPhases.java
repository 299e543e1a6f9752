package org.directedhierarchy.detect;

import java.util.Arrays;
import org.directedhierarchy.collect.internal.ArgMax;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.Frustration;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.work.Work;

/**
 * Makes phases agree with a cycle's stages. Hubs and heavy edges can pull a node's phase out of its stage's sector, and
 * such a node is put in the middle of it. The others keep their phases, turned together if the numbering differs.
 */
final class StagedPhases {
    private StagedPhases() {}

    /** A node with a negative stage has none. */
    static MagneticPhases of(Laplacian laplacian, MagneticPhases free, int[] stages, Work work) {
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
        Frustration frustration = Frustration.of(laplacian, phases, free.g(), work);
        return new MagneticPhases(
                free.g(),
                k,
                phases,
                free.amplitudes(),
                clusters,
                rankKeys,
                free.eigenvalue(),
                frustration.total(),
                frustration.normalized(),
                frustration.backwardEdges(),
                free.convergence(),
                free.diagnostics());
    }

    /**
     * Each node at the middle of its stage, with no eigenvalue. Between many separate cycles an eigenvector would only fade,
     * and take long over it. A node without a stage has the amplitude 0.
     */
    static MagneticPhases ofStagesAlone(Laplacian laplacian, int k, int[] stages, Work work) {
        double[] phases = Arrays.stream(stages)
                .mapToDouble(stage -> Angles.FULL_TURN * Math.max(0, stage) / k)
                .toArray();
        return given(
                laplacian,
                k,
                phases,
                Arrays.stream(phases).map(phase -> phase + Math.PI / k).toArray(),
                stages,
                work);
    }

    static MagneticPhases ofRotation(Laplacian laplacian, Counts.Rotation rotation, Work work) {
        return given(laplacian, rotation.stageCount(), rotation.phases(), rotation.phases(), rotation.stages(), work);
    }

    private static MagneticPhases given(
            Laplacian laplacian, int k, double[] phases, double[] rankKeys, int[] stages, Work work) {
        Frustration frustration = Frustration.of(laplacian, phases, 1.0 / k, work);
        return new MagneticPhases(
                1.0 / k,
                k,
                phases,
                Arrays.stream(stages).mapToDouble(stage -> stage < 0 ? 0 : 1).toArray(),
                Arrays.stream(stages).map(stage -> Math.max(0, stage)).toArray(),
                rankKeys,
                Double.NaN,
                frustration.total(),
                frustration.normalized(),
                frustration.backwardEdges(),
                Convergence.EXACT,
                Warnings.NONE);
    }

    private static int commonestTurn(MagneticPhases free, int[] stages) {
        int[] byTurn = new int[free.clusterCount()];
        for (int node = 0; node < stages.length; node++) {
            if (stages[node] >= 0) {
                byTurn[Math.floorMod(stages[node] - free.clusters()[node], byTurn.length)]++;
            }
        }
        return ArgMax.of(byTurn.length, turn -> byTurn[turn]);
    }
}

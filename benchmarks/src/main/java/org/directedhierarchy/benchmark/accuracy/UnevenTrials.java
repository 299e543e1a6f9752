package org.directedhierarchy.benchmark.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.directedhierarchy.benchmark.accuracy.Wiring.Range;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/** Networks whose nodes do not send as much as they receive, with 4 to 10 edges a node and 15% stray edges. */
final class UnevenTrials {
    private static final double STRAY = 0.15;
    private static final int NODES_ROUND_A_RING = 3_000;

    private final SplittableRandom random;
    private final int nodeCount;
    private final int edgesPerNode;

    /** What a ring is hidden in. */
    enum Background {
        RANDOM,
        LADDER
    }

    UnevenTrials(SplittableRandom random) {
        this.random = random;
        nodeCount = (int) Math.round(500 * Math.pow(10, random.nextDouble()));
        edgesPerNode = random.nextInt(4, 11);
    }

    Trial cycle(double spread) {
        int k = random.nextInt(3, 9);
        return new Trial(planted(PlantedStructure.PERIODIC, k, spread), Structure.PERIODIC, k);
    }

    Trial ladder(int fewestLayers, int mostLayers) {
        int layers = random.nextInt(fewestLayers, mostLayers + 1);
        return new Trial(planted(PlantedStructure.LINEAR, layers, random.nextDouble(0.5, 1.5)), Structure.LINEAR, 0);
    }

    Trial degreesOnly() {
        return new Trial(planted(PlantedStructure.NONE, 1, random.nextDouble(0.3, 1.5)), Structure.LINEAR, 0);
    }

    /** Two to ten communities, each wired at random inside. */
    Trial communities() {
        Wiring wiring = new Wiring(nodeCount, random.nextDouble(0.3, 1.5), random);
        int count = random.nextInt(2, 11);
        for (int index = 0; index < count; index++) {
            Range community = wiring.all().part(index, count);
            wiring.join(community, community, (1 - STRAY) * edgesPerNode * nodeCount / count);
        }
        wiring.join(wiring.all(), wiring.all(), STRAY * edgesPerNode * nodeCount);
        return new Trial(wiring.build(), Structure.LINEAR, 0);
    }

    /** A core that is a cycle. Half the other nodes feed it, and half drain it. */
    Trial bowTie(double coreShare, double strayShare) {
        Wiring wiring = new Wiring(nodeCount, random.nextDouble(0.8), random);
        Range core = new Range(0, (int) (coreShare * nodeCount));
        Range rest = new Range(core.end(), nodeCount);
        double edges = (1 - strayShare) * edgesPerNode * nodeCount;
        wiring.chain(core, random.nextInt(3, 7), true, coreShare * edges);
        wiring.join(rest.part(0, 2), core, (1 - coreShare) * edges / 2);
        wiring.join(core, rest.part(1, 2), (1 - coreShare) * edges / 2);
        wiring.join(wiring.all(), wiring.all(), strayShare * edgesPerNode * nodeCount);
        return new Trial(
                wiring.build(),
                Structure.LINEAR,
                0,
                List.of(IntStream.range(0, core.end()).toArray()));
    }

    /** Rings of 30 to 50 nodes in 3 to 6 stages, among 3,000 nodes that have so many other edges each. */
    Trial rings(int ringCount, int ringEdgesEach, Background background, int otherEdgesEach) {
        Wiring wiring = new Wiring(NODES_ROUND_A_RING, random.nextDouble(1), random);
        double edges = (double) otherEdgesEach * NODES_ROUND_A_RING;
        double strayShare = background == Background.LADDER ? STRAY : 1;
        wiring.chain(wiring.all(), random.nextInt(3, 9), false, (1 - strayShare) * edges);
        wiring.join(wiring.all(), wiring.all(), strayShare * edges);
        int[] chosen = random.ints(0, NODES_ROUND_A_RING)
                .distinct()
                .limit(50L * ringCount)
                .toArray();
        List<int[]> rings = IntStream.range(0, ringCount)
                .mapToObj(ring -> Arrays.copyOfRange(chosen, 50 * ring, 50 * ring + random.nextInt(30, 51)))
                .toList();
        rings.forEach(members -> wiring.ring(members, random.nextInt(3, 7), ringEdgesEach));
        return new Trial(wiring.build(), Structure.LINEAR, 0, rings);
    }

    private Digraph planted(PlantedStructure structure, int groups, double spread) {
        PlantedOptions options = new PlantedOptions(
                structure, nodeCount, 2 * edgesPerNode, groups, STRAY, 0, false, random.nextLong(), spread);
        return PlantedNetwork.of(options, Work.sequential()).graph();
    }
}

package org.directedhierarchy.generate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/** Draws one {@link PlantedNetwork}. An edge that is there already is drawn again. */
final class PlantedDraw {
    private static final long MOST_EDGES = 500_000_000;
    private static final double PARETO_SHAPE = 1.8;
    // Hubs can run out of partners, and a draw then falls back on all nodes alike.
    private static final int DRAWS_BY_WEIGHT = 20;
    private static final int ANY = -1;

    private final PlantedOptions options;
    private final Work work;
    private final SplittableRandom random;
    private final int groupCount;
    private final int linkedGroups;
    /** Nodes stand in a shuffled row, group after group. */
    private final int[] nodeAt;

    private final int[] firstPlace;
    /** The total appetite of the nodes before each place. */
    private final double[] sendingBefore;

    private final double[] receivingBefore;
    private final long[] drawn;
    private final DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);

    PlantedDraw(PlantedOptions options, int[] groupSizes, Work work) {
        this.options = options;
        this.work = work;
        random = new SplittableRandom(options.seed());
        groupCount = groupSizes.length;
        linkedGroups = options.structure() == PlantedStructure.PERIODIC ? groupCount : groupCount - 1;
        checkRoom(groupSizes);
        firstPlace = new int[groupCount + 1];
        for (int group = 0; group < groupCount; group++) {
            firstPlace[group + 1] = firstPlace[group] + groupSizes[group];
        }
        nodeAt = new int[options.nodeCount()];
        double[] hubWeights = new double[nodeAt.length];
        for (int place = 0; place < nodeAt.length; place++) {
            int swap = random.nextInt(place + 1);
            nodeAt[place] = nodeAt[swap];
            nodeAt[swap] = place;
            hubWeights[place] = Math.pow(1 - random.nextDouble(), -1 / PARETO_SHAPE);
        }
        sendingBefore = appetitesBefore(hubWeights);
        receivingBefore = appetitesBefore(hubWeights);
        drawn = new long[(int) (options.edgeCount() * 3 / 2 + 1)];
    }

    PlantedNetwork draw() {
        for (long edge = 0; edge < options.plantedEdgeCount(); edge++) {
            boolean added = false;
            for (int attempt = 0; !added; attempt++) {
                int group = random.nextInt(linkedGroups);
                int source = pick(sendingBefore, group, attempt);
                added = add(source, pick(receivingBefore, (group + 1) % groupCount, attempt));
            }
        }
        // Until the stray edges come, an edge inside a group is there only if its reverse is.
        for (long pair = 0; pair < options.pairCount(); pair++) {
            boolean added = false;
            for (int attempt = 0; !added; attempt++) {
                int group = random.nextInt(groupCount);
                int first = pick(sendingBefore, group, attempt);
                int second = pick(receivingBefore, group, attempt);
                added = add(first, second) && add(second, first);
            }
        }
        for (long edge = 0; edge < options.strayEdgeCount(); edge++) {
            int attempt = 0;
            while (!add(pick(sendingBefore, ANY, attempt), pick(receivingBefore, ANY, attempt))) {
                attempt++;
            }
        }
        int[] groups = new int[nodeAt.length];
        for (int group = 0; group < groupCount; group++) {
            for (int place = firstPlace[group]; place < firstPlace[group + 1]; place++) {
                groups[nodeAt[place]] = group;
            }
        }
        return new PlantedNetwork(builder.build(nodeAt.length, work), groups);
    }

    private double[] appetitesBefore(double[] hubWeights) {
        double spread = options.degreeSpread();
        double[] before = new double[hubWeights.length + 1];
        for (int place = 0; place < hubWeights.length; place++) {
            work.checkpoint(place);
            // Without a spread nothing is drawn, so that a seed keeps its network.
            double own = spread == 0 ? 1 : Math.exp(spread * random.nextGaussian());
            double total = before[place] + own * (options.hubs() ? hubWeights[place] : 1);
            before[place + 1] = Math.max(total, Math.nextUp(before[place]));
        }
        return before;
    }

    private int pick(double[] weightBefore, int group, int attempt) {
        int from = group == ANY ? 0 : firstPlace[group];
        int to = group == ANY ? nodeAt.length : firstPlace[group + 1];
        if ((!options.hubs() && options.degreeSpread() == 0) || attempt >= DRAWS_BY_WEIGHT) {
            return nodeAt[random.nextInt(from, to)];
        }
        int found =
                Arrays.binarySearch(weightBefore, from, to, random.nextDouble(weightBefore[from], weightBefore[to]));
        return nodeAt[found >= 0 ? found : -found - 2];
    }

    /** False for a self-loop or a repeat. The edges so far are an open hash table, where 0 marks a free slot. */
    private boolean add(int source, int target) {
        if (source == target) {
            return false;
        }
        long key = ((long) source << Integer.SIZE) | target;
        int slot = (int) ((((key * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) * drawn.length) >>> Integer.SIZE);
        for (; drawn[slot] != 0; slot = (slot + 1) % drawn.length) {
            if (drawn[slot] == key) {
                return false;
            }
        }
        drawn[slot] = key;
        builder.add(source, target);
        if (builder.size() % Work.BLOCK == 0) {
            work.progress((double) builder.size() / options.edgeCount());
        }
        return true;
    }

    private void checkRoom(int[] groupSizes) {
        if (options.plantedEdgeCount() > 0 && groupCount < 2) {
            throw new InputException("clusterCount is " + groupCount + ", but a line or a cycle needs at least 2.");
        }
        long between = 0;
        long inside = 0;
        for (int group = 0; group < groupCount; group++) {
            between += group < linkedGroups ? (long) groupSizes[group] * groupSizes[(group + 1) % groupCount] : 0;
            inside += groupSizes[group] * (groupSizes[group] - 1L) / 2;
        }
        long all = options.nodeCount() * (options.nodeCount() - 1L);
        requireRoom(options.edgeCount(), Math.min(all, MOST_EDGES), "relationships", "averageDegree");
        requireRoom(options.plantedEdgeCount(), between, "relationships between groups", "averageDegree");
        requireRoom(options.pairCount(), inside, "two-way pairs inside groups", "reciprocity");
    }

    private static void requireRoom(long wanted, long room, String what, String key) {
        if (wanted > room) {
            throw new InputException("This asks for " + Amounts.count(wanted) + " " + what + ", but there is room for "
                    + Amounts.count(room) + ". Lower " + key + ".");
        }
    }
}

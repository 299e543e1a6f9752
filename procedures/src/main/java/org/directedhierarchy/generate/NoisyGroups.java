package org.directedhierarchy.generate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.model.PeriodicModel;

/**
 * The nodes of the paper's synthetic networks: groups of equal size, each node a little off its group's position.
 * {@link ModelDraw} draws their edges.
 *
 * @param groups counting from 0
 */
public record NoisyGroups(int[] groups, double[] positions, Model model) {
    /**
     * The groups and their spread.
     *
     * @param noise a node is off by an amount uniform in (−noise, noise)
     */
    public record Options(int clusterCount, int clusterSize, double noise, long seed) {
        public Options {
            ModelDraw.requireFewEnough((long) clusterCount * clusterSize);
        }
    }

    /** Groups evenly round the circle, with g = 1/K. */
    public static NoisyGroups periodic(Options options) {
        double[] phases = scatter(options, group -> 2 * Math.PI * group / options.clusterCount());
        return new NoisyGroups(groups(options), phases, new PeriodicModel(phases, 1.0 / options.clusterCount()));
    }

    /** Groups at levels 1, 2, … K. */
    public static NoisyGroups linear(Options options) {
        double[] levels = scatter(options, group -> group + 1);
        return new NoisyGroups(groups(options), levels, KernelModel.linear(levels, false));
    }

    private static int[] groups(Options options) {
        int[] groups = new int[options.clusterCount() * options.clusterSize()];
        Arrays.setAll(groups, node -> node / options.clusterSize());
        return groups;
    }

    private static double[] scatter(Options options, IntToDoubleFunction centre) {
        // Split off, so that edges drawn with the same seed are independent of the noise.
        RandomGenerator random = new SplittableRandom(options.seed()).split();
        return Arrays.stream(groups(options))
                .mapToDouble(group -> centre.applyAsDouble(group) + options.noise() * (2 * random.nextDouble() - 1))
                .toArray();
    }
}

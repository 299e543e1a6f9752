package org.directedhierarchy.benchmark.accuracy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.generate.PlantedNetwork;
import org.directedhierarchy.generate.PlantedOptions;
import org.directedhierarchy.generate.PlantedStructure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/**
 * Planted networks of 200 to 5,000 nodes and mean degree 6 to 20, with up to 30% stray edges (15% at degree 6, 30%
 * from degree 10), groups whose sizes differ up to threefold, and hubs and two-way pairs each half the time.
 */
final class PlantedTrials {
    private PlantedTrials() {}

    static Trial cycle(SplittableRandom random) {
        int k = random.nextInt(3, 7);
        return new Trial(draw(PlantedStructure.PERIODIC, k, random), Structure.PERIODIC, k);
    }

    static Trial line(SplittableRandom random) {
        return new Trial(draw(PlantedStructure.LINEAR, random.nextInt(2, 16), random), Structure.LINEAR, 0);
    }

    /** A planted line or cycle, with each one-way edge turned by a coin. */
    static Trial coinFlips(SplittableRandom random) {
        Digraph graph = (random.nextBoolean() ? cycle(random) : line(random)).graph();
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int far = graph.target(edge);
                boolean turn = graph.findEdge(far, node) < 0 && random.nextBoolean();
                builder.add(turn ? far : node, turn ? node : far);
            }
        }
        return new Trial(builder.build(graph.nodeCount(), Work.sequential()), Structure.NONE, 0);
    }

    /** With weights that say nothing of the structure. */
    static Trial logNormal(Trial trial, double sigma, SplittableRandom random) {
        DoubleSupplier weight = () -> Math.exp(sigma * random.nextGaussian());
        double[] weights = new double[trial.graph().edgeCount()];
        Arrays.setAll(weights, edge -> weight.getAsDouble());
        return trial.with(trial.graph().withWeights(weights));
    }

    static int nodeCount(SplittableRandom random) {
        return (int) Math.round(200 * Math.pow(25, random.nextDouble()));
    }

    private static Digraph draw(PlantedStructure structure, int k, SplittableRandom random) {
        int nodeCount = nodeCount(random);
        int degree = random.nextInt(6, 21);
        double stray = random.nextDouble(Math.min(0.3, 0.15 + 0.15 * (degree - 6) / 4));
        double reciprocity = random.nextBoolean() ? random.nextDouble(0.2) : 0;
        PlantedOptions options = new PlantedOptions(
                structure, nodeCount, degree, k, stray, reciprocity, random.nextBoolean(), random.nextLong());
        return PlantedNetwork.of(options, unevenSizes(nodeCount, k, random), Work.sequential())
                .graph();
    }

    private static int[] unevenSizes(int nodeCount, int k, SplittableRandom random) {
        double[] shares = random.doubles(k, 1, 3).toArray();
        double total = Arrays.stream(shares).sum();
        int[] sizes = Arrays.stream(shares)
                .mapToInt(share -> (int) (nodeCount * share / total))
                .toArray();
        sizes[0] += nodeCount - Arrays.stream(sizes).sum();
        return sizes;
    }
}

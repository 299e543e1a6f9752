package org.directedhierarchy.benchmark.accuracy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/** Tables of counts: few states, and many steps. One instance makes one table, whose kind does not depend on its number of events. */
final class TableTrials {
    private static final double STRAYS = 0.01;

    private final SplittableRandom random;
    private final EventTrials sizes;
    private final DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);

    TableTrials(SplittableRandom random) {
        this.random = random;
        sizes = new EventTrials(random);
    }

    /** Two to ten steps ahead for each one back, and in half of them strays. */
    Trial ring() {
        int count = random.nextInt(3, 61);
        double back = 1 / (1 + random.nextDouble(2, 10));
        double strays = random.nextBoolean() ? STRAYS : 0;
        IntUnaryOperator next = state -> random.nextDouble() < strays
                ? random.nextInt(count)
                : Math.floorMod(state + (random.nextDouble() < back ? -1 : 1), count);
        return new Trial(walk(count, count * sizes.between(100, 2_000), next), Structure.PERIODIC, count);
    }

    /** 3 to 6 stages of 1 to 60 nodes, of which one has a single node. */
    Trial unevenStages() {
        int[] starts =
                starts(IntStream.range(0, random.nextInt(3, 7)).map(stage -> stage == 0 ? 1 : sizes.between(1, 60)));
        int count = starts.length - 1;
        IntUnaryOperator next = node -> random.nextDouble() < STRAYS
                ? random.nextInt(starts[count])
                : within(starts, (stageOf(starts, node) + 1) % count);
        return new Trial(walk(starts[count], sizes.between(20_000, 200_000), next), Structure.PERIODIC, count);
    }

    /** Visits go through 3 to 7 steps of a few pages each, and start anew at the first page, at times early. */
    Trial restarts() {
        int[] starts =
                starts(IntStream.range(0, random.nextInt(4, 9)).map(step -> step == 0 ? 1 : random.nextInt(2, 13)));
        int count = starts.length - 1;
        double early = random.nextDouble(0.1);
        IntUnaryOperator next = page ->
                page > 0 && random.nextDouble() < early ? 0 : within(starts, (stageOf(starts, page) + 1) % count);
        return new Trial(walk(starts[count], sizes.between(5_000, 200_000), next), Structure.PERIODIC, 0);
    }

    /** Cases pass 5 to 40 steps in a line. */
    Trial line() {
        int count = random.nextInt(5, 41);
        return new Trial(
                withStrays(count, (count - 1) * sizes.between(200, 20_000), () -> {
                    int step = random.nextInt(count - 1);
                    builder.add(step, step + 1);
                }),
                Structure.LINEAR,
                0);
    }

    /** 60 to 300 nodes in 3 to 10 groups, each with ties to three of the next. */
    Trial sparse(boolean closed, int events) {
        int groups = random.nextInt(3, 11);
        int width = sizes.between(60, 300) / groups;
        int senders = (closed ? groups : groups - 1) * width;
        int[] targets = IntStream.range(0, 3 * senders)
                .map(tie -> (tie / 3 / width + 1) % groups * width + random.nextInt(width))
                .toArray();
        Digraph graph = withStrays(groups * width, events, () -> {
            int tie = random.nextInt(targets.length);
            builder.add(tie / 3, targets[tie]);
        });
        return new Trial(graph, closed ? Structure.PERIODIC : Structure.LINEAR, closed ? groups : 0);
    }

    Trial reversibleWalk() {
        int count = sizes.between(8, 120);
        double[][] pulls = new double[count][count];
        for (int tie = 0; tie < 4 * count; tie++) {
            int one = tie % count;
            int other = tie < count ? (one + 1) % count : random.nextInt(count);
            pulls[one][other] += Math.exp(random.nextGaussian());
            pulls[other][one] = pulls[one][other];
        }
        return chain(pulls);
    }

    /** Each state has chances of its own for all the others. */
    Trial randomChain() {
        int count = sizes.between(8, 40);
        return chain(Stream.generate(
                        () -> random.doubles(count).map(draw -> -Math.log(draw)).toArray())
                .limit(count)
                .toArray(double[][]::new));
    }

    Trial games() {
        int count = sizes.between(8, 60);
        double[] skills = random.doubles(count, 0, random.nextDouble(0.01, 5)).toArray();
        for (int left = sizes.between(5, 50) * count * count; left > 0; left--) {
            int one = random.nextInt(count);
            int other = random.nextInt(count);
            boolean otherWins = random.nextDouble() < 1 / (1 + Math.exp(skills[one] - skills[other]));
            builder.add(otherWins ? one : other, otherWins ? other : one);
        }
        return new Trial(build(count), Structure.NONE, 0);
    }

    /** Trips fall with distance, and places differ in how much they send and how much they draw. */
    Trial gravity() {
        int count = sizes.between(8, 120);
        double[][] places =
                Stream.generate(() -> random.doubles(4).toArray()).limit(count).toArray(double[][]::new);
        double[] pulls = IntStream.range(0, count * count)
                .mapToDouble(pair -> {
                    double[] from = places[pair / count];
                    double[] to = places[pair % count];
                    return Math.exp(2 * from[2] + 2 * to[3] - 5 * Math.hypot(from[0] - to[0], from[1] - to[1]));
                })
                .toArray();
        Arrays.parallelPrefix(pulls, Double::sum);
        for (int left = sizes.between(5, 30) * count * count; left > 0; left--) {
            int pair = sizes.pick(pulls);
            builder.add(pair / count, pair % count);
        }
        return new Trial(build(count), Structure.NONE, 0);
    }

    /** Directions by a coin, with log-normal weights of spread 1 to 3, in half of them rounded up to counts. */
    Trial heavyCoinFlips() {
        Digraph graph = PlantedTrials.logNormal(PlantedTrials.coinFlips(random), random.nextDouble(1, 3), random)
                .graph();
        boolean counted = random.nextBoolean();
        double[] weights = IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> counted ? Math.ceil(graph.weight(edge)) : graph.weight(edge))
                .toArray();
        return new Trial(graph.withWeights(weights), Structure.NONE, 0);
    }

    private Trial chain(double[][] pulls) {
        Arrays.stream(pulls).forEach(row -> Arrays.parallelPrefix(row, Double::sum));
        return new Trial(
                walk(pulls.length, pulls.length * sizes.between(200, 3_000), state -> sizes.pick(pulls[state])),
                Structure.NONE,
                0);
    }

    private Digraph walk(int count, int steps, IntUnaryOperator next) {
        for (int left = steps, state = 0; left > 0; left--) {
            int target = next.applyAsInt(state);
            builder.add(state, target);
            state = target;
        }
        return build(count);
    }

    private Digraph withStrays(int count, int events, Runnable usual) {
        for (int left = events; left > 0; left--) {
            if (random.nextDouble() < STRAYS) {
                builder.add(random.nextInt(count), random.nextInt(count));
            } else {
                usual.run();
            }
        }
        return build(count);
    }

    private static int[] starts(IntStream widths) {
        int[] starts = IntStream.concat(IntStream.of(0), widths).toArray();
        Arrays.parallelPrefix(starts, Integer::sum);
        return starts;
    }

    private static int stageOf(int[] starts, int node) {
        int found = Arrays.binarySearch(starts, node);
        return found >= 0 ? found : -found - 2;
    }

    private int within(int[] starts, int stage) {
        return random.nextInt(starts[stage], starts[stage + 1]);
    }

    private Digraph build(int count) {
        return builder.build(count, Work.sequential());
    }
}

package org.directedhierarchy.benchmark.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Work;

/** Networks of counted events, and others that were once taken for cycles. One instance makes one network. */
final class EventTrials {
    private final SplittableRandom random;
    private final DigraphBuilder builder = new DigraphBuilder(Aggregation.COUNT);

    EventTrials(SplittableRandom random) {
        this.random = random;
    }

    /** Uniform in the logarithm. */
    int between(int least, int most) {
        return (int) Math.round(least * Math.pow((double) most / least, random.nextDouble()));
    }

    int groups() {
        return random.nextInt(3, 9);
    }

    /** Nodes send about as much as they receive. With sinks, each sends up to two edges more, and five nodes take those. */
    Trial evenWiring(boolean withSinks) {
        int nodeCount = between(300, 3_000);
        List<Integer> sources = new ArrayList<>();
        List<Integer> targets = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            int degree = (int) Math.ceil(2 * Math.exp(0.8 * random.nextGaussian()));
            int more = random.nextInt(withSinks ? 3 : 2);
            sources.addAll(Collections.nCopies(degree + more, node));
            targets.addAll(Collections.nCopies(degree, node));
            targets.addAll(
                    Collections.nCopies(more, withSinks ? nodeCount + random.nextInt(5) : random.nextInt(nodeCount)));
        }
        Collections.shuffle(targets, new Random(random.nextLong()));
        for (int edge = 0; edge < sources.size(); edge++) {
            builder.add(sources.get(edge), targets.get(edge));
        }
        return acyclic(build(nodeCount + 5).unweighted());
    }

    /** Loops of three nodes in a chain or a tree, which share a node or are joined by an edge. */
    Trial triangles() {
        boolean chain = random.nextBoolean();
        boolean shared = random.nextBoolean();
        int nodeCount = 1;
        for (int left = between(10, 500); left > 0; left--) {
            int anchor = chain ? nodeCount - 1 : random.nextInt(nodeCount);
            int first = shared ? anchor : nodeCount++;
            builder.add(anchor, first);
            builder.add(first, nodeCount);
            builder.add(nodeCount, nodeCount + 1);
            builder.add(nodeCount + 1, first);
            nodeCount += 2;
        }
        return acyclic(build(nodeCount).unweighted());
    }

    /** A walk on an undirected network with uneven weights. */
    Trial reversibleWalk() {
        return acyclic(walkOnTies(between(30, 500), 1, 1));
    }

    /** Visitors go on through 4 to 12 steps of a few pages each, go back, leave, or jump to any page. */
    Trial funnel(int widest) {
        int steps = random.nextInt(4, 13);
        int width = between(3, widest);
        double back = random.nextDouble(0.1, 0.35);
        double jump = random.nextBoolean() ? random.nextDouble(0.15) : 0;
        for (int left = between(50, 300) * steps * width, page = -1; left > 0; left--) {
            page = page < 0 ? random.nextInt(width) : page;
            double move = random.nextDouble();
            int step = move < jump ? random.nextInt(steps) : Math.max(0, page / width + (move < jump + back ? -1 : 1));
            int next = step == steps || random.nextDouble() < 0.05 ? -1 : step * width + random.nextInt(width);
            if (next >= 0) {
                builder.add(page, next);
            }
            page = next;
        }
        return acyclic(build(steps * width));
    }

    Trial roundRobin() {
        double[] skills = skills(between(10, 80), random.nextDouble(2));
        for (int round = between(1, 10); round > 0; round--) {
            for (int one = 0; one < skills.length; one++) {
                for (int other = 0; other < one; other++) {
                    play(one, other, skills[other] - skills[one]);
                }
            }
        }
        return acyclic(build(skills.length));
    }

    /** In half of them players meet their like, and in half a fifth of the games go by a coin. */
    Trial matches() {
        double[] skills = skills(between(50, 500), random.nextDouble(0.5, 3));
        int reach = random.nextBoolean() ? skills.length / 5 : skills.length;
        double flukes = random.nextBoolean() ? 0.2 : 0;
        for (int left = between(10, 100) * skills.length; left > 0; left--) {
            int one = random.nextInt(skills.length);
            int other = random.nextInt(Math.max(0, one - reach), Math.min(skills.length, one + reach + 1));
            play(one, other, random.nextDouble() < flukes ? 0 : skills[other] - skills[one]);
        }
        return acyclic(build(skills.length));
    }

    /** A hundred games a player, between any two. */
    Trial league(int playerCount, double spread) {
        double[] skills = skills(playerCount, spread);
        for (int left = 50 * playerCount; left > 0; left--) {
            int one = random.nextInt(playerCount);
            int other = random.nextInt(playerCount);
            play(one, other, skills[other] - skills[one]);
        }
        return new Trial(build(playerCount), Structure.LINEAR, 0);
    }

    /** Skills have a spread of 1 to 1.5, and the winning hand is worth 0.7 to 1.2 more. */
    Trial rockPaperScissors() {
        double[] skills = skills(between(60, 400), random.nextDouble(1, 1.5));
        int[] hands = random.ints(skills.length, 0, 3).toArray();
        double edge = random.nextDouble(0.7, 1.2);
        for (int left = 100 * skills.length; left > 0; left--) {
            int one = random.nextInt(skills.length);
            int other = random.nextInt(skills.length);
            int step = Math.floorMod(hands[other] - hands[one] + 1, 3) - 1;
            play(one, other, skills[other] - skills[one] + edge * step);
        }
        return new Trial(build(skills.length), Structure.LINEAR, 3);
    }

    /** Messages, of which a fifth leave their community. */
    Trial communities() {
        int count = random.nextInt(2, 9);
        int size = between(10, 100);
        for (int left = between(5, 100) * count * size; left > 0; left--) {
            int source = random.nextInt(count * size);
            int community = random.nextDouble() < 0.2 ? random.nextInt(count) : source / size;
            builder.add(source, community * size + (int) (size * Math.pow(random.nextDouble(), 2)));
        }
        return acyclic(build(count * size));
    }

    /** Trips between points on a map by a gravity law, or an edge from each point to its five nearest. */
    Trial places() {
        int count = between(50, 500);
        double[] x = random.doubles(count).toArray();
        double[] y = random.doubles(count).toArray();
        double[] sizes = skills(count, 1);
        boolean trips = random.nextBoolean();
        for (int place = 0; place < count; place++) {
            int from = place;
            double[] distances = IntStream.range(0, count)
                    .mapToDouble(to -> Math.hypot(x[to] - x[from], y[to] - y[from]))
                    .toArray();
            if (trips) {
                double[] pulls = IntStream.range(0, count)
                        .mapToDouble(to -> Math.exp(sizes[to] - 15 * distances[to]))
                        .toArray();
                Arrays.parallelPrefix(pulls, Double::sum);
                IntStream.range(0, (int) (30 * Math.exp(sizes[from]))).forEach(trip -> builder.add(from, pick(pulls)));
            } else {
                Arrays.stream(Order.by(distances), 1, 6).forEach(to -> builder.add(from, to));
            }
        }
        return acyclic(trips ? build(count) : build(count).unweighted());
    }

    /** A walk in which a node of the next group is so many times as likely as any other, with so many steps a node. */
    Trial steps(int nodeCount, int k, double lean, int stepsEach) {
        IntUnaryOperator next = node -> step(nodeCount, lean, target -> target % k == (node + 1) % k);
        return new Trial(walk(nodeCount, stepsEach, next), Structure.PERIODIC, k);
    }

    /** Events between any two nodes, twice as likely where they go one of 3 to 16 layers up. */
    Trial faintLadder() {
        int nodeCount = between(100, 500);
        int layers = between(3, 16);
        for (int left = 400 * nodeCount; left > 0; left--) {
            int source = random.nextInt(nodeCount);
            int target = random.nextInt(nodeCount);
            if (target % layers == source % layers + 1 || random.nextBoolean()) {
                builder.add(source, target);
            }
        }
        return acyclic(build(nodeCount));
    }

    /** A cycle as {@link #steps} along some 20 ties a node, whose uneven weights say nothing of the groups. */
    Trial stepsOnTies(int nodeCount, int k) {
        return new Trial(walkOnTies(nodeCount, k, 2), Structure.PERIODIC, k);
    }

    /** 4 to 20 cycles of three groups, in a chain whose links run one way or both. */
    Trial separateCycles() {
        int count = between(4, 20);
        int width = random.nextInt(4, 11);
        boolean bothWays = random.nextBoolean();
        for (int node = 0; node < 3 * width * count; node++) {
            int source = node;
            int group = node / width;
            int first = (group - group % 3 + (group + 1) % 3) * width;
            random.ints(first, first + width).distinct().limit(4).forEach(target -> builder.add(source, target));
        }
        for (int start = 3 * width; start < 3 * width * count; start += 3 * width) {
            builder.add(start - 1 - random.nextInt(3 * width), start + random.nextInt(3 * width));
            if (bothWays) {
                builder.add(start + random.nextInt(3 * width), start - 1 - random.nextInt(3 * width));
            }
        }
        return new Trial(build(3 * width * count).unweighted(), Structure.PERIODIC, 3);
    }

    /** Every edge, or a fifth of them, is repeated up to 50 times. */
    Trial withStandingOrders(Trial trial) {
        Digraph graph = trial.graph();
        double share = random.nextBoolean() ? 1 : 0.2;
        double[] weights = new double[graph.edgeCount()];
        Arrays.setAll(weights, edge -> graph.weight(edge) * (random.nextDouble() < share ? between(1, 50) : 1));
        return trial.with(graph.withWeights(weights));
    }

    private Digraph walkOnTies(int nodeCount, int k, double lean) {
        double[][] pulls = new double[nodeCount][nodeCount];
        for (int tie = 0; tie < 10 * nodeCount; tie++) {
            int one = tie % nodeCount;
            int other = random.nextInt(nodeCount);
            double weight = Math.exp(random.nextGaussian() / 2);
            pulls[one][other] += weight * (other % k == (one + 1) % k ? lean : 1);
            pulls[other][one] += weight * (one % k == (other + 1) % k ? lean : 1);
        }
        Arrays.stream(pulls).forEach(row -> Arrays.parallelPrefix(row, Double::sum));
        return walk(nodeCount, 200, node -> pick(pulls[node]));
    }

    private Digraph walk(int nodeCount, int stepsEach, IntUnaryOperator next) {
        for (int left = stepsEach * nodeCount, node = 0; left > 0; left--) {
            int target = next.applyAsInt(node);
            builder.add(node, target);
            node = target;
        }
        return build(nodeCount);
    }

    private int step(int nodeCount, double lean, IntPredicate isNext) {
        int target = random.nextInt(nodeCount);
        while (!isNext.test(target) && random.nextDouble() > 1 / lean) {
            target = random.nextInt(nodeCount);
        }
        return target;
    }

    int pick(double[] runningSums) {
        int found = Arrays.binarySearch(runningSums, random.nextDouble(runningSums[runningSums.length - 1]));
        return found >= 0 ? found : -found - 1;
    }

    /** In rising order. */
    private double[] skills(int count, double spread) {
        return IntStream.range(0, count)
                .mapToDouble(player -> spread * random.nextGaussian())
                .sorted()
                .toArray();
    }

    private void play(int one, int other, double logitThatOtherWins) {
        boolean otherWins = random.nextDouble() < 1 / (1 + Math.exp(-logitThatOtherWins));
        builder.add(otherWins ? one : other, otherWins ? other : one);
    }

    private Digraph build(int nodeCount) {
        return builder.build(nodeCount, Work.sequential());
    }

    /** Whether it is a ladder is not scored. */
    private static Trial acyclic(Digraph graph) {
        return new Trial(graph, Structure.NONE, 0);
    }
}

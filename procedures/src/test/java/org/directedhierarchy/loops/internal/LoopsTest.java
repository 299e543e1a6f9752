package org.directedhierarchy.loops.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.engine.Source;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.internal.Assembly;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search, against one that tries every path, and on the networks that trap such searches. */
class LoopsTest {
    private record Event(int source, int target, double weight, long time) {}

    /** A network of events, selected as a door would. */
    private record Selected(Digraph graph, Events events) {
        static Selected of(List<Event> rows) {
            Config config = Config.parse(
                    Map.of("timeProperty", "t", "inTimeOrder", true, "relationshipWeightProperty", "w"),
                    LoopListing.INSTANCE.keys());
            Assembly assembly = Assembly.of(
                    config,
                    Criteria.of(config),
                    0,
                    rows.size(),
                    Assembly.Listener.NONE,
                    Work.sequential().reserve(0));
            rows.forEach(row -> assembly.add(row.source, row.target, row.weight, Time.of(row.time), 0, 0));
            int nodeCount = 1
                    + rows.stream()
                            .mapToInt(row -> Math.max(row.source, row.target))
                            .max()
                            .orElseThrow();
            // One more edge, apart from the rest, since a network of self-loops alone is refused.
            assembly.add(nodeCount, nodeCount + 1, 1, Time.of(rows.get(0).time), 0, 0);
            Source.Selected selected = assembly.finish(
                    new Assembly.Nodes() {
                        @Override
                        public int size() {
                            return nodeCount + 2;
                        }

                        @Override
                        public Assembly.Numbering number(IntPredicate isKept, int count, Work work) {
                            return new Assembly.Numbering(new long[count], node -> node);
                        }
                    },
                    "",
                    Warnings.NONE,
                    Work.sequential());
            return new Selected(
                    selected.graph(), selected.particulars().events().orElseThrow());
        }

        Loops loops(boolean timed, LoopOptions options, Work work) {
            return timed ? Loops.inTimeOrder(graph, events, options, work) : Loops.of(graph, options, work);
        }
    }

    /** Counts checkpoints, of which the search has one in every few thousand steps. */
    private static final class Steps implements Supervisor {
        long thousands;

        @Override
        public void checkCancelled() {
            thousands += Work.BLOCK / 1_000;
        }
    }

    @Property(seed = "1", tries = 3_000)
    void agreesWithAPlainSearch(@ForAll long seed, @ForAll boolean timed) {
        Random random = new Random(new Random(seed).nextLong() + (timed ? 1 : 0));
        int nodeCount = 2 + random.nextInt(11);
        int times = 1 + random.nextInt(25);
        List<Event> rows = Stream.generate(() -> new Event(
                        random.nextInt(nodeCount),
                        random.nextInt(nodeCount),
                        8 + random.nextInt(5),
                        random.nextInt(times)))
                .limit(1 + random.nextInt((timed ? 8 : 3) * nodeCount))
                .toList();
        assertAgreement(rows, timed, random);
    }

    /** The hub's many other relationships make the search go round it. */
    @Property(seed = "1", tries = 3_000)
    void agreesWithAPlainSearchRoundAHub(@ForAll long seed) {
        Random random = new Random(new Random(seed).nextLong());
        List<Event> rows = new ArrayList<>();
        for (int step = 0; step < 25; step++) {
            rows.add(new Event(random.nextInt(8), random.nextInt(8), 8 + random.nextInt(5), random.nextInt(25)));
        }
        for (int leaf = 8; leaf < 48; leaf++) {
            rows.add(new Event(leaf, 0, 1, 8 + random.nextInt(4)));
            rows.add(new Event(0, leaf, 1, 12 + random.nextInt(4)));
        }
        assertAgreement(rows, true, random);
    }

    private static void assertAgreement(List<Event> rows, boolean timed, Random random) {
        int maxLength = 2 + random.nextInt(8);
        Long within = timed && random.nextBoolean() ? (Long) (1L + random.nextInt(15)) : null;
        LoopOptions options = new LoopOptions(
                random.nextBoolean() ? 2 : 2 + random.nextInt(maxLength - 1),
                maxLength,
                Integer.MAX_VALUE,
                random.nextInt(3) > 0 ? null : BitSet.valueOf(new long[] {random.nextLong() & random.nextLong()}),
                within == null ? null : Span.of(within).orElseThrow(),
                timed && random.nextInt(3) == 0 ? (Double) 0.25 : null);
        Selected selected = Selected.of(rows);
        Digraph graph = selected.graph();
        List<Event> steps = timed
                ? rows
                : IntStream.range(0, graph.edgeCount())
                        .mapToObj(edge -> new Event(graph.source(edge), graph.target(edge), graph.weight(edge), 0))
                        .toList();
        List<List<Integer>> expected = new ArrayList<>();
        IntStream.range(0, steps.size()).forEach(first -> extend(List.of(first), steps, timed, options, expected));

        Loops loops = selected.loops(timed, options, Work.sequential());
        List<Loop> listed = loops.list().toList();
        Loops.Counts counts = loops.count();

        assertThat(listed.stream()
                        .map(loop -> Arrays.toString(loop.steps()))
                        .sorted()
                        .toList())
                .isEqualTo(expected.stream().map(List::toString).sorted().toList());
        assertThat(listed.stream().map(loop -> loop.nodes().length).toList()).isSorted();
        assertThat(listed)
                .allMatch(loop -> loop.weight()
                        == IntStream.of(loop.steps())
                                .mapToDouble(step -> steps.get(step).weight)
                                .min()
                                .orElseThrow());
        assertThat(Arrays.stream(counts.byLength()).sum()).isEqualTo(expected.size());
        assertThat(counts.byNode()[0])
                .isEqualTo(expected.stream()
                        .filter(loop -> loop.stream().anyMatch(step -> steps.get(step).source == 0))
                        .count());
    }

    /** Every path that begins so. Without times, a loop is kept where it starts from its lowest node. */
    private static void extend(
            List<Integer> path, List<Event> steps, boolean timed, LoopOptions options, List<List<Integer>> loops) {
        Event first = steps.get(path.get(0));
        Event last = steps.get(path.get(path.size() - 1));
        List<Integer> nodes = path.stream().map(step -> steps.get(step).source).toList();
        if (last.target == first.source
                && path.size() >= options.minLength()
                && (options.through() == null || nodes.stream().anyMatch(options.through()::get))) {
            loops.add(path);
        }
        if (nodes.contains(last.target)
                || path.size() == options.maxLength()
                || (!timed && last.target < first.source)) {
            return;
        }
        for (int step = 0; step < steps.size(); step++) {
            Event next = steps.get(step);
            if (next.source == last.target && (!timed || follows(first, last, next, options))) {
                extend(Stream.concat(path.stream(), Stream.of(step)).toList(), steps, timed, options, loops);
            }
        }
    }

    private static boolean follows(Event first, Event last, Event next, LoopOptions options) {
        return next.time > last.time
                && (options.within() == null
                        || next.time - first.time <= options.within().length())
                && (options.amountTolerance() == null
                        || Math.abs(next.weight - last.weight) <= options.amountTolerance() * last.weight);
    }

    @ParameterizedTest
    @CsvSource({
        "networks/florida-bay.csv, loopCounts,",
        "networks/c-elegans.csv, loopCounts,",
        "events/metabolism.csv, loopCounts,",
        "events/simulated-payments.csv, loopCounts,",
        "events/simulated-payments.csv, loopCountsWithAmountTolerance0.1, 0.1"
    })
    void givesThePublishedCounts(String file, String member, Double tolerance) throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(PublicData.file("expected/loops.json").toFile())
                .get(file);
        Map<String, Integer> nodes = new HashMap<>();
        List<Event> rows = PublicData.rows(file).stream()
                .map(row -> new Event(
                        nodes.computeIfAbsent(row.get("source"), added -> nodes.size()),
                        nodes.computeIfAbsent(row.get("target"), added -> nodes.size()),
                        Double.parseDouble(row.getOrDefault("amount", "1")),
                        Long.parseLong(row.getOrDefault("day", "0"))))
                .toList();
        Span within = Span.of(expected.path("within").asInt()).orElse(null);

        long[] counts = Selected.of(rows)
                .loops(
                        within != null,
                        new LoopOptions(2, expected.get("maxLength").asInt(), 100_000, null, within, tolerance),
                        Work.sequential())
                .count()
                .byLength();

        for (int length = 0; length < counts.length; length++) {
            assertThat(counts[length])
                    .as("of length " + length)
                    .isEqualTo(expected.get(member).path(String.valueOf(length)).asLong());
        }
    }

    /** The complete graph on n nodes has n(n − 1)/2 loops of two, and n(n − 1)(n − 2)/3 of three. */
    @Test
    void aLimitCutsOffTheLongestAndSaysSo() {
        Selected complete = Selected.of(pairs(range(0, 30), range(0, 30), 0));
        Loops loops = complete.loops(false, options(20, 10_000, null), Work.sequential());

        Loops.Counts counts = loops.count();

        assertThat(counts.isComplete()).isFalse();
        assertThat(counts.byLength()).startsWith(0, 0, 435, 8_120, 10_000 - 435 - 8_120, 0);
        assertThat(loops.list().map(Loop::isCutOff).toList())
                .hasSize(10_000)
                .containsOnlyOnce(true)
                .endsWith(true);
        assertThat(complete.loops(false, options(2, 435, null), Work.sequential())
                        .count()
                        .isComplete())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHubCostsAFewStepsForEachNeighbour(boolean timed) {
        int leaves = 100_000;
        List<Event> star = new ArrayList<>();
        for (int leaf = 0; leaf < leaves; leaf++) {
            star.add(new Event(leaf, leaves, 1, leaf));
            star.add(new Event(leaves, leaf, 1, 2L * leaves - leaf));
        }
        Steps steps = new Steps();

        Loops.Counts counts = Selected.of(star)
                .loops(timed, options(20, leaves, null), new Work(1, steps))
                .count();

        assertThat(counts.byLength()[2]).isEqualTo(leaves);
        assertThat(steps.thousands).isLessThan(100L * leaves / 1_000);
    }

    /** Each ring has nodes of its own but for the hub, and all rings take each step before any takes the next. */
    @ParameterizedTest
    @CsvSource({"3, 0", "3, 1", "3, 2", "5, 2", "5, 3"})
    void ringsThroughOneHubCostAFewStepsEach(int length, int placeOfHub) {
        int rings = 20_000;
        List<Event> rows = new ArrayList<>();
        for (int ring = 0; ring < rings; ring++) {
            int[] nodes = range(1 + ring * length, 1 + (ring + 1) * length);
            nodes[placeOfHub] = 0;
            for (int step = 0; step < length; step++) {
                rows.add(new Event(nodes[step], nodes[(step + 1) % length], 1, (long) step * rings + ring));
            }
        }
        Steps steps = new Steps();

        Loops.Counts counts = Selected.of(rows)
                .loops(true, options(8, rings, null), new Work(1, steps))
                .count();

        assertThat(counts.byLength()[length]).isEqualTo(rings);
        assertThat(steps.thousands).isLessThan(100L * rows.size() / 1_000);
    }

    /** Node 0 lies on one loop, with node 1. Behind that are 10¹⁵ paths, whose only way back is through node 1. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pathsThatTheirOwnStartBlocksAreNotWalkedAgain(boolean timed) {
        List<Event> rows = new ArrayList<>(
                List.of(new Event(0, 1, 1, 0), new Event(1, 0, 1, 100), new Event(0, 2, 1, 0), new Event(2, 1, 1, 1)));
        rows.addAll(pairs(range(1, 2), range(10, 20), 2));
        for (int layer = 1; layer < 15; layer++) {
            rows.addAll(pairs(range(10 * layer, 10 * layer + 10), range(10 * layer + 10, 10 * layer + 20), 2 + layer));
        }
        rows.addAll(pairs(range(150, 160), range(1, 2), 50));
        Steps steps = new Steps();

        Loops.Counts counts = Selected.of(rows)
                .loops(timed, options(20, 10, BitSet.valueOf(new long[] {1})), new Work(1, steps))
                .count();

        assertThat(counts.byLength()).startsWith(0, 0, 1, 1);
        assertThat(counts.isComplete()).isTrue();
        assertThat(steps.thousands).isLessThan(10_000);
    }

    @Test
    void aLongSearchThatFindsNothingCanBeCancelled() {
        // In a complete bipartite graph every loop is even, but the search learns that only by trying.
        List<Event> rows = new ArrayList<>(pairs(range(0, 20), range(20, 40), 0));
        rows.addAll(pairs(range(20, 40), range(0, 20), 0));
        int[] checkpoints = {0};
        Work work = new Work(1, new Supervisor() {
            @Override
            public void checkCancelled() {
                if (++checkpoints[0] > 500) {
                    throw new CancellationException();
                }
            }
        });
        Loops loops = Selected.of(rows).loops(false, new LoopOptions(19, 19, 10, null, null, null), work);

        assertThatThrownBy(() -> loops.list().findFirst()).isInstanceOf(CancellationException.class);
    }

    private static LoopOptions options(int maxLength, int maxLoops, BitSet through) {
        return new LoopOptions(2, maxLength, maxLoops, through, null, null);
    }

    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    private static List<Event> pairs(int[] sources, int[] targets, long time) {
        return IntStream.of(sources)
                .boxed()
                .flatMap(source -> IntStream.of(targets).mapToObj(target -> new Event(source, target, 1, time)))
                .toList();
    }
}

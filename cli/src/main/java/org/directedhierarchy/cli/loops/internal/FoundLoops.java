package org.directedhierarchy.cli.loops.internal;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.loops.internal.LoopKeys;
import org.directedhierarchy.loops.internal.LoopsAnalysis;

/**
 * What {@code loops} found, as the rows of its procedures with names in place of nodes.
 *
 * @param loops {@code nodes, length, weight, firstTime, lastTime}: the shortest few, or all
 */
record FoundLoops(Stats stats, List<Map<String, Object>> loops, boolean weighted) {
    private static final String STEP = "Searching for loops";

    static FoundLoops of(FileNetwork network, Map<String, Object> keys, List<String> through, long mostLoops) {
        Map<String, Object> all = new HashMap<>(keys);
        if (!through.isEmpty()) {
            all.put(LoopKeys.THROUGH.name(), through);
        }
        Run<LoopsAnalysis.Result> run = network.run(STEP, LoopsAnalysis.INSTANCE, all);
        Stats stats = Stats.of(LoopsAnalysis.INSTANCE.stats(run));
        List<Map<String, Object>> loops = run.result()
                .loops()
                .list()
                .limit(Math.min(mostLoops, stats.count("loopCount")))
                .map(loop -> Rows.of(
                        "nodes",
                                IntStream.of(loop.nodes())
                                        .mapToObj(node -> network.name(run, node))
                                        .toList(),
                        "length", (long) loop.nodes().length,
                        "weight", loop.weight(),
                        "firstTime", loop.firstTime(),
                        "lastTime", loop.lastTime()))
                .toList();
        return new FoundLoops(stats, loops, network.isWeighted());
    }

    static FoundLoops of(LiveNetwork whole, Map<String, Object> keys, List<String> through, long mostLoops) {
        LiveNetwork network = through.isEmpty() ? whole : whole.withNodes(LoopKeys.THROUGH, "--through", through);
        String columns = Stream.of(LoopsAnalysis.Stats.class.getFields())
                .map(Field::getName)
                .collect(Collectors.joining(", "));
        Stats stats = new Stats(network.rows(STEP, "loops.stats", "YIELD " + columns + " RETURN " + columns, keys)
                .get(0));
        String loops = "YIELD nodes, length, weight, firstTime, lastTime RETURN [node IN nodes | "
                + LiveNetwork.nameOf("node") + "] AS nodes, length, weight, firstTime, lastTime LIMIT "
                + Math.min(mostLoops, stats.count("loopCount"));
        return new FoundLoops(
                stats, network.rows("Listing the loops", "loops.stream", loops, keys), network.isWeighted());
    }

    static List<String> names(Map<String, Object> loop) {
        return ((List<?>) Objects.requireNonNull(loop.get("nodes")))
                .stream().map(String::valueOf).toList();
    }
}

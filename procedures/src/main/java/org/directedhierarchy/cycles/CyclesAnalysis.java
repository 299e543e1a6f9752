package org.directedhierarchy.cycles;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.WriteKeys;
import org.jspecify.annotations.Nullable;

/** The search for cycles of groups: its keys, memory, properties and columns. */
public final class CyclesAnalysis implements WritableAnalysis<Cycles> {
    public static final CyclesAnalysis INSTANCE = new CyclesAnalysis();

    public static final Key<Integer> MAX_CYCLES =
            Key.of("maxCycles", Types.integer(1, CycleOptions.MOST_CYCLES)).orElse(CycleOptions.DEFAULT.maxCycles());
    public static final Key<Integer> MAX_STAGES = Key.of(
                    "maxStages", Types.integer(CycleOptions.FEWEST_STAGES, CycleOptions.MOST_STAGES))
            .orElse(CycleOptions.DEFAULT.maxStages());

    private CyclesAnalysis() {}

    /** The column {@code cycles}: a map for each cycle. */
    public static List<Map<String, Object>> maps(Cycles found) {
        return IntStream.range(0, found.cycles().size())
                .mapToObj(id -> map(id, found.cycles().get(id)))
                .toList();
    }

    @Override
    public String name() {
        return "cycles";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.EVERY_COMPONENT,
                SolverKeys.ITERATIVE,
                List.of(MAX_CYCLES, MAX_STAGES, SolverKeys.RANDOM_SEED));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return Cycles.bytes(size.nodes(), size.edges(), size.weighted(), options(config));
    }

    @Override
    public Outcome<Cycles> compute(Network network, Call call) {
        Cycles cycles = Cycles.of(network.graph(), options(call.config()), call.work());
        // The search has found no longer one, but the one turn of a table is listed unless the caller has set a limit.
        cycles = call.config().isGiven(MAX_STAGES)
                ? cycles.withoutLongerThan(call.config().get(MAX_STAGES))
                : cycles;
        return new Outcome<>(cycles, cycles.convergence(), cycles.diagnostics());
    }

    @Override
    public List<Output<Cycles>> outputs() {
        return List.of(
                new Output<>(
                        WriteKeys.property("cycleProperty", "cycleId"), found -> ofFirstCycle(found, (id, node) -> id)),
                new Output<>(
                        WriteKeys.property("stageProperty", "cycleStage"),
                        found -> ofFirstCycle(
                                found, (id, node) -> found.cycles().get(id).stageOf(node))));
    }

    @Override
    public int resultsKept() {
        return 1;
    }

    @Override
    public Stats stats(Run<Cycles> run) {
        return new Stats(run);
    }

    private static CycleOptions options(Config config) {
        return new CycleOptions(
                config.get(MAX_CYCLES),
                config.get(MAX_STAGES),
                config.get(SolverKeys.RANDOM_SEED),
                SolverKeys.options(config));
    }

    /** A node in no cycle loses the property. */
    private static Values ofFirstCycle(Cycles found, IntBinaryOperator valueOfCycleAndNode) {
        return node -> {
            int id = found.firstCycleOf(node);
            return id < 0 ? null : (Object) (long) valueOfCycleAndNode.applyAsInt(id, node);
        };
    }

    private static Map<String, Object> map(int id, Cycle cycle) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("cycleId", (long) id);
        map.put("stageCount", (long) cycle.stageCount());
        map.put(
                "stageSizes",
                Arrays.stream(cycle.stageSizes()).asLongStream().boxed().toList());
        map.put("nodeCount", (long) cycle.members().length);
        map.put("relationshipCount", (long) cycle.forwardEdges().length);
        map.put("share", cycle.share());
        map.put("closure", cycle.closure());
        map.put("pValue", cycle.pValue());
        map.put("strength", cycle.strength());
        return map;
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final long cycleCount;
        public final @Nullable List<Map<String, Object>> cycles;

        public Stats(Run<Cycles> run) {
            super(run);
            cycles = run.column("cycles", CyclesAnalysis::maps);
            cycleCount = cycles == null ? 0 : cycles.size();
        }
    }
}

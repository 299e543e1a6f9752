package org.directedhierarchy.changes.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.engine.Distribution;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** A run, lined up with the one before: the values to write, and what to say of them. */
public final class Changes {
    /** The earlier values, the new ones and their ranks, and the sorting of those. */
    private static final long DOUBLES_PER_NODE = 9;

    private final Earlier earlier;
    private final Digraph graph;
    private final boolean connected;
    private final Map<String, Object> row;
    private final Work work;
    private final Map<Output.Meaning, Values> values;
    private final Map<String, @Nullable Object> summary = new LinkedHashMap<>();
    private final Map<String, Object> columns = new HashMap<>();
    private final Map<String, Object> forNextRun = new HashMap<>();

    private Values moved = node -> null;
    private Warnings warnings = Warnings.NONE;

    /** What is known of the graph's nodes. */
    public interface Nodes {
        String name(int node);

        /** The same from run to run. */
        long identity(int node);

        /** Its relationships or events, before they were merged. */
        long edgeCount(int node);
    }

    private Changes(Earlier earlier, Run<?> run, Map<Output.Meaning, Values> values, Map<String, Object> row) {
        this.earlier = earlier;
        this.graph = run.graph();
        this.connected = run.network().component() != ComponentChoice.ALL;
        this.row = row;
        this.work = run.call().work();
        this.values = new HashMap<>(values);
    }

    /**
     * Lines up whatever is written.
     *
     * @param values of all the analysis's outputs, written or not
     * @param row the run's {@code stats} columns
     */
    public static Changes of(
            Earlier earlier, Run<?> run, Map<Output.Meaning, Values> values, Map<String, Object> row, Nodes nodes) {
        Changes changes = new Changes(earlier, run, values, row);
        changes.summary.put("newNodeCount", (long) (run.graph().nodeCount() - earlier.returningCount()));
        changes.summary.put("returningNodeCount", (long) earlier.returningCount());
        Heights.among(earlier.values().keySet()).ifPresent(meaning -> changes.compareHeights(meaning, nodes));
        changes.turnPhases();
        changes.matchCycles(run.found().orElse(null) instanceof Cycles found ? found.cycles() : List.of());
        if (row.containsKey(Earlier.STRUCTURE)) {
            changes.summary.put("previousStructure", earlier.lastResult().get(Earlier.STRUCTURE));
        }
        return changes;
    }

    /** The peak heap, the earlier values included. */
    public static long bytes(long nodeCount) {
        return DOUBLES_PER_NODE * Double.BYTES * nodeCount + Components.bytes(nodeCount);
    }

    /** What to write for each meaning. */
    public Map<Output.Meaning, Values> values() {
        return values;
    }

    /** The column {@code changes}. */
    public Map<String, @Nullable Object> summary() {
        return summary;
    }

    /** The columns of the row that describe the values, as they are once those are lined up. */
    public Map<String, Object> columns() {
        return columns;
    }

    /** What the result must store beside its row. */
    public Map<String, Object> forNextRun() {
        return forNextRun;
    }

    /** Each returning node's move, upwards. */
    public Values moves() {
        return moved;
    }

    public Warnings warnings() {
        return warnings;
    }

    private void compareHeights(Output.Meaning meaning, Nodes nodes) {
        double[] before = before(meaning);
        double[] now = numbers(meaning);
        if (meaning == Output.Meaning.LEVEL && now.length > 0) {
            forEachComponent(members -> Shifts.shiftLevels(now, before, members));
            values.put(meaning, node -> now[node]);
            if (row.containsKey("levelDistribution")) {
                columns.put("levelDistribution", Distribution.of(now));
            }
        }
        if (!earlier.isLastResults(before, nodes::identity, work)) {
            warnings = Warnings.of(Diagnostic.of(
                            "otherValues",
                            "The stored values are not those of an earlier result of this name, so no movers are reported."
                                    + " The next run can compare with this one.")
                    .advise("If another write or job sets them, give it a property of its own."));
            Arrays.fill(before, Double.NaN);
        }
        Moves moves = meaning == Output.Meaning.PLACE
                ? new Moves(negated(before), negated(now), true, work)
                : new Moves(before, now, meaning == Output.Meaning.RANK, work);
        moved = moves::of;
        summary.put("rankCorrelation", moves.rankCorrelation());
        // The error is that of the rating, and says nothing of a move in places.
        double[] errors = meaning == Output.Meaning.PLACE ? numbers(node -> null) : numbers(Output.Meaning.ERROR);
        describe("riser", moves.largest(1, errors).toArray(), nodes);
        describe("faller", moves.largest(-1, errors).toArray(), nodes);
    }

    private void describe(String kind, int[] movers, Nodes nodes) {
        summary.put(kind + "s", IntStream.of(movers).mapToObj(nodes::name).toList());
        summary.put(kind + "Changes", IntStream.of(movers).mapToObj(moved::of).toList());
        summary.put(
                kind + "Edges", IntStream.of(movers).mapToObj(nodes::edgeCount).toList());
    }

    /** Place 1 is the highest. */
    private static double[] negated(double[] places) {
        return Arrays.stream(places).map(place -> -place).toArray();
    }

    private void turnPhases() {
        if (!values.containsKey(Output.Meaning.PHASE)
                || !(row.get("clusterCount") instanceof Long clusterCount)
                || clusterCount == 0) {
            return;
        }
        double[] phases = numbers(Output.Meaning.PHASE);
        double[] clusters = numbers(Output.Meaning.CLUSTER);
        double[] phasesBefore = before(Output.Meaning.PHASE);
        double[] clustersBefore = before(Output.Meaning.CLUSTER);
        forEachComponent(nodes -> {
            double turn = Shifts.turnPhases(phases, phasesBefore, nodes);
            Shifts.renumberClusters(clusters, clustersBefore, nodes, clusterCount.intValue(), turn);
        });
        values.put(Output.Meaning.PHASE, node -> phases[node]);
        values.put(Output.Meaning.CLUSTER, node -> (long) clusters[node]);
        if (row.containsKey("clusterSizes")) {
            long[] sizes = new long[clusterCount.intValue()];
            Arrays.stream(clusters).forEach(cluster -> sizes[(int) cluster]++);
            columns.put("clusterSizes", Arrays.stream(sizes).boxed().toList());
        }
    }

    private void matchCycles(List<Cycle> cycles) {
        double[] idsBefore = earlier.values().get(Output.Meaning.CYCLE);
        if (idsBefore == null) {
            return;
        }
        CycleMatching matching = new CycleMatching(cycles, idsBefore, before(Output.Meaning.STAGE), earlier, work);
        values.put(Output.Meaning.CYCLE, matching::idOfNode);
        values.put(Output.Meaning.STAGE, matching::stageOfNode);
        summary.put("newCycleIds", matching.newIds());
        summary.put("endedCycleIds", matching.endedIds());
        forNextRun.put(Earlier.CYCLE_IDS, matching.ids());
        forNextRun.put(Earlier.NEXT_CYCLE_ID, matching.nextId());
        if (row.get("cycles") instanceof List<?> maps) {
            columns.put(
                    "cycles",
                    IntStream.range(0, maps.size())
                            .mapToObj(cycle -> matching.relabelled(cycle, (Map<?, ?>) maps.get(cycle)))
                            .toList());
        }
    }

    private void forEachComponent(Consumer<int[]> action) {
        if (connected) {
            action.accept(IntStream.range(0, graph.nodeCount()).toArray());
            return;
        }
        Components components = Components.weak(graph, work);
        for (int component = 0; component < components.count(); component++) {
            work.checkpoint(component);
            action.accept(components.nodes(component));
        }
    }

    private double[] before(Output.Meaning meaning) {
        double[] before = earlier.values().get(meaning);
        return before == null ? numbers(node -> null) : before;
    }

    private double[] numbers(Output.Meaning meaning) {
        return numbers(values.getOrDefault(meaning, node -> null));
    }

    private double[] numbers(Values source) {
        return Heights.numbers(source, graph.nodeCount());
    }
}

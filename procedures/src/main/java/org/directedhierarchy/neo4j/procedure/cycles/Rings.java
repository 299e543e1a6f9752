package org.directedhierarchy.neo4j.procedure.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.directedhierarchy.cycles.Cycle;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.neo4j.procedure.SummaryRow;
import org.directedhierarchy.summary.Summary;
import org.directedhierarchy.work.Work;

/** The summary of cycles: a group for each stage, numbered on through the cycles, and the forward flows alone. */
final class Rings {
    private Rings() {}

    private record Stage(long cycleId, long stage) {
        String title(int cycleCount) {
            return cycleCount == 1 ? "Stage " + stage : "Stage " + cycleId + "." + stage;
        }
    }

    static SummaryRow of(Run<Cycles> run) {
        List<Cycle> cycles = run.result().cycles();
        List<Stage> stages = new ArrayList<>();
        List<Summary.Group> groups = new ArrayList<>();
        List<Summary.Flow> flows = new ArrayList<>();
        Work work = run.call().work();
        for (int id = 0; id < cycles.size(); id++) {
            Cycle cycle = cycles.get(id);
            int first = stages.size();
            int[] numbers =
                    IntStream.of(cycle.stages()).map(stage -> first + stage).toArray();
            Summary ring = Summary.of(cycle.forwardGraph(run.graph(), work), numbers, "Lower `maxStages`.", work);
            ring.groups().forEach(group -> groups.add(inWholeGraph(group, cycle)));
            flows.addAll(ring.flows());
            for (int stage = 0; stage < cycle.stageCount(); stage++) {
                stages.add(new Stage(id, stage));
            }
        }
        return SummaryRow.of(
                new Summary(groups, flows),
                "HierarchyStage",
                group -> stages.get(group).title(cycles.size()),
                group -> Map.of(
                        "cycleId", stages.get(group).cycleId(),
                        "stage", stages.get(group).stage()),
                run);
    }

    private static Summary.Group inWholeGraph(Summary.Group group, Cycle cycle) {
        List<Integer> examples =
                group.examples().stream().map(place -> cycle.members()[place]).toList();
        return new Summary.Group(group.number(), group.size(), examples);
    }
}

package org.directedhierarchy.detect;

import java.util.stream.Stream;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.LadderStrength;
import org.directedhierarchy.work.Work;

/** The shares of the uncertainty in hidden directions that a ladder removes, and that the cycles remove beyond it. */
record Strengths(double ladder, double cycle, Convergence convergence) {
    /** Takes the network's {@link EventScale}, and the same with its even pairs. */
    static Strengths of(Digraph events, Digraph allEvents, Cycles found, Work work) {
        work.phase("measuring strengths");
        LadderStrength ladder = LadderStrength.of(allEvents, work);
        double removed = Stream.concat(found.cycles().stream(), found.unlisted().stream())
                .mapToDouble(cycle -> cycle.strength() * EventScale.among(events, cycle.members(), work))
                .sum();
        return new Strengths(
                ladder.value(),
                removed > 0 ? Math.min(1 - ladder.value(), removed / EventScale.total(allEvents, work)) : 0,
                ladder.convergence());
    }
}

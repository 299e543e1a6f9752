package org.directedhierarchy.detect;

import java.util.stream.Stream;
import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.verdict.internal.EventScale;
import org.directedhierarchy.verdict.internal.LadderStrength;
import org.directedhierarchy.work.Work;

/** The shares of the uncertainty in hidden directions that a ladder removes, and that the cycles remove beyond it. */
record Strengths(double ladder, double cycle) {
    /** Takes the network's {@link EventScale}. */
    static Strengths of(Digraph events, Cycles found, long seed, Work work) {
        work.phase("measuring strengths");
        double ladder = LadderStrength.of(events, seed, work);
        double removed = Stream.concat(found.cycles().stream(), found.unlisted().stream())
                .mapToDouble(cycle -> cycle.strength() * EventScale.among(events, cycle.members(), work))
                .sum();
        return new Strengths(ladder, removed > 0 ? Math.min(1 - ladder, removed / EventScale.total(events, work)) : 0);
    }
}

package org.directedhierarchy.verdict.internal;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.work.Work;

/** The share of the uncertainty in the directions of hidden events that the {@link BradleyTerry} ladder removes. */
public final class LadderStrength {
    private LadderStrength() {}

    /** From 0 to 1. Takes {@link EventScale}. */
    public static double of(Digraph events, long seed, Work work) {
        double gain = 0;
        double uncertainty = 0;
        for (int round = 0; round < Split.foldsFor(events.edgeCount()); round++) {
            Split split = Split.of(events, seed, round, work);
            double[] scores = BradleyTerry.scores(new Arcs(split.visible(), work), work);
            HiddenPairs pairs = new HiddenPairs(split.hidden(), scores, (source, target) -> 0, work);
            gain += pairs.ladder().gain();
            uncertainty += Math.log(2) * EventScale.total(split.hidden(), work);
        }
        return gain > 0 ? gain / uncertainty : 0;
    }
}

package org.directedhierarchy.verdict.internal;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.internal.Arcs;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.work.Work;

/** The share of the uncertainty in the directions of hidden events that the {@link BradleyTerry} ladder removes. */
public record LadderStrength(double value, Convergence convergence) {
    /** A small network is dealt again until so many edges have been hidden, so that no one dealing matters. */
    private static final int ENOUGH_HIDDEN = 5_000;

    private static final int MOST_DEALINGS = 20;

    /** From 0 to 1, and the same for any seed. Both edges of an even pair count, as events that no ladder foretells. */
    public static LadderStrength of(Digraph events, Work work) {
        double gain = 0;
        double uncertainty = 0;
        Convergence convergence = Convergence.EXACT;
        int dealings = Math.max(1, Math.min(MOST_DEALINGS, ENOUGH_HIDDEN / Math.max(1, events.edgeCount())));
        for (int round = 0; round < dealings * Split.foldsFor(events.edgeCount()); round++) {
            Split split = Split.of(events, 0, round, work);
            Solution scores = BradleyTerry.scores(new Arcs(split.visible(), work), work);
            HiddenPairs pairs = new HiddenPairs(split.hidden(), scores.values(), (source, target) -> 0, work);
            gain += pairs.ladder().gain();
            uncertainty += Math.log(2) * EventScale.total(split.hidden(), work);
            convergence = convergence.and(scores.convergence());
        }
        return new LadderStrength(gain > 0 ? gain / uncertainty : 0, convergence);
    }
}

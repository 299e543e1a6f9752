package org.directedhierarchy.verdict.internal;

import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.work.Work;

/** {@link EventScale} with one fold of their pairs hidden. Pairs go whole, even ones too, since single events would leak. */
public record Split(Digraph visible, Digraph hidden) {
    /** Up to this size every fold is hidden in turn. Above it the first holds enough pairs. */
    private static final int SMALL_EDGE_COUNT = 60_000;

    public static int foldsFor(long edgeCount) {
        return edgeCount <= SMALL_EDGE_COUNT ? Folds.COUNT : 1;
    }

    /** Every {@link Folds#COUNT} rounds hide each pair once, and then the pairs are dealt again. */
    public static Split of(Digraph events, long seed, int round, Work work) {
        long dealing = mix(mix(seed) + round / Folds.COUNT);
        Digraph.EdgeFilter isHidden = (source, edge) -> {
            int target = events.target(edge);
            long pair = ((long) Math.min(source, target) << Integer.SIZE) | Math.max(source, target);
            return ((mix(dealing + pair) >>> Integer.SIZE) * Folds.COUNT) >>> Integer.SIZE == round % Folds.COUNT;
        };
        return new Split(
                events.filter((source, edge) -> !isHidden.keeps(source, edge), work), events.filter(isHidden, work));
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}

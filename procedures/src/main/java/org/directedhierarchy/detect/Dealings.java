package org.directedhierarchy.detect;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.work.Work;

/** Deals a network's pairs into folds, and again for as long as that is cheap, so that no one dealing decides. */
final class Dealings {
    /** Folds run side by side only up to this size, where their memory does not matter. */
    static final int SMALL_EDGE_COUNT = 60_000;

    private static final int PAIRS_FOR_ONE_FOLD = 30_000;
    private static final int PAIRS_IN_ALL_DEALINGS = 30_000;
    private static final int MOST_DEALINGS = 100;

    private final Digraph graph;
    private final Folds first;
    private final SplittableRandom laterSeeds;
    private final Work work;
    private int count;

    Dealings(Digraph graph, long seed, Work work) {
        this.graph = graph;
        this.work = work;
        first = Folds.deal(graph, seed, work);
        laterSeeds = new SplittableRandom(seed).split();
    }

    Folds first() {
        return first;
    }

    int count() {
        return count;
    }

    boolean hasNext() {
        return count < MOST_DEALINGS && (count + 1L) * first.pairCount() <= PAIRS_IN_ALL_DEALINGS;
    }

    /** Applies a function to every fold of one more dealing, or only to the first where that holds enough pairs. */
    <R> List<R> next(Function<Fold, R> function) {
        Folds folds = count++ == 0 ? first : first.dealAgain(laterSeeds.nextLong(), work);
        List<Integer> numbers = IntStream.range(0, folds.pairCount() >= PAIRS_FOR_ONE_FOLD ? 1 : Folds.COUNT)
                .boxed()
                .toList();
        Function<Integer, R> run = number -> function.apply(Fold.of(graph, folds, number, work));
        return graph.edgeCount() <= SMALL_EDGE_COUNT
                ? work.map(numbers, run)
                : numbers.stream().map(run).toList();
    }
}

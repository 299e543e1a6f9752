package org.directedhierarchy.lattice;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.directedhierarchy.work.Work;

/**
 * Lowers the cost of an arrangement by swapping pairs of nodes. The result is never worse than the start.
 *
 * <p>A small graph is searched until no swap helps, and then shaken and searched again, as often as a fixed budget
 * allows. In a large one each node tries a few partners in a sweep, until a sweep gains little. The choices are
 * seeded, so results repeat.
 */
final class SwapSearch {
    static final int MOST_NODES_FOR_ALL_PAIRS = 2_000;

    private static final int PARTNERS = 64;
    private static final double LEAST_GAIN_OF_A_SAMPLED_SWEEP = 5e-3;
    private static final int MOST_SHAKES = 100;
    private static final long PAIRS_FOR_SHAKES = 1_000_000;

    private final Springs springs;
    private final Lattice lattice;
    private final Work work;
    private final RandomGenerator random = new SplittableRandom(0);

    private record Found(int[] nodeAt, double cost) {}

    SwapSearch(Springs springs, Lattice lattice, Work work) {
        this.springs = springs;
        this.lattice = lattice;
        this.work = work;
    }

    /** Takes and returns the node at each place. */
    int[] improve(int[] start) {
        Found best = descend(start);
        long shakes =
                Math.min(MOST_SHAKES, PAIRS_FOR_SHAKES / ((long) start.length * start.length + springs.linkCount()));
        for (int shake = 0; shake < shakes; shake++) {
            Found next = descend(shaken(best.nodeAt));
            best = next.cost < (1 - 1e-12) * best.cost ? next : best;
        }
        return best.nodeAt;
    }

    private Found descend(int[] start) {
        boolean allPairs = start.length <= MOST_NODES_FOR_ALL_PAIRS;
        double leastGain = allPairs ? 0 : LEAST_GAIN_OF_A_SAMPLED_SWEEP;
        Found found = new Found(start, springs.arrange(start));
        while (true) {
            for (int node = 0; node < start.length; node++) {
                work.checkpoint(32L * node);
                springs.focusOn(node);
                if (allPairs) {
                    for (int place = 0; place < start.length; place++) {
                        trySwap(place);
                    }
                } else {
                    trySomePartners(start.length);
                }
            }
            int[] nodeAt = springs.arrangement();
            Found swept = new Found(nodeAt, springs.arrange(nodeAt));
            if (swept.cost >= (1 - leastGain) * found.cost) {
                return swept.cost < found.cost ? swept : found;
            }
            found = swept;
        }
    }

    // Every scale of distance is as likely as any other: small groups need near partners, and large groups far ones.
    private void trySomePartners(int placeCount) {
        int scales = Integer.SIZE - Integer.numberOfLeadingZeros(placeCount);
        for (int partner = 0; partner < PARTNERS; partner++) {
            int reach = placeCount >> random.nextInt(scales);
            trySwap(Math.floorMod(springs.placeOfFocus() + random.nextLong(-reach, reach + 1L), placeCount));
        }
    }

    private void trySwap(int place) {
        if (lattice.groupAt(place) != lattice.groupAt(springs.placeOfFocus())) {
            springs.swapIfCheaper(place);
        }
    }

    private int[] shaken(int[] nodeAt) {
        int[] shaken = nodeAt.clone();
        for (int swap = 0; swap < 2 + nodeAt.length / 4; swap++) {
            int first = random.nextInt(shaken.length);
            int second = random.nextInt(shaken.length);
            int node = shaken[first];
            shaken[first] = shaken[second];
            shaken[second] = node;
        }
        return shaken;
    }
}

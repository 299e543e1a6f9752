package org.directedhierarchy.benchmark.accuracy;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The kinds of network with uneven degrees, or with cycles in only a part. */
enum UnevenFamily {
    MILD_CYCLE("Cycle of 3 to 8 groups, σ = 0.5", trials -> trials.cycle(0.5)),
    CYCLE("The same, σ = 1", trials -> trials.cycle(1)),
    HARSH_CYCLE("The same, σ = 1.5", trials -> trials.cycle(1.5)),
    LADDER("Ladder of 3 to 8 layers, σ from 0.5 to 1.5", trials -> trials.ladder(3, 8)),
    LONG_LADDER("The same, of 9 to 30 layers", trials -> trials.ladder(9, 30)),
    DEGREES_ONLY("Degrees only, σ from 0.3 to 1.5", UnevenTrials::degreesOnly),
    COMMUNITIES("The same, in 2 to 10 communities", UnevenTrials::communities),
    SMALL_BOW_TIE("Bow tie, with a core of 15%", trials -> trials.bowTie(0.15, 0.1)),
    LARGE_BOW_TIE("Bow tie, with a core of 40%", trials -> trials.bowTie(0.4, 0.1)),
    RING("Ring, 4 edges a member, in random wiring", trials -> trials.rings(1, 4, UnevenTrials.Background.RANDOM, 5)),
    FAINT_RING("The same, 3 edges", trials -> trials.rings(1, 3, UnevenTrials.Background.RANDOM, 5)),
    FAINTEST_RING("The same, 2 edges", trials -> trials.rings(1, 2, UnevenTrials.Background.RANDOM, 5)),
    RING_IN_DENSE(
            "Ring, 3 edges a member, in wiring twice as dense",
            trials -> trials.rings(1, 3, UnevenTrials.Background.RANDOM, 10)),
    RING_IN_LADDER(
            "Ring, 3 edges a member, in a ladder", trials -> trials.rings(1, 3, UnevenTrials.Background.LADDER, 5)),
    TWO_RINGS(
            "Two rings, 3 edges a member, in a ladder",
            trials -> trials.rings(2, 3, UnevenTrials.Background.LADDER, 5)),
    THREE_RINGS(
            "Three rings, 4 edges a member, in random wiring",
            trials -> trials.rings(3, 4, UnevenTrials.Background.RANDOM, 5));

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<UnevenTrials, Trial> recipe;

    UnevenFamily(String title, Function<UnevenTrials, Trial> recipe) {
        this.title = title;
        this.recipe = recipe;
    }

    static List<UnevenFamily> whole() {
        return List.copyOf(EnumSet.range(MILD_CYCLE, COMMUNITIES));
    }

    static List<UnevenFamily> withCyclesInside() {
        return List.copyOf(EnumSet.range(SMALL_BOW_TIE, THREE_RINGS));
    }

    Trial draw(long seed) {
        return recipe.apply(new UnevenTrials(new SplittableRandom(31 * seed + name().hashCode())));
    }
}

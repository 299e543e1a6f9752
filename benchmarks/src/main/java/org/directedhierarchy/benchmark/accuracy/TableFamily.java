package org.directedhierarchy.benchmark.accuracy;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;

/** The kinds of table of counts, with a shape and without a cycle. */
enum TableFamily {
    RING("Rings of 3 to 60 states"),
    UNEVEN_STAGES("Stages of 1 to 60 nodes"),
    RESTARTS("Visits that restart at one page"),
    LINE("Lines of 5 to 40 steps"),
    HEAVY_COIN_FLIPS("Coin flips with heavy-tailed weights"),
    REVERSIBLE("Reversible walks"),
    GAMES("Bradley–Terry games"),
    FUNNEL("Funnels"),
    GRAVITY("Gravity"),
    RANDOM_CHAIN("Random chains");

    final String title;

    TableFamily(String title) {
        this.title = title;
    }

    static List<TableFamily> withAVerdict() {
        return List.copyOf(EnumSet.range(RING, HEAVY_COIN_FLIPS));
    }

    static List<TableFamily> withoutACycle() {
        return List.copyOf(EnumSet.range(REVERSIBLE, RANDOM_CHAIN));
    }

    Trial draw(long seed) {
        SplittableRandom random = new SplittableRandom(31 * seed + name().hashCode());
        TableTrials trials = new TableTrials(random);
        return switch (this) {
            case RING -> trials.ring();
            case UNEVEN_STAGES -> trials.unevenStages();
            case RESTARTS -> trials.restarts();
            case LINE -> trials.line();
            case HEAVY_COIN_FLIPS -> trials.heavyCoinFlips();
            case REVERSIBLE -> trials.reversibleWalk();
            case GAMES -> trials.games();
            case FUNNEL -> new EventTrials(random).funnel(5);
            case GRAVITY -> trials.gravity();
            case RANDOM_CHAIN -> trials.randomChain();
        };
    }
}

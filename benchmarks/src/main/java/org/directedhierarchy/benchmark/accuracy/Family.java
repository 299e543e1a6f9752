package org.directedhierarchy.benchmark.accuracy;

import java.util.SplittableRandom;

/** The kinds of network that verdicts are scored on. */
enum Family {
    CYCLE("Planted cycle of 3 to 6 groups"),
    LINE("Planted ladder of 2 to 15 groups"),
    COIN_FLIPS("The same, directions by coin flip"),
    WEIGHTED_CYCLE("Cycle, log-normal weights (σ = 1)"),
    WEIGHTED_LINE("Ladder, log-normal weights (σ = 1)"),
    WEIGHTED_COIN_FLIPS("Coin flips, log-normal weights (σ = 1)"),
    HEAVY_CYCLE("Cycle, log-normal weights (σ = 2)"),
    HEAVY_LINE("Ladder, log-normal weights (σ = 2)"),
    BALANCED("Random, in-degree equal to out-degree"),
    CASCADE("Cascade: edges to any higher node"),
    CITATIONS("Citations: edges to older nodes"),
    CONTINUOUS_LINE("Ladder without groups"),
    CONTINUOUS_CYCLE("Cycle without groups"),
    LONG_CYCLE("Cycle of 7 to 12 groups"),
    INNER_EDGES("Cycle, 30% of edges inside groups"),
    BACK_EDGES("Cycle, 20% of edges backward"),
    TWO_WAY_FLOWS("Cycle shown only by two-way weights");

    final String title;

    Family(String title) {
        this.title = title;
    }

    Trial draw(long seed) {
        SplittableRandom random = new SplittableRandom(31 * seed + name().hashCode());
        return switch (this) {
            case CYCLE -> PlantedTrials.cycle(random);
            case LINE -> PlantedTrials.line(random);
            case COIN_FLIPS -> PlantedTrials.coinFlips(random);
            case WEIGHTED_CYCLE -> PlantedTrials.logNormal(PlantedTrials.cycle(random), 1, random);
            case WEIGHTED_LINE -> PlantedTrials.logNormal(PlantedTrials.line(random), 1, random);
            case WEIGHTED_COIN_FLIPS -> PlantedTrials.logNormal(PlantedTrials.coinFlips(random), 1, random);
            case HEAVY_CYCLE -> PlantedTrials.logNormal(PlantedTrials.cycle(random), 2, random);
            case HEAVY_LINE -> PlantedTrials.logNormal(PlantedTrials.line(random), 2, random);
            case BALANCED -> new OtherTrials(random).balanced();
            case CASCADE -> new OtherTrials(random).cascade();
            case CITATIONS -> new OtherTrials(random).citations();
            case CONTINUOUS_LINE -> new OtherTrials(random).continuousLine();
            case CONTINUOUS_CYCLE -> new OtherTrials(random).continuousCycle();
            case LONG_CYCLE -> new OtherTrials(random).longCycle();
            case INNER_EDGES -> new OtherTrials(random).cycleWithSteps(0, 0.3);
            case BACK_EDGES -> new OtherTrials(random).cycleWithSteps(-1, 0.2);
            case TWO_WAY_FLOWS -> new OtherTrials(random).twoWayFlows();
        };
    }
}

package org.directedhierarchy.benchmark.accuracy;

import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;

/** The kinds of network that events make, without a cycle and with one. */
enum EventFamily {
    EVEN_WIRING("Random wiring; nodes send about what they receive"),
    SINKS("The same, with five large sinks"),
    TRIANGLES("Chains and trees of triangles"),
    REVERSIBLE("Reversible walks"),
    FUNNEL("Funnels with steps back"),
    ROUND_ROBIN("Round robins"),
    MATCHES("Matches decided by skill"),
    STANDING_ORDERS("Standing orders on any of those"),
    COMMUNITIES("Messages in communities"),
    PLACES("Networks of places"),
    FAINT_LADDER("Events twice as likely one layer up, in 3 to 16 layers"),
    STEPS("Steps round 3 to 8 groups, 200 from each node"),
    FEWER_STEPS("The same, 100 from each node"),
    STEPS_ON_TIES("The same, 200 along 20 ties a node"),
    SEPARATE_CYCLES("4 to 20 separate cycles of 3 groups"),
    ROCK_PAPER_SCISSORS("Rock, paper, scissors on top of skill");

    final String title;

    EventFamily(String title) {
        this.title = title;
    }

    static List<EventFamily> withoutACycle() {
        return List.copyOf(EnumSet.range(EVEN_WIRING, FAINT_LADDER));
    }

    static List<EventFamily> withACycle() {
        return List.copyOf(EnumSet.range(STEPS, ROCK_PAPER_SCISSORS));
    }

    Trial draw(long seed) {
        SplittableRandom random = new SplittableRandom(31 * seed + name().hashCode());
        EventTrials trials = new EventTrials(random);
        List<EventFamily> others = List.copyOf(EnumSet.range(EVEN_WIRING, MATCHES));
        return switch (this) {
            case EVEN_WIRING -> trials.evenWiring(false);
            case SINKS -> trials.evenWiring(true);
            case TRIANGLES -> trials.triangles();
            case REVERSIBLE -> trials.reversibleWalk();
            case FUNNEL -> trials.funnel(40);
            case ROUND_ROBIN -> trials.roundRobin();
            case MATCHES -> trials.matches();
            case STANDING_ORDERS ->
                trials.withStandingOrders(
                        others.get(random.nextInt(others.size())).draw(random.nextLong()));
            case FAINT_LADDER -> trials.faintLadder();
            case COMMUNITIES -> trials.communities();
            case PLACES -> trials.places();
            case STEPS -> trials.steps(trials.between(100, 500), trials.groups(), 2, 200);
            case FEWER_STEPS -> trials.steps(trials.between(100, 500), trials.groups(), 2, 100);
            case STEPS_ON_TIES -> trials.stepsOnTies(trials.between(100, 500), trials.groups());
            case SEPARATE_CYCLES -> trials.separateCycles();
            case ROCK_PAPER_SCISSORS -> trials.rockPaperScissors();
        };
    }
}

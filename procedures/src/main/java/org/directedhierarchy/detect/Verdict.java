package org.directedhierarchy.detect;

import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * What the held-out test says, where no cycle of groups has settled the matter. Its thresholds are empirical.
 *
 * <p>The pairs are dealt again for as long as the noise of the dealings could change the verdict.
 *
 * @param close whether it still could when the dealings ran out
 */
record Verdict(Structure structure, HeldOutTest test, boolean close) {
    /** Fewer predictions than this cannot show that there is no structure. */
    static final int ENOUGH_PREDICTIONS = 100;

    private static final double SIGNIFICANT = 0.05;
    private static final double LOCKED = 0.65;
    private static final double LOCKED_IF_LEVELS_FAIL = 0.3;
    /** About how far z varies from one dealing to the next. */
    private static final double NOISE = 0.4;

    private static final double NOISES_TO_STOP = 3.5;
    private static final double NOISES_TO_WARN = 2.5;
    /** Each of the three z and the lock may err either way. */
    private static final int WAYS_TO_ERR = 1 << 4;

    static Verdict of(Digraph graph, Lock lock, DetectOptions options, Work work) {
        Dealings dealings = new Dealings(graph, options.seed(), work);
        int tries = options.clusterCounts().size();
        HeldOutTest test = HeldOutTest.of(dealings, options.clusterCounts(), tries, options.solver(), work);
        while (dealings.hasNext() && !holds(test, lock, NOISES_TO_STOP, dealings.count())) {
            test = test.averagedWith(HeldOutTest.of(dealings, options.clusterCounts(), tries, options.solver(), work));
            lock.steady();
        }
        return new Verdict(decide(test, lock, 0, 0, 0), test, !holds(test, lock, NOISES_TO_WARN, dealings.count()));
    }

    private static boolean holds(HeldOutTest test, Lock lock, double noises, int dealings) {
        Structure structure = decide(test, lock, 0, 0, 0);
        return test.predictedPairs() == 0
                || IntStream.range(0, WAYS_TO_ERR)
                        .allMatch(way -> decide(test, lock, noises, dealings, way) == structure);
    }

    /** The rule, with each figure moved by so many times its noise, up or down by one bit of the way. */
    private static Structure decide(HeldOutTest test, Lock lock, double noises, int dealings, int way) {
        double error = noises * NOISE / Math.sqrt(Math.max(1, dealings));
        double linear = Scores.pValue(test.levels().z() + sign(way, 0) * error, 1);
        double periodic = Scores.pValue(test.phases().z() + sign(way, 1) * error, test.phaseTries());
        double lead = Scores.pValue(test.lead().z() + sign(way, 2) * error, test.phaseTries());
        // Levels and phases each get a try at beating the coin, so they share the risk of a false alarm.
        if (Math.min(linear, periodic) > SIGNIFICANT / 2) {
            return test.predictedPairs() < ENOUGH_PREDICTIONS ? Structure.UNDECIDED : Structure.NONE;
        }
        boolean levelsPredict = linear <= SIGNIFICANT;
        if (lead < SIGNIFICANT
                && lock.strength(sign(way, 3) * noises) > (levelsPredict ? LOCKED : LOCKED_IF_LEVELS_FAIL)
                && (!levelsPredict || lock.closes())) {
            return Structure.PERIODIC;
        }
        return levelsPredict ? Structure.LINEAR : Structure.UNDECIDED;
    }

    private static int sign(int way, int bit) {
        return ((way >> bit) & 1) == 0 ? 1 : -1;
    }
}

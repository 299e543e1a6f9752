package org.directedhierarchy.cycles;

import java.util.List;
import java.util.stream.IntStream;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.verdict.internal.Score;

/**
 * The {@link CycleSignificance} of a supposed cycle, summed over the folds that found it.
 *
 * @param lean the events that go a stage ahead, beyond those that the ladder expects
 * @param closing the same as net flow, for each of the {@link RivalLadders}, on the pairs where it does not climb
 * @param forward the events that go a stage ahead
 * @param link the mean net flow from one stage to the next
 * @param ladderGain the log-likelihood of the ladder above a coin's, on the pairs of its members
 * @param gain what the cycle adds to that
 */
record Trial(
        CyclicPartition staging,
        Score lean,
        List<Score> closing,
        double forward,
        double link,
        double ladderGain,
        double gain,

        Convergence convergence) {

    /** One cycle in two folds, with the better of its stagings. */
    Trial plus(Trial other) {
        return new Trial(
                other.staging.gain() > staging.gain() ? other.staging : staging,
                lean.plus(other.lean),
                IntStream.range(0, closing.size())
                        .mapToObj(rival -> closing.get(rival).plus(other.closing.get(rival)))
                        .toList(),
                forward + other.forward,
                link + other.link,
                ladderGain + other.ladderGain,
                gain + other.gain,
                convergence.and(other.convergence));
    }

    /** By how many standard errors more than so many links' flow closes the cycle, against the best of the rivals. */
    double closingZ(double leastLinks, int allRounds) {
        return closing.stream()
                .mapToDouble(flow -> flow.zAbove(leastLinks * link, allRounds))
                .min()
                .orElseThrow();
    }

    /** See {@link Cycle#closure}. */
    double closure() {
        return closing.get(0).sum() / forward;
    }

    /** The {@link #gain} on all the pairs of its members, hidden or not. */
    double wholeGain() {
        return Math.max(0, gain) * Folds.COUNT / lean.rounds();
    }
}

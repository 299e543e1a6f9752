package org.directedhierarchy.cycles;

import java.util.function.IntToDoubleFunction;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.verdict.internal.BradleyTerry;
import org.directedhierarchy.verdict.internal.HiddenPairs;
import org.directedhierarchy.verdict.internal.Score;
import org.directedhierarchy.verdict.internal.Split;
import org.directedhierarchy.verdict.internal.Thresholds;
import org.directedhierarchy.work.Work;

/**
 * The one test of a supposed cycle, on the hidden pairs of its members. Its lean is a score test of b in logit p = s_j −
 * s_i + b·c. A ladder that is wound round the stages passes that too, so flow must also run down every such ladder.
 */
final class CycleSignificance {
    /** So many standard errors short of closing, no better ladder is sought. */
    static final double PLAINLY_OPEN = -3;

    /** One fold's score is noisy, so a cycle is followed up at a lower z than it needs in the end. */
    static final double PROMISING = 1;

    private final HiddenPairs pairs;
    private final HiddenPairs.Fit ladder;
    private final HiddenPairs.Fit both;
    /** By pair: the net flow that the ladder expects. */
    private final float[] expected;

    private final Work work;

    private CycleSignificance(CycleFold fold, CyclicPartition staging, Work work) {
        this.work = work;
        pairs = new HiddenPairs(
                fold.hidden(),
                fold.scores(),
                (source, target) -> staging.holds(source, target) ? staging.lean(source, target) : HiddenPairs.LEFT_OUT,
                work);
        ladder = pairs.ladder();
        both = pairs.ladderAndCycle();
        expected = new float[pairs.count()];
        work.forRanges(expected.length, (from, to) -> {
            for (int pair = from; pair < to; pair++) {
                double p = BradleyTerry.probability(pairs.logit(ladder, pair));
                expected[pair] = (float) ((pairs.up[pair] + pairs.down[pair]) * (2 * p - 1));
            }
        });
    }

    /** Takes the forward edges without their weights. */
    static Trial run(CycleFold fold, ForwardFlow edges, SolverOptions solver, Work work) {
        CyclicPartition staging = edges.staging();
        CycleSignificance test = new CycleSignificance(fold, staging, work);
        double link = test.sum(test::net).sum() / staging.stageCount();
        Score lean = test.sum(pair -> test.net(pair) - test.expected[pair]);
        // Where one fold decides, a staging that does not lean has failed already.
        boolean failed = Split.foldsFor(fold.flow().edgeCount()) == 1 && lean.z(1) < PROMISING;
        RivalLadders rivals = RivalLadders.of(
                fold.flow(),
                fold.flow().isWeighted() ? ForwardFlow.of(fold.flow(), staging, work) : edges,
                rival -> failed
                        ? Double.NEGATIVE_INFINITY
                        : test.closing(rival).zAbove(Thresholds.CLOSING_FLOW * link, 1),
                solver,
                work);
        return new Trial(
                staging,
                lean,
                rivals.ladders().stream().map(test::closing).toList(),
                test.sum(pair -> test.pairs.up[pair]).sum(),
                link,
                test.ladder.gain(),
                test.both.gain() - test.ladder.gain(),
                rivals.convergence().and(fold.ladder().convergence()));
    }

    /** Only where the cycle outweighs the scores: between a champion and a novice, nothing is expected to go round. */
    private Score closing(double[] rival) {
        return sum(pair -> Math.abs(pairs.logit(both, pair) - both.b()) < both.b()
                        && !RivalLadders.climbs(rival, pairs.sources[pair], pairs.targets[pair])
                ? net(pair) - Math.max(0, expected[pair])
                : 0);
    }

    private double net(int pair) {
        return pairs.up[pair] - pairs.down[pair];
    }

    /** Over the pairs in neighbouring stages. */
    private Score sum(IntToDoubleFunction term) {
        return Score.of(pairs.count(), pair -> pairs.isStep[pair] ? term.applyAsDouble(pair) : 0, work);
    }
}

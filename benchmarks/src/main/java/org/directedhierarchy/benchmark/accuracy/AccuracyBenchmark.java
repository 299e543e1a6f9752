package org.directedhierarchy.benchmark.accuracy;

import org.directedhierarchy.benchmark.measure.Table;

/** Scores detect and compare on the same seeded networks. */
public final class AccuracyBenchmark {
    private static final int TRIALS = 100;
    private static final int COIN_FLIP_TRIALS = 500;

    private AccuracyBenchmark() {}

    public static void run() {
        Table table =
                Table.start("Right verdicts", "Family", "Networks", "`detect`", "and its k", "`compare`", "and its k");
        for (Family family : Family.values()) {
            int trials = family == Family.COIN_FLIPS ? COIN_FLIP_TRIALS : TRIALS;
            Score detect = Score.ofDetect(family, trials);
            Score compare = Score.ofCompare(family, trials);
            table.row(
                    family.title,
                    String.valueOf(trials),
                    String.valueOf(detect.rightStructure()),
                    clusters(detect),
                    String.valueOf(compare.rightStructure()),
                    clusters(compare));
        }
    }

    private static String clusters(Score score) {
        return score.withClusters() == 0 ? "" : String.valueOf(score.rightClusters());
    }
}

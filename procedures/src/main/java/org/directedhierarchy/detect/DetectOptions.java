package org.directedhierarchy.detect;

import java.util.List;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.InputException;

/**
 * How the test is run.
 *
 * @param clusterCounts the lengths of cycle to try, kept in rising order without repeats
 * @param seed decides which edges are hidden together
 */
public record DetectOptions(List<Integer> clusterCounts, long seed, SolverOptions solver) {
    public static final DetectOptions DEFAULT = new DetectOptions(List.of(3, 4, 5, 6), 0, SolverOptions.DEFAULT);

    static final int FEWEST_CLUSTERS = 3;

    public DetectOptions {
        if (clusterCounts.isEmpty() || clusterCounts.stream().anyMatch(k -> k < FEWEST_CLUSTERS)) {
            throw new InputException("clusterCounts is " + clusterCounts + ", but must hold numbers from 3 up:"
                    + " a cycle of two groups has no direction to predict.");
        }
        clusterCounts = clusterCounts.stream().distinct().sorted().toList();
    }
}

package org.directedhierarchy.compare;

import java.util.List;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.model.GammaFit;
import org.directedhierarchy.work.InputException;

/**
 * How the models are compared.
 *
 * @param clusterCounts the k to try, which are kept in rising order and without repeats
 */
public record CompareOptions(List<Integer> clusterCounts, GammaFit gammaFit, SolverOptions solver) {
    public static final List<Integer> PUBLISHED_CLUSTER_COUNTS = List.of(2, 3, 4, 5, 6);

    public static final CompareOptions DEFAULT =
            new CompareOptions(PUBLISHED_CLUSTER_COUNTS, GammaFit.MLE, SolverOptions.DEFAULT);

    public CompareOptions {
        if (clusterCounts.isEmpty() || clusterCounts.stream().anyMatch(k -> k < 2)) {
            throw new InputException(Diagnostic.of(
                    "badValue",
                    Term.key("clusterCounts"),
                    " is " + clusterCounts + ", but must hold one or more numbers, each at least 2."));
        }
        clusterCounts = clusterCounts.stream().distinct().sorted().toList();
    }
}

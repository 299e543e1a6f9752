package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.function.Function;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.compare.Hierarchy;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;

/**
 * How one method did on the first seeds of one family.
 *
 * @param withClusters how many networks had a number of groups to find
 */
record Score(int trials, int rightStructure, int withClusters, int rightClusters) {
    /** The number of clusters is 0 unless the structure is periodic. */
    private record Answer(Structure structure, int clusterCount) {}

    static Score ofDetect(Family family, int trials) {
        return of(family, trials, graph -> {
            Detection result = Detection.of(graph, DetectOptions.DEFAULT, Work.sequential());
            return new Answer(
                    result.structure(),
                    result.cycle() == null ? 0 : result.cycle().phases().clusterCount());
        });
    }

    static Score ofCompare(Family family, int trials) {
        return of(family, trials, graph -> {
            Comparison result = Comparison.of(graph, CompareOptions.DEFAULT, Work.sequential());
            return result.preferredModel() == Hierarchy.PERIODIC
                    ? new Answer(Structure.PERIODIC, result.phases().clusterCount())
                    : new Answer(Structure.LINEAR, 0);
        });
    }

    private static Score of(Family family, int trials, Function<Digraph, Answer> method) {
        List<Score> scores = Seeds.map(trials, seed -> {
            Trial trial = family.draw(seed);
            Answer answer = method.apply(trial.largestComponent());
            boolean hasClusters = trial.clusterCount() > 0;
            return new Score(
                    1,
                    answer.structure() == trial.structure() ? 1 : 0,
                    hasClusters ? 1 : 0,
                    hasClusters && answer.clusterCount() == trial.clusterCount() ? 1 : 0);
        });
        return scores.stream().reduce(Score::plus).orElseThrow();
    }

    Score plus(Score other) {
        return new Score(
                trials + other.trials,
                rightStructure + other.rightStructure,
                withClusters + other.withClusters,
                rightClusters + other.rightClusters);
    }
}

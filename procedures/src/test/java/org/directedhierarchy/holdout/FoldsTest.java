package org.directedhierarchy.holdout;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;

class FoldsTest {
    private static final Work WORK = Work.sequential();

    @Property(tries = 40, seed = "1")
    void eachPairWithADirectionIsHiddenWholeInExactlyOneFold(
            @ForAll @IntRange(min = 2, max = 15) int nodeCount, @ForAll boolean weighted, @ForAll long seed) {
        Digraph plain = Graphs.connected(nodeCount, 60, seed);
        Digraph graph = weighted ? Graphs.weighted(plain, 2, seed) : plain;
        double[][] whole = Graphs.matrix(graph);
        Folds folds = Folds.deal(graph, seed, WORK);
        int[][] timesHidden = new int[nodeCount][nodeCount];
        for (int fold = 0; fold < Folds.COUNT; fold++) {
            double[][] visible = Graphs.matrix(folds.visible(fold, WORK));
            int tested = 0;
            for (int i = 0; i < nodeCount; i++) {
                for (int j = 0; j < nodeCount; j++) {
                    if (whole[i][j] > whole[j][i] && folds.isTestedIn(graph.findEdge(i, j), fold)) {
                        assertThat(visible[i][j] + visible[j][i]).isZero();
                        tested++;
                    }
                    timesHidden[i][j] += visible[i][j] == whole[i][j] ? 0 : 1;
                }
            }
            assertThat(tested).isEqualTo(folds.pairCountIn(fold));
        }
        for (int i = 0; i < nodeCount; i++) {
            for (int j = 0; j < nodeCount; j++) {
                assertThat(timesHidden[i][j]).isEqualTo(whole[i][j] > 0 && whole[i][j] != whole[j][i] ? 1 : 0);
            }
        }
    }

    @Property(tries = 10, seed = "2")
    void dealingAgainIsDealingAfresh(@ForAll long seed) {
        Digraph graph = Graphs.weighted(Graphs.connected(12, 80, seed), 2, seed);
        assertThat(Folds.deal(graph, 0, WORK).dealAgain(seed, WORK))
                .usingRecursiveComparison()
                .isEqualTo(Folds.deal(graph, seed, WORK));
    }
}

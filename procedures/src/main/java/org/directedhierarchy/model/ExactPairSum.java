package org.directedhierarchy.model;

import java.util.stream.IntStream;
import org.directedhierarchy.work.Work;

/** Visits every pair of nodes, in O(n²) for each γ. */
record ExactPairSum(Model model, Work work) implements PairSum {
    private static final int ROWS_PER_TASK = 128;

    @Override
    public PairSums at(double gamma) {
        int taskCount = 1 + model.nodeCount() / ROWS_PER_TASK;
        PairSums total = new PairSums();
        work.map(IntStream.range(0, taskCount).boxed().toList(), task -> sumRows(task, taskCount, gamma))
                .forEach(total::add);
        return total;
    }

    // Rows grow longer, so each task takes them at a stride.
    private PairSums sumRows(int firstRow, int stride, double gamma) {
        PairSums rows = new PairSums();
        for (int node = firstRow; node < model.nodeCount(); node += stride) {
            work.checkpoint();
            PairSums row = new PairSums();
            for (int other = 0; other < node; other++) {
                model.addPair(other, node, gamma, row);
            }
            rows.add(row);
        }
        return rows;
    }
}

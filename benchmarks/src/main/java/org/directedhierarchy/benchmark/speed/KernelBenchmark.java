package org.directedhierarchy.benchmark.speed;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.measure.Timing;
import org.directedhierarchy.benchmark.networks.Networks;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.linalg.internal.solve.Method;
import org.directedhierarchy.linalg.internal.solve.StagedSolver;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;

/** Where a kernel of our own pays beside EJML's, and where it does not. */
public final class KernelBenchmark {
    private static final int RUNS = 21;

    private KernelBenchmark() {}

    public static void run() {
        product();
        Table table = Table.start(
                "Levels by EJML's Cholesky factor, and by iterating", "Nodes", "EJML", "Iterating", "EJML / iterating");
        for (int nodeCount : new int[] {60, 120, 250, 1_000}) {
            LaplacianMatrix matrix =
                    new LaplacianMatrix(Networks.largestComponent(Networks.planted(nodeCount)), Work.sequential());
            double factoring = Timing.warmMedian(RUNS, () -> solve(matrix, Method.EXACT_FACTOR));
            double iterating = Timing.warmMedian(RUNS, () -> solve(matrix, Method.INCOMPLETE_FACTOR));
            table.row(
                    Amounts.count(nodeCount),
                    Table.decimal(factoring, 2) + " ms",
                    Table.decimal(iterating, 2) + " ms",
                    Table.ratio(factoring / iterating));
        }
    }

    private static double solve(LaplacianMatrix matrix, Method method) {
        SolverOptions options = SolverOptions.DEFAULT;
        return Timing.millis(() -> {
            try (StagedSolver solver = new StagedSolver(
                    matrix, List.of(method), options.tolerance(), options.maxIterations(), Work.sequential())) {
                Timing.require(solver.solveLevels(new double[matrix.nodeCount()]), method + " did not converge.");
            }
        });
    }

    private static void product() {
        Digraph graph = Networks.planted(200_000);
        double[] x = new SplittableRandom(1).doubles(graph.nodeCount()).toArray();
        double[] expected = new double[x.length];
        double[] product = new double[x.length];
        DMatrixSparseCSC general = generalLaplacian(graph);
        Laplacian laplacian = Laplacian.of(graph, Work.sequential());
        double baseline = time(() -> MatrixVectorMult_DSCC.mult(x, 0, general, expected, 0));

        Table table = Table.start("One product Λx at 2M edges", "Kernel", "Time", "Faster by");
        table.row("EJML's", Table.millis(baseline), Table.ratio(1));
        for (Work work : new Work[] {Work.sequential(), Timing.defaultWork(Supervisor.none())}) {
            double own = time(() -> laplacian.multiply(x, product, work));
            Arrays.setAll(product, node -> Math.abs(product[node] - expected[node]));
            Timing.require(Arrays.stream(product).allMatch(error -> error < 1e-8), "The products differ.");
            table.row("Ours, concurrency " + work.concurrency(), Table.millis(own), Table.ratio(baseline / own));
        }
    }

    private static double time(Runnable product) {
        return Timing.warmMedian(RUNS, () -> Timing.millis(product));
    }

    private static DMatrixSparseCSC generalLaplacian(Digraph graph) {
        DMatrixSparseTriplet entries =
                new DMatrixSparseTriplet(graph.nodeCount(), graph.nodeCount(), 4 * graph.edgeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int far = graph.target(edge);
                entries.addItem(node, node, 1);
                entries.addItem(far, far, 1);
                entries.addItem(node, far, -1);
                entries.addItem(far, node, -1);
            }
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(1, 1));
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return matrix;
    }
}

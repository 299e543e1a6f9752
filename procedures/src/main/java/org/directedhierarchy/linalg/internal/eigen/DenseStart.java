package org.directedhierarchy.linalg.internal.eigen;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.work.Work;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The lowest eigenvector of a small problem, by dense EJML on its real form of twice the order. */
final class DenseStart {
    static final int LARGEST_ORDER = 24;

    private DenseStart() {}

    /** Empty if the problem is too large, or so stiff that a dense solver's absolute error would hide its answer. */
    static Optional<double[]> of(Eigenproblem problem, Work work) {
        if (problem.size() > LARGEST_ORDER || problem.matrix.laplacian.tree.isStiff() || problem.isReal()) {
            return Optional.empty();
        }
        int order = 2 * problem.size();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, true, true);
        if (!eigen.decompose(scaledRealForm(problem, work))) {
            return Optional.empty();
        }
        return IntStream.range(0, order)
                .boxed()
                .min(Comparator.comparingDouble(index -> eigen.getEigenvalue(index).real))
                .map(eigen::getEigenVector)
                .map(vector -> IntStream.range(0, order)
                        .mapToDouble(at -> vector.get(at) / Math.sqrt(problem.mass[at / 2]))
                        .toArray());
    }

    /** B^-½·K·B^-½, a column at a time. */
    private static DMatrixRMaj scaledRealForm(Eigenproblem problem, Work work) {
        int order = 2 * problem.size();
        DMatrixRMaj dense = new DMatrixRMaj(order, order);
        double[] product = new double[order];
        for (int column = 0; column < order; column++) {
            double[] unit = new double[order];
            unit[column] = 1 / Math.sqrt(problem.mass[column / 2]);
            problem.multiply(unit, product, work);
            for (int row = 0; row < order; row++) {
                dense.set(row, column, product[row] / Math.sqrt(problem.mass[row / 2]));
            }
        }
        return dense;
    }
}

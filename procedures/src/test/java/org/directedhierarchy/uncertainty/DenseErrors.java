package org.directedhierarchy.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.testing.Oracles;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The covariance σ²CΛ⁺Cᵀ of a small connected graph, straight from its definition. */
final class DenseErrors {
    private DenseErrors() {}

    static double[] of(Digraph graph) {
        int size = graph.nodeCount();
        double[] levels = Oracles.levels(graph);
        DMatrixRMaj laplacian = new DMatrixRMaj(size, size);
        double misfit = 0;
        for (int node = 0; node < size; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                double weight = graph.weight(edge);
                laplacian.add(node, node, weight);
                laplacian.add(target, target, weight);
                laplacian.add(node, target, -weight);
                laplacian.add(target, node, -weight);
                misfit += weight * Math.pow(levels[target] - levels[node] - 1, 2);
            }
        }
        DMatrixRMaj centring = CommonOps_DDRM.identity(size);
        double totalDegree = CommonOps_DDRM.trace(laplacian);
        for (int index = 0; index < size * size; index++) {
            centring.add(index / size, index % size, -laplacian.get(index % size, index % size) / totalDegree);
        }
        // A constant makes Λ invertible, and C removes what it adds to the inverse.
        CommonOps_DDRM.add(laplacian, 1);
        assertThat(CommonOps_DDRM.invert(laplacian)).isTrue();
        DMatrixRMaj covariance =
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(centring, laplacian, null), centring, null);
        double variance = misfit / (graph.edgeCount() - size + 1);
        return IntStream.range(0, size)
                .mapToDouble(node -> Math.sqrt(variance * covariance.get(node, node)))
                .toArray();
    }
}

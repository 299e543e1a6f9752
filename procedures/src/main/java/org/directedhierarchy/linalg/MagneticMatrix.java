package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntConsumer;
import org.apiguardian.api.API;
import org.directedhierarchy.linalg.internal.matrix.MagneticProduct;
import org.directedhierarchy.work.Work;

/** The Hermitian matrix with entries (A_ij + A_ji) · exp(−2πi·g·α_ij), which is 2H, on a Laplacian's storage. */
@API(status = INTERNAL)
public final class MagneticMatrix {
    final MagneticProduct entries;

    private final Laplacian laplacian;

    public MagneticMatrix(Laplacian laplacian, double g, Work work) {
        this.laplacian = laplacian;
        entries = new MagneticProduct(laplacian.matrix, g, work);
    }

    /** What it holds beyond its Laplacian. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return MagneticProduct.bytes(nodeCount, edgeCount, weighted);
    }

    public Laplacian laplacian() {
        return laplacian;
    }

    /** How many one-way edges have sin(θ_target − θ_source) below −margin, for z = e^{iθ}. */
    public int countOneWayBehind(double[] z, double margin, Work work) {
        return entries.countOneWayBehind(z, margin, work);
    }

    /** Keeps a product up to date when one entry of its vector grows by re + i·im, and names each row that changes. */
    public void addColumn(int node, double re, double im, double[] product, IntConsumer changed, Work work) {
        entries.addColumn(node, re, im, product, changed, work);
    }

    /** Sets the product with x. Vectors are laid out as in {@link ComplexVectors}. */
    public void multiply(double[] x, double[] product, Work work) {
        entries.multiply(x, product, work);
    }
}

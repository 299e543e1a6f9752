package org.directedhierarchy.linalg.internal.eigen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The outer eigenvalues of a real matrix that is not symmetric, by a fixed number of steps of Arnoldi's method. Plain
 * products come first, which fade the inner eigenvalues at no cost in memory. The results are only starting points, so
 * there is no stopping rule: each comes with its residual. The basis is kept in single precision. Takes O(steps·m + steps²·n).
 */
public final class Arnoldi {
    private static final int PLAIN_PRODUCTS = 16;
    private static final double EXHAUSTED = 1e-6;
    /** A vector that loses more of its length to the basis is made orthogonal a second time. */
    private static final double SAFE_REMAINDER = 0.1;

    private final Work work;
    private final int size;
    private final List<float[]> basis = new ArrayList<>();
    private final DMatrixRMaj hessenberg;
    private int steps;

    /**
     * An estimate of an eigenvalue, with its unit vector's coordinates in the basis.
     *
     * @param residual ‖Mv − λv‖ / |λ|
     */
    public record Ritz(double modulus, double angle, double residual, double[] re, double[] im) {}

    /** The product sets its second argument to the matrix times its first. */
    public Arnoldi(
            BiConsumer<double[], double[]> product, int size, int mostSteps, SplittableRandom random, Work work) {
        this.work = work;
        this.size = size;
        hessenberg = new DMatrixRMaj(mostSteps + 1, mostSteps);
        double[] vector = new double[size];
        for (int index = 0; index < size; index++) {
            vector[index] = random.nextDouble(-1, 1);
        }
        double[] spare = new double[size];
        for (int round = 0; round < PLAIN_PRODUCTS; round += 2) {
            product.accept(vector, spare);
            product.accept(spare, vector);
        }
        boolean more = addToBasis(vector, norm(vector));
        while (more && steps < Math.min(mostSteps, size)) {
            product.accept(vector, spare);
            System.arraycopy(spare, 0, vector, 0, size);
            double before = norm(vector);
            double left = orthogonalise(vector);
            left = left < SAFE_REMAINDER * before ? orthogonalise(vector) : left;
            hessenberg.set(steps + 1, steps, left);
            steps++;
            more = left > EXHAUSTED * before && addToBasis(vector, left);
        }
    }

    public static long bytes(long size, int mostSteps) {
        long spareVectors = 2;
        return size * (Float.BYTES * (mostSteps + 1L) + Double.BYTES * spareVectors);
    }

    /** Those with an angle in the given range, largest first. */
    public List<Ritz> eigenvalues(double leastAngle, double mostAngle) {
        List<Ritz> found = new ArrayList<>();
        // Where the QR iteration does not settle, the matrix of one step fewer serves as well.
        for (int order = steps; order > 1; order--) {
            EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(order, false, false);
            if (solver.decompose(CommonOps_DDRM.extract(hessenberg, 0, order, 0, order))) {
                for (int index = 0; index < order; index++) {
                    Complex_F64 value = solver.getEigenvalue(index);
                    double angle = Math.atan2(value.imaginary, value.real);
                    if (angle >= leastAngle && angle <= mostAngle) {
                        found.add(ritz(value, order));
                    }
                }
                break;
            }
        }
        found.sort(Comparator.comparingDouble(Ritz::modulus).reversed());
        return found;
    }

    /** The vector that has these coordinates. */
    public double[] vector(double[] coordinates) {
        double[] vector = new double[size];
        addMultiples(coordinates, 1, vector);
        return vector;
    }

    /** EJML gives no complex eigenvectors. Each row of a Hessenberg matrix gives one entry, from the last (Hyman). */
    private Ritz ritz(Complex_F64 value, int order) {
        double[] re = new double[order];
        double[] im = new double[order];
        re[order - 1] = 1;
        for (int row = order - 1; row > 0; row--) {
            double sumRe = value.real * re[row] - value.imaginary * im[row];
            double sumIm = value.real * im[row] + value.imaginary * re[row];
            for (int column = row; column < order; column++) {
                sumRe -= hessenberg.get(row, column) * re[column];
                sumIm -= hessenberg.get(row, column) * im[column];
            }
            re[row - 1] = sumRe / hessenberg.get(row, row - 1);
            im[row - 1] = sumIm / hessenberg.get(row, row - 1);
            double length = Math.sqrt(1 + re[row - 1] * re[row - 1] + im[row - 1] * im[row - 1]);
            for (int column = row - 1; column < order; column++) {
                re[column] /= length;
                im[column] /= length;
            }
        }
        double residual = hessenberg.get(order, order - 1) * re[order - 1] / value.getMagnitude();
        return new Ritz(value.getMagnitude(), Math.atan2(value.imaginary, value.real), residual, re, im);
    }

    /** Classical Gram–Schmidt, which reads the basis a block at a time. Returns the length that is left. */
    private double orthogonalise(double[] vector) {
        double[] overlaps = work.sums(size, basis.size(), (from, to) -> {
            double[] sums = new double[basis.size()];
            for (int index = 0; index < sums.length; index++) {
                sums[index] = dot(basis.get(index), vector, from, to);
            }
            return sums;
        });
        for (int index = 0; index < overlaps.length; index++) {
            hessenberg.add(index, steps, overlaps[index]);
        }
        addMultiples(overlaps, -1, vector);
        return norm(vector);
    }

    private void addMultiples(double[] multiples, int sign, double[] vector) {
        work.forRanges(size, (from, to) -> {
            for (int index = 0; index < multiples.length; index++) {
                addMultiple(sign * multiples[index], basis.get(index), vector, from, to);
            }
        });
    }

    /** Scales the vector to unit length, and rounds it as the basis has it. */
    private boolean addToBasis(double[] vector, double length) {
        if (length == 0) {
            return false;
        }
        float[] unit = new float[size];
        work.forRanges(size, (from, to) -> {
            for (int index = from; index < to; index++) {
                unit[index] = (float) (vector[index] / length);
                vector[index] = unit[index];
            }
        });
        return basis.add(unit);
    }

    private double norm(double[] vector) {
        return Math.sqrt(work.sum(size, (from, to) -> Vectors.dot(vector, vector, from, to)));
    }

    private static void addMultiple(double multiple, float[] added, double[] vector, int from, int to) {
        for (int index = from; index < to; index++) {
            vector[index] += multiple * added[index];
        }
    }

    /** Four running sums, so that each addition need not wait for the last. */
    private static double dot(float[] unit, double[] vector, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = from;
        for (; index < to - 3; index += 4) {
            first += unit[index] * vector[index];
            second += unit[index + 1] * vector[index + 1];
            third += unit[index + 2] * vector[index + 2];
            fourth += unit[index + 3] * vector[index + 3];
        }
        for (; index < to; index++) {
            first += unit[index] * vector[index];
        }
        return (first + second) + (third + fourth);
    }
}

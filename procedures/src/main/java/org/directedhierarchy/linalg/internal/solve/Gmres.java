package org.directedhierarchy.linalg.internal.solve;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.directedhierarchy.work.Work;

/**
 * One cycle of GMRES (Saad and Schultz), preconditioned on the right: the correction of least residual among those
 * that a few products with the matrix can reach.
 */
public final class Gmres {
    public static final int STEPS = 30;

    private final BiConsumer<double[], double[]> product;
    private final Work work;
    private final double[][] basis = new double[STEPS + 1][];
    /** The Hessenberg matrix by columns, made triangular by the rotations as it grows. */
    private final double[][] triangle = new double[STEPS][STEPS + 1];

    private final double[] cosines = new double[STEPS];
    private final double[] sines = new double[STEPS];
    private final double[] rotatedResidual = new double[STEPS + 1];
    private final double[] correction;
    private int steps;

    /** The product sets its second argument to the matrix times its first. */
    public Gmres(BiConsumer<double[], double[]> product, int size, Work work) {
        this.product = product;
        this.work = work;
        correction = new double[size];
    }

    public static long bytes(long nodeCount) {
        return (STEPS + 2L) * Double.BYTES * nodeCount;
    }

    /** Returns the correction, in an array that the next cycle reuses. The residual must not be 0. */
    public double[] cycle(double[] residual, Consumer<double[]> preconditioner, double goal, int mostSteps) {
        System.arraycopy(residual, 0, vector(0), 0, residual.length);
        rotatedResidual[0] = normalize(basis[0]);
        steps = 0;
        do {
            System.arraycopy(basis[steps], 0, correction, 0, correction.length);
            preconditioner.accept(correction);
            product.accept(correction, vector(steps + 1));
            orthogonalize(basis[steps + 1], triangle[steps]);
            rotate(triangle[steps]);
            steps++;
        } while (steps < Math.min(STEPS, mostSteps) && residualNorm() > goal);
        combine();
        preconditioner.accept(correction);
        return correction;
    }

    /** Of the last cycle. */
    public int steps() {
        return steps;
    }

    /** What the last cycle left, by its own reckoning. */
    public double residualNorm() {
        return Math.abs(rotatedResidual[steps]);
    }

    public double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    private double[] vector(int index) {
        if (basis[index] == null) {
            basis[index] = new double[correction.length];
        }
        return basis[index];
    }

    private void orthogonalize(double[] next, double[] column) {
        for (int index = 0; index <= steps; index++) {
            column[index] = dot(next, basis[index]);
            addMultiple(-column[index], basis[index], next);
        }
        column[steps + 1] = normalize(next);
    }

    private void rotate(double[] column) {
        for (int index = 0; index < steps; index++) {
            double upper = cosines[index] * column[index] + sines[index] * column[index + 1];
            column[index + 1] = cosines[index] * column[index + 1] - sines[index] * column[index];
            column[index] = upper;
        }
        double length = Math.hypot(column[steps], column[steps + 1]);
        cosines[steps] = column[steps] / length;
        sines[steps] = column[steps + 1] / length;
        column[steps] = length;
        rotatedResidual[steps + 1] = -sines[steps] * rotatedResidual[steps];
        rotatedResidual[steps] *= cosines[steps];
    }

    private void combine() {
        double[] factors = Arrays.copyOf(rotatedResidual, steps);
        Arrays.fill(correction, 0);
        for (int step = steps - 1; step >= 0; step--) {
            factors[step] /= triangle[step][step];
            for (int earlier = 0; earlier < step; earlier++) {
                factors[earlier] -= triangle[step][earlier] * factors[step];
            }
            addMultiple(factors[step], basis[step], correction);
        }
    }

    private double normalize(double[] vector) {
        double norm = norm(vector);
        for (int index = 0; norm > 0 && index < vector.length; index++) {
            vector[index] /= norm;
        }
        return norm;
    }

    private double dot(double[] first, double[] second) {
        return work.sum(first.length, (from, to) -> {
            double sum = 0;
            for (int index = from; index < to; index++) {
                sum += first[index] * second[index];
            }
            return sum;
        });
    }

    private static void addMultiple(double factor, double[] vector, double[] sum) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += factor * vector[index];
        }
    }
}

package org.directedhierarchy.magnetic;

import java.util.function.IntToDoubleFunction;
import org.directedhierarchy.linalg.ComplexVectors;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.work.Work;

/**
 * Lowers the frustration to a local minimum by turning each node towards the pull of its neighbours,
 * z ← phase(Hz + inertia·z), at O(m) a step, with Nesterov's momentum and O'Donoghue and Candès's restarts.
 *
 * <p>All nodes move at once, so the result does not depend on their order. {@link Stragglers} then catch up.
 * A step that would raise the frustration is
 * retaken with the degree as inertia and no momentum, which cannot raise it. It stops when no node is pulled sideways
 * by more than the tolerance, or when a window of steps has lowered the normalised frustration by less.
 */
final class Refinement {
    private static final int WINDOW = 50;
    private static final double ROUNDING = 1e-15;
    // In proportion to its pull, so that a node whose neighbours nearly cancel settles as fast as any other.
    private static final double INERTIA = 0.6;

    private final MagneticMatrix matrix;
    private final Laplacian laplacian;
    private final Work work;
    private Point current;
    private Point other;

    /** Unit entries z, and 2H·z. */
    private static final class Point {
        final double[] z;
        final double[] pulls;
        double frustration;

        Point(double[] z) {
            this.z = z;
            pulls = new double[z.length];
        }
    }

    Refinement(MagneticMatrix matrix, double[] phases, Work work) {
        this.matrix = matrix;
        this.laplacian = matrix.laplacian();
        this.work = work;
        current = new Point(ComplexVectors.ofAngles(phases, work));
        other = new Point(new double[current.z.length]);
        evaluate(current);
    }

    double[] vector() {
        return current.z;
    }

    Convergence run(SolverOptions options) {
        double atWindowStart = current.frustration;
        int run = 0;
        for (int step = 0; step < options.maxIterations(); step++) {
            double sideways = work.max(laplacian.nodeCount(), this::largestSidewaysPull);
            work.progress(Math.log(sideways) / Math.log(options.tolerance()));
            if (sideways <= options.tolerance()) {
                return new Convergence(true, step);
            }
            if (run > 0 && work.sum(laplacian.nodeCount(), this::pullAlongLastStep) < 0) {
                run = 0;
            }
            propose(node -> INERTIA * ComplexVectors.magnitude(current.pulls, node), run / (run + 3.0));
            run++;
            if (other.frustration > current.frustration + ROUNDING) {
                propose(laplacian::degree, 0);
                run = 0;
            }
            Point previous = current;
            current = other;
            other = previous;
            if ((step + 1) % WINDOW == 0) {
                if (atWindowStart - current.frustration <= options.tolerance()) {
                    return new Convergence(true, step + 1);
                }
                atWindowStart = current.frustration;
            }
        }
        return new Convergence(false, options.maxIterations());
    }

    /** Overwrites the previous point with the next. */
    private void propose(IntToDoubleFunction inertiaOf, double momentum) {
        work.forRanges(laplacian.nodeCount(), (from, to) -> {
            for (int node = from; node < to; node++) {
                double inertia = inertiaOf.applyAsDouble(node);
                double re = extrapolate(2 * node, inertia, momentum);
                double im = extrapolate(2 * node + 1, inertia, momentum);
                double length = Math.sqrt(re * re + im * im);
                other.z[2 * node] = length > 0 ? re / length : current.z[2 * node];
                other.z[2 * node + 1] = length > 0 ? im / length : current.z[2 * node + 1];
            }
        });
        evaluate(other);
    }

    private double extrapolate(int at, double inertia, double momentum) {
        double now = current.pulls[at] + inertia * current.z[at];
        double before = other.pulls[at] + inertia * other.z[at];
        return now + momentum * (now - before);
    }

    private void evaluate(Point point) {
        matrix.multiply(point.z, point.pulls, work);
        Stragglers.settle(matrix, point.z, point.pulls, work);
        double[] sums = work.sums(laplacian.nodeCount(), 2, (from, to) -> {
            double misfit = 0;
            double degrees = 0;
            for (int node = from; node < to; node++) {
                misfit += Frustration.misfitAt(node, laplacian, point.z, point.pulls);
                degrees += laplacian.degree(node);
            }
            return new double[] {misfit, degrees};
        });
        point.frustration = sums[0] / sums[1];
    }

    /** Below 0 once momentum has carried the phases past the minimum, which the frustration has too few digits to show. */
    private double pullAlongLastStep(int from, int to) {
        double sum = 0;
        for (int re = 2 * from, im = re + 1; re < 2 * to; re += 2, im += 2) {
            double turned = other.z[re] * current.z[im] - other.z[im] * current.z[re];
            sum += turned * (current.z[re] * current.pulls[im] - current.z[im] * current.pulls[re]);
        }
        return sum;
    }

    private double largestSidewaysPull(int from, int to) {
        double largest = 0;
        for (int node = from; node < to; node++) {
            largest = Math.max(largest, Stragglers.sidewaysPull(node, laplacian, current.z, current.pulls));
        }
        return largest;
    }
}

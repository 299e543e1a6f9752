package org.directedhierarchy.linalg.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.directedhierarchy.linalg.internal.factor.CholeskyFactor;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Knyazev's locally optimal preconditioned conjugate gradients, on one complex vector, a step at a time.
 *
 * <p>The residual is carried by recurrence, as in linear conjugate gradients. It thus keeps shrinking past the rounding
 * level of the largest entries, and the smallest entries go on converging. {@link #refresh} recomputes it.
 */
final class Lobpcg {
    private static final int VECTORS = 6;

    /** The iterate, its residual Kx − λBx, the preconditioned residual, the last step, and K times those two. */
    final double[] x;

    final double[] r;
    final double[] w;
    final double[] p;
    final double[] kw;
    final double[] kp;

    private final Eigenproblem problem;
    private final List<double[]> excluded;
    private final HangingTreePreconditioner blocks;
    private final Work work;
    private Eigenproblem.Product product;
    private @Nullable CholeskyFactor factor;
    private double eigenvalue;
    private double outstanding;

    /** Keeps the start, which it overwrites, B-orthogonal to the excluded unit vectors. Call {@link #refresh} first. */
    Lobpcg(Eigenproblem problem, double[] start, List<double[]> excluded, HangingTreePreconditioner blocks, Work work) {
        this.blocks = blocks;
        this.problem = problem;
        this.excluded = excluded;
        this.work = work;
        product = problem::multiply;
        x = start;
        r = new double[x.length];
        w = new double[x.length];
        p = new double[x.length];
        kw = new double[x.length];
        kp = new double[x.length];
    }

    static long bytes(long nodeCount) {
        return VECTORS * ComplexArrays.ENTRY_BYTES * nodeCount;
    }

    /** Replaces the blocks. Call {@link #refresh} next. */
    void use(CholeskyFactor newFactor, Eigenproblem.Product newProduct) {
        factor = newFactor;
        product = newProduct;
        product.multiply(p, kp, work);
    }

    double eigenvalue() {
        return eigenvalue;
    }

    /** The length of the preconditioned residual, beside an iterate of length 1. */
    double outstanding() {
        return outstanding;
    }

    void refresh() {
        excluded.forEach(other -> orthogonalize(x, other));
        ComplexArrays.normalize(x, problem.mass, work);
        product.multiply(x, r, work);
        Complex quotient = ComplexArrays.dot(x, r, work);
        eigenvalue = quotient.getReal();
        ComplexArrays.subtract(r, quotient, problem.mass, x, work);
        precondition();
    }

    /**
     * Takes the chosen nodes' residuals to be 0. Rounding noise at the largest entries would otherwise set the size of
     * the next steps, and those would leave noise of their own in entries that are far smaller.
     */
    void overlook(IntPredicate settled) {
        work.forRanges(problem.size(), (from, to) -> {
            for (int node = from; node < to; node++) {
                if (settled.test(node)) {
                    r[2 * node] = 0;
                    r[2 * node + 1] = 0;
                }
            }
        });
        Arrays.fill(p, 0);
        Arrays.fill(kp, 0);
        precondition();
    }

    void step() {
        product.multiply(w, kw, work);
        InnerProducts products = new InnerProducts(work.sums(
                problem.size(), InnerProducts.COUNT, (from, to) -> InnerProducts.over(this, problem.mass, from, to)));
        eigenvalue += products.xr().getReal() / products.xBx();
        RitzStep step = RitzStep.of(products, eigenvalue);
        work.forRanges(problem.size(), (from, to) -> {
            ComplexArrays.combine(step.ofW(), w, step.ofP(), p, from, to);
            ComplexArrays.combine(step.ofW(), kw, step.ofP(), kp, from, to);
            advance(step, from, to);
        });
        eigenvalue += step.change();
        precondition();
    }

    /** x ← c·x + p, and r ← c·(r − drift·Bx) + (K − λB)p − change·Bx. */
    private void advance(RitzStep step, int from, int to) {
        double cRe = step.ofX().getReal();
        double cIm = step.ofX().getImaginary();
        double driftRe = step.drift().getReal();
        double driftIm = step.drift().getImaginary();
        double change = step.change();
        double lambda = eigenvalue;
        double[] mass = problem.mass;
        for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
            double rRe = r[re] - mass[node] * (driftRe * x[re] - driftIm * x[im]);
            double rIm = r[im] - mass[node] * (driftRe * x[im] + driftIm * x[re]);
            double xRe = cRe * x[re] - cIm * x[im] + p[re];
            double xIm = cRe * x[im] + cIm * x[re] + p[im];
            r[re] = cRe * rRe - cIm * rIm + kp[re] - mass[node] * (lambda * p[re] + change * xRe);
            r[im] = cRe * rIm + cIm * rRe + kp[im] - mass[node] * (lambda * p[im] + change * xIm);
            x[re] = xRe;
            x[im] = xIm;
        }
    }

    private void precondition() {
        for (double[] other : excluded) {
            ComplexArrays.subtract(r, ComplexArrays.dot(other, r, work), problem.mass, other, work);
        }
        if (factor == null) {
            outstanding = blocks.solve(eigenvalue, r, w);
            excluded.forEach(other -> orthogonalize(w, other));
            return;
        }
        factor.solveComplex(r, w);
        excluded.forEach(other -> orthogonalize(w, other));
        orthogonalize(w, x);
        outstanding = ComplexArrays.length(w, problem.mass, work);
    }

    private void orthogonalize(double[] vector, double[] unit) {
        ComplexArrays.subtract(vector, ComplexArrays.dot(unit, problem.mass, vector, work), unit, work);
    }
}

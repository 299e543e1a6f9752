package org.directedhierarchy.linalg.internal.eigen;

import java.util.function.BooleanSupplier;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.linalg.internal.matrix.Half;
import org.directedhierarchy.linalg.internal.matrix.SpanningTree;
import org.directedhierarchy.work.Work;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * LOBPCG with a symmetric Gauss–Seidel sweep as its preconditioner, which takes under half the steps of diagonal
 * scaling at about the same cost each.
 *
 * <p>With K = D − L − Lᴴ and pivots P = D − σB, the search direction is w = (P − Lᴴ)⁻¹·P·t, where t = (P − L)⁻¹·r. As in
 * Eisenstat's form of conjugate gradients, the two substitutions are all the work on the matrix. Each vector is carried
 * with its product by Lᴴ, which the second substitution gives for nothing, and every inner product follows from those.
 *
 * <p>Its residual is right only to the rounding level of the largest entries, and it has no remedy for a stall. It then
 * gives up, and an {@link EigenSearch} goes on from its vector.
 */
final class GaussSeidelLobpcg implements Search {
    private static final int COMPLEX_VECTORS = 7;

    // The pivots must stay positive, however far the eigenvalue's estimate still is from the truth.
    private static final double HIGHEST_SHIFT = 0.8;
    private static final double SAME_SHIFT = 0.02;
    private static final double ROUNDING_FLOOR = 1e-15;
    private static final int STALL_WINDOW = 30;
    private static final double LEAST_GAIN_PER_WINDOW = 10;

    private final Eigenproblem problem;
    private final Work work;
    private final Carried x;
    private final Carried w;
    private final Carried p;
    private final @Nullable Carried excluded;
    private final double[] t;
    private final double[] pivots;
    private final double[] inversePivots;
    private final double highestShift;
    private double shift = Double.NaN;
    private double eigenvalue;
    private double outstanding = Double.POSITIVE_INFINITY;
    private double best = Double.POSITIVE_INFINITY;
    private double bestAtWindowStart = Double.POSITIVE_INFINITY;
    private boolean stalled;
    private int iterations;

    /** A vector, and Lᴴ times it. */
    record Carried(double[] values, double[] upper) {
        Carried(int length) {
            this(new double[length], new double[length]);
        }
    }

    /** The start is overwritten. Given a pair that is known, it searches beyond that one. */
    GaussSeidelLobpcg(Eigenproblem problem, double[] start, @Nullable FoundPair known, Work work) {
        this.problem = problem;
        this.work = work;
        double ceiling = HIGHEST_SHIFT * problem.lowestDiagonal;
        highestShift = known == null ? ceiling : Math.min(ceiling, known.value());
        excluded = known == null ? null : carry(known.vector());
        if (known != null) {
            Complex overlap = ComplexArrays.dot(known.vector(), problem.mass, start, work);
            ComplexArrays.subtract(start, overlap, known.vector(), work);
        }
        ComplexArrays.normalize(start, problem.mass, work);
        x = carry(start);
        w = new Carried(start.length);
        p = new Carried(start.length);
        t = new double[start.length];
        pivots = new double[problem.size()];
        inversePivots = new double[pivots.length];
        eigenvalue = ComplexArrays.dot(start, problem.diagonal, start, work).getReal()
                - 2 * ComplexArrays.dot(start, x.upper, work).getReal();
    }

    /** Without a ground the lowest vector often sits on a hanging tree, which only {@link EigenSearch} solves exactly. */
    static boolean suits(Eigenproblem problem) {
        SpanningTree tree = problem.matrix.laplacian.tree;
        return problem.grounded && !tree.isStiff() && !tree.isLong();
    }

    /** With the known pair's product, but not the pair itself. */
    static long bytes(long nodeCount) {
        return ((COMPLEX_VECTORS + 1) * ComplexArrays.ENTRY_BYTES + 2 * Double.BYTES) * nodeCount;
    }

    @Override
    public double[] vector() {
        return x.values;
    }

    @Override
    public double eigenvalue() {
        return eigenvalue;
    }

    /** As it was before the last step. */
    @Override
    public double outstanding() {
        return outstanding;
    }

    @Override
    public int iterations() {
        return iterations;
    }

    boolean hasStalled() {
        return stalled;
    }

    @Override
    public boolean runUntil(BooleanSupplier goal, int iterationLimit) {
        while (!goal.getAsBoolean()) {
            if (iterations >= iterationLimit || stalled || outstanding <= ROUNDING_FLOOR) {
                return false;
            }
            step();
        }
        return true;
    }

    /** The largest entry of the last correction, beside the vector's own entry there. */
    double largestRelativeCorrection() {
        return ComplexArrays.largestRatio(w.values, x.values, work);
    }

    /** The residual over the pivots, computed afresh by a whole product. The search cannot go on afterwards. */
    double[] freshCorrection() {
        double[] correction = w.values;
        problem.multiply(x.values, correction, work);
        eigenvalue = ComplexArrays.dot(x.values, correction, work).getReal();
        work.forRanges(pivots.length, (from, to) -> {
            for (int at = 2 * from; at < 2 * to; at++) {
                correction[at] = (correction[at] - eigenvalue * problem.mass[at / 2] * x.values[at]) / pivots[at / 2];
            }
        });
        return correction;
    }

    private Carried carry(double[] values) {
        double[] upper = new double[values.length];
        problem.matrix.tiles.multiplyUpper(values, upper, work);
        return new Carried(values, upper);
    }

    private void step() {
        updatePivots();
        findDirection();
        InnerProducts products = new InnerProducts(work.sums(pivots.length, InnerProducts.COUNT, this::innerProducts));
        outstanding = Math.sqrt(products.wBw());
        if (!Double.isFinite(outstanding)) {
            stalled = true;
            return;
        }
        eigenvalue += products.xr().getReal() / products.xBx();
        RitzStep step = RitzStep.of(products, eigenvalue);
        work.forRanges(pivots.length, (from, to) -> {
            advance(step, w.values, p.values, x.values, from, to);
            advance(step, w.upper, p.upper, x.upper, from, to);
        });
        eigenvalue += step.change();
        best = Math.min(best, outstanding);
        if (++iterations % STALL_WINDOW == 0) {
            stalled = best * LEAST_GAIN_PER_WINDOW > bestAtWindowStart;
        }
        if (iterations % STALL_WINDOW == 0 || iterations == 1) {
            bestAtWindowStart = best;
        }
    }

    private void updatePivots() {
        double wanted = Math.max(0, Math.min(eigenvalue, highestShift));
        if (Math.abs(wanted - shift) <= SAME_SHIFT * wanted) {
            return;
        }
        shift = wanted;
        work.forRanges(pivots.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                pivots[node] = problem.diagonal[node] - wanted * problem.mass[node];
                inversePivots[node] = 1 / pivots[node];
            }
        });
    }

    private void findDirection() {
        // r = (P − L)·x + (σ − λ)·Bx − Lᴴx, so this leaves t short of x.
        problem.matrix.tiles.substitute(Half.LOWER, inversePivots, this::fillForward, t, work);
        problem.matrix.tiles.substitute(Half.UPPER, inversePivots, this::fillBack, w.values, work);
        work.forRanges(pivots.length, (from, to) -> {
            for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
                w.upper[re] = pivots[node] * (w.values[re] - t[re]);
                w.upper[im] = pivots[node] * (w.values[im] - t[im]);
            }
        });
        if (excluded != null) {
            Complex overlap = ComplexArrays.dot(excluded.values, problem.mass, w.values, work);
            ComplexArrays.subtract(w.values, overlap, excluded.values, work);
            ComplexArrays.subtract(w.upper, overlap, excluded.upper, work);
        }
    }

    private void fillForward(int from, int to) {
        double gap = shift - eigenvalue;
        for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
            t[re] = gap * problem.mass[node] * x.values[re] - x.upper[re];
            t[im] = gap * problem.mass[node] * x.values[im] - x.upper[im];
        }
    }

    private void fillBack(int from, int to) {
        for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
            t[re] += x.values[re];
            t[im] += x.values[im];
            w.values[re] = pivots[node] * t[re];
            w.values[im] = pivots[node] * t[im];
        }
    }

    private double[] innerProducts(int from, int to) {
        double[] sums = new double[InnerProducts.COUNT];
        InnerProducts.addMassProducts(x.values, w.values, p.values, problem.mass, from, to, sums);
        addResidualProduct(x, from, to, sums, InnerProducts.X_R);
        addResidualProduct(w, from, to, sums, InnerProducts.W_R);
        addResidualProduct(p, from, to, sums, InnerProducts.P_R);
        addStiffnessProducts(from, to, sums);
        return sums;
    }

    /** aᴴr = (Pa − Lᴴa)ᴴt. */
    private void addResidualProduct(Carried a, int from, int to, double[] sums, int place) {
        double sumRe = 0;
        double sumIm = 0;
        for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
            double aRe = pivots[node] * a.values[re] - a.upper[re];
            double aIm = pivots[node] * a.values[im] - a.upper[im];
            sumRe += aRe * t[re] + aIm * t[im];
            sumIm += aRe * t[im] - aIm * t[re];
        }
        InnerProducts.store(sums, place, sumRe, sumIm);
    }

    /** aᴴKb = aᴴ(Db − Lᴴb) − (Lᴴa)ᴴb. */
    private void addStiffnessProducts(int from, int to, double[] sums) {
        double ww = 0;
        double pp = 0;
        double wpRe = 0;
        double wpIm = 0;
        for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
            double diagonal = problem.diagonal[node];
            double wRe = w.values[re];
            double wIm = w.values[im];
            double pRe = p.values[re];
            double pIm = p.values[im];
            double restRe = diagonal * pRe - p.upper[re];
            double restIm = diagonal * pIm - p.upper[im];
            ww += wRe * (diagonal * wRe - 2 * w.upper[re]) + wIm * (diagonal * wIm - 2 * w.upper[im]);
            pp += pRe * (restRe - p.upper[re]) + pIm * (restIm - p.upper[im]);
            wpRe += (wRe * restRe + wIm * restIm) - (w.upper[re] * pRe + w.upper[im] * pIm);
            wpIm += (wRe * restIm - wIm * restRe) - (w.upper[re] * pIm - w.upper[im] * pRe);
        }
        InnerProducts.store(sums, InnerProducts.W_K_W, ww, pp, wpRe, wpIm);
    }

    /** p ← a·w + b·p, and x ← c·x + p. */
    private static void advance(RitzStep step, double[] w, double[] p, double[] x, int from, int to) {
        ComplexArrays.combine(step.ofW(), w, step.ofP(), p, from, to);
        double cRe = step.ofX().getReal();
        double cIm = step.ofX().getImaginary();
        for (int re = 2 * from, im = re + 1; re < 2 * to; re += 2, im += 2) {
            double newRe = cRe * x[re] - cIm * x[im] + p[re];
            x[im] = cRe * x[im] + cIm * x[re] + p[im];
            x[re] = newRe;
        }
    }
}

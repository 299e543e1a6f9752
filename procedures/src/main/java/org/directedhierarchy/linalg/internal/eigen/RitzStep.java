package org.directedhierarchy.linalg.internal.eigen;

import org.hipparchus.complex.Complex;

/**
 * The combination of x, w and p that has the lowest Rayleigh quotient, scaled to unit length.
 *
 * <p>It is worked out as a change from x, so its small coefficients keep all their digits however close x already is.
 * A general eigensolver would round them away beside x's coefficient of 1.
 *
 * @param drift xᴴr / xᴴBx, which only rounding keeps from being 0
 * @param change what the Rayleigh quotient gains, which is not positive
 */
record RitzStep(Complex ofX, Complex ofW, Complex ofP, Complex drift, double change) {
    private static final double LEAST_INDEPENDENCE = 1e-12;
    private static final int NEWTON_STEPS = 200;

    /** Returns no move if w adds nothing to x. */
    static RitzStep of(InnerProducts in, double eigenvalue) {
        // Take x out of w and p. Then g is the gradient, t the matrix of K − λB, and b that of B.
        Complex drift = in.xr().divide(in.xBx());
        Complex xInW = in.xBw().divide(in.xBx());
        Complex xInP = in.xBp().divide(in.xBx());
        Complex gw = in.wr().subtract(in.xBw().conjugate().multiply(drift));
        Complex gp = in.pr().subtract(in.xBp().conjugate().multiply(drift));
        double bww = in.wBw() - squared(xInW) * in.xBx();
        double bpp = in.pBp() - squared(xInP) * in.xBx();
        Complex bwp = in.wBp().subtract(xInW.conjugate().multiply(in.xBp()));
        double tww = in.wKw() - eigenvalue * in.wBw() - 2 * xInW.multiply(gw).getReal();
        double tpp = in.pKp() - eigenvalue * in.pBp() - 2 * xInP.multiply(gp).getReal();
        Complex twp = in.wKp()
                .subtract(in.wBp().multiply(eigenvalue))
                .subtract(xInP.multiply(gw))
                .subtract(xInW.multiply(gp).conjugate());
        if (!(bww > 0) || gw.isZero()) {
            return new RitzStep(Complex.ONE, Complex.ZERO, Complex.ZERO, drift, 0);
        }

        // Take w out of p, and scale all three to unit length. A p with nothing left is dropped.
        Complex wInP = bwp.divide(bww);
        double left = bpp - squared(wInP) * bww;
        boolean keepP = left > LEAST_INDEPENDENCE * in.pBp();
        double unitX = 1 / Math.sqrt(in.xBx());
        double unitW = 1 / Math.sqrt(bww);
        double unitP = keepP ? 1 / Math.sqrt(left) : 0;
        Complex g1 = gw.multiply(unitX * unitW);
        Complex g2 = gp.subtract(wInP.conjugate().multiply(gw)).multiply(unitX * unitP);
        double t11 = tww / bww;
        double t22 = keepP
                ? (tpp - 2 * wInP.conjugate().multiply(twp).getReal() + squared(wInP) * tww) / left
                : Math.abs(t11) + g1.norm();
        Complex t12 = twp.subtract(wInP.multiply(tww)).multiply(unitW * unitP);

        Arrowhead problem = new Arrowhead(g1, g2, t11, t22, t12);
        Complex[] lowest = problem.lowestVector();
        Complex ofP = lowest[2].multiply(unitP);
        Complex ofW = lowest[1].multiply(unitW).subtract(ofP.multiply(wInP));
        Complex ofX = lowest[0].multiply(unitX).subtract(ofW.multiply(xInW)).subtract(ofP.multiply(xInP));
        return new RitzStep(ofX, ofW, ofP, drift, problem.quotient(lowest));
    }

    private static double squared(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }

    /** The Hermitian matrix [0 gᴴ; g T], with T of order two. */
    private record Arrowhead(Complex g1, Complex g2, double t11, double t22, Complex t12) {
        /** (det, −adj·g) for T − δ, at the lowest eigenvalue δ. */
        Complex[] lowestVector() {
            double shift = lowestEigenvalue();
            Complex[] vector = {
                new Complex((t11 - shift) * (t22 - shift) - squared(t12)),
                t12.multiply(g2).subtract(g1.multiply(t22 - shift)),
                t12.conjugate().multiply(g1).subtract(g2.multiply(t11 - shift))
            };
            double length = Math.hypot(vector[0].norm(), Math.hypot(vector[1].norm(), vector[2].norm()));
            return new Complex[] {vector[0].divide(length), vector[1].divide(length), vector[2].divide(length)};
        }

        double quotient(Complex[] vector) {
            Complex slope =
                    g1.conjugate().multiply(vector[1]).add(g2.conjugate().multiply(vector[2]));
            return 2 * vector[0].getReal() * slope.getReal()
                    + t11 * squared(vector[1])
                    + t22 * squared(vector[2])
                    + 2
                            * vector[1]
                                    .conjugate()
                                    .multiply(t12)
                                    .multiply(vector[2])
                                    .getReal();
        }

        /** Newton's method on the characteristic cubic, which from a lower bound climbs steadily to the lowest root. */
        private double lowestEigenvalue() {
            double coupling = squared(t12);
            double cross = 2 * g1.conjugate().multiply(t12).multiply(g2).getReal();
            double lowestOfT = (t11 + t22) / 2 - Math.sqrt((t11 - t22) * (t11 - t22) / 4 + coupling);
            double shift = Math.min(0, lowestOfT) - Math.hypot(g1.norm(), g2.norm());
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double a = t11 - shift;
                double b = t22 - shift;
                double minor = a * b - coupling;
                double value = -shift * minor - (b * squared(g1) + a * squared(g2) - cross);
                double slope = -minor + shift * (a + b) + squared(g1) + squared(g2);
                double next = shift - value / slope;
                if (!(value > 0 && next > shift)) {
                    break;
                }
                shift = next;
            }
            return shift;
        }
    }
}

package org.directedhierarchy.linalg.internal.eigen;

import org.hipparchus.complex.Complex;

/** What a {@link RitzStep} needs to know of the iterate x, its residual r and the directions w and p: wKp is wᴴKp. */
record InnerProducts(double[] sums) {
    static final int COUNT = 19;

    /** Where some of the sums lie. A complex one takes two places. */
    static final int X_R = 9;

    static final int W_R = 11;
    static final int P_R = 13;
    static final int W_K_W = 15;

    /** One range's share of the sums. The loops are split so that each one's sums fit the processor's registers. */
    static double[] over(Lobpcg state, double[] mass, int from, int to) {
        double[] sums = new double[COUNT];
        addMassProducts(state.x, state.w, state.p, mass, from, to, sums);
        addResidualProducts(state.x, state.w, state.p, state.r, from, to, sums);
        addStiffnessProducts(state.w, state.p, state.kw, state.kp, from, to, sums);
        return sums;
    }

    double xBx() {
        return sums[0];
    }

    double wBw() {
        return sums[1];
    }

    double pBp() {
        return sums[2];
    }

    Complex xBw() {
        return complexAt(3);
    }

    Complex xBp() {
        return complexAt(5);
    }

    Complex wBp() {
        return complexAt(7);
    }

    Complex xr() {
        return complexAt(X_R);
    }

    Complex wr() {
        return complexAt(W_R);
    }

    Complex pr() {
        return complexAt(P_R);
    }

    double wKw() {
        return sums[W_K_W];
    }

    double pKp() {
        return sums[W_K_W + 1];
    }

    Complex wKp() {
        return complexAt(W_K_W + 2);
    }

    private Complex complexAt(int index) {
        return new Complex(sums[index], sums[index + 1]);
    }

    static void addMassProducts(double[] x, double[] w, double[] p, double[] mass, int from, int to, double[] sums) {
        double xx = 0;
        double ww = 0;
        double pp = 0;
        double xwRe = 0;
        double xwIm = 0;
        double xpRe = 0;
        double xpIm = 0;
        double wpRe = 0;
        double wpIm = 0;
        for (int node = from, re = 2 * from, im = re + 1; node < to; node++, re += 2, im += 2) {
            xx += mass[node] * (x[re] * x[re] + x[im] * x[im]);
            ww += mass[node] * (w[re] * w[re] + w[im] * w[im]);
            pp += mass[node] * (p[re] * p[re] + p[im] * p[im]);
            xwRe += mass[node] * (x[re] * w[re] + x[im] * w[im]);
            xwIm += mass[node] * (x[re] * w[im] - x[im] * w[re]);
            xpRe += mass[node] * (x[re] * p[re] + x[im] * p[im]);
            xpIm += mass[node] * (x[re] * p[im] - x[im] * p[re]);
            wpRe += mass[node] * (w[re] * p[re] + w[im] * p[im]);
            wpIm += mass[node] * (w[re] * p[im] - w[im] * p[re]);
        }
        store(sums, 0, xx, ww, pp, xwRe, xwIm, xpRe, xpIm, wpRe, wpIm);
    }

    private static void addResidualProducts(
            double[] x, double[] w, double[] p, double[] r, int from, int to, double[] sums) {
        double xRe = 0;
        double xIm = 0;
        double wRe = 0;
        double wIm = 0;
        double pRe = 0;
        double pIm = 0;
        for (int re = 2 * from, im = re + 1; re < 2 * to; re += 2, im += 2) {
            xRe += x[re] * r[re] + x[im] * r[im];
            xIm += x[re] * r[im] - x[im] * r[re];
            wRe += w[re] * r[re] + w[im] * r[im];
            wIm += w[re] * r[im] - w[im] * r[re];
            pRe += p[re] * r[re] + p[im] * r[im];
            pIm += p[re] * r[im] - p[im] * r[re];
        }
        store(sums, X_R, xRe, xIm, wRe, wIm, pRe, pIm);
    }

    private static void addStiffnessProducts(
            double[] w, double[] p, double[] kw, double[] kp, int from, int to, double[] sums) {
        double ww = 0;
        double pp = 0;
        double wpRe = 0;
        double wpIm = 0;
        for (int re = 2 * from, im = re + 1; re < 2 * to; re += 2, im += 2) {
            ww += w[re] * kw[re] + w[im] * kw[im];
            pp += p[re] * kp[re] + p[im] * kp[im];
            wpRe += kw[re] * p[re] + kw[im] * p[im];
            wpIm += kw[re] * p[im] - kw[im] * p[re];
        }
        store(sums, W_K_W, ww, pp, wpRe, wpIm);
    }

    static void store(double[] sums, int first, double... values) {
        System.arraycopy(values, 0, sums, first, values.length);
    }
}

package org.directedhierarchy.magnetic;

import org.directedhierarchy.work.Work;

/** The circle cut into equal sectors, one per cluster, turned so that the phases crowd towards their middles. */
record Sectors(int count, double firstBoundary) {
    private static final double NOISE = 1e-9;

    /** The first middle is φ = arg(Σ e^{ikθ}) / k, or 0 where the phases are spread so evenly that the sum is noise. */
    static Sectors fittedTo(double[] phases, int count, Work work) {
        double[] sum = work.sums(phases.length, 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int index = from; index < to; index++) {
                re += Math.cos(count * phases[index]);
                im += Math.sin(count * phases[index]);
            }
            return new double[] {re, im};
        });
        boolean even = Math.hypot(sum[0], sum[1]) < NOISE * phases.length;
        double firstMiddle = even ? 0 : Angles.signed(Math.atan2(sum[1], sum[0])) / count;
        return new Sectors(count, firstMiddle - Math.PI / count);
    }

    /** A phase measured from where cluster 0 begins. */
    double fromStart(double phase) {
        return Angles.positive(phase - firstBoundary);
    }

    int clusterOf(double phase) {
        return (int) ((fromStart(phase) + NOISE) * count / Angles.FULL_TURN) % count;
    }
}

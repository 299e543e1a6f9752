package org.directedhierarchy.model;

import java.util.Arrays;

/**
 * Σ yᵏ for k below {@link #ORDER}, over numbers y in [−1, 1]. That is enough to sum any smooth function of them,
 * however many they are.
 */
final class PowerSums {
    static final int ORDER = 24;

    private static final int TERMS_PER_BATCH = 32;
    private static final double[] FACTORIALS = factorials();
    private static final double[][] CHEBYSHEV_COEFFICIENTS = chebyshevCoefficients();
    private static final double[][] CHEBYSHEV_AT_POINTS = chebyshevAtPoints();

    // A million equal terms would pile up rounding errors, so batches go into a compensated (Kahan) sum.
    private final double[] batch = new double[ORDER];
    private final double[] total = new double[ORDER];
    private final double[] excess = new double[ORDER];
    private int termsInBatch;

    /** The Chebyshev point to which {@link #weights} gives the weight of this index. */
    static double point(int index) {
        return CHEBYSHEV_AT_POINTS[index][1];
    }

    void add(double value) {
        double square = value * value;
        double evenPower = 1;
        for (int k = 0; k < ORDER; k += 2) {
            batch[k] += evenPower;
            batch[k + 1] += evenPower * value;
            evenPower *= square;
        }
        countTerm();
    }

    /** Adds x + y for every x of one set and y of another, by the binomial theorem on their {@link #series}. */
    void addAllSums(double[] first, double[] second, double share) {
        for (int k = 0; k < ORDER; k += 2) {
            double even = 0;
            double odd = first[k + 1] * second[0];
            for (int j = 0; j <= k; j++) {
                even += first[j] * second[k - j];
                odd += first[j] * second[k + 1 - j];
            }
            batch[k] += share * FACTORIALS[k] * even;
            batch[k + 1] += share * FACTORIALS[k + 1] * odd;
        }
        countTerm();
    }

    void removeZeros(double count) {
        batch[0] -= count;
    }

    /** Σ yᵏ/k! for each k. */
    double[] series() {
        flush();
        double[] series = new double[ORDER];
        Arrays.setAll(series, k -> total[k] / FACTORIALS[k]);
        return series;
    }

    /** Weights w for which Σ wᵢ·f(point(i)) is Σ f(y), whenever f is a polynomial of degree below the order. */
    double[] weights() {
        flush();
        // In two steps, so that rounding errors fall on the high Chebyshev modes, where a smooth f has next to nothing.
        double[] modes = new double[ORDER];
        Arrays.setAll(modes, k -> dot(CHEBYSHEV_COEFFICIENTS[k], total) * (k == 0 ? 1 : 2) / ORDER);
        double[] weights = new double[ORDER];
        Arrays.setAll(weights, index -> dot(CHEBYSHEV_AT_POINTS[index], modes));
        return weights;
    }

    private void countTerm() {
        if (++termsInBatch == TERMS_PER_BATCH) {
            flush();
        }
    }

    private void flush() {
        for (int k = 0; k < ORDER; k++) {
            double term = batch[k] - excess[k];
            double sum = total[k] + term;
            excess[k] = (sum - total[k]) - term;
            total[k] = sum;
            batch[k] = 0;
        }
        termsInBatch = 0;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < ORDER; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    private static double[] factorials() {
        double[] factorials = new double[ORDER];
        Arrays.setAll(factorials, k -> k == 0 ? 1 : k * factorials[k - 1]);
        return factorials;
    }

    private static double[][] chebyshevCoefficients() {
        double[][] coefficients = new double[ORDER][ORDER];
        coefficients[0][0] = 1;
        coefficients[1][1] = 1;
        for (int k = 2; k < ORDER; k++) {
            for (int power = 0; power <= k; power++) { // T_k = 2y·T_(k−1) − T_(k−2)
                double raised = power == 0 ? 0 : 2 * coefficients[k - 1][power - 1];
                coefficients[k][power] = raised - coefficients[k - 2][power];
            }
        }
        return coefficients;
    }

    private static double[][] chebyshevAtPoints() {
        double[][] values = new double[ORDER][ORDER];
        for (int index = 0; index < ORDER; index++) {
            for (int k = 0; k < ORDER; k++) {
                values[index][k] = Math.cos(Math.PI * (k * (2 * index + 1) % (4 * ORDER)) / (2 * ORDER));
            }
        }
        return values;
    }
}

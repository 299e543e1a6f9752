package org.directedhierarchy.testing;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The paper's formulas as printed, on dense matrices, to check the plugin's quicker ways against. */
public final class Formulas {
    private Formulas() {}

    /** The chances of no edge, of i→j only, of j→i only and of both, where θ_j − θ_i is the advance. */
    public static double[] periodicChances(double advance, double g, double gamma) {
        double turn = 2 * Math.PI * g;
        double[] costs = {0, 1 - Math.cos(advance - turn), 1 - Math.cos(advance + turn), 2 - 2 * Math.cos(advance)};
        double[] odds =
                Arrays.stream(costs).map(cost -> Math.exp(-gamma * cost)).toArray();
        double total = Arrays.stream(odds).sum();
        return Arrays.stream(odds).map(value -> value / total).toArray();
    }

    public static double periodicLogLikelihood(double[][] a, double[] phases, double g, double gamma) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = i + 1; j < a.length; j++) {
                sum += Math.log(periodicChances(phases[j] - phases[i], g, gamma)[(int) (a[i][j] + 2 * a[j][i])]);
            }
        }
        return sum;
    }

    /** Coordinates go by dimension and then by node. */
    public static double kernelLogLikelihood(
            double[][] a, double[][] coordinates, double[] shift, double gamma, boolean weighted) {
        return overPairs(a.length, (i, j) -> {
            double rate = gamma * kernel(coordinates, shift, i, j);
            double z = weighted ? (rate == 0 ? 1 : -Math.expm1(-rate) / rate) : 1 + Math.exp(-rate);
            return -rate * a[i][j] - Math.log(z);
        });
    }

    /** Σ A_ij ‖h_j − h_i − s‖². */
    public static double kernelObjective(double[][] a, double[][] coordinates, double[] shift) {
        return overPairs(a.length, (i, j) -> a[i][j] * kernel(coordinates, shift, i, j));
    }

    public static double frustration(double[][] a, double[] phases, double g) {
        return overPairs(a.length, (i, j) -> {
            double turned = phases[j] - 2 * Math.PI * g * (a[i][j] - a[j][i]);
            double gap = Math.hypot(Math.cos(phases[i]) - Math.cos(turned), Math.sin(phases[i]) - Math.sin(turned));
            return (a[i][j] + a[j][i]) / 2 * gap * gap;
        });
    }

    /** Visits every order of the numbers below a count, in one reused array. */
    public static void forEachPermutation(int count, Consumer<int[]> visitor) {
        permute(IntStream.range(0, count).toArray(), 0, visitor);
    }

    private static void permute(int[] order, int fixed, Consumer<int[]> visitor) {
        if (fixed == order.length) {
            visitor.accept(order);
        }
        for (int index = fixed; index < order.length; index++) {
            swap(order, fixed, index);
            permute(order, fixed + 1, visitor);
            swap(order, fixed, index);
        }
    }

    private static void swap(int[] order, int first, int second) {
        int kept = order[first];
        order[first] = order[second];
        order[second] = kept;
    }

    private static double kernel(double[][] coordinates, double[] shift, int i, int j) {
        double sum = 0;
        for (int axis = 0; axis < shift.length; axis++) {
            sum += Math.pow(coordinates[axis][j] - coordinates[axis][i] - shift[axis], 2);
        }
        return sum;
    }

    private interface PairTerm {
        double of(int i, int j);
    }

    private static double overPairs(int nodeCount, PairTerm term) {
        double sum = 0;
        for (int i = 0; i < nodeCount; i++) {
            for (int j = 0; j < nodeCount; j++) {
                sum += i == j ? 0 : term.of(i, j);
            }
        }
        return sum;
    }
}

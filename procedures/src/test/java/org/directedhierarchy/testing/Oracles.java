package org.directedhierarchy.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.magnetic.Normalization;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Dense answers straight from the formulas, which share no code with the sparse solvers. */
public final class Oracles {
    private static final MathContext DIGITS = new MathContext(50);

    private Oracles() {}

    /** Eigenvalues in rising order, each with its vector. */
    public record Spectrum(double[] values, double[][] vectors) {}

    /** Levels with the lowest at 0, by dense EJML. */
    public static double[] levels(Digraph graph) {
        double[][] a = Graphs.matrix(graph);
        int n = a.length;
        DMatrixRMaj laplacian = new DMatrixRMaj(n, n);
        DMatrixRMaj imbalance = new DMatrixRMaj(n, 1);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                laplacian.add(i, i, a[i][j] + a[j][i]);
                laplacian.add(i, j, -a[i][j] - a[j][i]);
                imbalance.add(i, 0, a[j][i] - a[i][j]);
            }
        }
        laplacian.add(0, 0, 1);
        DMatrixRMaj levels = new DMatrixRMaj(n, 1);
        if (!CommonOps_DDRM.solve(laplacian, imbalance, levels)) {
            throw new IllegalStateException("singular");
        }
        return lowestAtZero(levels.getData());
    }

    /** The same in 50 digits, for weights too far apart for doubles. */
    public static double[] preciseLevels(Digraph graph) {
        double[][] a = Graphs.matrix(graph);
        int n = a.length;
        BigDecimal[][] system = zeros(n, n + 1);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                BigDecimal both = new BigDecimal(a[i][j]).add(new BigDecimal(a[j][i]));
                system[i][i] = system[i][i].add(both);
                system[i][j] = system[i][j].subtract(both);
                system[i][n] = system[i][n].add(new BigDecimal(a[j][i])).subtract(new BigDecimal(a[i][j]));
            }
        }
        system[0][0] = system[0][0].add(BigDecimal.ONE);
        return lowestAtZero(
                Arrays.stream(solve(system)).mapToDouble(row -> row[0]).toArray());
    }

    /** The magnetic problem in real form, where each eigenvalue comes twice and re and im alternate in a vector. */
    public static Spectrum magnetic(Digraph graph, double g, Normalization normalization) {
        double[][] a = Graphs.matrix(graph);
        int n = a.length;
        double[] degrees = new double[n];
        Arrays.setAll(
                degrees,
                i -> IntStream.range(0, n)
                        .mapToDouble(j -> (a[i][j] + a[j][i]) / 2)
                        .sum());
        double tau = normalization == Normalization.REGULARIZED
                ? Arrays.stream(degrees).sum() / n
                : 0;
        boolean plain = normalization == Normalization.NONE;
        DMatrixRMaj matrix = new DMatrixRMaj(2 * n, 2 * n);
        for (int i = 0; i < n; i++) {
            matrix.set(2 * i, 2 * i, plain ? degrees[i] : 1);
            matrix.set(2 * i + 1, 2 * i + 1, plain ? degrees[i] : 1);
            for (int j = 0; j < n; j++) {
                if (a[i][j] + a[j][i] > 0) {
                    double size =
                            (a[i][j] + a[j][i]) / 2 / (plain ? 1 : Math.sqrt((degrees[i] + tau) * (degrees[j] + tau)));
                    double angle = angle(a, i, j, g);
                    matrix.set(2 * i, 2 * j, -size * Math.cos(angle));
                    matrix.set(2 * i + 1, 2 * j + 1, -size * Math.cos(angle));
                    matrix.set(2 * i, 2 * j + 1, size * Math.sin(angle));
                    matrix.set(2 * i + 1, 2 * j, -size * Math.sin(angle));
                }
            }
        }
        return spectrum(matrix);
    }

    /** The lowest eigenvector of D − H: its inverse in 50 digits, squared until only that vector is left. */
    public static double[] preciseLowestVector(Digraph graph, double g) {
        double[][] a = Graphs.matrix(graph);
        int order = 2 * a.length;
        BigDecimal[][] system = zeros(order, 2 * order);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < i; j++) {
                double cos = Math.cos(angle(a, i, j, g));
                double sin = Math.sin(angle(a, i, j, g));
                addSquare(system, a[i][j] + a[j][i], new int[] {2 * i, 2 * j, 2 * j + 1}, 1, -cos, sin);
                addSquare(system, a[i][j] + a[j][i], new int[] {2 * i + 1, 2 * j, 2 * j + 1}, 1, -sin, -cos);
            }
        }
        for (int row = 0; row < order; row++) {
            system[row][row] = system[row][row].add(new BigDecimal("1e-30"));
            system[row][order + row] = BigDecimal.ONE;
        }
        DMatrixRMaj power = new DMatrixRMaj(solve(system));
        for (int squaring = 0; squaring < 20; squaring++) {
            CommonOps_DDRM.divide(power, CommonOps_DDRM.trace(power));
            power = CommonOps_DDRM.mult(power, power, null);
        }
        DMatrixRMaj projector = power;
        int peak = IntStream.range(0, order)
                .boxed()
                .max(Comparator.comparingDouble(at -> projector.get(at, at)))
                .orElseThrow();
        return CommonOps_DDRM.extractColumn(projector, peak, null).getData();
    }

    public static Spectrum spectrum(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!eigen.decompose(symmetric)) {
            throw new IllegalStateException("no decomposition");
        }
        Integer[] order = IntStream.range(0, symmetric.numRows).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(index -> eigen.getEigenvalue(index).real));
        return new Spectrum(
                Arrays.stream(order)
                        .mapToDouble(index -> eigen.getEigenvalue(index).real)
                        .toArray(),
                Arrays.stream(order)
                        .map(index -> eigen.getEigenVector(index).getData())
                        .toArray(double[][]::new));
    }

    /** η, summed over ordered pairs as it is defined. */
    public static double frustration(Digraph graph, double[] phases, double g) {
        double[][] a = Graphs.matrix(graph);
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                sum += (a[i][j] + a[j][i]) * (1 - Math.cos(phases[j] + angle(a, i, j, g) - phases[i]));
            }
        }
        return sum;
    }

    /** Λx, by a plain loop over the edges. */
    public static double[] laplacianTimes(Digraph graph, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < graph.nodeCount(); i++) {
            for (int edge = graph.firstEdge(i); edge < graph.endEdge(i); edge++) {
                int j = graph.target(edge);
                product[i] += graph.weight(edge) * (x[i] - x[j]);
                product[j] += graph.weight(edge) * (x[j] - x[i]);
            }
        }
        return product;
    }

    /** 2H·x in the same way, where re and im alternate in a vector. */
    public static double[] magneticTimes(Digraph graph, double g, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < graph.nodeCount(); i++) {
            for (int edge = graph.firstEdge(i); edge < graph.endEdge(i); edge++) {
                int j = graph.target(edge);
                double out = graph.weight(edge);
                double back = graph.findEdge(j, i) < 0 ? 0 : graph.weight(graph.findEdge(j, i));
                double angle = -2 * Math.PI * g * (out - back) / (out + back);
                addTurned(product, i, out, angle, x, j);
                addTurned(product, j, out, -angle, x, i);
            }
        }
        return product;
    }

    private static void addTurned(double[] product, int row, double weight, double angle, double[] x, int column) {
        product[2 * row] += weight * (Math.cos(angle) * x[2 * column] - Math.sin(angle) * x[2 * column + 1]);
        product[2 * row + 1] += weight * (Math.cos(angle) * x[2 * column + 1] + Math.sin(angle) * x[2 * column]);
    }

    private static double angle(double[][] a, int i, int j, double g) {
        return a[i][j] + a[j][i] == 0 ? 0 : -2 * Math.PI * g * (a[i][j] - a[j][i]) / (a[i][j] + a[j][i]);
    }

    private static void addSquare(BigDecimal[][] system, double weight, int[] places, double... factors) {
        for (int row = 0; weight > 0 && row < places.length; row++) {
            for (int column = 0; column < places.length; column++) {
                BigDecimal term = new BigDecimal(factors[row]).multiply(new BigDecimal(factors[column]));
                system[places[row]][places[column]] =
                        system[places[row]][places[column]].add(term.multiply(new BigDecimal(weight)), DIGITS);
            }
        }
    }

    /** Gauss-Jordan on a positive definite matrix with its right-hand sides appended. */
    private static double[][] solve(BigDecimal[][] system) {
        int order = system.length;
        for (int pivot = 0; pivot < order; pivot++) {
            for (int row = 0; row < order; row++) {
                if (row == pivot || system[row][pivot].signum() == 0) {
                    continue;
                }
                BigDecimal factor = system[row][pivot].divide(system[pivot][pivot], DIGITS);
                for (int column = pivot; column < system[row].length; column++) {
                    if (system[pivot][column].signum() != 0) {
                        system[row][column] =
                                system[row][column].subtract(factor.multiply(system[pivot][column], DIGITS), DIGITS);
                    }
                }
            }
        }
        double[][] solutions = new double[order][];
        Arrays.setAll(
                solutions,
                row -> Arrays.stream(system[row], order, system[row].length)
                        .mapToDouble(value -> value.divide(system[row][row], MathContext.DECIMAL64)
                                .doubleValue())
                        .toArray());
        return solutions;
    }

    private static BigDecimal[][] zeros(int rows, int columns) {
        BigDecimal[][] matrix = new BigDecimal[rows][columns];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        return matrix;
    }

    private static double[] lowestAtZero(double[] values) {
        double lowest = Arrays.stream(values).min().orElseThrow();
        return Arrays.stream(values).map(value -> value - lowest).toArray();
    }
}

package org.directedhierarchy.linalg.internal.matrix;

import java.util.SplittableRandom;
import org.directedhierarchy.work.Work;
import org.hipparchus.complex.Complex;

/** Complex vectors as arrays of doubles: entry i has its real part at 2i and its imaginary part at 2i + 1. */
public final class ComplexArrays {
    public static final long ENTRY_BYTES = 2 * Double.BYTES;

    private ComplexArrays() {}

    public static double magnitude(double[] vector, int index) {
        return Math.sqrt(vector[2 * index] * vector[2 * index] + vector[2 * index + 1] * vector[2 * index + 1]);
    }

    public static double[] random(int size, boolean real, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] vector = new double[2 * size];
        for (int at = 0; at < vector.length; at += real ? 2 : 1) {
            vector[at] = random.nextDouble() - 0.5;
        }
        return vector;
    }

    /** aᴴb. */
    public static Complex dot(double[] a, double[] b, Work work) {
        return complex(work.sums(a.length / 2, 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int at = 2 * from; at < 2 * to; at += 2) {
                re += a[at] * b[at] + a[at + 1] * b[at + 1];
                im += a[at] * b[at + 1] - a[at + 1] * b[at];
            }
            return new double[] {re, im};
        }));
    }

    /** aᴴ·diag(mass)·b. */
    public static Complex dot(double[] a, double[] mass, double[] b, Work work) {
        return complex(work.sums(mass.length, 2, (from, to) -> {
            double re = 0;
            double im = 0;
            for (int index = from, at = 2 * from; index < to; index++, at += 2) {
                re += mass[index] * (a[at] * b[at] + a[at + 1] * b[at + 1]);
                im += mass[index] * (a[at] * b[at + 1] - a[at + 1] * b[at]);
            }
            return new double[] {re, im};
        }));
    }

    /** vector −= factor · other. */
    public static void subtract(double[] vector, Complex factor, double[] other, Work work) {
        double re = factor.getReal();
        double im = factor.getImaginary();
        work.forRanges(vector.length / 2, (from, to) -> {
            for (int at = 2 * from; at < 2 * to; at += 2) {
                vector[at] -= re * other[at] - im * other[at + 1];
                vector[at + 1] -= re * other[at + 1] + im * other[at];
            }
        });
    }

    /** vector −= factor · diag(mass) · other. */
    public static void subtract(double[] vector, Complex factor, double[] mass, double[] other, Work work) {
        double re = factor.getReal();
        double im = factor.getImaginary();
        work.forRanges(mass.length, (from, to) -> {
            for (int index = from, at = 2 * from; index < to; index++, at += 2) {
                vector[at] -= mass[index] * (re * other[at] - im * other[at + 1]);
                vector[at + 1] -= mass[index] * (re * other[at + 1] + im * other[at]);
            }
        });
    }

    /** second = a·first + b·second. */
    public static void combine(Complex a, double[] first, Complex b, double[] second, int from, int to) {
        double aRe = a.getReal();
        double aIm = a.getImaginary();
        double bRe = b.getReal();
        double bIm = b.getImaginary();
        for (int re = 2 * from, im = re + 1; re < 2 * to; re += 2, im += 2) {
            double newRe = (aRe * first[re] - aIm * first[im]) + (bRe * second[re] - bIm * second[im]);
            second[im] = (aRe * first[im] + aIm * first[re]) + (bRe * second[im] + bIm * second[re]);
            second[re] = newRe;
        }
    }

    /** The largest |a_i| / |b_i|, which is NaN or infinite if some b_i is 0. */
    public static double largestRatio(double[] a, double[] b, Work work) {
        return Math.sqrt(work.max(a.length / 2, (from, to) -> {
            double largest = 0;
            for (int re = 2 * from, im = re + 1; re < 2 * to; re += 2, im += 2) {
                double ratio = (a[re] * a[re] + a[im] * a[im]) / (b[re] * b[re] + b[im] * b[im]);
                if (!(ratio <= largest)) {
                    largest = Math.max(largest, ratio);
                }
            }
            return largest;
        }));
    }

    public static double length(double[] vector, double[] mass, Work work) {
        return Math.sqrt(work.sum(mass.length, (from, to) -> {
            double sum = 0;
            for (int index = from, at = 2 * from; index < to; index++, at += 2) {
                sum += mass[index] * (vector[at] * vector[at] + vector[at + 1] * vector[at + 1]);
            }
            return sum;
        }));
    }

    public static void normalize(double[] vector, double[] mass, Work work) {
        double scale = 1 / length(vector, mass, work);
        for (int at = 0; at < vector.length; at++) {
            vector[at] *= scale;
        }
    }

    private static Complex complex(double[] parts) {
        return new Complex(parts[0], parts[1]);
    }
}

package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;

/** Complex vectors as arrays of doubles: entry i has its real part at 2i and its imaginary part at 2i + 1. */
@API(status = INTERNAL)
public final class ComplexVectors {
    private ComplexVectors() {}

    public static double magnitude(double[] vector, int index) {
        return ComplexArrays.magnitude(vector, index);
    }

    public static double[] angles(double[] vector, Work work) {
        double[] angles = new double[vector.length / 2];
        work.forRanges(angles.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                angles[index] = Math.atan2(vector[2 * index + 1], vector[2 * index]);
            }
        });
        return angles;
    }

    /** The entries e^{iθ}. */
    public static double[] ofAngles(double[] angles, Work work) {
        double[] vector = new double[2 * angles.length];
        work.forRanges(angles.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                vector[2 * index] = Math.cos(angles[index]);
                vector[2 * index + 1] = Math.sin(angles[index]);
            }
        });
        return vector;
    }
}

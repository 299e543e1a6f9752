package org.directedhierarchy.magnetic;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.linalg.Pencil;

/**
 * A normalisation as a search for a lowest eigenvector.
 *
 * @param reported turns the pencil's eigenvalue into the one that users see
 */
@API(status = INTERNAL)
public record MagneticProblem(Pencil pencil, DoubleUnaryOperator reported) {
    public static MagneticProblem of(MagneticMatrix matrix, Normalization normalization) {
        Laplacian laplacian = matrix.laplacian();
        return switch (normalization) {
            // The matrix holds 2L, with the weights scaled.
            case NONE ->
                new MagneticProblem(
                        new Pencil(matrix, node -> 0, node -> 1), value -> value / 2 * laplacian.weightScale());
            case SYMMETRIC -> new MagneticProblem(new Pencil(matrix, node -> 0, laplacian::degree), value -> value);
            case REGULARIZED -> regularized(matrix, laplacian);
        };
    }

    /** (L + τ)·x = λ·(D + τ)·x, shifted down as far as keeps its ground from going negative, to widen the gaps. */
    private static MagneticProblem regularized(MagneticMatrix matrix, Laplacian laplacian) {
        var degrees = IntStream.range(0, laplacian.nodeCount())
                .mapToDouble(laplacian::degree)
                .summaryStatistics();
        double tau = degrees.getAverage();
        double largest = degrees.getMax();
        double shift = tau / (largest + tau);
        return new MagneticProblem(
                new Pencil(
                        matrix,
                        node -> shift * (largest - laplacian.degree(node)),
                        node -> laplacian.degree(node) + tau),
                value -> value + shift);
    }
}

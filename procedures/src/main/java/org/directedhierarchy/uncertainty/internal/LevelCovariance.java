package org.directedhierarchy.uncertainty.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.matrix.LaplacianMatrix;
import org.directedhierarchy.work.Work;

/**
 * How the levels of one component would scatter about a weighted mean of them, were σ = 1: the normal distribution
 * with covariance CΛ⁺Cᵀ. The mean's shares add up to 1. Weights are in units of the Laplacian's scale.
 */
public interface LevelCovariance extends AutoCloseable {
    /** No larger component is factored. */
    int MOST_EXACT_NODES = 2_000;

    /** The shares of a mean that is weighted by degree. */
    static double[] degreeShares(LaplacianMatrix matrix) {
        double total = Arrays.stream(matrix.degrees).sum();
        return Arrays.stream(matrix.degrees).map(degree -> degree / total).toArray();
    }

    /** One draw, up to a constant, which is the caller's to overwrite. */
    double[] draw(SplittableRandom random);

    /** Hands over so many draws, starting from the seed. */
    default void drawMany(int count, long seed, Work work, Consumer<double[]> use) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int index = 0; index < count; index++) {
            work.progress((double) index / count);
            use.accept(draw(random));
        }
    }

    /** The tails of the ranks in draws about some levels, at the noise σ. Any nodes beyond those levels are not ranked. */
    default RankTails drawRanks(double[] levels, double sigma, IntervalDraws draws, long seed, Work work) {
        RankTails tails = new RankTails(levels.length, draws.tailLength(), work);
        drawMany(draws.count(), seed, work, draw -> {
            double[] drawn = draw.length == levels.length ? draw : new double[levels.length];
            for (int node = 0; node < drawn.length; node++) {
                drawn[node] = levels[node] + sigma * draw[node];
            }
            tails.add(drawn);
        });
        return tails;
    }

    /** Whether {@link #variances} needs no draws. */
    boolean isExact();

    /** Each node's variance: exact, or as the draws so far show it. */
    double[] variances();

    Convergence convergence();

    @Override
    void close();
}

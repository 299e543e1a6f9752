package org.directedhierarchy.ranking.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * α, the number of drawn games against an average player that each record starts with.
 *
 * <p>The most likely α minimises W ln σ² + Σ ln(1 + λ/α), over Λ's eigenvalues λ and with W games. By ln α that has the
 * slope α‖h‖²/σ² − (n − α tr (Λ + αI)⁻¹). For a small league it is exact. For a large one, Lanczos runs give it: one from χ,
 * and a few from random signs for the trace (Hutchinson). They go on until α has settled.
 */
record Shrinkage(double value, @Nullable Steepness steepness, Convergence convergence, Warnings warnings) {
    private static final int MOST_EXACT_PLAYERS = 1_000;

    // A larger league needs fewer probes, as their errors average out over its players.
    private static final int FEWEST_PROBES = 2;
    private static final int MOST_PROBES = 64;
    private static final long ENTRIES_PROBED = 1_000_000;

    private static final int FIRST_STEPS = 12;
    private static final double SETTLED = 2e-3;

    // The search runs from this many games up to this many times a mean player's. At either end α has no finite best.
    private static final double LEAST = 1e-4;
    private static final double MOST_PER_GAME = 1e4;

    /** Below this share of the highest degree, α would be lost in rounding. */
    private static final double LEAST_SHARE_OF_A_DEGREE = 1e-12;

    private static final double GRID_STEP = 0.25;

    /** A single game is equally likely under every α, and rounding must not choose among them. */
    private static final double LEAST_GAIN = 1e-6;

    private static final double ACCURACY = 1e-10;
    private static final int MOST_EVALUATIONS = 1_000;

    static Shrinkage given(double value) {
        return new Shrinkage(value, null, Convergence.EXACT, Warnings.NONE);
    }

    static Shrinkage mostLikely(Games games, long seed, int maxIterations, Work work) {
        work.phase("choosing the shrinkage");
        if (games.playerCount() > MOST_EXACT_PLAYERS) {
            return sampled(games, seed, maxIterations, work);
        }
        Tridiagonal matrix = Tridiagonal.whole(games.graph(), games.netWins());
        return search(games, matrix, shift -> matrix.shiftedInverse(shift).trace());
    }

    /** The most for any league up to this size. */
    static long bytes(long playerCount, long edgeCount) {
        long side = Math.min(playerCount, MOST_EXACT_PLAYERS) + 2;
        long probed = playerCount <= MOST_EXACT_PLAYERS ? 0 : (probeCount(playerCount, edgeCount) + 1) * playerCount;
        return Math.max(Double.BYTES * side * side, Lanczos.BYTES_PER_NODE * probed);
    }

    static Shrinkage sampled(Games games, long seed, int maxIterations, Work work) {
        List<Lanczos> runs = new ArrayList<>(List.of(new Lanczos(games.graph(), games.netWins())));
        SplittableRandom random = new SplittableRandom(seed);
        for (int left = probeCount(games.playerCount(), games.graph().edgeCount()); left > 0; left--) {
            double[] signs = new double[games.playerCount()];
            Arrays.setAll(signs, player -> random.nextBoolean() ? 1 : -1);
            runs.add(new Lanczos(games.graph(), signs));
        }
        double last = Double.NaN;
        for (long goal = FIRST_STEPS; ; goal += goal / 2) {
            int steps = (int) Math.min(goal, maxIterations);
            List<Tridiagonal> matrices = work.map(runs, run -> run.advanceTo(steps, work));
            Shrinkage found = search(
                    games,
                    matrices.get(0),
                    shift -> matrices.stream()
                            .skip(1)
                            .mapToDouble(probe -> probe.shiftedInverse(shift).form())
                            .average()
                            .orElseThrow());
            boolean settled = Math.abs(found.value / last - 1) <= SETTLED;
            if (settled || steps == maxIterations) {
                return new Shrinkage(found.value, found.steepness, new Convergence(settled, steps), found.warnings);
            }
            last = found.value;
        }
    }

    private static int probeCount(long playerCount, long edgeCount) {
        return (int) Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, ENTRIES_PROBED / (playerCount + edgeCount)));
    }

    private static Shrinkage search(Games games, Tridiagonal fromNetWins, DoubleUnaryOperator trace) {
        DoubleUnaryOperator slope = logarithm -> {
            double shift = Math.exp(logarithm);
            Tridiagonal.Inverse inverse = fromNetWins.shiftedInverse(shift);
            return shift * inverse.squaredImage() / Ratings.noise(games.count(), inverse.form())
                    - (games.playerCount() - shift * trace.applyAsDouble(shift));
        };
        double meanPlayed = Math.max(1, 2 * games.count() / games.playerCount());
        double mostPlayed = IntStream.range(0, games.playerCount())
                .mapToDouble(games::played)
                .max()
                .orElseThrow();
        double from = Math.log(Math.max(LEAST, LEAST_SHARE_OF_A_DEGREE * mostPlayed));
        double[] slopes = new double[(int) ((Math.log(MOST_PER_GAME * meanPlayed) - from) / GRID_STEP) + 2];
        Arrays.setAll(slopes, point -> slope.applyAsDouble(from + point * GRID_STEP));
        int best = lowestPoint(slopes);
        double to = from + (slopes.length - 1) * GRID_STEP;
        if (best == 0) {
            return instead(
                    1,
                    Steepness.of(slope, from, from, to),
                    "noUpsets",
                    "The games hold too few upsets to show how much of a result is luck");
        }
        if (best == slopes.length - 1) {
            return instead(
                    meanPlayed,
                    Steepness.of(slope, to, from, to),
                    "onlyLuck",
                    "Luck alone could explain these results. The order means little");
        }
        int left = slopes[best] > 0 ? best - 1 : best;
        double root = new BrentSolver(0, ACCURACY, 0)
                .solve(MOST_EVALUATIONS, slope::applyAsDouble, from + left * GRID_STEP, from + (left + 1) * GRID_STEP);
        return new Shrinkage(Math.exp(root), Steepness.of(slope, root, from, to), Convergence.EXACT, Warnings.NONE);
    }

    /** Of a curve that is known by its slopes, and may have several dips. */
    private static int lowestPoint(double[] slopes) {
        int best = 0;
        double lowest = -LEAST_GAIN;
        double height = 0;
        for (int point = 1; point < slopes.length; point++) {
            height += GRID_STEP * (slopes[point - 1] + slopes[point]) / 2;
            if (height < lowest) {
                lowest = height;
                best = point;
            }
        }
        // Where the curve flattens out, rounding makes dips of its own.
        return best > 0 && height - lowest < LEAST_GAIN ? slopes.length - 1 : best;
    }

    /** An α of 0 would claim certainty, and an infinite one would make every rating 0. */
    private static Shrinkage instead(double value, Steepness steepness, String code, String finding) {
        Diagnostic warning = Diagnostic.of(
                        code, finding + String.format(Locale.ROOT, ", and the shrinkage was set to %.1f.", value))
                .advise("To choose it yourself, give ", Term.key("shrinkage"), ".");
        return new Shrinkage(value, steepness, Convergence.EXACT, Warnings.of(warning));
    }
}

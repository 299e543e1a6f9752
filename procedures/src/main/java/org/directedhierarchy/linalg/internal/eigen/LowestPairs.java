package org.directedhierarchy.linalg.internal.eigen;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;

/**
 * The lowest eigenpairs of an {@link Eigenproblem} on a connected graph, by {@link Lobpcg} at O(m) a step. Starts are
 * seeded, so results repeat. Close it to give back the memory of a factor.
 */
public final class LowestPairs implements AutoCloseable {
    /** Eigenvalues closer than this share of their size count as one. */
    public static final double COINCIDENT = 1e-6;

    private static final double ROUNDING_FLOOR = 1e-13;
    private static final double ROUNDING_NOISE = 1e-14;
    // Below this the squares in the inner products underflow.
    private static final double SMALLEST_TARGET = 1e-140;
    private static final int VERIFICATIONS = 12;
    private static final double ACCEPTED_AT_ROUNDING_FLOOR = 1e-7;
    private static final long SLOT_VISITS_FOR_A_RIVAL = 1_000_000;

    private final Eigenproblem problem;
    private final double tolerance;
    private final int maxIterations;
    private final Work work;
    private final HangingTreePreconditioner blocks;
    private final LazyFactor factor;
    private long starts;

    /** The lowest pair, and whether a second vector was found that does as well. */
    public record Lowest(FoundPair pair, boolean repeated) {}

    public LowestPairs(Eigenproblem problem, double tolerance, int maxIterations, Work work) {
        this.problem = problem;
        this.tolerance = Math.max(tolerance, ROUNDING_FLOOR);
        this.maxIterations = maxIterations;
        this.work = work;
        blocks = new HangingTreePreconditioner(problem, work);
        factor = new LazyFactor(problem, work);
    }

    /** The problem, one search, and the vector of an earlier search. */
    public static long vectorBytes(long nodeCount) {
        long earlierVector = ComplexArrays.ENTRY_BYTES * nodeCount;
        return Eigenproblem.bytes(nodeCount)
                + HangingTreePreconditioner.bytes(nodeCount)
                + Lobpcg.bytes(nodeCount)
                + EntryScales.bytes(nodeCount)
                + earlierVector;
    }

    public static long factorBytes(long nodeCount, long edgeCount) {
        return LazyFactor.bytes(nodeCount, edgeCount);
    }

    /**
     * The lowest pair, converged entry by entry: no entry's correction exceeds the tolerance times the amplitude at
     * and around its own node, however small that is.
     */
    public FoundPair lowest() {
        return convergeEntries(DenseStart.of(problem, work).orElseGet(this::randomStart));
    }

    /**
     * Searches from a new start for a second vector that does as well as the first. Small graphs are searched to the
     * end, and large ones for a third of the steps that the first took. A vector that does better replaces the first.
     */
    public Lowest checkUnique(FoundPair first) {
        FoundPair lowest = first;
        while (true) {
            Optional<FoundPair> rival = rivalOf(lowest);
            if (rival.isEmpty() || rival.get().value() >= (1 - COINCIDENT) * lowest.value()) {
                return new Lowest(lowest, rival.isPresent());
            }
            FoundPair better = convergeEntries(rival.get().vector()).after(lowest.iterations());
            if (!better.converged() || better.value() >= (1 - COINCIDENT) * lowest.value()) {
                return new Lowest(better, true);
            }
            lowest = better;
        }
    }

    /** The lowest pair that is B-orthogonal to some unit vectors, converged in length only. */
    public FoundPair lowestBeyond(List<double[]> excluded) {
        return convergeLength(randomStart(), excluded);
    }

    /** The lowest pair, converged in length only, from a start that is overwritten. */
    public FoundPair lowestFrom(double[] start) {
        return convergeLength(start, List.of());
    }

    @Override
    public void close() {
        factor.close();
    }

    private FoundPair convergeLength(double[] start, List<double[]> excluded) {
        EigenSearch search = newSearch(start, excluded);
        for (int round = 0; round < VERIFICATIONS && search.runTo(tolerance / 2, maxIterations); round++) {
            search.refresh();
            if (search.state.outstanding() <= tolerance) {
                return result(search, new BitSet(), true);
            }
        }
        return result(search, new BitSet(), false);
    }

    private FoundPair convergeEntries(double[] start) {
        EigenSearch search = newSearch(start, List.of());
        Lobpcg state = search.state;
        double target = tolerance;
        double lastVerified = Double.POSITIVE_INFINITY;
        int verifications = 0;
        while (target >= SMALLEST_TARGET && verifications < VERIFICATIONS && search.runTo(target, maxIterations)) {
            EntryScales pulls = EntryScales.of(problem, state.x, state.kw, work);
            double error = pulls.largestRelative(state.w, work);
            if (error <= tolerance) {
                verifications++;
                error = freshError(search, pulls);
                boolean atRoundingFloor = error > lastVerified / 2 && error <= ACCEPTED_AT_ROUNDING_FLOOR;
                if (error <= tolerance || atRoundingFloor) {
                    return result(search, pulls.phaseless(), true);
                }
                lastVerified = error;
                search.useFactorIfSmooth();
            } else if (fadesOutOfReach(pulls, target)) {
                break;
            }
            target = state.outstanding() * tolerance / Math.min(error, 1) / 4;
        }
        return result(search, EntryScales.of(problem, state.x, state.kw, work).phaseless(), false);
    }

    /** By a residual computed afresh, less what is only the rounding noise of entries that have converged. */
    private double freshError(EigenSearch search, EntryScales pulls) {
        Lobpcg state = search.state;
        search.refresh();
        double withNoise = pulls.largestRelative(state.w, work);
        if (withNoise <= tolerance) {
            return withNoise;
        }
        state.overlook(node -> pulls.relative(state.r, node) <= ROUNDING_NOISE * problem.diagonal[node]
                && pulls.relative(state.w, node) <= tolerance / 10);
        return Math.min(withNoise, pulls.largestRelative(state.w, work));
    }

    /**
     * On a long, thin graph a localised vector falls by a steady factor per hop. Even if the part that is resolved grew
     * with the cube of the digits spent, would they run out before it covered the graph?
     */
    private boolean fadesOutOfReach(EntryScales pulls, double reached) {
        double growth = Math.pow(Math.log(SMALLEST_TARGET) / Math.log(reached), 3);
        return problem.matrix.laplacian.tree.isLong() && pulls.shareAbove(reached) * growth < 1;
    }

    private Optional<FoundPair> rivalOf(FoundPair first) {
        EigenSearch search = newSearch(randomStart(), List.of(first.vector()));
        Lobpcg state = search.state;
        double level = (1 + COINCIDENT) * first.value();
        // A random start holds about 1/√n of any one eigenvector, and a rival that hides in it shows in the residual.
        double hidden = 1e-3 / Math.sqrt(problem.size());
        long budget = first.iterations() / 3 + SLOT_VISITS_FOR_A_RIVAL / problem.adjacency.slotCount();
        search.runUntil(
                () -> state.eigenvalue() <= level
                        || state.outstanding() <= hidden * (state.eigenvalue() - level) / meanDiagonal(state),
                (int) Math.min(budget, maxIterations));
        return state.eigenvalue() <= level ? Optional.of(result(search, new BitSet(), false)) : Optional.empty();
    }

    /** What the preconditioner divides a residual by, roughly. */
    private double meanDiagonal(Lobpcg state) {
        return factor.isBuilt()
                ? state.eigenvalue()
                : ComplexArrays.dot(state.x, problem.diagonal, state.x, work).getReal();
    }

    private EigenSearch newSearch(double[] start, List<double[]> excluded) {
        return new EigenSearch(problem, start, excluded, blocks, factor, work);
    }

    private double[] randomStart() {
        double[] start = ComplexArrays.random(problem.size(), problem.isReal(), starts++);
        // Low eigenvectors favour nodes whose diagonal is small beside their mass.
        for (int at = 0; at < start.length; at++) {
            start[at] *= Math.sqrt(problem.lowestDiagonal / problem.diagonal[at / 2]);
        }
        return start;
    }

    private static FoundPair result(EigenSearch search, BitSet phaseless, boolean converged) {
        return new FoundPair(search.state.eigenvalue(), search.state.x, phaseless, converged, search.iterations());
    }
}

package org.directedhierarchy.linalg.internal.eigen;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The lowest eigenpairs of an {@link Eigenproblem} on a connected graph, by {@link Lobpcg} at O(m) a step. Starts are
 * seeded, so results repeat. Close it to give back the memory of a factor.
 */
public final class LowestPairs implements AutoCloseable {
    /** Eigenvalues closer than this share of their size count as one. */
    public static final double COINCIDENT = 1e-6;

    private static final double ROUNDING_FLOOR = 1e-13;
    private static final double ROUNDING_NOISE = 1e-14;
    private static final int VERIFICATIONS = 12;
    private static final double ACCEPTED_AT_ROUNDING_FLOOR = 1e-7;
    private static final long EDGE_VISITS_FOR_A_RIVAL = 500_000;

    private final Eigenproblem problem;
    private final double tolerance;
    private final int maxIterations;
    private final Work work;
    private final LazyFactor factor;
    private @Nullable HangingTreePreconditioner blocks;
    private boolean sweeping;
    private boolean faded;
    private boolean repeated;
    private long starts;

    public LowestPairs(Eigenproblem problem, double tolerance, int maxIterations, Work work) {
        this.problem = problem;
        this.tolerance = Math.max(tolerance, ROUNDING_FLOOR);
        this.maxIterations = maxIterations;
        this.work = work;
        sweeping = GaussSeidelLobpcg.suits(problem);
        factor = new LazyFactor(problem, work);
    }

    /** The problem, one search, and the vector of an earlier search. */
    public static long vectorBytes(long nodeCount) {
        long earlierVector = ComplexArrays.ENTRY_BYTES * nodeCount;
        return Eigenproblem.bytes(nodeCount)
                + HangingTreePreconditioner.bytes(nodeCount)
                + Math.max(GaussSeidelLobpcg.bytes(nodeCount), Lobpcg.bytes(nodeCount) + EntryScales.bytes(nodeCount))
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
        Optional<double[]> dense = DenseStart.of(problem, work);
        if (dense.isPresent() || !sweeping) {
            return convergeEntries(dense.orElseGet(this::randomStart), maxIterations);
        }
        FoundPair swept = sweepToEntries();
        return swept.converged()
                ? swept
                : convergeEntries(swept.vector(), maxIterations - swept.iterations())
                        .after(swept.iterations());
    }

    /**
     * Searches from a new start for a second vector that does as well as the first. Small graphs are searched to the
     * end, and large ones for a third of the steps that the first took. A vector that does better replaces the first.
     */
    public FoundPair checkUnique(FoundPair first) {
        FoundPair lowest = first;
        while (true) {
            Optional<FoundPair> rival = rivalOf(lowest);
            if (rival.isEmpty() || rival.get().value() >= (1 - COINCIDENT) * lowest.value()) {
                repeated = rival.isPresent();
                return lowest;
            }
            FoundPair better =
                    convergeEntries(rival.get().vector(), maxIterations).after(lowest.iterations());
            if (!better.converged() || better.value() >= (1 - COINCIDENT) * lowest.value()) {
                repeated = true;
                return better;
            }
            lowest = better;
        }
    }

    /** The lowest pair that is B-orthogonal to some unit vectors, converged in length only. */
    public FoundPair lowestBeyond(List<double[]> excluded) {
        return excluded.isEmpty() ? lowestFrom(randomStart()) : convergeLength(randomStart(), excluded, maxIterations);
    }

    /** The lowest pair, converged in length only, from a start that is overwritten. */
    public FoundPair lowestFrom(double[] start) {
        if (!sweeping) {
            return convergeLength(start, List.of(), maxIterations);
        }
        FoundPair swept = sweepToLength(start);
        return swept.converged()
                ? swept
                : convergeLength(swept.vector(), List.of(), maxIterations - swept.iterations())
                        .after(swept.iterations());
    }

    /** Whether a search stopped because its vector fades to nothing. That vector is still converged in length. */
    public boolean hasFaded() {
        return faded;
    }

    /** Whether {@link #checkUnique} found a second vector that does as well. */
    public boolean isRepeated() {
        return repeated;
    }

    @Override
    public void close() {
        factor.close();
    }

    private FoundPair sweepToLength(double[] start) {
        GaussSeidelLobpcg search = new GaussSeidelLobpcg(problem, start, null, work);
        boolean converged = search.runUntil(() -> isWithinTolerance(search), maxIterations)
                && ComplexArrays.length(search.freshCorrection(), problem.mass, work) <= tolerance;
        sweeping = !search.hasStalled();
        return result(search, new BitSet(), converged);
    }

    /** Converged only in the plain case, where every entry is right on its own scale and none is near 0. */
    private FoundPair sweepToEntries() {
        GaussSeidelLobpcg search = new GaussSeidelLobpcg(problem, randomStart(), null, work);
        boolean converged = search.runUntil(
                        () -> isWithinTolerance(search) && search.largestRelativeCorrection() <= tolerance,
                        maxIterations)
                && ComplexArrays.largestRatio(search.freshCorrection(), search.vector(), work) <= tolerance
                && EntryScales.nothingCancels(problem, search.vector(), search.eigenvalue(), work);
        sweeping = !search.hasStalled();
        return result(search, new BitSet(), converged);
    }

    private boolean isWithinTolerance(Search search) {
        work.progress(Math.log(search.outstanding()) / Math.log(tolerance));
        return search.outstanding() <= tolerance;
    }

    private FoundPair convergeLength(double[] start, List<double[]> excluded, int iterationLimit) {
        EigenSearch search = newSearch(start, excluded);
        for (int round = 0; round < VERIFICATIONS && search.runTo(tolerance / 2, iterationLimit); round++) {
            search.refresh();
            if (search.state.outstanding() <= tolerance) {
                return result(search, new BitSet(), true);
            }
        }
        return result(search, new BitSet(), false);
    }

    private FoundPair convergeEntries(double[] start, int iterationLimit) {
        EigenSearch search = newSearch(start, List.of());
        Lobpcg state = search.state;
        double target = tolerance;
        double lastVerified = Double.POSITIVE_INFINITY;
        int verifications = 0;
        while (!Fading.isOutOfReach(target) && verifications < VERIFICATIONS && search.runTo(target, iterationLimit)) {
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
            } else if (Fading.isForeseen(problem.matrix.laplacian, pulls.amplitudes(), target, work)) {
                faded = true;
                break;
            }
            target = state.outstanding() * tolerance / Math.min(error, 1) / 4;
        }
        faded |= Fading.isOutOfReach(target);
        return result(
                search,
                faded
                        ? new BitSet()
                        : EntryScales.of(problem, state.x, state.kw, work).phaseless(),
                false);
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

    private Optional<FoundPair> rivalOf(FoundPair first) {
        long budget = first.iterations() / 3 + EDGE_VISITS_FOR_A_RIVAL / problem.matrix.laplacian.edgeCount();
        // A sweep is an economy, which a small graph does without.
        Search search = sweeping && !factor.isBuilt() && problem.size() > DenseStart.LARGEST_ORDER
                ? new GaussSeidelLobpcg(problem, randomStart(), first, work)
                : newSearch(randomStart(), List.of(first.vector()));
        double level = (1 + COINCIDENT) * first.value();
        // A random start holds about 1/√n of any one eigenvector, and a rival that hides in it shows in the residual.
        double hidden = 1e-3 / Math.sqrt(problem.size());
        search.runUntil(
                () -> search.eigenvalue() <= level
                        || search.outstanding() <= hidden * (search.eigenvalue() - level) / meanDiagonal(search),
                (int) Math.min(budget, maxIterations));
        return search.eigenvalue() <= level ? Optional.of(result(search, new BitSet(), false)) : Optional.empty();
    }

    /** What the preconditioner divides a residual by, roughly. */
    private double meanDiagonal(Search search) {
        return factor.isBuilt()
                ? search.eigenvalue()
                : ComplexArrays.dot(search.vector(), problem.diagonal, search.vector(), work)
                        .getReal();
    }

    private EigenSearch newSearch(double[] start, List<double[]> excluded) {
        if (blocks == null) {
            blocks = new HangingTreePreconditioner(problem, work);
        }
        return new EigenSearch(problem, start, excluded, blocks, factor, work);
    }

    private double[] randomStart() {
        double[] start = ComplexArrays.random(problem.size(), problem.isReal(), starts++);
        // Low eigenvectors favour nodes whose diagonal is small beside their mass.
        work.forRanges(problem.size(), (from, to) -> {
            for (int node = from; node < to; node++) {
                double scale = Math.sqrt(problem.lowestDiagonal / problem.diagonal[node]);
                start[2 * node] *= scale;
                start[2 * node + 1] *= scale;
            }
        });
        return start;
    }

    private static FoundPair result(Search search, BitSet phaseless, boolean converged) {
        return new FoundPair(search.eigenvalue(), search.vector(), phaseless, converged, search.iterations());
    }
}

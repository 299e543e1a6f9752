package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.directedhierarchy.linalg.internal.eigen.FoundPair;
import org.directedhierarchy.linalg.internal.eigen.LowestPairs;
import org.directedhierarchy.work.Work;

/** The lowest eigenpairs of a {@link Pencil}. It only delegates to {@code LowestPairs}, which describes each method. */
@API(status = INTERNAL)
public final class EigenSolver implements AutoCloseable {
    public static final double COINCIDENT = LowestPairs.COINCIDENT;

    private final LowestPairs search;

    /** The lowest pair, and whether a second vector was found that does as well. */
    public record Lowest(Eigenpair pair, boolean repeated) {}

    public EigenSolver(Pencil pencil, SolverOptions options, Work work) {
        search = new LowestPairs(pencil.problem, options.tolerance(), options.maxIterations(), work);
    }

    /**
     * The peak heap of the pencil and the solver. On a graph of more than four edges a node a factor is rare, and is
     * left out: it then reserves its own memory as it grows.
     */
    public static long bytes(long nodeCount, long edgeCount) {
        long connected = ConnectedPart.mostNodes(nodeCount, edgeCount);
        return bytes(connected) + LowestPairs.factorBytes(connected, edgeCount);
    }

    /** The pencil and the solver's vectors alone. {@link #bytes(long, long)} has the factor too. */
    public static long bytes(long nodeCount) {
        return LowestPairs.vectorBytes(nodeCount);
    }

    public Eigenpair lowest() {
        return pair(search.lowest());
    }

    public Lowest checkUnique(Eigenpair first) {
        Convergence effort = first.convergence();
        FoundPair lowest = search.checkUnique(new FoundPair(
                first.value(), first.vector(), first.phaseless(), effort.converged(), effort.iterations()));
        return new Lowest(pair(lowest), search.isRepeated());
    }

    public Eigenpair lowestBeyond(List<double[]> excluded) {
        return pair(search.lowestBeyond(excluded));
    }

    public Eigenpair lowestFrom(double[] start) {
        return pair(search.lowestFrom(start));
    }

    public boolean hasFaded() {
        return search.hasFaded();
    }

    @Override
    public void close() {
        search.close();
    }

    private static Eigenpair pair(FoundPair found) {
        return new Eigenpair(
                found.value(),
                found.vector(),
                found.phaseless(),
                new Convergence(found.converged(), found.iterations()));
    }
}

package org.directedhierarchy.linalg.internal.eigen;

import java.util.Arrays;
import java.util.BitSet;
import org.directedhierarchy.linalg.internal.matrix.Adjacency;
import org.directedhierarchy.linalg.internal.matrix.ComplexArrays;
import org.directedhierarchy.linalg.internal.matrix.MagneticProduct;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;

/** How hard each entry of a vector is pulled by its neighbours: the scale on which that entry is right or wrong. */
public final class EntryScales {
    private static final double CANCELLED = 1e-9;

    private final Adjacency adjacency;
    private final double[] diagonal;
    private final double[] amplitudes;
    /** The amplitude that the neighbours would give a node if they all pulled the same way. */
    private final double[] around;

    private final BitSet phaseless = new BitSet();

    private EntryScales(Adjacency adjacency, double[] diagonal, double[] vector, Work work) {
        this.diagonal = diagonal;
        this.adjacency = adjacency;
        amplitudes = new double[adjacency.nodeCount];
        around = new double[amplitudes.length];
        work.forRanges(amplitudes.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                amplitudes[node] = ComplexArrays.magnitude(vector, node);
            }
        });
        work.forRanges(amplitudes.length, (from, to) -> {
            adjacency.sumNeighbours(amplitudes, around, from, to);
            for (int node = from; node < to; node++) {
                around[node] /= diagonal[node];
            }
        });
    }

    static long bytes(long nodeCount) {
        return 2L * Double.BYTES * nodeCount;
    }

    /** The scratch vector, of the same length, is overwritten. */
    public static EntryScales of(MagneticProduct matrix, double[] vector, double[] scratch, Work work) {
        return of(matrix, matrix.laplacian.degrees, vector, scratch, work);
    }

    static EntryScales of(Eigenproblem problem, double[] vector, double[] scratch, Work work) {
        return of(problem.matrix, problem.diagonal, vector, scratch, work);
    }

    private static EntryScales of(
            MagneticProduct matrix, double[] diagonal, double[] vector, double[] scratch, Work work) {
        EntryScales pulls = new EntryScales(matrix.laplacian.adjacency(work), diagonal, vector, work);
        matrix.multiply(vector, scratch, work);
        pulls.markCancelled(scratch);
        if (!pulls.phaseless.isEmpty()) {
            pulls.markCutOff(work);
        }
        return pulls;
    }

    /**
     * Whether every entry of an eigenvector is so large that its neighbours' pulls cannot have cancelled, whatever their
     * amplitudes. This needs no pass over the edges.
     */
    static boolean nothingCancels(Eigenproblem problem, double[] vector, double eigenvalue, Work work) {
        // A complex entry is at most √2 times its larger part.
        double limit = 2 * CANCELLED * Vectors.largestMagnitude(vector, work);
        double doubtful = work.sum(problem.size(), (from, to) -> {
            int count = 0;
            for (int node = from; node < to; node++) {
                double diagonal = problem.diagonal[node];
                double pull = (diagonal - eigenvalue * problem.mass[node]) * ComplexArrays.magnitude(vector, node);
                count += pull > limit * diagonal ? 0 : 1;
            }
            return count;
        });
        return doubtful == 0;
    }

    /** The nodes whose neighbours' pulls cancel, and those that only such nodes join to the rest. */
    public BitSet phaseless() {
        return phaseless;
    }

    /** The largest entry of a correction, each on its own node's scale. */
    double largestRelative(double[] correction, Work work) {
        return work.max(amplitudes.length, (from, to) -> {
            double largest = 0;
            for (int node = from; node < to; node++) {
                double relative = relative(correction, node);
                if (!(relative <= largest) && !phaseless.get(node)) {
                    largest = Math.max(largest, relative);
                }
            }
            return largest;
        });
    }

    /** One entry of a correction, on its own node's scale. Infinite where that scale has underflowed. */
    double relative(double[] correction, int node) {
        double scale = amplitudes[node] + around[node];
        return scale > 0 ? ComplexArrays.magnitude(correction, node) / scale : Double.POSITIVE_INFINITY;
    }

    double[] amplitudes() {
        return amplitudes;
    }

    private void markCancelled(double[] netPulls) {
        for (int node = 0; node < amplitudes.length; node++) {
            if (ComplexArrays.magnitude(netPulls, node) < CANCELLED * around[node] * diagonal[node]) {
                phaseless.set(node);
            }
        }
    }

    /** A part that hangs from cancelled nodes alone holds nothing but their rounding noise. */
    private void markCutOff(Work work) {
        BitSet cancelled = (BitSet) phaseless.clone();
        BitSet seen = (BitSet) phaseless.clone();
        int[] part = new int[amplitudes.length];
        for (int start = seen.nextClearBit(0); start < part.length; start = seen.nextClearBit(start)) {
            seen.set(start);
            part[0] = start;
            int size = 1;
            double largestInside = 0;
            double largestOutside = 0;
            for (int place = 0; place < size; place++) {
                work.checkpoint(place);
                int node = part[place];
                largestInside = Math.max(largestInside, amplitudes[node]);
                for (int slot = adjacency.first(node); slot < adjacency.end(node); slot++) {
                    int other = adjacency.neighbours[slot];
                    if (!seen.get(other)) {
                        seen.set(other);
                        part[size++] = other;
                    } else if (cancelled.get(other)) {
                        largestOutside = Math.max(largestOutside, around[other]);
                    }
                }
            }
            if (largestInside < CANCELLED * largestOutside) {
                Arrays.stream(part, 0, size).forEach(phaseless::set);
            }
        }
    }
}

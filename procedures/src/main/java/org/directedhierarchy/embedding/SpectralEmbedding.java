package org.directedhierarchy.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.EigenSolver;
import org.directedhierarchy.linalg.Eigenpair;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.linalg.Pencil;
import org.directedhierarchy.linalg.SolverOptions;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;

/**
 * The lowest non-constant eigenvectors of D − W, found one after another, each orthogonal to those before. So a
 * repeated eigenvalue gives as many vectors as it has.
 *
 * @param coordinates per dimension, a vector of unit length whose entry of largest size is positive
 */
public record SpectralEmbedding(
        double[][] coordinates, double[] eigenvalues, Convergence convergence, Warnings diagnostics) {
    private static final double SAME_SIZE = 1e-7;

    /** With warnings that are already worded. */
    public SpectralEmbedding(
            double[][] coordinates, double[] eigenvalues, Convergence convergence, List<String> warnings) {
        this(coordinates, eigenvalues, convergence, Warnings.ofTexts(warnings));
    }

    /** The {@link #diagnostics} as sentences. */
    public List<String> warnings() {
        return diagnostics.texts();
    }

    /** The graph must be weakly connected. */
    public static SpectralEmbedding of(Digraph graph, int dimensions, SolverOptions options, Work work) {
        int nodeCount = graph.nodeCount();
        if (dimensions >= nodeCount) {
            throw new InputException(Diagnostic.of(
                    "tooManyDimensions",
                    Term.key("dimensions"),
                    " is " + dimensions + ", but a component of " + nodeCount + " nodes has at most " + (nodeCount - 1)
                            + "."));
        }
        Laplacian laplacian = Laplacian.of(graph, work);
        // One more than asked for shows whether the last is repeated.
        List<Eigenpair> pairs = lowestPairs(laplacian, Math.min(dimensions + 1, nodeCount - 1), options, work);
        List<Eigenpair> kept = pairs.subList(0, dimensions);
        boolean ambiguous = pairs.size() > dimensions
                && pairs.get(dimensions).value()
                        <= (1 + EigenSolver.COINCIDENT)
                                * pairs.get(dimensions - 1).value();
        return new SpectralEmbedding(
                kept.stream().map(pair -> realPart(pair.vector())).toArray(double[][]::new),
                kept.stream()
                        .mapToDouble(pair -> pair.value() / 2 * laplacian.weightScale())
                        .toArray(),
                kept.stream().map(Eigenpair::convergence).reduce(Convergence.EXACT, Convergence::and),
                ambiguous ? Warnings.of(notUnique()) : Warnings.NONE);
    }

    /** The peak heap beyond the graph's own. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted, int dimensions) {
        // A complex vector while the search goes on, and then its real part.
        long perDimension = 3L * Double.BYTES * nodeCount;
        return Laplacian.bytes(nodeCount, edgeCount, weighted)
                + MagneticMatrix.bytes(nodeCount, edgeCount, weighted)
                + EigenSolver.bytes(nodeCount, edgeCount)
                + perDimension * (dimensions + 1);
    }

    private static Diagnostic notUnique() {
        return Diagnostic.of(
                        "embeddingNotUnique",
                        "The embedding is not unique: its last eigenvalue is repeated in the next dimension,"
                                + " so other coordinates fit equally well.")
                .advise("Ask for more ", Term.key("dimensions"), ".");
    }

    private static List<Eigenpair> lowestPairs(Laplacian laplacian, int count, SolverOptions options, Work work) {
        double[] constant = new double[2 * laplacian.nodeCount()];
        Arrays.setAll(constant, at -> at % 2 == 0 ? 1 / Math.sqrt(laplacian.nodeCount()) : 0);
        List<double[]> found = new ArrayList<>(List.of(constant));
        List<Eigenpair> pairs = new ArrayList<>();
        Pencil pencil = new Pencil(new MagneticMatrix(laplacian, 0, work), node -> 0, node -> 1);
        try (EigenSolver solver = new EigenSolver(pencil, options, work)) {
            while (pairs.size() < count) {
                work.phase("solving for dimension " + (pairs.size() + 1));
                Eigenpair pair = solver.lowestBeyond(List.copyOf(found));
                pairs.add(pair);
                found.add(pair.vector());
            }
        }
        pairs.sort(Comparator.comparingDouble(Eigenpair::value));
        return pairs;
    }

    private static double[] realPart(double[] vector) {
        double largest = 0;
        for (int at = 0; at < vector.length; at += 2) {
            if (Math.abs(vector[at]) > (1 + SAME_SIZE) * Math.abs(largest)) {
                largest = vector[at];
            }
        }
        double sign = Math.signum(largest);
        double[] values = new double[vector.length / 2];
        Arrays.setAll(values, node -> sign * vector[2 * node]);
        return values;
    }
}

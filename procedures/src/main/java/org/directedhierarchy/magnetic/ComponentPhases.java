package org.directedhierarchy.magnetic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.directedhierarchy.linalg.ComplexVectors;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.EigenSolver;
import org.directedhierarchy.linalg.Eigenpair;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.linalg.LaplacianSolver;
import org.directedhierarchy.linalg.MagneticMatrix;
import org.directedhierarchy.linalg.Pulls;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.work.Work;

/**
 * The phases of one connected graph, with the node of highest degree at 0.
 *
 * @param repeated whether the lowest eigenvalue was found to be repeated
 */
record ComponentPhases(
        double[] phases,
        double[] amplitudes,
        BitSet phaseless,
        double eigenvalue,
        Origin origin,
        boolean repeated,
        Convergence convergence) {
    private static final double SAME_DEGREE = 1e-12;

    /** Where the phases come from. */
    enum Origin {
        EIGENVECTOR,
        /** An eigenvector that fades to nothing before it reaches every node. */
        FADED_EIGENVECTOR,
        /** In place of that, the trophic levels, wound round the circle and refined. */
        LEVELS,
        /** In place of an eigenvector, a cycle's stages, refined. */
        STAGES,
        /** They suit every edge, as on a tree. */
        EXACT
    }

    static ComponentPhases of(Laplacian laplacian, MagneticOptions options, boolean checksUnique, Work work) {
        Optional<double[]> heights = options.g() == 0
                ? Optional.of(new double[laplacian.nodeCount()])
                : laplacian.exactHeights(1 / options.g(), work);
        if (heights.isPresent()) {
            return exact(laplacian, heights.get(), options, work);
        }
        MagneticMatrix matrix = new MagneticMatrix(laplacian, options.g(), work);
        ComponentPhases spectral = spectral(matrix, options, checksUnique, work);
        if (!options.refine()) {
            return spectral;
        }
        boolean faded = spectral.origin == Origin.FADED_EIGENVECTOR;
        return (faded ? spectral.fromLevels(laplacian, options, work) : spectral).refined(matrix, options, work);
    }

    /** The nearest minimum of the frustration, with no eigenvalue. */
    static ComponentPhases refinedFrom(double[] start, Laplacian laplacian, MagneticOptions options, Work work) {
        double[] amplitudes = new double[start.length];
        Arrays.fill(amplitudes, 1);
        return new ComponentPhases(start, amplitudes, new BitSet(), Double.NaN, Origin.STAGES, false, Convergence.EXACT)
                .refined(new MagneticMatrix(laplacian, options.g(), work), options, work);
    }

    /** The number of nodes that the eigenvector sits on in effect: (Σ|ψ|²)² / Σ|ψ|⁴. */
    double participation() {
        double squares = 0;
        double fourthPowers = 0;
        for (double amplitude : amplitudes) {
            squares += amplitude * amplitude;
            fourthPowers += amplitude * amplitude * amplitude * amplitude;
        }
        return squares * squares / fourthPowers;
    }

    private static ComponentPhases spectral(
            MagneticMatrix matrix, MagneticOptions options, boolean checksUnique, Work work) {
        MagneticProblem problem = MagneticProblem.of(matrix, options.normalization());
        try (EigenSolver solver = new EigenSolver(problem.pencil(), options.solver(), work)) {
            Eigenpair first = solver.lowest();
            EigenSolver.Lowest lowest = solver.hasFaded() || !checksUnique
                    ? new EigenSolver.Lowest(first, false)
                    : solver.checkUnique(first);
            Eigenpair pair = lowest.pair();
            return new ComponentPhases(
                    anchored(ComplexVectors.angles(pair.vector(), work), pair.phaseless(), matrix.laplacian()),
                    amplitudes(problem, pair),
                    pair.phaseless(),
                    problem.reported().applyAsDouble(Math.max(0, pair.value())),
                    solver.hasFaded() ? Origin.FADED_EIGENVECTOR : Origin.EIGENVECTOR,
                    lowest.repeated(),
                    pair.convergence());
        }
    }

    /** Turning each node back by its phase leaves the problem at g = 0, whose vector is flat unless regularised. */
    private static ComponentPhases exact(Laplacian laplacian, double[] heights, MagneticOptions options, Work work) {
        Arrays.setAll(heights, node -> Angles.FULL_TURN * options.g() * heights[node]);
        MagneticProblem problem = MagneticProblem.of(new MagneticMatrix(laplacian, 0, work), options.normalization());
        double[] flat = new double[2 * heights.length];
        Arrays.setAll(flat, at -> 1 - at % 2);
        Eigenpair pair = new Eigenpair(0, flat, new BitSet(), Convergence.EXACT);
        if (options.normalization() == Normalization.REGULARIZED) {
            try (EigenSolver solver = new EigenSolver(problem.pencil(), options.solver(), work)) {
                pair = solver.lowestFrom(flat);
            }
        }
        return new ComponentPhases(
                anchored(heights, pair.phaseless(), laplacian),
                amplitudes(problem, pair),
                pair.phaseless(),
                problem.reported().applyAsDouble(pair.value()),
                Origin.EXACT,
                false,
                pair.convergence());
    }

    private ComponentPhases refined(MagneticMatrix matrix, MagneticOptions options, Work work) {
        work.phase("refining phases");
        Refinement refinement = new Refinement(matrix, phases, work);
        Convergence refining = refinement.run(options.solver());
        double[] z = refinement.vector();
        BitSet stillPhaseless = phaseless.isEmpty()
                ? new BitSet()
                : Pulls.of(matrix, z, new double[z.length], work).phaseless();
        stillPhaseless.and(phaseless);
        double[] better = anchored(ComplexVectors.angles(z, work), stillPhaseless, matrix.laplacian());
        return new ComponentPhases(
                better, amplitudes, stillPhaseless, eigenvalue, origin, repeated, convergence.and(refining));
    }

    /** Levels are the phases of least frustration as long as every misfit is small, and they reach every node. */
    private ComponentPhases fromLevels(Laplacian laplacian, MagneticOptions options, Work work) {
        Solution levels = LaplacianSolver.solve(laplacian, options.solver(), work);
        double[] wound = Arrays.stream(levels.values())
                .map(level -> Angles.FULL_TURN * options.g() * level)
                .toArray();
        return new ComponentPhases(
                wound,
                amplitudes,
                phaseless,
                eigenvalue,
                Origin.LEVELS,
                false,
                levels.convergence().and(new Convergence(true, convergence.iterations())));
    }

    private static double[] anchored(double[] angles, BitSet phaseless, Laplacian laplacian) {
        int anchor = phaseless.nextClearBit(0) % angles.length;
        for (int node = anchor + 1; node < angles.length; node++) {
            if (laplacian.degree(node) > (1 + SAME_DEGREE) * laplacian.degree(anchor) && !phaseless.get(node)) {
                anchor = node;
            }
        }
        double origin = angles[anchor];
        Arrays.setAll(angles, node -> phaseless.get(node) ? 0 : Angles.positive(angles[node] - origin));
        return angles;
    }

    private static double[] amplitudes(MagneticProblem problem, Eigenpair pair) {
        double[] amplitudes = new double[pair.vector().length / 2];
        Arrays.setAll(
                amplitudes,
                node -> Math.sqrt(problem.pencil().mass(node)) * ComplexVectors.magnitude(pair.vector(), node));
        double largest = Arrays.stream(amplitudes).max().orElseThrow();
        Arrays.setAll(amplitudes, node -> pair.phaseless().get(node) ? 0 : amplitudes[node] / largest);
        return amplitudes;
    }
}

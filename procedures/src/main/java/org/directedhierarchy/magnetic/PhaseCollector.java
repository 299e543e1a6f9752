package org.directedhierarchy.magnetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.ConnectedPart;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Laplacian;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Work;

/** Gathers the components' phases, largest first, into one result with its clusters and warnings. */
final class PhaseCollector {
    private static final double LOCALISED_SHARE = 0.05;
    private static final double LOCALISED_SHARE_IF_REGULARIZED = 0.01;
    private static final double FADED = 1e-15;

    private final MagneticOptions options;
    private final Work work;
    private final double[] phases;
    private final double[] amplitudes;
    private final int[] clusters;
    private final double[] rankKeys;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private Convergence convergence = Convergence.EXACT;
    private double eigenvalue = Double.NaN;
    private boolean localised;
    private boolean repeated;
    private boolean faded;
    private boolean fromLevels;
    private int phaselessCount;

    PhaseCollector(int nodeCount, MagneticOptions options, Work work) {
        this.options = options;
        this.work = work;
        phases = new double[nodeCount];
        amplitudes = new double[nodeCount];
        // A node on its own is the whole of its component's eigenvector.
        Arrays.fill(amplitudes, 1);
        clusters = new int[nodeCount];
        rankKeys = new double[nodeCount];
    }

    static MagneticPhases collect(
            Digraph graph,
            Laplacian laplacian,
            MagneticOptions options,
            Function<Laplacian, ComponentPhases> solver,
            Work work) {
        PhaseCollector collector = new PhaseCollector(graph.nodeCount(), options, work);
        ConnectedPart.forEach(graph, laplacian, work, part -> collector.add(solver.apply(part.laplacian()), part));
        return collector.finish(laplacian);
    }

    /** The result, and one component's phases and amplitudes on their way into it. */
    static long bytes(long nodeCount) {
        int result = 3 * Double.BYTES + Integer.BYTES;
        int component = 2 * Double.BYTES;
        return (result + component) * nodeCount;
    }

    void add(ComponentPhases part, ConnectedPart place) {
        Sectors sectors = Sectors.fittedTo(part.phases(), options.clusterCount(), work);
        work.forRanges(part.phases().length, (from, to) -> {
            for (int index = from; index < to; index++) {
                int node = place.node(index);
                phases[node] = part.phases()[index];
                amplitudes[node] = part.amplitudes()[index];
                rankKeys[node] = sectors.fromStart(phases[node]);
                clusters[node] = sectors.clusterOf(phases[node]);
            }
        });
        if (Double.isNaN(eigenvalue)) {
            eigenvalue = part.eigenvalue();
        }
        convergence = convergence.and(part.convergence());
        repeated |= part.repeated();
        phaselessCount += part.phaseless().cardinality();
        faded |= part.origin() == ComponentPhases.Origin.FADED_EIGENVECTOR
                || (!part.convergence().converged()
                        && part.origin() == ComponentPhases.Origin.EIGENVECTOR
                        && Arrays.stream(part.amplitudes()).anyMatch(size -> size > 0 && size < FADED));
        fromLevels |= part.origin() == ComponentPhases.Origin.LEVELS;
        warnIfLocalised(part);
    }

    MagneticPhases finish(Laplacian laplacian) {
        if (repeated) {
            warnings.add(Diagnostic.of(
                            "phasesNotUnique",
                            "The phases are not unique: the two smallest eigenvalues coincide, so other phases fit equally well.")
                    .advise(
                            "Try another ",
                            Term.key("clusterCount"),
                            " or ",
                            Term.key("g"),
                            " before you interpret them."));
        }
        if (faded) {
            warnings.add(Diagnostic.of(
                            "eigenvectorFades",
                            "Far from its peak the eigenvector fades to nothing, as it does on meshes and long networks, so"
                                    + " distant nodes have no reliable phase and more iterations may not help.")
                    .advise(
                            "For phases at every node, call ",
                            Term.analysis("magnetic"),
                            " with ",
                            Term.setting("refine", true),
                            ". Or use ",
                            Term.analysis("trophic"),
                            ", which has no such limit."));
        }
        if (fromLevels) {
            warnings.add(
                    Diagnostic.of(
                            "refinedFromLevels",
                            "The eigenvector fades to nothing before it reaches every node, so the phases were refined from the trophic levels instead. Their amplitudes say nothing of how well they fit."));
        }
        if (phaselessCount > 0) {
            warnings.add(Diagnostic.of(
                    "nodesWithoutPhase",
                    Amounts.count(phaselessCount, "node has", "nodes have"),
                    " no phase, because the pulls of the neighbours cancel. Such a node is given phase 0 and"
                            + " amplitude 0: leave it out when you interpret phases and clusters."));
        }
        Frustration frustration = Frustration.of(laplacian, phases, options.g(), work);
        return new MagneticPhases(
                options.g(),
                options.clusterCount(),
                phases,
                amplitudes,
                clusters,
                rankKeys,
                eigenvalue,
                frustration.total(),
                frustration.normalized(),
                frustration.backwardEdges(),
                convergence,
                new Warnings(warnings));
    }

    private void warnIfLocalised(ComponentPhases part) {
        boolean regularized = options.normalization() == Normalization.REGULARIZED;
        if (localised || part.origin() != ComponentPhases.Origin.EIGENVECTOR || (regularized && options.refine())) {
            return;
        }
        int nodeCount = part.phases().length;
        double participation = part.participation();
        localised = participation < nodeCount * (regularized ? LOCALISED_SHARE_IF_REGULARIZED : LOCALISED_SHARE);
        if (localised) {
            warnings.add(Diagnostic.of(
                            "eigenvectorLocalised",
                            "The eigenvector is localised on about " + Amounts.count(Math.round(participation)) + " of "
                                    + Amounts.count(nodeCount, "node")
                                    + ", so the phases describe their neighbourhood better than the whole network.")
                    .advise(
                            "For phases that fit all of it, call ",
                            Term.analysis("magnetic"),
                            " with ",
                            Term.setting("normalization", Normalization.REGULARIZED),
                            " and ",
                            Term.setting("refine", true),
                            "."));
        }
    }
}

package org.directedhierarchy.detect;

import org.directedhierarchy.cycles.Cycles;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.magnetic.Angles;
import org.directedhierarchy.magnetic.RoughPhases;
import org.directedhierarchy.work.Work;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Whether phases follow a cycle. A ladder can be wound round a circle, but then its edges advance by whatever g asks of
 * them. A true cycle must close, and holds its advance when g is detuned. Nothing is measured until it is asked for.
 */
final class Lock {
    private static final double DETUNING = 0.1;
    /** About how far the lock varies from one dealing to the next, times the root of the number of pairs. */
    private static final double NOISE = 3;

    private final Digraph graph;
    private final DetectOptions options;
    private final Work work;
    private @Nullable Measurement measurement;
    private @Nullable Boolean closes;

    /** Sums of e^{i(θ_j − θ_i)} over hidden pairs, on either side of the chosen g. */
    private record Detuned(Complex slower, Complex faster) {
        Detuned plus(Detuned other) {
            return new Detuned(slower.add(other.slower), faster.add(other.faster));
        }
    }

    private record Measurement(CycleFit fit, Dealings dealings, Detuned sums) {}

    /** Takes whether the network's largest cycle of groups is known to be only a part of it. */
    Lock(Digraph graph, boolean onlyAPart, DetectOptions options, Work work) {
        closes = onlyAPart ? false : null;
        this.graph = graph;
        this.options = options;
        this.work = work;
    }

    /** The best of the cluster counts. */
    CycleFit fit() {
        return measurement().fit();
    }

    /** 1 if the mean advance of hidden edges ignores g and 0 if it follows g, plus so many times its noise. */
    double strength(double noises) {
        Measurement measured = measurement();
        double followed = measured.sums().faster().getArgument()
                - measured.sums().slower().getArgument();
        double lock = 1 - followed * measured.fit().clusterCount() / (2 * DETUNING * Angles.FULL_TURN);
        double pairs = (double) measured.dealings().count()
                * measured.dealings().first().pairCount();
        // A lock far below 0 is a jump from one number of windings to the next, which only a cycle makes.
        return measured.fit().period() > 0 ? Math.abs(lock) + noises * NOISE / Math.sqrt(pairs) : 0;
    }

    /** Whether the whole network goes round the clusters. Hubs can lock the phases of a ladder too. */
    boolean closes() {
        if (closes == null) {
            closes = Cycles.closes(graph, fit().clusters(), fit().clusterCount(), options.solver(), work);
        }
        return closes;
    }

    /** Adds a dealing, if the lock has been asked for. */
    void steady() {
        Measurement measured = measurement;
        if (measured != null && measured.dealings().hasNext()) {
            Detuned sums = measured.sums().plus(detune(measured.dealings(), measured.fit()));
            measurement = new Measurement(measured.fit(), measured.dealings(), sums);
        }
    }

    private Measurement measurement() {
        if (measurement == null) {
            work.phase("measuring the cycle");
            Digraph flow = NetFlow.of(graph, work);
            Dealings dealings = new Dealings(flow, options.seed(), work);
            CycleFit fit = CycleFit.of(flow, options.clusterCounts(), work);
            measurement = new Measurement(fit, dealings, detune(dealings, fit));
        }
        return measurement;
    }

    // Edges in view always follow g a little, by pulling on their own ends. Hidden ones cannot.
    private Detuned detune(Dealings dealings, CycleFit fit) {
        double g = 1.0 / fit.clusterCount();
        return dealings
                .next(fold -> new Detuned(hiddenTurns(fold, (1 - DETUNING) * g), hiddenTurns(fold, (1 + DETUNING) * g)))
                .stream()
                .reduce(Detuned::plus)
                .orElseThrow();
    }

    private Complex hiddenTurns(Fold fold, double g) {
        if (!fold.isPredictable()) {
            return Complex.ZERO;
        }
        RoughPhases phases = RoughPhases.of(fold.visible(), g, work);
        return new Complex(fold.sum(phases::cosine, work), fold.sum(phases::sine, work));
    }
}

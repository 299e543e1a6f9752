package org.directedhierarchy.catalog;

import java.util.List;
import org.directedhierarchy.classical.ClassicalAnalysis;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.compare.CurvesAnalysis;
import org.directedhierarchy.cycles.CyclesAnalysis;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.embedding.EmbeddingAnalysis;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.lattice.LatticeAnalysis;
import org.directedhierarchy.loops.internal.LoopsAnalysis;
import org.directedhierarchy.magnetic.MagneticAnalysis;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.model.LikelihoodAnalysis;
import org.directedhierarchy.order.OrderAnalysis;
import org.directedhierarchy.prediction.PredictionAnalysis;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.directedhierarchy.report.ReportAnalysis;
import org.directedhierarchy.uncertainty.TrophicWriteAnalysis;
import org.directedhierarchy.uncertainty.UncertaintyAnalysis;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** Every analysis. A new one is registered here, and {@code estimate} and the schedules then know it. */
public final class Analyses {
    private static final List<Analysis<?>> ALL = List.of(
            DetectAnalysis.INSTANCE,
            OrderAnalysis.INSTANCE,
            CyclesAnalysis.INSTANCE,
            LoopsAnalysis.INSTANCE,
            TrophicWriteAnalysis.INSTANCE,
            UncertaintyAnalysis.INSTANCE,
            PredictionAnalysis.INSTANCE,
            RankingAnalysis.INSTANCE,
            ClassicalAnalysis.INSTANCE,
            MagneticAnalysis.INSTANCE,
            CompareAnalysis.INSTANCE,
            CurvesAnalysis.INSTANCE,
            ReportAnalysis.INSTANCE,
            EmbeddingAnalysis.INSTANCE,
            LatticeAnalysis.SCORED,
            LikelihoodAnalysis.INSTANCE);

    private Analyses() {}

    public static List<Analysis<?>> all() {
        return ALL;
    }

    /** The analysis of this name, in any letter case. Throws an {@link InputException} if there is none. */
    public static Analysis<?> named(@Nullable String name) {
        return find(name, ALL);
    }

    /** The same, for a caller that will store the results. */
    public static WritableAnalysis<?> writable(@Nullable String name) {
        if (ALL.stream()
                .anyMatch(analysis ->
                        analysis.name().equalsIgnoreCase(name) && !(analysis instanceof WritableAnalysis))) {
            throw new InputException("The analysis " + Show.value(name) + " writes nothing. Choose from "
                    + Show.names(names(writers())) + ".");
        }
        return find(name, writers());
    }

    private static List<WritableAnalysis<?>> writers() {
        return ALL.stream()
                .filter(WritableAnalysis.class::isInstance)
                .<WritableAnalysis<?>>map(analysis -> (WritableAnalysis<?>) analysis)
                .toList();
    }

    private static List<String> names(List<? extends Analysis<?>> analyses) {
        return analyses.stream().map(Analysis::name).sorted().toList();
    }

    private static <A extends Analysis<?>> A find(@Nullable String name, List<A> among) {
        return among.stream()
                .filter(analysis -> analysis.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("Unknown analysis " + Show.value(name) + ". "
                        + Nearest.advice(String.valueOf(name), names(among))));
    }
}

package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.MemoryEstimate;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.explain.internal.Pull;
import org.directedhierarchy.loops.internal.LoopsAnalysis;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.prediction.PredictionAnalysis;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.estimate}. */
public class EstimateProcedure extends ProcedureBase {
    // trophic.predict is an analysis of its own, while ranking.predict is a mode.
    private static final Pattern WITH_MODE = Pattern.compile(
            "(?:hierarchy\\.)?(.*?)(?:\\.(stream|stats|write|relationships|summary|explain|(?<=ranking\\.)predict))?",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    @NotThreadSafe
    @Procedure(name = "hierarchy.estimate", mode = Mode.READ)
    @Description("The heap that an analysis, such as 'trophic' or 'compare.write', would need. It does not run it.")
    public Stream<Estimate> estimate(
            @Name("analysis") String analysis,
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        Matcher parts = WITH_MODE.matcher(String.valueOf(analysis));
        String name = parts.matches() ? parts.group(1) : analysis;
        String mode = parts.group(2);
        Analysis<?> named = Analyses.named(name);
        boolean writes = "write".equalsIgnoreCase(mode) || givesWriteKey(named, config);
        List<Key<?>> ofMode = switch (String.valueOf(mode).toLowerCase(Locale.ROOT)) {
            case "predict" -> List.of(PredictionAnalysis.PAIRS, RankingAnalysis.NEUTRAL_GROUND);
            case "explain" -> List.of(Pull.NODE);
            default -> List.of();
        };
        Config checked =
                Config.parse(config, writes ? Analyses.writable(name).writeKeys() : Key.join(named.keys(), ofMode));
        return call(checked, call -> {
            boolean listsLoops = named instanceof LoopsAnalysis && "stream".equalsIgnoreCase(mode);
            if (listsLoops || "relationships".equalsIgnoreCase(mode) || Writing.needsOrigins(checked)) {
                call.keepRelationships();
            }
            return Stream.of(Estimate.of(named, call));
        });
    }

    private static boolean givesWriteKey(Analysis<?> analysis, @Nullable Map<String, Object> config) {
        return config != null
                && analysis instanceof WritableAnalysis<?> writable
                && writable.writeOnlyKeys().stream()
                        .anyMatch(key -> config.keySet().stream().anyMatch(key.name()::equalsIgnoreCase));
    }

    /** The row of {@code estimate}. */
    public record Estimate(
            long nodeCount, long relationshipCount, long bytesMin, long bytesMax, String requiredMemory) {
        private static Estimate of(Analysis<?> analysis, CypherCall call) {
            NetworkSize size = call.projection().count(call.engine().work());
            MemoryEstimate estimate = call.estimate(analysis, size);
            return new Estimate(
                    size.nodes(),
                    size.edges(),
                    estimate.least(),
                    estimate.most(),
                    Amounts.bytes(estimate.least()) + " to " + Amounts.bytes(estimate.most()));
        }
    }
}
